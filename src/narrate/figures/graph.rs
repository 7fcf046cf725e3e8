//! The graph of a polynomial over its roots and turning points. Values are exact until they become
//! millimetres.

use super::axes::{ACROSS, Scale, UP, axes};
use crate::algebra::real::{Root, all_roots};
use crate::algebra::tangents::leading_place;
use crate::algebra::work::Budget;
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::document::{LineStyle, MarkStyle, Shape};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::Solution;

const SIZE: [f64; 2] = [130.0, 54.0];
const SAMPLES: i64 = 200;
/// A distance too small to see, in millimetres. A point that is nearer than this to the chord of
/// its neighbours adds nothing to the drawing.
const UNSEEN: f64 = 0.02;
/// With longer values, there is no graph.
const MOST_VALUE_BITS: usize = 30_000;
/// For a higher degree, the window is chosen from the roots alone.
const MOST_TURNING_DEGREE: usize = 12;
const MOST_TURNING_BITS: usize = 256;
const WORK: u64 = 200_000_000;

pub(crate) fn graph(writer: &mut Writer<'_>, polynomial: &RatPoly, solution: &Solution) {
    let Some(shapes) = shapes(writer, polynomial, solution) else {
        return say!(writer, "graph-too-large");
    };
    let has = |wanted| {
        shapes
            .iter()
            .any(|shape| matches!(shape, Shape::Mark { style, .. } if *style == wanted))
    };
    let caption = text!(
        writer,
        "graph-caption",
        dots = has(MarkStyle::Dot),
        rings = has(MarkStyle::Ring)
    );
    writer.figure("graph", caption, SIZE, shapes);
}

/// The roots to mark, each close enough for the eye.
pub(crate) fn root_positions(solution: &Solution) -> Option<Vec<Rational>> {
    let budget = &mut Budget::new(WORK);
    let Some(roots) = &solution.real_roots else {
        return Some(
            solution
                .rational_roots
                .iter()
                .map(|root| root.value.clone())
                .collect(),
        );
    };
    let polynomial = IntPoly::product(
        solution
            .factors
            .iter()
            .map(|factor| &factor.coefficients)
            .filter(|factor| factor.degree() > 1),
    );
    let position = |[low, high]: [Rational; 2]| {
        if low == high {
            return Some(low);
        }
        let places = leading_place(&(&high - &low)) + 4;
        Root::Between {
            polynomial: polynomial.clone(),
            low,
            high,
        }
        .bracket(places, budget)
        .ok()
        .map(|[low, _]| low)
    };
    roots
        .iter()
        .map(|root| root.interval.clone())
        .map(position)
        .collect()
}

/// What the window must show: the roots and the turning points.
fn features(cleared: &IntPoly, roots: &[Rational], budget: &mut Budget) -> Option<Vec<Rational>> {
    let mut features = roots.to_vec();
    if cleared.degree() <= MOST_TURNING_DEGREE && cleared.bits() < MOST_TURNING_BITS {
        for (mut turning_point, _) in all_roots(&cleared.derivative(), budget).ok()? {
            if let Ok([low, _]) = turning_point.bracket(4, budget) {
                features.push(low);
            }
        }
    }
    // A lone feature, or several at one spot, gives no width, so a unit is shown on each side.
    let centre = features.first().cloned().unwrap_or_default();
    let are_at_one_spot = features
        .iter()
        .all(|feature| (feature - &centre).abs() * 1000 < 1);
    if are_at_one_spot && roots.len() < 2 {
        features.extend([&centre - 1, centre + 1]);
    }
    Some(features)
}

/// Shows these values and the axis, with a quarter more above and below.
fn vertical_scale<'a>(values: impl Iterator<Item = &'a Rational>) -> Scale {
    let zero = Rational::from(0);
    let (mut bottom, mut top) = (&zero, &zero);
    for value in values {
        (bottom, top) = (bottom.min(value), top.max(value));
    }
    let padding = if bottom == top {
        1.into()
    } else {
        (top - bottom) / 4
    };
    // A curve that stays on one side of the axis needs room there to show its bend.
    let below = if *bottom < 0 && *top == 0 { 3 } else { 1 };
    let above = if *top > 0 && *bottom == 0 { 3 } else { 1 };
    Scale::new(bottom - &padding * below, top + &padding * above, UP)
}

/// A graph within the plotted area.
pub(crate) struct Curve {
    pub(crate) x: Scale,
    pub(crate) y: Scale,
    /// Its pieces, in millimetres.
    pub(crate) runs: Vec<Vec<[f64; 2]>>,
}

