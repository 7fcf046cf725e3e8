//! The heights of a sketch. They are to scale where they can be, but a low arch must not lie on the
//! axis, or its touches and crossings would not show.

use super::axes::{Scale, UP};
use crate::algebra::{RatPoly, Rational};

/// The least height of an arch that is drawn to scale, in millimetres.
const LOWEST_ARCH: f64 = 4.0;
/// The points at which an arch's height is taken divide it into so many parts.
const PARTS: i64 = 8;
/// The room that is kept above and below the curve, as a share of its height.
const PADDING: f64 = 0.12;

/// A smooth stretching of the heights near the axis. It keeps their order and their signs.
pub(crate) struct Relief {
    axis: f64,
    /// Heights below this stay in proportion, and greater ones grow as their logarithm does.
    knee: f64,
}

impl Relief {
    /// `None` if every arch between two roots shows as it is.
    pub(super) fn for_low_arches(
        polynomial: &RatPoly,
        roots: &[Rational],
        y: &Scale,
    ) -> Option<Self> {
        let axis = y.place(&0.into());
        let height = |ends: &[Rational]| {
            let points = (1..PARTS).map(|part| &ends[0] + (&ends[1] - &ends[0]) * part / PARTS);
            points
                .map(|at| (y.place(&polynomial.value_at(&at)) - axis).abs())
                .fold(0.0, f64::max)
        };
        let lowest = roots.windows(2).map(height).reduce(f64::min)?;
        (lowest < LOWEST_ARCH).then_some(Self {
            axis,
            knee: lowest.max(1e-12) / 2.0,
        })
    }

    /// Where a point is drawn that would stand at this height if the sketch were to scale.
    pub(super) fn place(&self, height: f64) -> f64 {
        let stretched = |height: f64| libm::asinh((height - self.axis) / self.knee);
        let (bottom, top) = (stretched(UP.start), stretched(UP.end));
        let share = (stretched(height) - bottom) / (top - bottom);
        UP.start + (UP.end - UP.start) * (share + PADDING) / (1.0 + 2.0 * PADDING)
    }
}
