//! A task's answer as boxes that a program can mark.

use crate::algebra::{RatPoly, Rational};
use crate::document::{Accepted, Argument, Formula, Phrase, math};
use crate::resources::message::message;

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

/// From a trace's answer, where a number is exact or is a rounded decimal. Two places will do.
pub(super) fn written(number: &str) -> Accepted<Phrase> {
    match Rational::parse(number) {
        Some(value) => Accepted::Number {
            value,
            unreduced: None,
        },
        None => Accepted::Near {
            decimal: number.to_owned(),
            within: Rational::decimal(51.into(), 4),
        },
    }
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

    pub(super) fn whole(before: impl Into<Argument>, value: impl Into<Rational>) -> Self {
        Self::new(before, Accepted::Whole(value.into()))
    }

    pub(super) fn count(before: impl Into<Argument>, count: usize) -> Self {
        Self::whole(before, Rational::from_count(count))
    }

    /// `opening` □x² + □x + □, with a box for each power from `degree` down.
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

    /// x₁ = □, x₂ = □, …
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
