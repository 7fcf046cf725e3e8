//! The steps that finish an equation after its rational roots.

pub(super) mod complex_roots;
pub(super) mod factorisation;
pub(super) mod quadratic;
pub(super) mod real_roots;
pub(super) mod squarefree;
