//! The answer at a glance, and the closing section.

use super::roots::{
    conclude_rational_roots, factored, in_reading_order, rational_roots, with_multiplicities,
};
use super::writer::{Writer, conclude, say, text};
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::document::{BlockKind, Formula, math};
use crate::resources::message::message;
use crate::trace::{Factor, Quadratic, Solution, Trace};

/// With a factor x − r for each rational root.
fn factored_by_roots(variable: char, solution: &Solution) -> Formula {
    let mut constant = solution.constant.clone();
    let mut factors = Vec::new();
    for Factor {
        coefficients,
        multiplicity,
    } in in_reading_order(&solution.factors)
    {
        let shown: RatPoly = if coefficients.degree() == 1 {
            coefficients.to_rational().monic()
        } else {
            coefficients.to_rational()
        };
        constant =
            constant * (Rational::from(coefficients.leader()) / shown.leader()).pow(*multiplicity);
        factors.push((Formula::polynomial(&shown, variable), *multiplicity));
    }
    Formula::product(&constant, factors)
}

/// The lines of the answer.
pub(crate) fn conclusions(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    conclude_rational_roots(writer, &solution.rational_roots);
    let multiplicity_of = |polynomial: &IntPoly| {
        solution
            .factors
            .iter()
            .find(|factor| factor.coefficients == *polynomial)
            .map(|factor| factor.multiplicity)
    };
    let pairs: Vec<_> = trace
        .steps_of::<Quadratic>()
        .filter_map(|step| {
            Some((
                Formula::surd(&step.roots[1], true),
                multiplicity_of(&step.polynomial)?,
            ))
        })
        .collect();
    if !pairs.is_empty() {
        conclude!(
            writer,
            "answer-surds",
            roots = with_multiplicities(writer, pairs)
        );
    }
    let leftover: usize = solution
        .factors
        .iter()
        .filter(|factor| factor.coefficients.degree() > 1)
        .map(|factor| factor.coefficients.degree() * factor.multiplicity)
        .sum();
    if let Some(real) = &solution.real_roots {
        let irrational: Vec<_> = real
            .iter()
            .filter(|root| root.interval[0] != root.interval[1])
            .collect();
        if !irrational.is_empty() {
            conclude!(
                writer,
                "answer-irrational",
                count = irrational.len(),
                roots = with_multiplicities(
                    writer,
                    irrational
                        .iter()
                        .map(|root| (writer.decimal(&root.decimal), root.multiplicity))
                )
            );
        }
        let non_real = leftover
            - irrational
                .iter()
                .map(|root| root.multiplicity)
                .sum::<usize>();
        if non_real > 0 {
            conclude!(writer, "answer-non-real", count = non_real);
        }
    } else if trace
        .options
        .as_ref()
        .is_some_and(|options| !options.rational_only)
    {
        conclude!(writer, "skip-real-roots");
    }
    let product = factored(writer.variable, &solution.constant, &solution.factors);
    if product != writer.polynomial(&trace.coefficients) {
        conclude!(
            writer,
            "answer-factors",
            product = math!("P(@) = @", writer.variable, product)
        );
    } else if solution.fully_factored && leftover > 0 {
        conclude!(writer, "answer-irreducible");
    }
    if !solution.fully_factored
        && trace
            .options
            .as_ref()
            .is_some_and(|options| !options.rational_only)
    {
        conclude!(writer, "answer-undecided");
    }
}

pub(super) fn result(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    writer.kind = BlockKind::Result;
    writer.end_paragraph();
    writer.section(message!("section-result"));
    if let Some(funnel) = trace.funnel() {
        let mut counts = vec![text!(
            writer,
            "funnel-candidates",
            count = funnel.candidates
        )];
        counts.extend(
            funnel
                .within_bounds
                .map(|count| text!(writer, "funnel-bounds", count = count)),
        );
        counts.extend(
            funnel
                .after_exclusion
                .map(|count| text!(writer, "funnel-exclusion", count = count)),
        );
        counts.push(text!(writer, "funnel-roots", count = funnel.roots));
        say!(writer, "funnel", counts = writer.all_of_texts(counts));
    }
    say!(
        writer,
        "result-roots",
        count = solution.rational_roots.len(),
        roots = rational_roots(writer, &solution.rational_roots)
    );
    let (by_roots, product) = (
        factored_by_roots(writer.variable, solution),
        factored(writer.variable, &solution.constant, &solution.factors),
    );
    if product != writer.polynomial(&trace.coefficients) {
        say!(
            writer,
            "result-factors",
            product = &by_roots,
            complete = solution.fully_factored
        );
        if by_roots != product {
            say!(writer, "result-integer-factors", product = product);
        }
    }
    let others: Vec<Factor> = solution
        .factors
        .iter()
        .filter(|factor| factor.coefficients.degree() > 1)
        .cloned()
        .collect();
    if !others.is_empty() && !solution.rational_roots.is_empty() {
        say!(
            writer,
            "result-quotient",
            quotient = factored(writer.variable, &1.into(), &others)
        );
    }
}
