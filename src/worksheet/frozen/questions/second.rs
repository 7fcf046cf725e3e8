//! The second polynomial of a sum, a difference, a product or a long division.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::algebra::RatPoly;
use crate::trace::operands::{Dividing, Pair};
use crate::trace::{Question, Scheme};
use crate::worksheet::level::Level;

pub(super) const ADD: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw: |setting| Ok(Question::Add(summands(setting))),
};

pub(super) const SUBTRACT: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw: |setting| Ok(Question::Subtract(summands(setting))),
};

pub(super) const MULTIPLY: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw: |setting| {
        let second = partner(setting);
        Ok(Question::Multiply(setting.pair(second)))
    },
};

pub(super) const DIVIDE: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw: |setting| {
        let own = setting.problem.divisor().cloned();
        let divisor = own.unwrap_or_else(|| partner(setting));
        Ok(Question::Divide(Dividing {
            pair: setting.pair(divisor),
            scheme: Scheme::Long,
        }))
    },
};

/// The two polynomials of a sum or a difference. The second has the same degree at easy. At medium
/// it lacks a power, and at hard it also has a higher degree.
fn summands(setting: &mut Setting<'_>) -> Pair {
    let degree = setting.problem.polynomial.degree() + usize::from(setting.level == Level::Hard);
    let mut terms: Vec<i64> = (0..=degree).map(|_| setting.draw.small(9)).collect();
    if setting.level != Level::Easy && degree > 1 {
        terms[1 + setting.draw.below(degree - 1)] = 0;
    }
    setting.pair(RatPoly::of(&terms))
}

/// A monic divisor or second factor: linear at easy and for a quadratic, and otherwise
/// quadratic.
fn partner(setting: &mut Setting<'_>) -> RatPoly {
    let is_linear = setting.level == Level::Easy || setting.problem.polynomial.degree() < 3;
    let mut coefficients = vec![1, setting.draw.small(6)];
    if !is_linear {
        coefficients.push(setting.draw.small(6));
    }
    RatPoly::of(&coefficients)
}
