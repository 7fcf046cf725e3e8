//! The working of a trace, step after step. These files choose the narration of each step.

pub(super) mod by_radicals;
pub(super) mod conditions;
pub(super) mod explain;
pub(super) mod nested;
pub(super) mod route;
pub(super) mod skip;
pub(super) mod solve;
