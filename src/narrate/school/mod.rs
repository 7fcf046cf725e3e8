//! The steps of the school route.

pub(super) mod collection;
pub(super) mod common_factor;
pub(super) mod extraction;
pub(super) mod formula;
pub(super) mod grouping;
pub(super) mod inspection;
pub(super) mod known_pair;
pub(super) mod known_root;
pub(super) mod no_rational_root;
pub(super) mod root_search;
pub(super) mod special_product;
pub(super) mod substitution;
pub(super) mod typed_product;
pub(super) mod zero_product;
