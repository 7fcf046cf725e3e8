//! The heights of a sketch. They are to scale where they can be, but a low arch must not lie on the
//! axis, or its touches and crossings would not show.

use crate::algebra::{RatPoly, Rational};

/// The highest arch may be so many times the lowest, and is otherwise made so.
const MOST_RATIO: f64 = 4.0;
/// An arch's top is sought among the points that divide it into so many parts.
const PARTS: i64 = 16;
/// The greatest factor is about 10 to the power 15, which an `i64` holds in thousandths.
const MOST_LOGARITHM: f64 = 34.0;

/// A positive factor for each height, which changes smoothly from the top of one arch to the next.
/// So the curve keeps its signs, its shape at each root, and its ends. The default is to scale.
#[derive(Default)]
pub(crate) struct Relief {
    /// The top of each arch, from the left, with the logarithm of its factor.
    tops: Vec<(Rational, f64)>,
}

impl Relief {
    pub(super) fn for_low_arches(polynomial: &RatPoly, roots: &[Rational]) -> Self {
        let top = |ends: &[Rational]| {
            let points = (1..PARTS).map(|part| &ends[0] + (&ends[1] - &ends[0]) * part / PARTS);
            points.map(|at| (polynomial.value_at(&at).abs(), at)).max()
        };
        let tops: Vec<_> = roots
            .windows(2)
            .filter_map(top)
            .filter(|(height, _)| *height > 0)
            .collect();
        let highest = tops
            .iter()
            .map(|(height, _)| height.clone())
            .max()
            .unwrap_or_default();
        let shortfall =
            |height: &Rational| libm::log((&highest / height).to_f64()).min(MOST_LOGARITHM);
        let worst = tops
            .iter()
            .map(|(height, _)| shortfall(height))
            .fold(0.0, f64::max);
        if worst <= libm::log(MOST_RATIO) {
            return Self::default();
        }
        let made_up = 1.0 - libm::log(MOST_RATIO) / worst;
        let tops = tops
            .iter()
            .map(|(height, at)| (at.clone(), made_up * shortfall(height)));
        Self {
            tops: tops.collect(),
        }
    }

    /// The height at which the curve is drawn where it has this value.
    pub(super) fn height(&self, at: &Rational, value: &Rational) -> Rational {
        let (left, right) = self
            .tops
            .split_at(self.tops.partition_point(|(top, _)| top < at));
        let logarithm = match (left.last(), right.first()) {
            (Some((from, first)), Some((to, second))) => {
                let share = ((at - from) / (to - from)).to_f64();
                first + (second - first) * share * share * (3.0 - 2.0 * share)
            }
            (Some((_, outer)), None) | (None, Some((_, outer))) => *outer,
            (None, None) => return value.clone(),
        };
        value * (1000.0 * libm::exp(logarithm)) as i64 / 1000
    }
}
