//! A remainder, from what is known of a polynomial that is not given.

use super::system::System;
use crate::algebra::{Lettered, Multinomial, RatPoly};
use crate::trace::condition::AppliedCondition;

records!(
    /// The remainder of P on division by the trace's polynomial.
    pub struct Remainder {
        /// With a letter for each coefficient.
        pub form: Lettered,
        /// Each condition's divisor divides the trace's polynomial, so it holds for the remainder too.
        pub conditions: Vec<AppliedCondition>,
        /// The equations of the conditions, solved.
        pub system: System,
    }
);

impl Remainder {
    /// The general remainder, with a letter for each coefficient: ax + b for a divisor of degree 2,
    /// and so on up to degree 4.
    pub(crate) fn form_for(divisor: &RatPoly, variable: char) -> Lettered {
        let letters = "abcde".chars().filter(|&letter| letter != variable);
        Lettered::from_descending(letters.take(divisor.degree()).map(Multinomial::letter))
    }

    /// The remainder with the values that were found put in. It still has letters if the conditions
    /// are too few, and is `None` if they contradict each other.
    pub(crate) fn found(&self) -> Option<Lettered> {
        let values = self.system.values();
        self.system.has_solution().then(|| {
            self.form
                .map(|coefficient| coefficient.with_values(&values))
        })
    }
}
