//! What a sheet needs to know of a task before it has a question.

use crate::Error;
use crate::algebra::Surd;
use crate::trace::Question;
use crate::trace::operands::Given;

pub(crate) struct Recipe {
    /// The keys of a `[[section.problem]]` that it reads, besides `task`, `text` and `label`.
    pub(crate) keys: &'static [&'static str],
    pub(crate) reading: Reading,
    pub(crate) as_part: AsPart,
}

/// How those keys become a question.
pub(crate) enum Reading {
    /// With a polynomial alone, the rest of the question is drawn. With more, the keys are the
    /// operands of the task's method, if it has one.
    Usual,
    /// The keys are always the method's operands, since the polynomial has several letters.
    Lettered,
    /// This makes the question from the polynomial and the numbers of `at` or `given-root`.
    WithNumbers(fn(Given, Vec<Surd>) -> Result<Question, Error>),
}

/// How the task serves as one part of a problem, whose parts share their polynomial.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum AsPart {
    /// It changes the polynomial, hides it, or stands on a table of its own.
    Never,
    Short,
    /// It finds the roots, which is most of a problem's work.
    FindsRoots,
    /// It finds the roots, and later parts may use the factors that it finds.
    GivesFactors,
    /// It also takes the factors from an earlier part, if one has found them.
    SharesFactors,
}

impl AsPart {
    /// Its share of the problem's points, against that of the other parts.
    pub(crate) fn weight(self) -> usize {
        match self {
            Self::Never | Self::Short => 1,
            Self::FindsRoots | Self::GivesFactors | Self::SharesFactors => 2,
        }
    }
}
