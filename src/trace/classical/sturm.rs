//! Sturm's theorem.

use crate::algebra::IntPoly;
use crate::trace::{IsolatedRoot, SturmTable};

records!(
    /// Sturm's theorem on the polynomial with each root once, which starts the chain.
    pub struct Sturm {
        pub table: SturmTable,
        pub roots: Vec<IsolatedRoot>,
    }
);

impl Sturm {
    pub(crate) fn polynomial(&self) -> Option<&IntPoly> {
        self.table.chain.first()
    }
}
