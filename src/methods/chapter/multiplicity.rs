//! A number has the multiplicity m if x − a divides the polynomial m times, and no more.

use crate::Error;
use crate::algebra::{Equation, Rational, Ring};
use crate::methods::as_a_class::class_division;
use crate::methods::lesson::Lesson;
use crate::trace::operands::AtNumber;
use crate::trace::{Factored, Multiplicity, Trace};

/// Reads the multiplicity off a typed product, or else divides until a remainder is left.
pub(crate) fn work(asked: &AtNumber, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let AtNumber { given, at } = asked;
    let typed = given.typed_expression();
    let mut step = Multiplicity {
        at: at.clone(),
        divisions: Vec::new(),
        value: 0,
    };
    if let Some(value) = typed.as_ref().and_then(|typed| read_off(typed, at)) {
        return Ok(Trace {
            typed,
            ..given.traced(Multiplicity { value, ..step })
        });
    }
    let mut dividend = given.polynomial.clone();
    while dividend.degree() > 0 && step.divisions.len() == step.value {
        let division = class_division(&dividend, at, lesson.class)?;
        step.value += usize::from(division.remainder.is_zero());
        dividend = division.quotient.clone();
        step.divisions.push(division);
    }
    Ok(given.traced(step))
}

/// The multiplicity as a typed product shows it: the sum of the exponents of the factors that are 0
/// at the number. `None` unless a product was typed and all those factors are linear.
fn read_off(typed: &Equation, at: &Rational) -> Option<usize> {
    let factors = Factored::typed(typed)?.factors;
    let vanishing = factors
        .iter()
        .filter(|factor| factor.base.value_at(at) == 0);
    vanishing
        .map(|factor| (factor.base.degree() == 1).then_some(factor.exponent))
        .sum()
}
