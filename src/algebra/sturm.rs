//! Sign changes and Sturm chains.
//!
//! In a Sturm chain, the two neighbours of a member that is 0 have opposite signs, so the number of
//! sign changes does not move there. It moves only at a root of the first member, where it falls by
//! one. Its fall over an interval therefore counts the roots in it.

use super::gcd::squarefree_part;
use super::real::sign_at;
use super::{IntPoly, Integer, Rational, Ring};

/// The number of sign changes, skipping zeros.
pub(crate) fn variations(signs: impl IntoIterator<Item = i8>) -> usize {
    let mut changes = 0;
    let mut last = 0;
    for sign in signs.into_iter().filter(|&sign| sign != 0) {
        if sign == -last {
            changes += 1;
        }
        last = sign;
    }
    changes
}

pub(crate) fn coefficient_variations(polynomial: &IntPoly) -> usize {
    variations(polynomial.coefficients().map(Integer::sign))
}

/// The sign far out on the side of `direction`, which is 1 or −1.
pub(crate) fn sign_at_infinity(polynomial: &IntPoly, direction: i8) -> i8 {
    polynomial.leader().sign()
        * if polynomial.degree().is_multiple_of(2) {
            1
        } else {
            direction
        }
}

/// f, f′ and the negated remainders, each divided by its positive content. `None` once a
/// coefficient is longer than `most_bits`.
pub(crate) fn chain(polynomial: &IntPoly, most_bits: usize) -> Option<Vec<IntPoly>> {
    chain_from(
        [
            polynomial.clone(),
            polynomial.derivative().without_content(),
        ],
        most_bits,
        |last| last.degree() == 0,
    )
}

/// The same from any two members, as far as the first one that `is_last` accepts.
pub(crate) fn chain_from(
    first: [IntPoly; 2],
    most_bits: usize,
    is_last: impl Fn(&IntPoly) -> bool,
) -> Option<Vec<IntPoly>> {
    let mut members = Vec::from(first);
    while let [.., before, last] = &members[..] {
        if before.bits().max(last.bits()) > most_bits {
            return None;
        }
        if is_last(last) {
            break;
        }
        // A positive factor that keeps the division free of fractions, and so keeps the signs.
        let scale = last.leader().abs().pow(before.degree() - last.degree() + 1);
        let (_, remainder) = before.scaled(&scale).divide(last)?;
        if remainder.is_zero() {
            break;
        }
        members.push(-remainder.without_content());
    }
    Some(members)
}

/// Counts the distinct real roots of a small polynomial in any interval.
pub(crate) struct Counter(Vec<IntPoly>);

impl Counter {
    /// Builds the Sturm chain of the polynomial without its repeated factors. The zero polynomial
    /// counts as having no root, since it never changes sign.
    pub(crate) fn new(polynomial: &IntPoly) -> Self {
        Self(if polynomial.degree() == 0 {
            Vec::new()
        } else {
            chain(&squarefree_part(polynomial), usize::MAX).unwrap_or_default()
        })
    }

    fn changes_at(&self, point: &Rational) -> usize {
        variations(self.0.iter().map(|member| sign_at(member, point)))
    }

    fn changes_towards(&self, direction: i8) -> usize {
        variations(
            self.0
                .iter()
                .map(|member| sign_at_infinity(member, direction)),
        )
    }

    /// On the whole line.
    pub(crate) fn all(&self) -> usize {
        self.changes_towards(-1) - self.changes_towards(1)
    }

    pub(crate) fn above(&self, low: &Rational) -> usize {
        self.changes_at(low) - self.changes_towards(1)
    }

    /// In (low, high].
    pub(crate) fn half_open(&self, [low, high]: &[Rational; 2]) -> usize {
        self.changes_at(low).saturating_sub(self.changes_at(high))
    }

    fn is_root(&self, point: &Rational) -> usize {
        usize::from(
            self.0
                .first()
                .is_some_and(|polynomial| sign_at(polynomial, point) == 0),
        )
    }

    /// In (low, high).
    pub(crate) fn open(&self, interval: &[Rational; 2]) -> usize {
        self.half_open(interval)
            .saturating_sub(self.is_root(&interval[1]))
    }

    /// In [low, high].
    pub(crate) fn closed(&self, interval: &[Rational; 2]) -> usize {
        self.half_open(interval) + self.is_root(&interval[0])
    }
}
