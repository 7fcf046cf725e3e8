//! Unknown coefficients.

use super::system::System;
use crate::algebra::{Equation, Lettered, Multinomial};
use crate::trace::coefficient_equations;
use crate::trace::condition::AppliedCondition;

records!(
    /// Letters that conditions or an identity fix. The trace's own `coefficients` are empty.
    pub struct Unknowns {
        /// As it was typed.
        pub typed: Equation,
        /// Whether the two sides must be equal for every value of the variable.
        pub is_identity: bool,
        /// The two sides, collected by the powers of the variable.
        pub sides: [Lettered; 2],
        /// The conditions on the left side.
        pub conditions: Vec<AppliedCondition>,
        /// The identity's equations and then those of the conditions, solved.
        pub system: System,
    }
);

impl Unknowns {
    /// The equations that an identity gives, one for each power in which its sides differ. The
    /// other side is taken from the one with the letters, so that these keep their signs.
    pub(crate) fn identity_equations([left, right]: &[Lettered; 2]) -> Vec<Multinomial> {
        if left.letters().is_empty() {
            coefficient_equations(right, left)
        } else {
            coefficient_equations(left, right)
        }
    }

    /// A name for the polynomial that is none of its letters.
    pub(crate) fn name(&self) -> char {
        "PFGHT"
            .chars()
            .find(|name| !self.system.letters.contains(name))
            .unwrap_or('P')
    }
}
