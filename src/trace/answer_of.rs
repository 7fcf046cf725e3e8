//! Reads an exercise's answer off its steps.

use super::answer::{FinalAnswer, Interval};
use super::chapter::{SignTable, Span, System, spans};
use super::record::Trace;
use super::step::Step;
use crate::algebra::{Multinomial, Rational};

impl Trace {
    /// `None` for a solved equation, and for a method that has no short answer.
    pub(crate) fn answer_by_steps(&self) -> Option<FinalAnswer> {
        let mut answer = FinalAnswer::default();
        match self.steps.last()? {
            Step::SignTable(table) => answer.intervals = Some(self.intervals(table)?),
            Step::Evaluation(step) => answer.value = Some(step.value.clone()),
            Step::Multiplicity(step) => answer.value = Some(Rational::from_count(step.value)),
            Step::Gcd(step) => answer.polynomial = Some(step.gcd.to_rational()),
            Step::Build(_) => answer.polynomial = Some(self.coefficients.clone()),
            Step::Unknowns(step) => answer = FinalAnswer::of_system(&step.system),
            Step::Remainder(step) => match step.found() {
                Some(found) if found.letters().is_empty() => {
                    answer.polynomial = Some(found.map(Multinomial::constant_term))
                }
                _ => answer = FinalAnswer::of_system(&step.system),
            },
            Step::Symmetric(step) => answer.value = Some(step.value.clone()),
            Step::Related(step) => answer = FinalAnswer::of_system(&step.system),
            _ => return None,
        }
        Some(answer)
    }

    pub(crate) fn with_answer(self) -> Self {
        Self {
            answer: self.answer_by_steps(),
            ..self
        }
    }

    fn intervals(&self, table: &SignTable) -> Option<Vec<Interval>> {
        let roots = self.result.as_ref()?.real_roots.as_ref()?;
        let end = |place: Option<usize>| Some(roots.get(place?)?.written());
        let spans = spans(&table.holds(self.relation?)).into_iter();
        Some(
            spans
                .map(|Span { from, to, closed }| Interval {
                    from: end(from),
                    to: end(to),
                    closed,
                })
                .collect(),
        )
    }
}

impl FinalAnswer {
    fn of_system(system: &System) -> Self {
        let solutions = system.solutions();
        Self {
            infinitely_many: solutions.is_none(),
            solutions,
            ..Self::default()
        }
    }
}
