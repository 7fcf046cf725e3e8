//! The exercises of a school chapter.

pub(super) mod build;
pub(super) mod gcd;
pub(super) mod multiplicity;
pub(super) mod overlap;
pub(super) mod related;
pub(super) mod remainder;
pub(super) mod sign_change;
pub(super) mod sign_table;
pub(super) mod sketch;
pub(super) mod symmetric;
pub(super) mod system;
pub(super) mod unknowns;
pub(super) mod value;
