//! With rational coefficients, a + b√d is a root only together with a − b√d. So the quadratic of
//! the two is a factor.

use crate::algebra::{RatPoly, Ring, Surd};
use crate::trace::{Division, Factored, KnownPair};

/// Divides by the quadratic of a given root and its conjugate. If there is a remainder, the
/// polynomial stays whole. The root must not be rational.
pub(crate) fn known_pair(polynomial: &RatPoly, root: &Surd) -> KnownPair {
    let quadratic = root.least_polynomial();
    let division = Division::long(polynomial, &quadratic.to_rational());
    let product = if division.remainder.is_zero() {
        Factored::new([(quadratic.to_rational(), 1), (division.quotient.clone(), 1)])
    } else {
        Factored::whole(polynomial)
    };
    KnownPair {
        polynomial: polynomial.clone(),
        root: root.clone(),
        quadratic,
        division,
        product,
    }
}
