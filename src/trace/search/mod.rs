//! The steps of the search for rational roots.

mod bounds;
mod candidates;
mod exclusion;
mod lifting;
mod linear;
mod normalise;
mod trials;

pub use bounds::*;
pub use candidates::*;
pub use exclusion::*;
pub use lifting::*;
pub use linear::*;
pub use normalise::*;
pub use trials::*;
