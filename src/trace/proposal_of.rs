//! Reads the right option of a multiple-choice problem off its working.

use std::cmp::Ordering;

use super::exercise::Exercise;
use super::options::Field;
use super::proposal::{AnswerOption, Proposal};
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

impl Trace {
    /// `None` for a task, or an answer, that has no form as an option.
    pub(crate) fn right_proposal(&self) -> Option<Proposal> {
        let answer = self.answer.as_ref();
        let factors = self.result.as_ref().map(|result| &result.factors[..]);
        Some(match self.exercise()? {
            Exercise::Solve(_) | Exercise::Roots(_) | Exercise::Finish(_) => {
                Proposal::roots(exact_roots(factors?, self.solve_options().roots_in())?)
            }
            Exercise::Factor(solution) => Proposal::Factors {
                constant: solution.constant.clone(),
                factors: solution.factors.clone(),
            },
            Exercise::Inequality(table) => {
                Proposal::intervals(&ascending_roots(factors?)?, &table.holds(self.relation?))?
            }
            Exercise::Candidates(step) if self.coefficients.coefficient(0) != 0 => {
                Proposal::Candidates(step.all())
            }
            Exercise::Divide(step) | Exercise::Synthetic(step) => Proposal::Division {
                quotient: step.quotient.clone(),
                remainder: step.remainder.clone(),
            },
            Exercise::Add(step) | Exercise::Subtract(step) => {
                Proposal::Polynomial(step.result.clone())
            }
            Exercise::Multiply(step) => Proposal::Polynomial(step.result.clone()),
            Exercise::Value(_) | Exercise::Multiplicity(_) | Exercise::Symmetric(_) => {
                Proposal::Number(answer?.value.clone()?)
            }
            Exercise::Gcd(_) | Exercise::Build(_) | Exercise::Graph(_) | Exercise::Remainder(_) => {
                Proposal::Polynomial(answer?.polynomial.clone()?)
            }
            Exercise::Unknowns(_) | Exercise::Related(_) => {
                let [only] = &answer?.solutions.as_ref()?[..] else {
                    return None;
                };
                let exact =
                    |(&letter, value): (&char, &String)| Some((letter, Rational::parse(value)?));
                Proposal::Values(
                    only.iter()
                        .map(exact)
                        .collect::<Option<_>>()
                        .filter(|_| !only.is_empty())?,
                )
            }
            _ => return None,
        })
    }

    /// What tells one answer to this task from another. Where any multiple of a polynomial would do,
    /// its constant factor does not count.
    pub(crate) fn value_of(&self, proposal: &Proposal) -> Option<Proposal> {
        let is_any_multiple_right = match self.exercise()? {
            Exercise::Gcd(_) => true,
            Exercise::Build(step) => step.condition.is_none(),
            _ => false,
        };
        Some(match proposal.value()? {
            Proposal::Polynomial(polynomial)
                if is_any_multiple_right && polynomial.degree() > 0 =>
            {
                Proposal::Polynomial(polynomial.monic())
            }
            other => other,
        })
    }

    /// The options of its task, if it is multiple choice.
    pub(crate) fn choices(&self) -> &[AnswerOption] {
        self.task.as_ref().map_or(&[], |task| &task.choices)
    }
}
