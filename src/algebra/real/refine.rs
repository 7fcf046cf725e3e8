//! Narrows a root down to one cell of a grid, by Abbott's quadratic interval refinement.
//!
//! The secant through the two ends guesses where the root is, and two signs test whether it lies in
//! a small part of the interval there. Each success squares the next gain, and a failure falls back
//! on halving. For small numbers, floating point makes the first guess, which is nearly always the
//! right cell. A guess is never trusted: an end only moves to a point whose sign is known exactly.

use super::sign::{Estimate, estimate, sign_at};
use crate::algebra::work::{Budget, Exhausted};
use crate::algebra::{IntPoly, Integer, Rational};

/// A float has 53 bits, and the last few are lost in evaluating.
const MOST_GUESSED_BITS: usize = 48;

/// The least k with k/`scale` above the one root between `low` and `high`, which is irrational.
pub(super) fn grid_point_above(
    polynomial: &IntPoly,
    low: &Rational,
    high: &Rational,
    scale: &Integer,
    budget: &mut Budget,
) -> Result<Integer, Exhausted> {
    let on_grid = |end: &Rational| (end.numerator() * scale).div_floor(&end.denominator());
    let mut bracket = Bracket {
        polynomial,
        scale,
        budget,
        sign_below: 0,
        low: End {
            point: on_grid(low),
            value: None,
        },
        high: End {
            point: -on_grid(&-high),
            value: None,
        },
    };
    if bracket.width() > 1 {
        bracket.sign_below = sign_at(polynomial, low);
        bracket.guessed_step()?;
    }
    let mut bits_gained = 2;
    while bracket.width() > 1 {
        if bracket.secant_step(bits_gained)? {
            bits_gained *= 2;
        } else {
            bits_gained = (bits_gained / 2).max(2);
            bracket.probe(bracket.middle())?;
        }
    }
    Ok(bracket.high.point)
}

struct Bracket<'a> {
    polynomial: &'a IntPoly,
    scale: &'a Integer,
    budget: &'a mut Budget,
    /// The sign of the polynomial just below the root.
    sign_below: i8,
    low: End,
    high: End,
}

struct End {
    /// In units of the grid.
    point: Integer,
    /// The polynomial's value there. The first two ends may lie outside the isolating interval, so
    /// they are given none.
    value: Option<Estimate>,
}

impl Bracket<'_> {
    fn width(&self) -> Integer {
        &self.high.point - &self.low.point
    }

    /// The point at which to cut the interval. It halves the exponent while the ends differ greatly
    /// in size, and the width after that.
    fn middle(&self) -> Integer {
        let (low, high) = (&self.low.point, &self.high.point);
        let base_bits = self.scale.bits();
        let (low_bits, high_bits) = (low.bits().max(base_bits), high.bits().max(base_bits));
        if low.sign() * high.sign() >= 0 && low_bits.abs_diff(high_bits) > 4 {
            &Integer::from(i64::from((low + high).sign())) << ((low_bits + high_bits) / 2)
        } else {
            (low + high) >> 1
        }
    }

    /// Moves an end to `point`, if that lies between the ends. True if it lies above the root.
    fn probe(&mut self, point: Integer) -> Result<bool, Exhausted> {
        if point <= self.low.point || point >= self.high.point {
            return Ok(point >= self.high.point);
        }
        let value = estimate(self.polynomial, &point, self.scale);
        self.budget.spend(value.cost)?;
        let above = value.digits.sign() != self.sign_below;
        let end = if above { &mut self.high } else { &mut self.low };
        *end = End {
            point,
            value: Some(value),
        };
        Ok(above)
    }

    /// Tests both ends of the cell that halving in floating point arrives at.
    fn guessed_step(&mut self) -> Result<(), Exhausted> {
        let Some(guess) = self.guess().map(Integer::from) else {
            return Ok(());
        };
        let is_above = self.probe(guess.clone())?;
        self.probe(if is_above { guess - 1 } else { guess + 1 })?;
        Ok(())
    }

    /// The grid point that seems to be next above the root. `None` if the numbers are too long.
    fn guess(&self) -> Option<i64> {
        let short = |number: &Integer| {
            number
                .to_i64()
                .filter(|_| number.bits() <= MOST_GUESSED_BITS)
        };
        let (mut low, mut high) = (short(&self.low.point)?, short(&self.high.point)?);
        let scale = short(self.scale)? as f64;
        let terms = self.polynomial.coefficients();
        let terms: Vec<i64> = terms.map(short).collect::<Option<_>>()?;
        while high - low > 1 {
            let middle = low.midpoint(high);
            let point = middle as f64 / scale;
            let value = terms
                .iter()
                .fold(0.0, |value, &term| value * point + term as f64);
            if value * f64::from(self.sign_below) > 0.0 {
                low = middle;
            } else {
                high = middle;
            }
        }
        Some(high)
    }

    /// Narrows the interval around the point where the secant meets the axis. True if the root lay
    /// within 2^−`bits` of the width from that guess.
    fn secant_step(&mut self, bits: usize) -> Result<bool, Exhausted> {
        let (Some(at_low), Some(at_high)) = (&self.low.value, &self.high.value) else {
            return Ok(false);
        };
        let shift = at_low.shift.max(at_high.shift);
        let [below, above] =
            [at_low, at_high].map(|value| &value.digits.abs() << (shift - value.shift));
        let guess = &self.low.point + (self.width() * &below).div_floor(&(below + above));
        let step = (self.width() >> bits).max(1.into());
        let overshot = self.probe(guess.clone())?;
        Ok(self.probe(if overshot { guess - step } else { guess + step })? != overshot)
    }
}
