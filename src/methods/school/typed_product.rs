//! Keeps the factors of a product that was typed, since expanding it would only hide its roots.

use crate::algebra::{Equation, RatPoly};
use crate::trace::{Factored, TypedProduct};

/// The step that keeps the typed factors. `None` unless the equation is a product that equals 0.
pub(crate) fn typed_product(equation: &Equation, polynomial: &RatPoly) -> Option<TypedProduct> {
    let product = Factored::typed(equation)?;
    Some(TypedProduct {
        polynomial: polynomial.clone(),
        product,
    })
}
