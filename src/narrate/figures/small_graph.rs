//! A graph as a schoolbook draws it: two axes, the curve, and labels at the points that matter.

use super::axes::{ACROSS, UP};
use super::graph::{Curve, curve};
use super::respaced::Respaced;
use crate::algebra::{RatPoly, Rational};
use crate::document::{Align, Formula, LineStyle, MarkStyle, Shape, Text, math};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::GraphPoint;

/// The width and height of the figure, in millimetres. It fits one of two columns.
const SIZE: [f64; 2] = [72.0, 48.0];
/// Room for the letters at the ends of the axes.
const MARGIN: f64 = 4.0;
const SQUARE: f64 = 4.0;

/// Draws the graph with a labelled dot at each root. `roots` are ascending, each with its label.
/// `point` is marked too, unless it is a root.
pub(crate) fn small_graph(
    writer: &mut Writer<'_>,
    polynomial: &RatPoly,
    roots: &[(Rational, Formula)],
    multiplicities: &[usize],
    point: &GraphPoint,
    description: Text,
) {
    let label = Formula::enclosed('(', [&point.at, &point.value].map(Formula::slashed), ')');
    let places: Vec<Rational> = roots.iter().map(|(at, _)| at.clone()).collect();
    let Some(respaced) = Respaced::for_low_arches(polynomial, &places, multiplicities) else {
        return draw(
            writer,
            polynomial,
            roots,
            (point, label),
            0.into(),
            description,
        );
    };
    let roots: Vec<_> = roots
        .iter()
        .map(|(at, label)| (respaced.place(at), label.clone()))
        .collect();
    let point = GraphPoint::on(&respaced.polynomial, respaced.place(&point.at));
    let zero = respaced.place(&0.into());
    say!(writer, "sketch-not-to-scale");
    draw(
        writer,
        &respaced.polynomial,
        &roots,
        (&point, label),
        zero,
        description,
    );
}

/// Draws the curve and its labelled points. The upright axis stands at `zero`.
fn draw(
    writer: &mut Writer<'_>,
    polynomial: &RatPoly,
    roots: &[(Rational, Formula)],
    (point, label): (&GraphPoint, Formula),
    zero: Rational,
    description: Text,
) {
    let places: Vec<Rational> = roots.iter().map(|(at, _)| at.clone()).collect();
    let mut shown = vec![zero.clone(), point.at.clone()];
    shown.extend(outer_points(polynomial, &places, point));
    let Some(Curve { x, y, runs }) = curve(polynomial, &places, &shown) else {
        return say!(writer, "graph-too-large");
    };
    let place = |at: &Rational, value: &Rational| shrunk([x.place(at), y.place(value)]);
    let origin = place(&zero, &0.into());
    let mut shapes = axes(writer, origin);
    for run in runs {
        shapes.push(Shape::Line {
            style: LineStyle::Curve,
            points: run.into_iter().map(shrunk).collect(),
        });
    }
    for (index, (at, label)) in roots.iter().enumerate() {
        // The label stands right of the root, on the side of the axis that the curve leaves free.
        let beyond = places
            .get(index + 1)
            .map_or_else(|| at + 1, |next| at.midpoint(next));
        let [across, up] = place(at, &0.into());
        let up = up - 2.7 * f64::from(polynomial.value_at(&beyond).sign());
        shapes.push(Shape::Mark {
            style: MarkStyle::Dot,
            at: place(at, &0.into()),
        });
        shapes.push(Shape::Label {
            align: Align::Left,
            at: [across + 0.2, up],
            text: label.clone().into(),
        });
    }
    if point.value != 0 {
        let [across, up] = place(&point.at, &point.value);
        // The label stands on the outside of the curve, away from the axis.
        let side = point.value.sign();
        let is_left = polynomial.derivative().value_at(&point.at).sign() == side;
        let (align, shift) = if is_left {
            (Align::Right, -1.3)
        } else {
            (Align::Left, 1.3)
        };
        let text = label.into();
        shapes.push(Shape::Mark {
            style: MarkStyle::Dot,
            at: [across, up],
        });
        shapes.push(Shape::Label {
            align,
            at: [across + shift, up + 2.2 * f64::from(side)],
            text,
        });
    }
    writer.drawing(description, SIZE, shapes);
}

/// A point beyond each outermost root at which the curve has clearly left the axis. Without them, a
/// repeated root would hide where the graph goes on.
fn outer_points(polynomial: &RatPoly, roots: &[Rational], point: &GraphPoint) -> Vec<Rational> {
    const STEPS: i64 = 16;
    let (Some(first), Some(last)) = (roots.first(), roots.last()) else {
        return Vec::new();
    };
    let size_at = |at: &Rational| polynomial.value_at(at).abs();
    let humps = roots
        .windows(2)
        .map(|pair| size_at(&pair[0].midpoint(&pair[1])));
    let clear = humps.fold(point.value.abs(), Rational::max) / 6;
    let stride = (last.max(&point.at) - first.min(&point.at)) / STEPS;
    let beyond = |(root, side): (&Rational, i64)| {
        (1..=STEPS)
            .map(|step| root + &stride * (step * side))
            .find(|at| size_at(at) >= clear)
    };
    [(first, -1), (last, 1)]
        .into_iter()
        .filter_map(beyond)
        .collect()
}

/// Squared paper with two axes and no scale, for the student's own sketch.
pub(crate) fn empty_axes(writer: &mut Writer<'_>) {
    let [width, height] = SIZE.map(|side| side - MARGIN);
    let steps = |length: f64| (0..=(length / SQUARE) as u32).map(|step| f64::from(step) * SQUARE);
    let upright = steps(width).map(|x| vec![[x, 0.0], [x, height]]);
    let level = steps(height).map(|y| vec![[0.0, y], [width, y]]);
    let mut shapes: Vec<Shape> = upright
        .chain(level)
        .map(|points| Shape::Line {
            style: LineStyle::Guide,
            points,
        })
        .collect();
    shapes.extend(axes(
        writer,
        [width, height].map(|side| (side / SQUARE / 2.0).floor() * SQUARE),
    ));
    writer.drawing(text!(writer, "sketch-axes"), SIZE, shapes);
}

/// From the plotted area of a report's graph to this figure.
fn shrunk([x, y]: [f64; 2]) -> [f64; 2] {
    [
        (x - ACROSS.start) / (ACROSS.end - ACROSS.start) * (SIZE[0] - MARGIN),
        (y - UP.start) / (UP.end - UP.start) * (SIZE[1] - MARGIN),
    ]
}

fn axes(writer: &Writer<'_>, [x, y]: [f64; 2]) -> Vec<Shape> {
    let [right, top] = SIZE.map(|side| side - MARGIN);
    vec![
        Shape::Line {
            style: LineStyle::Axis,
            points: vec![[0.0, y], [right, y]],
        },
        Shape::Line {
            style: LineStyle::Axis,
            points: vec![[x, 0.0], [x, top]],
        },
        Shape::Label {
            align: Align::Left,
            at: [right + 1.0, y],
            text: Formula::from(writer.variable).into(),
        },
        Shape::Label {
            align: Align::Center,
            at: [x, top + 2.2],
            text: math!("y").into(),
        },
    ]
}
