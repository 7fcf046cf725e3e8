//! The greatest common divisor and the least common multiple.

use std::collections::BTreeSet;

use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::document::Formula;
use crate::narrate::answers::roots::factored;
use crate::narrate::tables::class_division;
use crate::narrate::working::nested;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Factor, Gcd, Solution, Trace};

/// Writes the factoring of both polynomials, or else Euclid's divisions. The answer has the
/// greatest common divisor and the least common multiple.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Gcd, trace: &Trace) {
    let results: Vec<&Solution> = step
        .factored
        .iter()
        .filter_map(|trace| trace.result.as_ref())
        .collect();
    let [mut gcd, mut lcm] = step
        .answers()
        .map(|answer| vec![writer.polynomial(&answer)]);
    let [of_divisor, of_multiple] = step.constants().map(Rational::from);
    if let [first, second] = results[..] {
        for ((inner, result), name) in step.factored.iter().zip(&results).zip(['f', 'g']) {
            writer.end_paragraph();
            nested::working(writer, inner, name);
            let product = factored(writer.variable, &result.constant, &result.factors);
            say!(writer, "gcd-factored", name = name, product = product);
        }
        say!(writer, "gcd-powers", numbers = step.numbers.is_some());
        gcd.insert(
            0,
            combined(writer.variable, &of_divisor, first, second, usize::min),
        );
        lcm = vec![combined(
            writer.variable,
            &of_multiple,
            first,
            second,
            usize::max,
        )];
    } else if let Some(g) = &trace.second {
        euclid(writer, step, &trace.coefficients, g);
    }
    let factors = trace
        .second
        .as_ref()
        .and_then(|g| Gcd::numerical_factors(&trace.coefficients, g));
    if let Some(factors) = factors.filter(|_| step.numbers.is_some()) {
        say!(
            writer,
            "gcd-numbers",
            numbers = writer.all_of(&factors),
            gcd = &of_divisor,
            lcm = &of_multiple
        );
    }
    conclude!(writer, "gcd-result", gcd = Formula::chain(gcd));
    conclude!(writer, "gcd-result.lcm", lcm = Formula::chain(lcm));
}

/// The product of every factor of either polynomial, each to the power that `choose` takes of its
/// two. The lesser power gives the common divisor, and the greater the common multiple.
fn combined(
    variable: char,
    constant: &Rational,
    first: &Solution,
    second: &Solution,
    choose: fn(usize, usize) -> usize,
) -> Formula {
    let power = |result: &Solution, base: &IntPoly| {
        result
            .factors
            .iter()
            .find(|factor| factor.coefficients == *base)
            .map_or(0, |factor| factor.multiplicity)
    };
    let bases: BTreeSet<&IntPoly> = first
        .factors
        .iter()
        .chain(&second.factors)
        .map(|factor| &factor.coefficients)
        .collect();
    let factor = |base: &IntPoly| Factor {
        coefficients: base.clone(),
        multiplicity: choose(power(first, base), power(second, base)),
    };
    let factors: Vec<Factor> = bases
        .into_iter()
        .map(factor)
        .filter(|factor| factor.multiplicity > 0)
        .collect();
    factored(variable, constant, &factors)
}

fn euclid(writer: &mut Writer<'_>, step: &Gcd, f: &RatPoly, g: &RatPoly) {
    if step.numbers.is_some() {
        say!(writer, "gcd-numbers-later");
    }
    say!(writer, "gcd-euclid");
    for (division, [dividend, divisor]) in step.divisions.iter().zip(&step.operands(f, g)) {
        // A remainder that is a number ends the matter without another division.
        if divisor.degree() == 0 {
            return say!(writer, "gcd-coprime");
        }
        class_division::write_all(writer, [(dividend, divisor, division)]);
        if division.remainder.degree() > 0 {
            say!(
                writer,
                "gcd-next",
                divisor = writer.polynomial(&division.remainder.primitive())
            );
        }
    }
    say!(writer, "gcd-last");
}
