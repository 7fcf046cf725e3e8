//! What every check is made of.

use std::fmt;

use crate::algebra::{IntPoly, RatPoly, Ring};
use crate::trace::{Factored, Power};

pub(super) type Check<T = ()> = Result<T, String>;

/// Fails with the given message unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)+));
        }
    }};
}

pub(super) use ensure;

/// Fails unless a recorded value is the one that follows from the numbers before it.
pub(super) fn same<T: PartialEq + serde::Serialize + ?Sized>(
    what: impl fmt::Display,
    recorded: &T,
    right: &T,
) -> Check {
    let shown = |value: &T| {
        let text = serde_json::to_string(value)
            .unwrap_or_default()
            .replace('"', "");
        if text.len() > 120 {
            text.chars().take(120).chain(['…']).collect()
        } else {
            text
        }
    };
    ensure!(
        recorded == right,
        "{what} should be {}, not {}",
        shown(right),
        shown(recorded)
    );
    Ok(())
}

/// Whether one is a multiple of the other by a number other than 0.
pub(super) fn proportional(left: &RatPoly, right: &RatPoly) -> bool {
    left.monic() == right.monic()
}

/// Fails unless the factors are primitive and their powers multiply to `whole`. It checks by
/// division, so that a false exponent cannot cause a huge product.
pub(super) fn product_of_powers<'a>(
    factors: impl IntoIterator<Item = (&'a IntPoly, usize)>,
    whole: &IntPoly,
) -> Check {
    let mut rest = whole.clone();
    for (factor, multiplicity) in factors {
        ensure!(
            *factor == factor.primitive() && factor.degree() > 0 && multiplicity > 0,
            "a factor needs a degree, coprime coefficients, a positive leader and a \
             positive exponent"
        );
        for _ in 0..multiplicity {
            rest = rest
                .cofactor(factor)
                .ok_or("the factors do not multiply back")?;
        }
    }
    ensure!(
        rest == IntPoly::of(&[1]),
        "the factors do not multiply back"
    );
    Ok(())
}

/// Fails unless the product, with its constant, equals `whole`. It checks by division, so that a
/// false exponent cannot cause a huge product.
pub(super) fn multiplies_to(product: &Factored, whole: &RatPoly) -> Check {
    let mut rest = whole.clone();
    for Power { base, exponent } in &product.factors {
        ensure!(
            base.degree() > 0 && *exponent > 0,
            "a factor needs a degree and an exponent"
        );
        for _ in 0..*exponent {
            rest = rest
                .divide_exactly(base)
                .ok_or("the factors do not multiply back")?;
        }
    }
    ensure!(
        rest == RatPoly::constant(product.constant.clone()),
        "the factors do not multiply back"
    );
    Ok(())
}
