//! The task `graph`: the graph that the question shows, and what is read off it.

use crate::algebra::Rational;
use crate::document::{Formula, Text};
use crate::narrate::chapter::sketch::meetings;
use crate::narrate::figures::small_graph::small_graph;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Build, Condition, Factor, GraphPoint, Trace};

/// Each root, and whether the graph crosses the axis there.
fn roots(step: &Build) -> Vec<(Rational, bool)> {
    let linear = step
        .factors
        .iter()
        .filter(|factor| factor.coefficients.degree() == 1);
    let root = |factor: &Factor| {
        (
            Rational::new(
                -factor.coefficients.coefficient(0),
                factor.coefficients.leader(),
            ),
            factor.multiplicity % 2 == 1,
        )
    };
    let mut roots: Vec<_> = linear.map(root).collect();
    roots.sort();
    roots
}

fn point(step: &Build, trace: &Trace) -> GraphPoint {
    let given = step.condition.as_ref().and_then(Condition::as_point);
    given.unwrap_or_else(|| GraphPoint::on(&trace.coefficients, 0.into()))
}

/// All that the graph tells, in words.
fn reading(writer: &Writer<'_>, step: &Build, trace: &Trace) -> Text {
    let GraphPoint { at, value } = point(step, trace);
    let first = text!(
        writer,
        "graph-passes",
        point = Formula::enclosed('(', [&at, &value], ')')
    );
    let meetings = meetings(
        writer,
        roots(step)
            .iter()
            .map(|(root, crosses)| (root.into(), *crosses)),
    );
    Text::joined([first].into_iter().chain(meetings), " ")
}

pub(crate) fn show(writer: &mut Writer<'_>, step: &Build, trace: &Trace) {
    let labelled: Vec<_> = roots(step)
        .into_iter()
        .map(|(root, _)| (root.clone(), Formula::slashed(&root)))
        .collect();
    let derivatives = trace.coefficients.derivatives();
    let multiplicity = |(root, _): &(Rational, Formula)| {
        derivatives
            .iter()
            .take_while(|derivative| derivative.value_at(root) == 0)
            .count()
    };
    let multiplicities: Vec<usize> = labelled.iter().map(multiplicity).collect();
    small_graph(
        writer,
        &trace.coefficients,
        &labelled,
        &multiplicities,
        &point(step, trace),
        reading(writer, step, trace),
    );
}

pub(crate) fn read(writer: &mut Writer<'_>, step: &Build, trace: &Trace) {
    writer.sentence(reading(writer, step, trace));
    if roots(step).iter().any(|(_, crosses)| !crosses) {
        say!(writer, "graph-touching");
    }
}
