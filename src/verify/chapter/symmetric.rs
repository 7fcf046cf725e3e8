//! That writing the sums out again gives the expression, and that the sums are the polynomial's.

use std::collections::BTreeSet;

use crate::algebra::elementary::{SUM_NAMES, elementary};
use crate::algebra::fraction::Fraction;
use crate::algebra::{Multinomial, Rational, Ring};
use crate::resources::letters::is_variable;
use crate::trace::{FinalAnswer, Symmetric, Trace};
use crate::verify::answer;
use crate::verify::check::{Check, ensure, same};

/// The highest degree in the sums that is checked. A true trace stays far below it, and writing out
/// more would take too long.
const MOST_DEGREE: usize = 16;

/// Writes the sums out in the roots again and compares that with the expression. Their values then
/// give the answer.
pub(crate) fn check(step: &Symmetric, trace: &Trace) -> Check<FinalAnswer> {
    let (polynomial, degree) = (&trace.coefficients, trace.coefficients.degree());
    let distinct: BTreeSet<&char> = step
        .letters
        .iter()
        .filter(|&&letter| is_variable(letter) && !SUM_NAMES.contains(&letter))
        .collect();
    ensure!(
        degree > 1 && distinct.len() == degree && step.letters.len() == degree,
        "each root needs a letter of its own"
    );
    let monic = polynomial.monic();
    let sums: Vec<Rational> = (1..=degree)
        .map(|k| monic.coefficient(degree - k).alternate(k))
        .collect();
    same("the sums of products", &step.sums, &sums)?;
    let is_in_sums = |part: &Multinomial| {
        part.degree() <= MOST_DEGREE
            && part
                .letters()
                .iter()
                .all(|letter| SUM_NAMES[..degree].contains(letter))
    };
    ensure!(
        is_in_sums(&step.numerator) && is_in_sums(&step.denominator),
        "the expression is not written in the sums alone"
    );
    let typed = step
        .expression
        .is_small()
        .then(|| Fraction::of(&step.expression, trace.variable))
        .flatten();
    let (top, bottom) = typed
        .and_then(|fraction| Some((fraction.top.clone(), fraction.denominator()?)))
        .ok_or("the expression is too large")?;
    let written_out = SUM_NAMES
        .into_iter()
        .zip(elementary(&step.letters))
        .collect();
    let [numerator, denominator] =
        [&step.numerator, &step.denominator].map(|part| part.with_values(&written_out));
    ensure!(
        numerator.times(&bottom) == denominator.times(&top),
        "the sums do not give the expression"
    );
    let [above, below] = step.parts();
    same(
        "the value",
        &Some(step.value.clone()),
        &above.divide_exactly(&below),
    )?;
    Ok(answer::number(above / below))
}
