//! A graph's two scales, with their grid lines and labels.

use std::ops::Range;

use crate::algebra::tangents::leading_place;
use crate::algebra::{Integer, Rational};
use crate::document::{Align, Formula, LineStyle, Shape, math};
use crate::narrate::writer::Writer;

/// The plotted area, in millimetres. The rest of the figure holds the scales.
pub(crate) const ACROSS: Range<f64> = 22.0..122.0;

pub(crate) const UP: Range<f64> = 6.0..52.0;

/// The widest label of a tick, and the widest that counts as short, in em. They hold about eight
/// digits and about five.
const WIDEST_LABEL: f64 = 4.4;
const WIDEST_SHORT_LABEL: f64 = 2.9;

/// The values from `low` to `high` along one side of the plotted area.
pub(crate) struct Scale {
    pub(crate) low: Rational,
    pub(crate) high: Rational,
    pub(crate) span: Rational,
    /// Where it lies on the paper.
    area: Range<f64>,
}

impl Scale {
    pub(crate) fn new(low: Rational, high: Rational, area: Range<f64>) -> Self {
        Self {
            span: &high - &low,
            low,
            high,
            area,
        }
    }

    pub(crate) fn place(&self, value: &Rational) -> f64 {
        // A point far off the figure only has to give the direction in which the curve leaves.
        let share = ((value - &self.low) / &self.span).to_f64().clamp(-1e3, 1e3);
        self.area.start + share * (self.area.end - self.area.start)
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
    if plain.width() <= WIDEST_LABEL {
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
    (digits.width() <= WIDEST_SHORT_LABEL)
        .then(|| math!("@ × 10^@", digits, &Integer::from(exponent)))
}

/// The grid lines of both scales, with their labels. `name` stands at the end of the horizontal
/// axis.
pub(crate) fn axes(writer: &Writer<'_>, x: &Scale, y: &Scale, name: Formula) -> Vec<Shape> {
    let (left, right, bottom, top) = (x.area.start, x.area.end, y.area.start, y.area.end);
    let mut shapes = Vec::new();
    let long_labels = writer
        .point(&x.low.floor_to(0))
        .width()
        .max(writer.point(&x.high.floor_to(0)).width())
        > WIDEST_SHORT_LABEL;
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
        text: name.into(),
    });
    shapes
}
