//! The boxes of a quiz, and what stands around each.

use crate::algebra::{RatPoly, Rational};
use crate::document::{Accepted, Argument, Formula, Phrase, math};
use crate::resources::message::message;
use crate::trace::Real;

/// A prompt and its boxes.
pub(crate) struct Boxes {
    pub(crate) prompt: Phrase,
    pub(crate) entries: Vec<Entry>,
    /// Whether the boxes stand in the blank cells of the question's table.
    pub(crate) in_table: bool,
}

/// One box, with what is printed on each side of it.
pub(crate) struct Entry {
    pub(crate) before: Argument,
    pub(crate) accepted: Accepted<Phrase>,
    pub(crate) after: Formula,
}

impl Entry {
    pub(super) fn new(before: impl Into<Argument>, accepted: Accepted<Phrase>) -> Self {
        Self {
            before: before.into(),
            accepted,
            after: Formula::default(),
        }
    }

    pub(super) fn number(before: impl Into<Argument>, value: &Rational) -> Self {
        Self::new(
            before,
            Accepted::Number {
                value: value.clone(),
                unreduced: None,
            },
        )
    }

    /// A box for a real number. An irrational value is rounded, and two decimal places of it will
    /// do.
    pub(super) fn real(before: impl Into<Argument>, value: &Real) -> Self {
        match value.to_rational() {
            Some(value) => Self::number(before, value),
            None => Self::new(
                before,
                Accepted::Near {
                    decimal: value.written(),
                    within: Rational::decimal(51.into(), 4),
                },
            ),
        }
    }

    /// A list with two options, of which the first is right if `is_first`.
    pub(super) fn either(
        before: impl Into<Argument>,
        options: [Phrase; 2],
        is_first: bool,
    ) -> Self {
        Self::new(
            before,
            Accepted::Choice {
                options: options.into(),
                right: usize::from(!is_first),
            },
        )
    }

    pub(super) fn whole(before: impl Into<Argument>, value: impl Into<Rational>) -> Self {
        Self::new(before, Accepted::Whole(value.into()))
    }

    pub(super) fn count(before: impl Into<Argument>, count: usize) -> Self {
        Self::whole(before, Rational::from_count(count))
    }

    /// The boxes of a polynomial, one for each power from `degree` down: `opening` □x² + □x + □.
    pub(super) fn terms(
        opening: Formula,
        polynomial: &RatPoly,
        degree: usize,
        variable: char,
    ) -> Vec<Self> {
        let term = |power: usize| Self {
            after: Formula::monomial(variable, power),
            ..Self::number(
                if power == degree {
                    opening.clone()
                } else {
                    math!("+")
                },
                &polynomial.coefficient(power),
            )
        };
        (0..=degree).rev().map(term).collect()
    }
}

impl Boxes {
    pub(super) fn new(prompt: Phrase, entries: impl IntoIterator<Item = Entry>) -> Self {
        Self {
            prompt,
            entries: entries.into_iter().collect(),
            in_table: false,
        }
    }

    pub(super) fn count(prompt: Phrase, count: usize) -> Self {
        Self::new(prompt, [Entry::count(message!("quiz-how-many"), count)])
    }

    /// A box for each value, under a numbered letter: x₁ = □, x₂ = □, …
    pub(super) fn numbered<'a>(
        prompt: Phrase,
        letter: char,
        values: impl IntoIterator<Item = &'a Rational>,
    ) -> Self {
        let entry = |(value, index): (&Rational, usize)| {
            Entry::number(math!("@_@ =", letter, index), value)
        };
        Self::new(prompt, values.into_iter().zip(1..).map(entry))
    }
}
