//! Sturm's theorem.

use crate::algebra::IntPoly;
use crate::trace::{IsolatedRoot, SturmTable};

records!(
    /// Sturm's theorem on the polynomial with each root once, which starts the chain.
    pub struct Sturm {
        /// The chain and its signs.
        pub table: SturmTable,
        /// The distinct real roots, ascending.
        pub roots: Vec<IsolatedRoot>,
        /// Present when the shortcuts were taken: the factor of f′ that was dropped, as it is positive
        /// everywhere, or 1. The chain then ends at a member with no real root.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub dropped: Option<IntPoly>,
    }
);

impl Sturm {
    pub(crate) fn polynomial(&self) -> Option<&IntPoly> {
        self.table.chain.first()
    }
}
