//! The sums of the powers of the roots, by Newton's identities. The roots of the reversed
//! polynomial are the inverses, which gives the negative powers.

use crate::Error;
use crate::algebra::{RatPoly, Ring, symmetric};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Numerical;
use crate::trace::{PowerSums, Trace};

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(power_sums(f, asked.terms)))
}

pub(crate) fn power_sums(f: &RatPoly, last: Option<usize>) -> PowerSums {
    let last = last.unwrap_or(2 * f.degree()).max(1);
    let inverse_sums = if f.coefficient(0).is_zero() {
        Vec::new()
    } else {
        symmetric::power_sums(&f.reversed(), last.min(f.degree())).split_off(1)
    };
    PowerSums {
        sums: symmetric::power_sums(f, last),
        inverse_sums,
    }
}
