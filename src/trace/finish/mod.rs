//! The steps that finish an equation after its rational roots.

mod complex_roots;
mod factorisation;
mod quadratic;
mod real_roots;
mod squarefree;

pub use complex_roots::*;
pub use factorisation::*;
pub use quadratic::*;
pub use real_roots::*;
pub use squarefree::*;
