//! The steps of the school route.

mod common_factor;
mod extraction;
mod formula;
mod zero_product;

pub use common_factor::*;
pub use extraction::*;
pub use formula::*;
pub use zero_product::*;
