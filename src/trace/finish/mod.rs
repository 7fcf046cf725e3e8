//! The steps that finish an equation after its rational roots.

mod factorisation;
mod quadratic;
mod real_roots;
mod squarefree;

pub use factorisation::*;
pub use quadratic::*;
pub use real_roots::*;
pub use squarefree::*;
