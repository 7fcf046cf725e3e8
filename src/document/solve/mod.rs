//! The narration of a solved equation.

mod answer;
pub(super) mod bounds;
mod candidates;
mod exclusion;
pub(super) mod factors;
pub(super) mod real_roots;
pub(super) mod trials;

pub(super) use answer::{conclusions, factored, rational_roots};

use super::formula::Formula;
use super::notation::math;
use super::options::Detail;
use super::writer::{Writer, say};
use super::{classical, graph, number_line};
use crate::trace::{Normalise, Skip, SkipReason, Solution, Stage, Step, Trace};

pub(super) fn report(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    say!(
        writer,
        "solve-ask",
        polynomial = writer.polynomial(&trace.coefficients),
        rational = trace
            .options
            .as_ref()
            .is_some_and(|options| options.rational_only)
    );
    conclusions(writer, trace, solution);
    writer.answer();
    if writer.detail > Detail::Answer {
        working(writer, trace, |_| true);
        answer::result(writer, trace, solution);
    }
    if writer.options.plots.unwrap_or(writer.is_full()) {
        writer.kind = "plot";
        writer.name = 'P'.into();
        number_line::number_line(writer, trace, solution);
        graph::graph(writer, &trace.coefficients, solution);
    }
}

/// Narrates the steps that `wanted` accepts.
pub(super) fn working(writer: &mut Writer<'_>, trace: &Trace, wanted: impl Fn(&Step) -> bool) {
    let options = trace.options.clone().unwrap_or_default();
    let mut deflation = trials::Deflation::default();
    let mut under_way = "";
    for step in trace.steps.iter().filter(|step| wanted(step)) {
        writer.kind = step.kind();
        let section = match step {
            Step::Squarefree(_) | Step::Factorisation(_) => "factors",
            Step::Quadratic(_) => "quadratic",
            Step::RealRoots(_) => "real-roots",
            _ => "",
        };
        if !section.is_empty() && std::mem::replace(&mut under_way, section) != section {
            writer.end_paragraph();
            writer.section(&format!("section-{section}"));
            if section != "factors" {
                writer.theorem(&format!("section-{section}"));
            }
        }
        match step {
            Step::Normalise(step) => {
                normalise(writer, step);
                deflation.start(step);
            }
            Step::Linear(step) => {
                say!(
                    writer,
                    "linear",
                    polynomial = writer.polynomial(&step.polynomial),
                    root = &step.root
                )
            }
            Step::Candidates(step) => candidates::listed(writer, step),
            Step::Bounds(step) => bounds::bounds(writer, step),
            Step::ModuloThree(step) => exclusion::modulo_three(writer, step),
            Step::Exclusion(step) => exclusion::exclusion(writer, step),
            Step::Lifting(step) => candidates::lifting(writer, step),
            Step::Trials(step) => deflation.narrate(writer, step, &options),
            Step::Skip(step) => skip(writer, step),
            Step::Squarefree(step) => factors::repeated(writer, step),
            Step::Factorisation(step) => factors::factorisation(writer, step),
            Step::Quadratic(step) => factors::quadratic(writer, step),
            Step::RealRoots(step) => real_roots::real_roots(writer, step),
            other => classical::special_form(writer, other),
        }
    }
}

fn normalise(writer: &mut Writer<'_>, step: &Normalise) {
    if step.constant == 1 && step.zero_multiplicity == 0 {
        return;
    }
    writer.section("section-normalise");
    if step.polynomial.degree() == 0 {
        return say!(writer, "normalise-monomial", count = step.zero_multiplicity);
    }
    writer.name = Formula::indexed('P', 1);
    let outside = Formula::sum([(
        step.constant.clone(),
        math!(
            "@ @(@)",
            Formula::monomial(writer.variable, step.zero_multiplicity),
            &writer.name,
            writer.variable
        ),
    )]);
    let taken = if step.zero_multiplicity == 0 {
        "constant"
    } else if step.constant == 1 {
        "power"
    } else {
        "both"
    };
    say!(
        writer,
        "normalise",
        taken = taken,
        product = outside,
        polynomial = writer.polynomial(&step.polynomial)
    );
    if step.zero_multiplicity > 0 {
        say!(writer, "normalise-zero", count = step.zero_multiplicity);
    }
}

fn skip(writer: &mut Writer<'_>, step: &Skip) {
    if step.stage == Stage::Candidates {
        writer.section("section-candidates");
    }
    let key = match (step.stage, step.reason) {
        (Stage::Candidates, SkipReason::ConstantUnfactored) => "skip-constant",
        (Stage::Candidates, SkipReason::LeaderUnfactored) => "skip-leader",
        (Stage::Candidates, SkipReason::TooMany) => "skip-too-many",
        (Stage::Candidates, _) => "skip-long-trials",
        (Stage::Bounds, SkipReason::TooMuchWork) => "skip-bounds-work",
        (Stage::RealRoots, _) => "skip-real-roots",
        _ if !writer.is_full() => return,
        (Stage::Bounds, _) => "skip-bounds",
        (Stage::Exclusion, SkipReason::Option) => "skip-exclusion",
        (Stage::Exclusion, _) => "skip-exclusion-empty",
    };
    say!(
        writer,
        key,
        count = &step.candidates.clone().unwrap_or_default()
    );
}
