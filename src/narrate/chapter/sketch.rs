//! The degree, the ends, the intercepts and the graph.

use crate::algebra::RatPoly;
use crate::document::{Formula, Text};
use crate::narrate::answers::roots::factored;
use crate::narrate::answers::solution_set::{has_rounded_roots, real_root_labels};
use crate::narrate::figures::graph::root_positions;
use crate::narrate::figures::small_graph::small_graph;
use crate::narrate::working::nested;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{GraphPoint, Sketch, Trace, TypedProduct};

/// Writes the factoring, and what the leading term and the multiplicities say of the graph. The
/// answer gives its ends and where it meets each axis. The graph itself is left to `draw`.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Sketch, trace: &Trace) {
    let polynomial = &trace.coefficients;
    nested::working(writer, &step.factored, 'P');
    let Some(result) = &step.factored.result else {
        return;
    };
    let product = factored(writer.variable, &result.constant, &result.factors);
    if step.factored.steps_of::<TypedProduct>().next().is_none()
        && product != writer.polynomial(polynomial)
    {
        say!(writer, "gcd-factored", name = 'P', product = product);
    }
    let leading = writer.polynomial(&RatPoly::monomial(polynomial.leader(), polynomial.degree()));
    say!(
        writer,
        "sketch-leading",
        term = leading,
        even = polynomial.degree().is_multiple_of(2),
        positive = step.ends[1] > 0
    );
    if !step.crosses.is_empty() {
        say!(writer, "sketch-multiplicities");
    }
    conclude!(
        writer,
        "sketch-ends",
        degree = polynomial.degree(),
        left = step.ends[0] > 0,
        right = step.ends[1] > 0
    );
    let labels = real_root_labels(writer, &step.factored);
    for line in meetings(writer, labels.into_iter().zip(step.crosses.iter().copied())) {
        writer.conclusions.push(line);
    }
    conclude!(
        writer,
        "sketch-intercept",
        point = Formula::enclosed('(', [&0.into(), &step.intercept], ')')
    );
    if has_rounded_roots(writer, &step.factored) {
        conclude!(writer, "inequality-rounded");
    }
}

/// Where the graph crosses the axis and where it touches it.
pub(crate) fn meetings(
    writer: &Writer<'_>,
    roots: impl Iterator<Item = (Formula, bool)>,
) -> Vec<Text> {
    let (crossing, touching): (Vec<_>, Vec<_>) = roots.partition(|(_, crosses)| *crosses);
    let groups = [(crossing, true), (touching, false)]
        .into_iter()
        .filter(|(roots, _)| !roots.is_empty());
    let line = |(roots, crosses): (Vec<(Formula, bool)>, bool)| {
        text!(
            writer,
            "sketch-meets",
            crosses = crosses,
            roots = writer.all_of(roots.into_iter().map(|(root, _)| root))
        )
    };
    let lines: Vec<Text> = groups.map(line).collect();
    if lines.is_empty() {
        vec![text!(writer, "sketch-never-meets")]
    } else {
        lines
    }
}

/// Draws the graph with its roots and its intercept. It is part of the answer, so it is drawn at
/// every level of detail.
pub(crate) fn draw(writer: &mut Writer<'_>, step: &Sketch, polynomial: &RatPoly) {
    let places = step
        .factored
        .result
        .as_ref()
        .and_then(root_positions)
        .unwrap_or_default();
    let roots: Vec<_> = places
        .into_iter()
        .zip(real_root_labels(writer, &step.factored))
        .collect();
    let real = step
        .factored
        .result
        .iter()
        .flat_map(|result| result.real_roots.iter().flatten());
    let multiplicities: Vec<usize> = real.map(|root| root.multiplicity).collect();
    small_graph(
        writer,
        polynomial,
        &roots,
        &multiplicities,
        &GraphPoint::on(polynomial, 0.into()),
        text!(writer, "sketch-graph"),
    );
}
