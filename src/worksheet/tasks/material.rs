//! What the tasks of the chapter make their questions from: the problem's factors and roots, and
//! numbers that are drawn to suit it.

use super::recipe::Setting;
use crate::Error;
use crate::algebra::{RatPoly, Rational};
use crate::input::ExplainOptions;
use crate::methods::explain;
use crate::trace::{Factor, Task, Trace};

impl Setting<'_> {
    /// Worked by the task's method of `explain`, in the class's way, from typed operands.
    pub(super) fn worked(
        &self,
        operands: &[&str],
        options: ExplainOptions,
    ) -> Result<Trace, Error> {
        let topic = self
            .kind
            .topic()
            .expect("the table of tasks names this task's method");
        let options = ExplainOptions {
            working: self.key_options.clone(),
            variable: Some(self.problem.variable),
            ..options
        };
        Ok(explain(topic, operands, &options)?.with_task(Task::plain(self.kind)))
    }

    pub(super) fn typed(&self, polynomial: &RatPoly) -> String {
        polynomial.typed(self.problem.variable)
    }

    /// The problem's polynomial, as it can be typed.
    pub(super) fn polynomial(&self) -> String {
        self.typed(&self.problem.polynomial)
    }

    /// As a product of its factors, times `sign`.
    pub(super) fn factored(&self, sign: i64) -> String {
        let mut factors = self.factors();
        // A power of x stands first, as it has no bracket.
        factors.sort_by_key(|factor| factor.coefficients.coefficient(0) != 0);
        let whole = &self.problem.polynomial;
        let constant = whole.leader() / Rational::from(whole.primitive().leader()) * sign;
        let power = |factor: &Factor| {
            format!(
                "({})^{}",
                self.typed(&factor.coefficients.to_rational()),
                factor.multiplicity
            )
        };
        let front = match constant.to_i64() {
            Some(1) => String::new(),
            Some(-1) => "-".into(),
            _ => format!("{constant}*"),
        };
        let product: String = factors.iter().map(power).collect();
        front
            + &product.replace(
                &format!("({})", self.problem.variable),
                &self.problem.variable.to_string(),
            )
    }
}
