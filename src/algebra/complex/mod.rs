//! Non-real roots. Floating point proposes them, and exact arithmetic decides.
//!
//! If a polynomial has m roots above the real axis, and m squares there lie apart and each hold a
//! root, then each holds exactly one. The guesses get more bits, and the squares shrink, until that
//! is proved and each square fixes the rounding of its root.

mod aberth;
mod float;
mod square;

pub(crate) use square::{Square, are_apart};

use super::work::{Budget, Exhausted};
use super::{IntPoly, Rational};
use aberth::Guesses;
use square::value_cost;

/// The allowance for all the non-real roots of one problem.
const WORK: u64 = 30_000_000_000;
const FIRST_PRECISION: i64 = 120;
/// The first squares are this many places finer than the rounding.
const GUARD_PLACES: usize = 2;
/// Only when a square this much finer has two roundings is the root tested for lying on a half.
const TIE_PLACES: usize = 12;

pub(crate) fn new_budget() -> Budget {
    Budget::new(WORK)
}

/// Squares of one size, with one root in each.
pub(crate) struct Enclosures {
    pub(crate) radius: Rational,
    /// Ascending.
    pub(crate) centres: Vec<[Rational; 2]>,
    pub(crate) rounded: Vec<[String; 2]>,
}

/// The `count` roots above the axis, of a polynomial that has only simple roots, none of them 0.
pub(crate) fn enclose(
    polynomial: &IntPoly,
    count: usize,
    places: usize,
    budget: &mut Budget,
) -> Result<Enclosures, Exhausted> {
    // There is no use in guessing if the proof alone is too much work.
    if value_cost(polynomial, bits_for(places)) > WORK / count.max(1) as u64 {
        return Err(Exhausted);
    }
    let mut guesses = Guesses::new(polynomial);
    let (mut precision, mut fineness) = (FIRST_PRECISION, places + GUARD_PLACES);
    // The proof loses a factor of the degree, so a centre has that many more digits.
    let more_places = polynomial.degree().to_string().len();
    guesses.settle(precision, budget)?;
    loop {
        let radius = Rational::decimal(1.into(), fineness);
        let mut centres: Vec<[Rational; 2]> = guesses
            .points
            .iter()
            .map(|point| point.decimals(fineness + more_places))
            .collect();
        centres.sort_by(|left, right| right[1].cmp(&left[1]));
        centres.truncate(count);
        centres.sort();
        let squares: Vec<Square<'_>> = centres
            .iter()
            .map(|centre| Square {
                centre,
                radius: &radius,
            })
            .collect();
        let is_clear = |square: &Square<'_>| {
            fineness >= places + TIE_PLACES
                || (0..2).all(|axis| square.half_within(axis, places).is_none())
        };
        let are_small = are_apart(&squares)
            && squares
                .iter()
                .all(|square| square.is_above_the_axis() && is_clear(square));
        let are_proved = are_small && all_hold_roots(&squares, polynomial, budget)?;
        if are_proved {
            let rounded: Result<Option<Vec<_>>, _> = squares
                .iter()
                .map(|square| square.rounded(polynomial, places, budget))
                .collect();
            if let Some(rounded) = rounded? {
                return Ok(Enclosures {
                    radius,
                    centres,
                    rounded,
                });
            }
        }
        if are_small && !are_proved || bits_for(fineness) > precision as usize {
            precision *= 2;
            guesses.settle(precision, budget)?;
        }
        fineness += GUARD_PLACES.max((fineness - places) / 2);
    }
}

fn bits_for(places: usize) -> usize {
    places * 10 / 3
}

fn all_hold_roots(
    squares: &[Square<'_>],
    polynomial: &IntPoly,
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    for square in squares {
        if !square.holds_root(polynomial, budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}
