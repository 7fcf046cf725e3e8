//! Aberth's iteration, which moves a guess towards each root of a polynomial at once.
//!
//! Each guess takes Newton's step for the polynomial divided by the linear factors of all the other
//! guesses. So the guesses repel each other, and no two end at one root. Nothing here is trusted.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::float::Float;
use crate::algebra::IntPoly;
use crate::algebra::work::{Budget, Exhausted, product_cost};

/// Turns the first guesses, so that they are not symmetric about the real axis.
const TURN: f64 = 0.7;
/// What a step costs for each coefficient, apart from its long products.
const OVERHEAD: u64 = 1500;

pub(super) struct Guesses {
    /// From the constant term up, each with the binary logarithm of its size.
    terms: Vec<(Float, f64)>,
    pub(super) points: Vec<Float>,
}

impl Guesses {
    /// Starts with one guess for each root. The constant term must not be 0.
    pub(super) fn new(polynomial: &IntPoly) -> Self {
        let terms: Vec<(Float, f64)> = polynomial
            .ascending()
            .iter()
            .map(Float::whole)
            .map(|term| {
                let size = term.logarithm();
                (term, size)
            })
            .collect();
        let sizes: Vec<f64> = terms.iter().map(|(_, size)| *size).collect();
        Self {
            terms,
            points: on_circles(&sizes),
        }
    }

    /// Goes on until the value at each guess is lost in the rounding to `precision` bits.
    pub(super) fn settle(&mut self, precision: i64, budget: &mut Budget) -> Result<(), Exhausted> {
        let cost = self.terms.len() as u64 * (OVERHEAD + 8 * product_cost(precision as usize));
        let mut moving: Vec<usize> = (0..self.points.len()).collect();
        while !moving.is_empty() {
            budget.spend(cost * moving.len() as u64)?;
            moving.retain(|&index| self.improve(index, precision));
        }
        Ok(())
    }

    /// Moves one guess by Aberth's step, and says whether it has moved. It stays if the value there
    /// is already lost in the rounding, or if the slope is 0.
    fn improve(&mut self, index: usize, precision: i64) -> bool {
        let point = &self.points[index];
        let (mut value, mut slope) = (Float::default(), Float::default());
        for (term, _) in self.terms.iter().rev() {
            slope = slope.times(point).plus(&value, precision);
            value = value.times(point).plus(term, precision);
        }
        let is_lost = value.logarithm() <= self.largest_error(point) - precision as f64;
        let Some(newton) = value.over(&slope, precision).filter(|_| !is_lost) else {
            return false;
        };
        let pull: Complex64 = self
            .points
            .iter()
            .map(|other| newton.ratio(&point.minus(other, precision)))
            // The guess's distance from itself is 0, which gives no finite share.
            .filter(|share| share.is_finite())
            .sum();
        // Near a root the pull is tiny, and Newton's step must keep all its digits.
        let step = if pull.norm_sqr() < 0.25 {
            newton.plus(
                &newton.times(&Float::scaled(pull / (1.0 - pull), 0)),
                precision,
            )
        } else {
            newton.times(&Float::scaled(1.0 / (1.0 - pull), 0))
        };
        self.points[index] = point.minus(&step, precision);
        true
    }

    /// The binary logarithm of the error in the value at `point`, if no bit were kept. Each
    /// rounding can then lose as much as the largest term.
    fn largest_error(&self, point: &Float) -> f64 {
        let size = point.logarithm();
        let terms = self
            .terms
            .iter()
            .enumerate()
            .map(|(power, (_, own))| own + power as f64 * size);
        terms.fold(f64::MIN, f64::max) + 2.0 * libm::log2(self.terms.len() as f64) + 3.0
    }
}

/// The first guesses. Each edge of the upper hull of the points (k, log |aₖ|) stands for as many
/// roots as it is wide, and its slope gives their size.
fn on_circles(sizes: &[f64]) -> Vec<Float> {
    let degree = sizes.len() - 1;
    let mut points = Vec::new();
    while points.len() < degree {
        let start = points.len();
        let slope = |end: usize| (sizes[end] - sizes[start]) / (end - start) as f64;
        let end = (start + 1..=degree)
            .max_by(|&left, &right| slope(left).total_cmp(&slope(right)))
            .unwrap_or(degree);
        let logarithm = -slope(end);
        for place in 0..end - start {
            let angle =
                TURN + TAU * (place as f64 / (end - start) as f64 + start as f64 / degree as f64);
            let direction = Complex64::new(libm::cos(angle), libm::sin(angle));
            points.push(Float::scaled(
                direction * libm::exp2(logarithm - logarithm.floor()),
                logarithm.floor() as i64,
            ));
        }
    }
    points
}
