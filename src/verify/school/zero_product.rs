//! That the product is the one that the splits lead to.

use crate::trace::{Factored, ZeroProduct};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &ZeroProduct, product: &Factored) -> Check {
    same("the product", &step.product, product)?;
    same(
        "the roots of the linear factors",
        &step.roots,
        &product.linear_roots(),
    )
}
