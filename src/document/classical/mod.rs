//! The narration of `explain`: the question, the method's working, and its conclusions.

mod approximation;
mod arithmetic;
mod division;
mod forms;
mod school;
mod separation;
mod symmetric;

use super::formula::Formula;
use super::notation::math;
use super::options::{Detail, Layout};
use super::writer::{Writer, say};
use crate::resources::choice::name_of;
use crate::trace::{Elimination, Step, Topic, Trace};

pub(super) fn report(writer: &mut Writer<'_>, trace: &Trace) {
    ask(writer, trace);
    let (asked, shortened) = (writer.blocks.len(), writer.shortened);
    working(writer, trace);
    if writer.detail == Detail::Answer {
        writer.blocks.truncate(asked);
        writer.shortened = shortened;
    }
    writer.answer();
}

pub(super) fn ask(writer: &mut Writer<'_>, trace: &Trace) {
    let Some(topic) = trace.topic else { return };
    let named = [('f', &trace.coefficients)]
        .into_iter()
        .chain(trace.second.iter().map(|second| ('g', second)));
    let given = match trace.steps_of::<Elimination>().next() {
        Some(step) => Formula::spaced(step.system.iter().map(|equation| {
            math!(
                "@ = 0",
                Formula::bivariate(equation, trace.variable, step.second_variable)
            )
        })),
        None => Formula::spaced(named.map(|(name, polynomial)| {
            math!(
                "@(@) = @",
                name,
                trace.variable,
                writer.polynomial(polynomial)
            )
        })),
    };
    say!(
        writer,
        &format!("topic-{}.ask", name_of(topic)),
        given = given
    );
    writer.end_paragraph();
}

/// Writes the blocks, and leaves the lines of the answer in `writer.conclusions`.
pub(super) fn working(writer: &mut Writer<'_>, trace: &Trace) {
    let (Some(topic), Some(step)) = (trace.topic, trace.steps.first()) else {
        return;
    };
    let (f, g) = (
        &trace.coefficients,
        trace.second.as_ref().unwrap_or(&trace.coefficients),
    );
    let id = format!("topic-{}", name_of(topic));
    (writer.kind, writer.name) = (step.kind(), 'f'.into());
    writer.theorem(&id);
    writer.why(&format!("{id}.how"));
    match step {
        Step::Sum(step) => arithmetic::sum(writer, step, f, g, topic == Topic::Subtract),
        Step::Product(step) => arithmetic::product(writer, step, f, g),
        Step::Division(step) => division::division(writer, step, f, g),
        Step::Vieta(step) => school::vieta(writer, step, f),
        Step::BoundRules(step) => school::bound_rules(writer, step, f),
        Step::Descartes(step) => school::descartes(writer, step, f),
        Step::DivisorMethod(step) => school::divisor_method(writer, step),
        Step::Sturm(step) => separation::sturm(writer, step, f),
        Step::Budan(step) => separation::budan(writer, step, f),
        Step::Fourier(step) => separation::fourier(writer, step, f),
        Step::Rolle(step) => separation::rolle(writer, step, f),
        Step::Squarefree(step) => separation::squarefree(writer, step, f),
        Step::Approximation(step) => approximation::approximation(writer, step, f),
        Step::ContinuedFractions(step) => approximation::continued_fractions(writer, step, f),
        Step::QuadraticFactors(step) => forms::quadratic_factors(writer, step),
        Step::PowerSums(step) => symmetric::power_sums(writer, step, f),
        Step::SquaredDifferences(step) => symmetric::squared_differences(writer, step),
        Step::Resultant(step) => symmetric::resultant(writer, step, f),
        Step::Elimination(step) => symmetric::elimination(writer, step),
        Step::Combination(step) => symmetric::combination(writer, step),
        other => forms::any(writer, other),
    }
}

/// A special form within a solved equation, where its conclusions are ordinary sentences.
pub(super) fn special_form(writer: &mut Writer<'_>, step: &Step) {
    let polynomial = match step {
        Step::Binomial(step) => &step.polynomial,
        Step::Trinomial(step) => &step.polynomial,
        Step::Reciprocal(step) => &step.polynomial,
        _ => return,
    };
    let id = format!("topic-{}", step.kind());
    writer.section(&id);
    writer.theorem(&id);
    say!(
        writer,
        "special-form",
        polynomial = writer.polynomial(polynomial)
    );
    writer.why(&format!("{id}.how"));
    let earlier = std::mem::take(&mut writer.conclusions);
    forms::any(writer, step);
    for line in std::mem::replace(&mut writer.conclusions, earlier) {
        writer.sentence(line);
    }
}

/// Whether to use `second` rather than `first`: as asked, or else by the language's custom.
fn prefers(writer: &Writer<'_>, second: Layout, first: Layout, custom: &str) -> bool {
    match writer.options.layout {
        Some(layout) if layout == first || layout == second => layout == second,
        _ => writer.word(custom) == name_of(second),
    }
}
