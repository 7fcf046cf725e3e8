//! The answer at a glance, and the closing section.

use super::exact_roots::conclude_other_roots;
use super::factors_over::conclude_factors_over;
use super::roots::{conclude_rational_roots, factored, in_reading_order, rational_roots};
use crate::algebra::{RatPoly, Rational};
use crate::document::{BlockKind, Formula, math};
use crate::narrate::working::by_radicals::conclude_radicals;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Factor, Field, Solution, Trace};

/// The polynomial as a product, with a monic factor x − r for each rational root.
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
    let over = trace.solve_options().over;
    if over != Some(Field::Rational) {
        conclude_other_roots(writer, trace, solution);
        conclude_radicals(writer, trace);
    }
    let product = factored(writer.variable, &solution.constant, &solution.factors);
    if product != writer.polynomial(&trace.coefficients) {
        conclude!(
            writer,
            "answer-factors",
            product = math!("P(@) = @", writer.variable, product)
        );
    } else if solution.fully_factored
        && trace.coefficients.degree() > 1
        && solution.rational_roots.is_empty()
    {
        conclude!(writer, "answer-irreducible");
    }
    if let Some(field) = over {
        conclude_factors_over(writer, trace, solution, field);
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

/// Writes the closing section: how many candidates each stage of the search left, the rational
/// roots, the factorisation, and the quotient that has no rational root.
pub(crate) fn result(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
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
