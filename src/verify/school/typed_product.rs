//! That the factors are those that were typed. They have been multiplied back already.

use crate::trace::{Factored, Trace, TypedProduct};
use crate::verify::check::{Check, same};

pub(crate) fn check(step: &TypedProduct, trace: &Trace) -> Check {
    let typed = trace
        .typed
        .as_ref()
        .and_then(Factored::typed)
        .ok_or("no product was typed")?;
    same("the factors", &step.product, &typed)
}
