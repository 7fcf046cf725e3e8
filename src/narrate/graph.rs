//! The graph of a polynomial over its roots and turning points. Values are exact until they become millimetres.

use super::writer::{Writer, say, text};
use crate::algebra::real::{Root, all_roots};
use crate::algebra::tangents::leading_place;
use crate::algebra::work::Budget;
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};
use crate::document::{Align, Formula, LineStyle, MarkStyle, Shape, math};
use crate::trace::Solution;

const SIZE: [f64; 2] = [130.0, 54.0];
/// The plotted area's lower left and upper right corners. The rest holds the scales.
const AREA: [[f64; 2]; 2] = [[22.0, 6.0], [122.0, 52.0]];
const SAMPLES: i64 = 200;
const MOST_VALUE_BITS: usize = 30_000;
const MOST_TURNING_DEGREE: usize = 12;
const WORK: u64 = 200_000_000;

pub(super) fn graph(writer: &mut Writer<'_>, polynomial: &RatPoly, solution: &Solution) {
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
fn root_positions(solution: &Solution, budget: &mut Budget) -> Option<Vec<Rational>> {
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

fn shapes(writer: &Writer<'_>, polynomial: &RatPoly, solution: &Solution) -> Option<Vec<Shape>> {
    let (budget, cleared) = (&mut Budget::new(WORK), polynomial.cleared());
    let roots = root_positions(solution, budget)?;
    let mut features = roots.clone();
    if cleared.degree() <= MOST_TURNING_DEGREE && cleared.bits() < 256 {
        features.extend(
            all_roots(&cleared.derivative(), budget)
                .ok()?
                .into_iter()
                .filter_map(|(mut root, _)| root.bracket(4, budget).ok())
                .map(|[low, _]| low),
        );
    }
    if features.len() < 2
        || features
            .iter()
            .all(|feature| (feature - &features[0]).abs() * 1000 < 1)
            && roots.len() < 2
    {
        let centre = features.first().cloned().unwrap_or_default();
        features.extend([&centre - 1, centre + 1]);
    }
    let (first, last) = (features.iter().min()?, features.iter().max()?);
    let places = leading_place(&(last - first)) + 2;
    let margin = (last - first) / 6;
    let x = Scale::new(
        (first - &margin).floor_to(places),
        (last + &margin).ceil_to(places),
        0,
    );
    if (x.low.bits().max(x.high.bits()) + 8) * cleared.degree() + cleared.bits() > MOST_VALUE_BITS {
        return None;
    }
    let factor = polynomial.leader() / Rational::from(cleared.leader());
    let mut points: Vec<Rational> = (0..=SAMPLES)
        .map(|step| &x.low + &x.span * step / SAMPLES)
        .chain(features.iter().map(|feature| feature.floor_to(places + 3)))
        .collect();
    points.sort();
    let samples: Vec<(Rational, Rational)> = points
        .into_iter()
        .map(|at| (cleared.rational_value(&at) * &factor, at))
        .collect();
    let inner = || {
        samples
            .iter()
            .filter(|(_, at)| first <= at && at <= last)
            .map(|(value, _)| value.clone())
            .chain([0.into()])
    };
    let (bottom, top) = (inner().min()?, inner().max()?);
    let padding = if bottom == top {
        1.into()
    } else {
        (&top - &bottom) / 4
    };
    // A curve that stays far from the axis needs room to show its bend.
    let y = Scale::new(
        &bottom - &padding * if bottom < 0 && top == 0 { 3 } else { 1 },
        &top + &padding * if top > 0 && bottom == 0 { 3 } else { 1 },
        1,
    );
    let mut shapes = axes(writer, &x, &y);
    shapes.extend(
        clipped(
            &samples
                .iter()
                .map(|(value, at)| [x.place(at), y.place(value)])
                .collect::<Vec<_>>(),
        )
        .into_iter()
        .map(|points| Shape::Line {
            style: LineStyle::Curve,
            points,
        }),
    );
    let is_rational = |root: &Rational| {
        solution
            .rational_roots
            .iter()
            .any(|known| known.value == *root)
    };
    shapes.extend(roots.iter().map(|root| Shape::Mark {
        style: if is_rational(root) {
            MarkStyle::Dot
        } else {
            MarkStyle::Ring
        },
        at: [x.place(root), y.place(&0.into())],
    }));
    Some(shapes)
}

struct Scale {
    low: Rational,
    high: Rational,
    span: Rational,
    axis: usize,
}

impl Scale {
    fn new(low: Rational, high: Rational, axis: usize) -> Self {
        Self {
            span: &high - &low,
            low,
            high,
            axis,
        }
    }

    fn place(&self, value: &Rational) -> f64 {
        AREA[0][self.axis]
            + ((value - &self.low) / &self.span).to_f64().clamp(-1e3, 1e3)
                * (AREA[1][self.axis] - AREA[0][self.axis])
    }

    /// The multiples of 1, 2 or 5 times a power of ten, at most `most` of them.
    fn ticks(&self, most: i64) -> Vec<Rational> {
        let least = &self.span / most;
        let power = if least >= 1 {
            Rational::from(Integer::power_of_ten(least.floor().to_string().len() - 1))
        } else {
            Rational::decimal(1.into(), leading_place(&least))
        };
        let step = [1, 2, 5]
            .into_iter()
            .map(|factor| &power * factor)
            .find(|step| *step >= least)
            .unwrap_or(power * 10);
        std::iter::successors(
            Some(Rational::from((&self.low / &step).ceil()) * &step),
            |tick| Some(tick + &step),
        )
        .take_while(|tick| *tick <= self.high)
        .collect()
    }
}

/// A short decimal, or digits times a power of ten. `None` if neither is short.
fn tick_label(writer: &Writer<'_>, value: &Rational) -> Option<Formula> {
    let plain = writer.point(value);
    if plain.width() <= 4.4 {
        return Some(plain);
    }
    let exponent = if value.abs() >= 1 {
        value.abs().floor().to_string().len() as i64 - 1
    } else {
        -(leading_place(&value.abs()) as i64)
    };
    let power = Rational::from(Integer::power_of_ten(exponent.unsigned_abs() as usize));
    let digits = writer.point(&if exponent < 0 {
        value * power
    } else {
        value / power
    });
    (digits.width() <= 2.9).then(|| math!("@ × 10^@", digits, &Integer::from(exponent)))
}

fn axes(writer: &Writer<'_>, x: &Scale, y: &Scale) -> Vec<Shape> {
    let [[left, bottom], [right, top]] = AREA;
    let mut shapes = Vec::new();
    let long_labels = writer
        .point(&x.low.floor_to(0))
        .width()
        .max(writer.point(&x.high.floor_to(0)).width())
        > 2.9;
    for tick in x.ticks(if long_labels { 4 } else { 8 }) {
        shapes.push(Shape::Line {
            style: if tick == 0 {
                LineStyle::Axis
            } else {
                LineStyle::Guide
            },
            points: vec![[x.place(&tick), bottom], [x.place(&tick), top]],
        });
        shapes.extend(tick_label(writer, &tick).map(|label| Shape::Label {
            align: Align::Center,
            at: [x.place(&tick), bottom - 3.0],
            text: label.into(),
        }));
    }
    for tick in y.ticks(6) {
        shapes.push(Shape::Line {
            style: if tick == 0 {
                LineStyle::Axis
            } else {
                LineStyle::Guide
            },
            points: vec![[left, y.place(&tick)], [right, y.place(&tick)]],
        });
        shapes.extend(tick_label(writer, &tick).map(|label| Shape::Label {
            align: Align::Right,
            at: [left - 1.5, y.place(&tick)],
            text: label.into(),
        }));
    }
    shapes.push(Shape::Label {
        align: Align::Left,
        at: [right + 1.5, y.place(&0.into())],
        text: Formula::from(writer.variable).into(),
    });
    shapes
}

/// The runs of the curve inside the area, cut at its upper and lower edges.
fn clipped(points: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
    let (bottom, top) = (AREA[0][1], AREA[1][1]);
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
