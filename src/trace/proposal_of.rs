//! An answer as the right option of a multiple-choice problem.

use std::cmp::Ordering;

use super::answer::Answer;
use super::options::Field;
use super::proposal::{AnswerOption, Proposal};
use super::real::{Real, rational_values};
use super::record::Trace;
use super::solution::Factor;
use crate::algebra::{Rational, Surd};

/// Each distinct root in the field. `None` if the field may hold roots that have no form a + b√d.
pub(crate) fn exact_roots(factors: &[Factor], field: Field) -> Option<Vec<Surd>> {
    let mut roots = Vec::new();
    for Factor { coefficients, .. } in factors {
        match coefficients.degree() {
            1 => roots
                .push(Rational::new(-coefficients.coefficient(0), coefficients.leader()).into()),
            2 => roots.extend(
                Surd::quadratic_roots(coefficients)
                    .into_iter()
                    .filter(|root| field.holds(root)),
            ),
            _ if field == Field::Rational => {}
            _ => return None,
        }
    }
    Some(roots)
}

/// The real roots, ascending. `None` if they cannot all be compared exactly.
pub(crate) fn ascending_roots(factors: &[Factor]) -> Option<Vec<Surd>> {
    let mut roots = exact_roots(factors, Field::Real)?;
    if !roots
        .iter()
        .all(|one| roots.iter().all(|other| one.compare(other).is_some()))
    {
        return None;
    }
    roots.sort_by(|one, other| one.compare(other).unwrap_or(Ordering::Equal));
    roots.dedup();
    Some(roots)
}

impl Answer {
    /// The right option. `None` for an answer that has no form as one.
    pub(crate) fn to_proposal(&self) -> Option<Proposal> {
        Some(match self {
            Self::Roots {
                solution, field, ..
            } => Proposal::roots(exact_roots(&solution.factors, *field)?),
            Self::RationalRoots(roots) => {
                Proposal::roots(roots.iter().map(|root| root.value.clone().into()).collect())
            }
            Self::Factors { solution, .. } => Proposal::Factors {
                constant: solution.constant.clone(),
                factors: solution.factors.clone(),
            },
            Self::Candidates {
                sizes,
                has_zero: false,
            } => {
                let negative = sizes.iter().rev().map(|size| -size);
                Proposal::Candidates(negative.chain(sizes.iter().cloned()).collect())
            }
            Self::Number(value) => Proposal::Number(value.clone()),
            Self::Count(count) => Proposal::Number(Rational::from_count(*count)),
            Self::Polynomial { polynomial, .. } => Proposal::Polynomial(polynomial.clone()),
            Self::DivisorAndMultiple { gcd, .. } => Proposal::Polynomial(gcd.to_rational()),
            Self::Division {
                quotient,
                remainder,
                ..
            } => Proposal::Division {
                quotient: quotient.clone(),
                remainder: remainder.clone(),
            },
            Self::Values(solutions) => match solutions.as_deref()? {
                [only] if !only.is_empty() => Proposal::Values(rational_values(only)?),
                _ => return None,
            },
            Self::Set { ends, holds } => {
                let ends: Vec<Surd> = ends.iter().map(Real::to_surd).collect::<Option<_>>()?;
                Proposal::intervals(&ends, holds)?
            }
            Self::Candidates { has_zero: true, .. }
            | Self::Survivors(_)
            | Self::Bounds { .. }
            | Self::IsRoot { .. }
            | Self::Cells(_)
            | Self::WrongCell { .. }
            | Self::SumsOfProducts(_)
            | Self::MostRoots(_)
            | Self::SignChange { .. }
            | Self::Drawing => return None,
        })
    }

    /// What tells one option for this answer from another. Where any multiple of a polynomial would
    /// do, its constant factor does not count.
    pub(crate) fn value_of(&self, proposal: &Proposal) -> Option<Proposal> {
        let is_any_multiple_right = matches!(
            self,
            Self::DivisorAndMultiple { .. }
                | Self::Polynomial {
                    is_any_multiple_right: true,
                    ..
                }
        );
        Some(match proposal.value()? {
            Proposal::Polynomial(polynomial)
                if is_any_multiple_right && polynomial.degree() > 0 =>
            {
                Proposal::Polynomial(polynomial.monic())
            }
            other => other,
        })
    }
}

impl Trace {
    /// The options of its task, if it is multiple choice.
    pub(crate) fn choices(&self) -> &[AnswerOption] {
        self.task.as_ref().map_or(&[], |task| &task.choices)
    }
}
