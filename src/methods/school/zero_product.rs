//! A product is 0 only if one of its factors is, so each linear factor gives a root at sight.

use crate::trace::{Factored, ZeroProduct};

pub(crate) fn zero_product(product: Factored) -> ZeroProduct {
    ZeroProduct {
        roots: product.linear_roots(),
        product,
    }
}
