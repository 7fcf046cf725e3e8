//! The choices about the working that flags and sheet files make, each over what stood before.

use crate::trace::{BoundRule, Divisor, Exclude, Field, Method, SolveOptions};

#[derive(Default)]
pub(crate) struct WorkingChoices {
    pub(crate) method: Option<Method>,
    pub(crate) exclude: Option<Exclude>,
    pub(crate) divisor: Option<Divisor>,
    pub(crate) bounds: Option<BoundRule>,
    pub(crate) stop_at_quadratic: Option<bool>,
    pub(crate) digits: Option<usize>,
    pub(crate) field: Option<Field>,
}

impl WorkingChoices {
    pub(crate) fn over(&self, base: SolveOptions) -> SolveOptions {
        SolveOptions {
            method: self.method.unwrap_or(base.method),
            exclude: self.exclude.unwrap_or(base.exclude),
            divisor: self.divisor.or(base.divisor),
            bounds: self.bounds.unwrap_or(base.bounds),
            stop_at_quadratic: self.stop_at_quadratic.unwrap_or(base.stop_at_quadratic),
            digits: self.digits.unwrap_or(base.digits),
            over: self.field.or(base.over),
            ..base
        }
    }
}
