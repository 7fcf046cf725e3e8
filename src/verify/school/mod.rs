//! The steps of the school route.

pub(super) mod common_factor;
pub(super) mod extraction;
pub(super) mod formula;
pub(super) mod zero_product;
