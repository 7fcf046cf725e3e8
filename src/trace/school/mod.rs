//! The steps of the school route.

mod collection;
mod common_factor;
mod extraction;
mod formula;
mod grouping;
mod inspection;
mod known_pair;
mod known_root;
mod no_rational_root;
mod root_search;
mod special_product;
mod substitution;
mod typed_product;
mod zero_product;

pub use collection::*;
pub use common_factor::*;
pub use extraction::*;
pub use formula::*;
pub use grouping::*;
pub use inspection::*;
pub use known_pair::*;
pub use known_root::*;
pub use no_rational_root::*;
pub use root_search::*;
pub use special_product::*;
pub use substitution::*;
pub use typed_product::*;
pub use zero_product::*;
