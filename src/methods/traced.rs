//! The trace of a method: its operands and its one step.

use crate::trace::operands::{Given, OneOrTwo, Pair};
use crate::trace::{Step, Trace};

impl Given {
    pub(super) fn traced(&self, step: impl Into<Step>) -> Trace {
        Trace::new(self.variable, self.polynomial.clone(), vec![step.into()])
    }
}

impl Pair {
    pub(super) fn traced(&self, step: impl Into<Step>) -> Trace {
        Trace {
            second: Some(self.second.polynomial.clone()),
            ..self.first.traced(step)
        }
    }
}

impl OneOrTwo {
    pub(super) fn traced(&self, step: impl Into<Step>) -> Trace {
        Trace {
            second: self.second.as_ref().map(|second| second.polynomial.clone()),
            ..self.first.traced(step)
        }
    }
}
