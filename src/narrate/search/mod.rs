//! The stages of the search for rational roots.

pub(super) mod bounds;
pub(super) mod candidates;
pub(super) mod exclusion;
pub(super) mod lifting;
pub(super) mod linear;
pub(super) mod normalise;
pub(super) mod trials;
