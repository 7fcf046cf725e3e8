//! The kinds of root that one problem keeps in every version.

use super::anatomy::{Anatomy, discriminant};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Kind {
    pub(super) degree: usize,
    /// How often 0 is a root.
    pub(super) zeros: usize,
    /// How many distinct roots are integers other than 0. `fractions` counts the other rational
    /// ones.
    pub(super) integers: usize,
    pub(super) fractions: usize,
    /// How much of the degree goes to roots that come again.
    pub(super) repeats: usize,
    pub(super) rest: Rest,
}

/// What is left after the rational roots.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rest {
    Nothing,
    Irrational,
    Complex,
    /// Either of those two, for a task whose answer is the number of real roots.
    EitherPair,
    /// A factor of degree 3 or more.
    Higher,
}

const MOST_FRACTIONS: usize = 2;

impl Kind {
    pub(super) fn of(anatomy: &Anatomy) -> Self {
        let distinct = anatomy.distinct_roots();
        let integers = distinct.iter().filter(|root| root.q == 1).count();
        Self {
            degree: anatomy.zeros + anatomy.core.len() - 1,
            zeros: anatomy.zeros,
            integers,
            fractions: distinct.len() - integers,
            repeats: anatomy.roots.len() - distinct.len(),
            rest: match anatomy.rest.len() {
                1 => Rest::Nothing,
                3 if discriminant(&anatomy.rest) < 0 => Rest::Complex,
                3 => Rest::Irrational,
                _ => Rest::Higher,
            },
        }
    }

    /// Every kind of this degree that is built from its roots. Only integers repeat there.
    pub(super) fn all(degree: usize) -> Vec<Self> {
        let mut all = Vec::new();
        for zeros in 0..=1 {
            let rootless = Self {
                degree,
                zeros,
                integers: 0,
                fractions: 0,
                repeats: 0,
                rest: Rest::Higher,
            };
            all.extend((degree > zeros + 2).then_some(rootless));
            for rest in [
                Rest::Nothing,
                Rest::Irrational,
                Rest::Complex,
                Rest::EitherPair,
            ] {
                let pair = if rest == Rest::Nothing { 0 } else { 2 };
                for fractions in 0..=MOST_FRACTIONS {
                    let Some(left) = degree.checked_sub(zeros + pair + fractions) else {
                        continue;
                    };
                    for integers in usize::from(left > 0)..=left {
                        all.push(Self {
                            integers,
                            fractions,
                            repeats: left - integers,
                            rest,
                            ..rootless
                        });
                    }
                }
            }
        }
        all
    }

    pub(super) fn includes(self, found: Self) -> bool {
        let is_pair = matches!(found.rest, Rest::Irrational | Rest::Complex);
        self == found
            || is_pair
                && self
                    == Self {
                        rest: Rest::EitherPair,
                        ..found
                    }
    }

    pub(super) fn has_repeated_root(self) -> bool {
        self.repeats > 0 || self.zeros > 1
    }

    /// How many of these three features it has: a fractional root, a repeated root, and a factor
    /// that is left after the rational roots.
    pub(super) fn features(self) -> usize {
        let present = [
            self.fractions > 0,
            self.has_repeated_root(),
            self.rest != Rest::Nothing,
        ];
        present.into_iter().filter(|&is_present| is_present).count()
    }
}
