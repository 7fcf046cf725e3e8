//! The greatest common divisor and the least common multiple.

use std::collections::BTreeSet;

use crate::algebra::{IntPoly, RatPoly};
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
    let (mut gcd, mut lcm) = (
        vec![writer.polynomial(&step.gcd)],
        vec![writer.polynomial(&step.lcm)],
    );
    if let [first, second] = results[..] {
        for ((inner, result), name) in step.factored.iter().zip(&results).zip(['f', 'g']) {
            writer.end_paragraph();
            nested::working(writer, inner, name);
            let product = factored(writer.variable, &result.constant, &result.factors);
            say!(writer, "gcd-factored", name = name, product = product);
        }
        say!(writer, "gcd-powers");
        gcd.insert(0, combined(writer.variable, first, second, usize::min));
        lcm = vec![combined(writer.variable, first, second, usize::max)];
    } else if let Some(g) = &trace.second {
        euclid(writer, step, &trace.coefficients, g);
    }
    conclude!(writer, "gcd-result", gcd = Formula::chain(gcd));
    conclude!(writer, "gcd-result.lcm", lcm = Formula::chain(lcm));
}

/// The product of every factor of either polynomial, each to the power that `choose` takes of its
/// two. The lesser power gives the common divisor, and the greater the common multiple.
fn combined(
    variable: char,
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
    factored(variable, &1.into(), &factors)
}

fn euclid(writer: &mut Writer<'_>, step: &Gcd, f: &RatPoly, g: &RatPoly) {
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