/// The graph of the polynomial, in a window that shows the roots, the turning points and the places
/// in `also`. `None` when the numbers are too large.
pub(crate) fn curve(polynomial: &RatPoly, roots: &[Rational], also: &[Rational]) -> Option<Curve> {
    let cleared = polynomial.cleared();
    let features = [&features(&cleared, roots, &mut Budget::new(WORK))?, also].concat();
    let (first, last) = (features.iter().min()?, features.iter().max()?);
    let places = leading_place(&(last - first)) + 2;
    let margin = (last - first) / 6;
    let x = Scale::new(
        (first - &margin).floor_to(places),
        (last + &margin).ceil_to(places),
        ACROSS,
    );
    let point_bits = x.low.bits().max(x.high.bits()) + 8;
    if point_bits * cleared.degree() + cleared.bits() > MOST_VALUE_BITS {
        return None;
    }

    let mut points: Vec<Rational> = (0..=SAMPLES)
        .map(|step| &x.low + &x.span * step / SAMPLES)
        .chain(features.iter().map(|feature| feature.floor_to(places + 3)))
        .collect();
    points.sort();
    let factor = polynomial.leader() / Rational::from(cleared.leader());
    let values: Vec<Rational> = points
        .iter()
        .map(|at| cleared.rational_value(at) * &factor)
        .collect();
    let samples = || points.iter().zip(&values);
    // In the margins the curve climbs steeply, and may leave the figure.
    let between_features = samples().filter(|(at, _)| first <= *at && *at <= last);
    let y = vertical_scale(between_features.map(|(_, value)| value));

    let placed: Vec<[f64; 2]> = samples()
        .map(|(at, value)| [x.place(at), y.place(value)])
        .collect();
    Some(Curve {
        x,
        y,
        runs: clipped(&placed).iter().map(|run| thinned(run)).collect(),
    })
}

/// All that the graph shows: the axes, the curve, a dot at each rational root and a ring at each
/// other real root. `None` when the numbers are too large.
fn shapes(writer: &Writer<'_>, polynomial: &RatPoly, solution: &Solution) -> Option<Vec<Shape>> {
    let roots = root_positions(solution)?;
    let Curve { x, y, runs } = curve(polynomial, &roots, &[])?;
    let mut shapes = axes(writer, &x, &y, writer.variable.into());
    shapes.extend(runs.into_iter().map(|points| Shape::Line {
        style: LineStyle::Curve,
        points,
    }));
    for root in &roots {
        let is_rational = solution
            .rational_roots
            .iter()
            .any(|known| known.value == *root);
        let style = if is_rational {
            MarkStyle::Dot
        } else {
            MarkStyle::Ring
        };
        shapes.push(Shape::Mark {
            style,
            at: [x.place(root), y.place(&0.into())],
        });
    }
    Some(shapes)
}

/// The runs of the curve inside the area, cut at its upper and lower edges.
fn clipped(points: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
    let (bottom, top) = (UP.start, UP.end);
    let mut runs: Vec<Vec<[f64; 2]>> = Vec::new();
    for pair in points
        .windows(2)
        .filter(|pair| pair[0][1].max(pair[1][1]) > bottom && pair[0][1].min(pair[1][1]) < top)
    {
        let [from, to] = [[pair[0], pair[1]], [pair[1], pair[0]]].map(|[end, other]| {
            let y = end[1].clamp(bottom, top);
            if y == end[1] {
                end
            } else {
                [
                    end[0] + (other[0] - end[0]) * (y - end[1]) / (other[1] - end[1]),
                    y,
                ]
            }
        });
        match runs.last_mut().filter(|run| run.last() == Some(&from)) {
            Some(run) => run.push(to),
            None => runs.push(vec![from, to]),
        }
    }
    runs
}

/// The curve without the points that add nothing, by Douglas and Peucker's method: keep the point
/// that is furthest from the chord, and go on with both sides.
fn thinned(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let [first @ [x, y], inner @ .., last] = points else {
        return points.to_vec();
    };
    let (across, up) = (last[0] - x, last[1] - y);
    let areas = inner
        .iter()
        .map(|point| ((point[0] - x) * up - (point[1] - y) * across).abs());
    match areas
        .zip(1..)
        .max_by(|left, right| left.0.total_cmp(&right.0))
    {
        Some((area, place)) if area > UNSEEN * (across * across + up * up).sqrt() => [
            &thinned(&points[..=place])[..],
            &thinned(&points[place..])[1..],
        ]
        .concat(),
        _ => vec![*first, *last],
    }
}
