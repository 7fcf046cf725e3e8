//! Division with a remainder, by four schemes.

use crate::Error;
use crate::algebra::{RatPoly, Ring};
use crate::methods::lesson::Lesson;
use crate::methods::search::trials::{ruffini, trial};
use crate::resources::remedy::Remedy;
use crate::trace::operands::Dividing;
use crate::trace::{Division, Scheme, SolveOptions, Trace};

pub(crate) fn work(asked: &Dividing, _: Lesson<'_>) -> Result<Trace, Error> {
    let [f, g] = asked.pair.polynomials();
    Ok(asked.pair.traced(divide(f, g, asked.scheme)?))
}

/// Divides f by g in the given scheme, or refuses if the scheme does not suit them. The divisor
/// must not be zero.
pub(crate) fn divide(f: &RatPoly, g: &RatPoly, scheme: Scheme) -> Result<Division, Error> {
    let refuse = |message: &str| Err(Error::request(message, Remedy::LongDivision));
    if scheme != Scheme::Long && f.degree() < g.degree() {
        return refuse("the dividend has a lower degree than the divisor");
    }
    if matches!(scheme, Scheme::Synthetic | Scheme::Peletarius) && g.degree() != 1 {
        return refuse("this scheme needs a divisor of degree 1");
    }
    let root = -g.coefficient(0) / g.leader();
    let row = match scheme {
        Scheme::Synthetic => Some(ruffini(f, &root, true)),
        Scheme::Peletarius if root.is_zero() => {
            return refuse("Peletarius divides by the divisor's constant term, which is 0");
        }
        Scheme::Peletarius => Some(trial(&f.primitive(), &root, &SolveOptions::default())),
        Scheme::Long | Scheme::Undetermined => None,
    };
    let mut division = Division {
        scheme,
        row,
        ..Division::long(f, g)
    };
    if scheme != Scheme::Long {
        division.stages.clear();
    }
    Ok(division)
}
