//! What the tasks of the chapter make their questions from: the problem's factors and roots, and
//! numbers that are drawn to suit it.

use super::recipe::Setting;
use crate::Error;
use crate::algebra::{RatPoly, Rational};
use crate::input::ExplainOptions;
use crate::methods::explain;
use crate::trace::{Factor, RationalRoot, Task, Trace};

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

    pub(super) fn factors(&self) -> Vec<Factor> {
        Factor::all_of(&self.problem.polynomial.primitive())
    }

    /// The rational roots other than 0: whole numbers first, and small ones before large ones.
    pub(super) fn roots(&self) -> Vec<RationalRoot> {
        let linear = self
            .factors()
            .into_iter()
            .filter(|factor| factor.coefficients.degree() == 1);
        let root = |Factor {
                        coefficients,
                        multiplicity,
                    }| RationalRoot {
            value: Rational::new(-coefficients.coefficient(0), coefficients.leader()),
            multiplicity,
        };
        let mut roots: Vec<RationalRoot> =
            linear.map(root).filter(|root| root.value != 0).collect();
        roots.sort_by_key(|root| (root.value.denominator(), root.value.abs()));
        roots
    }

    /// A small whole number that is no root of the problem's polynomial.
    pub(super) fn draw_other_number(&mut self, largest: i64) -> Rational {
        self.draw_no_root_of(&self.problem.polynomial, largest)
    }

    /// The largest size grows if all the small numbers are roots.
    pub(super) fn draw_no_root_of(&mut self, polynomial: &RatPoly, largest: i64) -> Rational {
        let mut numbers = (0..).map(|tries| Rational::from(self.draw.small(largest + tries / 8)));
        numbers
            .find(|number| polynomial.value_at(number) != 0)
            .unwrap_or_default()
    }

    /// A generated polynomial with its constant term moved a little, so that its roots are not at hand.
    pub(super) fn draw_shifted(&mut self) -> RatPoly {
        let polynomial = &self.problem.polynomial;
        let shifts = std::iter::repeat_with(|| RatPoly::of(&[self.draw.small(9)]));
        let mut shifted = shifts
            .map(|shift| polynomial + &shift)
            .filter(|moved| moved.coefficient(0) != 0);
        shifted
            .next()
            .filter(|_| !self.is_fixed)
            .unwrap_or_else(|| polynomial.clone())
    }
}
