//! Viète's sums, the expression in those sums, and its value.

use crate::algebra::elementary::{SUM_NAMES, elementary};
use crate::algebra::{Multinomial, RatPoly, Rational};
use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Symmetric, Trace};
use crate::worksheet::tasks::symmetric::with_root_names;

/// Writes those of Viète's relations that the expression needs, and then one chain of equalities:
/// the expression, its form in the sums, the same with their values, and the result.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Symmetric, trace: &Trace) {
    let polynomial = &trace.coefficients;
    let named = |formula: &Formula| with_root_names(formula, step, writer.variable);
    let sums: Vec<Formula> = elementary(&step.letters)
        .iter()
        .map(|sum| named(&Formula::multinomial(sum)))
        .collect();
    let expression = named(&Formula::typed(&step.expression, writer.variable));
    let is_used = |name: &char| {
        step.numerator.letters().contains(name) || step.denominator.letters().contains(name)
    };
    let used = SUM_NAMES
        .iter()
        .enumerate()
        .filter(|(_, name)| is_used(name));
    let relations: Vec<Formula> = used
        .map(|(index, _)| relation(&sums[index], polynomial, index + 1, &step.sums[index]))
        .collect();
    if !relations.is_empty() {
        say!(
            writer,
            "symmetric-sums",
            relations = Formula::spaced(relations)
        );
    }
    let values: Vec<Formula> = step.sums.iter().map(Formula::from).collect();
    let sides = [
        expression.clone(),
        fraction(step, &sums, false),
        fraction(step, &values, true),
        (&step.value).into(),
    ];
    say!(writer, "symmetric-written", working = Formula::chain(sides));
    conclude!(
        writer,
        "equals",
        equation = math!("@ = @", expression, &step.value)
    );
}

/// The sum of the products of k roots, from the coefficient k places after the first.
fn relation(sum: &Formula, polynomial: &RatPoly, k: usize, value: &Rational) -> Formula {
    let (term, leader) = (
        polynomial.coefficient(polynomial.degree() - k),
        polynomial.leader(),
    );
    let ratio = math!("@⁄@", &term, &leader);
    let signed = (leader != 1 && term != 0).then(|| {
        if k % 2 == 1 {
            math!("- @", ratio)
        } else {
            ratio
        }
    });
    Formula::chain(
        [sum.clone()]
            .into_iter()
            .chain(signed)
            .chain([value.into()]),
    )
}

fn fraction(step: &Symmetric, sums: &[Formula], are_numbers: bool) -> Formula {
    let top = with_sums(&step.numerator, sums, are_numbers);
    if step.denominator.to_number() == Some(1.into()) {
        top
    } else {
        math!("@⁄@", top, with_sums(&step.denominator, sums, are_numbers))
    }
}

/// An expression in the sums A, B, … as a formula, with each of them replaced by its entry in
/// `sums`. That is the sum written out in the roots or, if `are_numbers`, its value.
fn with_sums(multinomial: &Multinomial, sums: &[Formula], are_numbers: bool) -> Formula {
    let sum_of = |name: &char| {
        sums[SUM_NAMES
            .iter()
            .position(|known| known == name)
            .unwrap_or(0)]
        .clone()
    };
    if let Some(name) = multinomial
        .letters()
        .first()
        .filter(|&&name| *multinomial == Multinomial::letter(name))
    {
        return sum_of(name);
    }
    let mut terms: Vec<_> = multinomial.terms().collect();
    terms.sort_by_key(|(powers, _)| SUM_NAMES.map(|name| std::cmp::Reverse(powers.get(&name))));
    // A sum reads better if it does not open with a minus sign.
    let first_positive = terms
        .iter()
        .position(|(_, coefficient)| coefficient.sign() > 0);
    if let Some(place) = first_positive {
        terms[..=place].rotate_right(1);
    }
    Formula::sum(terms.into_iter().map(|(powers, coefficient)| {
        let is_alone = powers.len() == 1 && coefficient.abs() == 1;
        let factor = |(name, &exponent): (&char, &usize)| match sum_of(name) {
            number if are_numbers && !is_alone => number.grouped().power(exponent),
            other => other.bracketed().power(exponent),
        };
        (
            coefficient.clone(),
            Formula::joined(powers.iter().map(factor), &[]),
        )
    }))
}
