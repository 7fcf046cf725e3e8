//! The choices about the working that flags and sheet files make. Each choice that is made replaces
//! the course's, or the usual one.

use crate::trace::{BoundRule, Divisor, Exclude, Field, Method, School, SolveOptions};

#[derive(Default)]
pub(crate) struct WorkingChoices {
    pub(crate) method: Option<Method>,
    pub(crate) exclude: Option<Exclude>,
    pub(crate) divisor: Option<Divisor>,
    pub(crate) bounds: Option<BoundRule>,
    pub(crate) stop_at_quadratic: Option<bool>,
    pub(crate) digits: Option<usize>,
    pub(crate) field: Option<Field>,
    pub(crate) no_shortcuts: Option<bool>,
}

impl WorkingChoices {
    /// Whether a part of the classical search is asked for that the school route lacks.
    fn is_classical(&self) -> bool {
        self.method == Some(Method::Peletarius)
            || self.divisor.is_some()
            || self.exclude.is_some_and(|exclude| exclude != Exclude::None)
            || self.bounds.is_some_and(|rule| rule != BoundRule::None)
    }

    pub(crate) fn over(&self, base: SolveOptions) -> SolveOptions {
        let school = base.school.filter(|_| !self.is_classical());
        SolveOptions {
            school: school.map(|school| School {
                no_shortcuts: self.no_shortcuts.unwrap_or(school.no_shortcuts),
                ..school
            }),
            long_division: base.long_division && school.is_some() && self.method.is_none(),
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
