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
    }
);

impl Sturm {
    pub(crate) fn polynomial(&self) -> Option<&IntPoly> {
        self.table.chain.first()
    }
}
