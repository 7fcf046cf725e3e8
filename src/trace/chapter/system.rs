//! Equations in a few letters, solved step by step.

use std::collections::BTreeMap;

use crate::algebra::{Multinomial, Rational};
use crate::trace::real::{Real, Values};
use crate::trace::record::Trace;
use crate::trace::solution::{RealRoot, Solution};

records!(
    /// The equations are numbered from 0: first the given ones, and then each that a move makes.
    pub struct System {
        /// The letters to be found.
        pub letters: Vec<char>,
        /// Each equals 0.
        pub equations: Vec<Multinomial>,
        /// The working, in order.
        pub moves: Vec<SystemMove>,
        /// The equation that says that a number other than 0 is 0.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub contradiction: Option<usize>,
        /// Equations of a higher degree in one letter that are left: their greatest common divisor,
        /// solved in a trace of its own.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub rest: Option<Box<Trace>>,
        /// Whether such equations are left and have no common root.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        pub coprime: bool,
    }

    /// One move in solving a system.
    #[serde(tag = "move")]
    pub enum SystemMove {
        /// Multiples of two equations are added, so that a letter cancels.
        #[non_exhaustive]
        Combine {
            /// The two equations.
            from: [usize; 2],
            /// What each is multiplied by.
            factors: [Rational; 2],
            /// The sum.
            equation: Multinomial,
        },
        /// The values found so far are put into an equation.
        #[non_exhaustive]
        Substitute {
            /// That equation.
            from: usize,
            /// What it becomes.
            equation: Multinomial,
        },
        /// An equation is solved for a letter.
        #[non_exhaustive]
        Solve {
            /// That equation.
            from: usize,
            /// The letter.
            letter: char,
            /// A number, or an expression in letters that may be anything.
            value: Multinomial,
        },
    }
);

impl System {
    /// The given equations and those of the moves, in the order of their numbers.
    pub(crate) fn all_equations(&self) -> Vec<&Multinomial> {
        let made = self.moves.iter().filter_map(|step| match step {
            SystemMove::Combine { equation, .. } | SystemMove::Substitute { equation, .. } => {
                Some(equation)
            }
            SystemMove::Solve { .. } => None,
        });
        self.equations.iter().chain(made).collect()
    }

    pub(crate) fn values(&self) -> BTreeMap<char, Multinomial> {
        let solved = self.moves.iter().filter_map(|step| match step {
            SystemMove::Solve { letter, value, .. } => Some((*letter, value.clone())),
            _ => None,
        });
        solved.collect()
    }

    /// The real roots of the equation of higher degree, if there is one.
    pub(crate) fn roots_of_rest(&self) -> Option<&[RealRoot]> {
        self.rest.as_ref()?.result.as_ref()?.real_roots.as_deref()
    }

    pub(crate) fn has_solution(&self) -> bool {
        self.contradiction.is_none()
            && !self.coprime
            && self.roots_of_rest().is_none_or(|roots| !roots.is_empty())
    }

    /// The letters that no equation fixes.
    pub(crate) fn free_letters(&self) -> Vec<char> {
        let values = self.values();
        let is_fixed = |letter: &char| {
            values.contains_key(letter)
                || self
                    .rest
                    .as_ref()
                    .is_some_and(|rest| rest.variable == *letter)
        };
        self.letters
            .iter()
            .copied()
            .filter(|letter| !is_fixed(letter))
            .collect()
    }

    /// The value of every letter in each solution. `None` if there are infinitely many.
    pub(crate) fn solutions(&self) -> Option<Vec<Values>> {
        if !self.has_solution() {
            return Some(Vec::new());
        }
        if !self.free_letters().is_empty() {
            return None;
        }
        let number =
            |(letter, value): (char, Multinomial)| (letter, Real::Rational(value.constant_term()));
        let known: Values = self.values().into_iter().map(number).collect();
        let Some(rest) = &self.rest else {
            return Some(vec![known]);
        };
        let with_root = |root| {
            known
                .clone()
                .into_iter()
                .chain([(rest.variable, root)])
                .collect()
        };
        let roots = rest.result.as_ref().and_then(Solution::exact_real_roots);
        Some(roots.into_iter().flatten().map(with_root).collect())
    }
}
