//! The options of a multiple-choice problem.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::mistake::Slip;
use super::solution::Factor;
use crate::algebra::{RatPoly, Rational, Surd};

records!(
    /// One option.
    pub struct AnswerOption {
        /// What it says.
        pub proposal: Proposal,
        /// What leads to it. Empty for the right option.
        pub slips: Vec<Slip>,
    }

    /// An answer, right or wrong.
    pub enum Proposal {
        /// The distinct roots: the rational ones ascending, and then the pairs.
        Roots(Vec<Surd>),
        /// The candidates, ascending.
        Candidates(Vec<Rational>),
        /// A value or a multiplicity.
        Number(Rational),
        /// A polynomial.
        Polynomial(RatPoly),
        /// The outcome of a division.
        #[non_exhaustive]
        Division {
            /// The quotient.
            quotient: RatPoly,
            /// The remainder.
            remainder: RatPoly,
        },
        /// A product.
        #[non_exhaustive]
        Factors {
            /// The constant factor.
            constant: Rational,
            /// The other factors.
            factors: Vec<Factor>,
        },
        /// A value for each unknown letter.
        Values(BTreeMap<char, Rational>),
        /// A set of real numbers.
        #[non_exhaustive]
        Intervals {
            /// Ascending.
            ends: Vec<Surd>,
            /// Whether the set has the numbers before the first end, that end, the numbers between
            /// it and the next, and so on.
            holds: Vec<bool>,
        },
    }
);

/// How many options a problem may have.
pub(crate) const OPTION_COUNTS: std::ops::RangeInclusive<usize> = 3..=5;
/// The highest degree of an option that is a product. A higher one could not be read at a glance.
const MOST_DEGREE: usize = 40;

impl Proposal {
    pub(crate) fn roots(mut roots: Vec<Surd>) -> Self {
        roots.sort_by_cached_key(|root| {
            (
                root.to_rational().is_none(),
                !root.is_real(),
                root.radicand.clone(),
                root.rational.clone(),
                root.coefficient.clone(),
            )
        });
        roots.dedup();
        Self::Roots(roots)
    }

    /// A set of real numbers as an option, without the ends at which nothing changes. `None` unless
    /// the ends ascend and `holds` has an entry for each end and each stretch around them.
    pub(crate) fn intervals(ends: &[Surd], holds: &[bool]) -> Option<Self> {
        let ascend = ends
            .windows(2)
            .all(|pair| pair[0].compare(&pair[1]) == Some(Ordering::Less));
        if !ascend || holds.len() != 2 * ends.len() + 1 {
            return None;
        }
        let (mut kept_ends, mut kept) = (Vec::new(), vec![holds[0]]);
        for (end, next) in ends.iter().zip(holds[1..].chunks(2)) {
            if next != [kept[kept.len() - 1]; 2] {
                kept_ends.push(end.clone());
                kept.extend(next);
            }
        }
        Some(Self::Intervals {
            ends: kept_ends,
            holds: kept,
        })
    }

    /// One form for all the proposals that are equal in value. `None` for one that is malformed.
    pub(crate) fn value(&self) -> Option<Self> {
        match self {
            Self::Roots(roots) => Some(Self::roots(roots.clone())),
            Self::Candidates(listed) => listed
                .is_sorted_by(|last, next| last < next)
                .then(|| self.clone()),
            Self::Intervals { ends, holds } => Self::intervals(ends, holds),
            Self::Factors { constant, factors } => {
                let mut product = RatPoly::constant(constant.clone());
                for Factor {
                    coefficients,
                    multiplicity,
                } in factors
                {
                    let added = coefficients.degree().saturating_mul(*multiplicity);
                    if added == 0 || added > MOST_DEGREE - product.degree() {
                        return None;
                    }
                    product = &product * &coefficients.pow(*multiplicity).to_rational();
                }
                Some(Self::Polynomial(product))
            }
            _ => Some(self.clone()),
        }
    }
}
