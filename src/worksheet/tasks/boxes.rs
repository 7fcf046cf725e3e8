//! A task's answer as boxes that a program can mark.

use crate::algebra::{RatPoly, Rational};
use crate::document::{Argument, Formula, Phrase, math};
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
    pub(crate) expected: Expected,
    pub(crate) after: Formula,
}

pub(crate) enum Expected {
    /// A number that the task makes whole.
    Whole(Rational),
    /// A number that may be a fraction. The key's own way to write it also counts.
    Number {
        value: Rational,
        unreduced: Option<String>,
    },
    /// With its sign.
    Infinity(i8),
    /// A decimal, and how far off it may be.
    Near {
        decimal: String,
        within: Rational,
    },
    Choice {
        options: Vec<Phrase>,
        right: usize,
    },
}

impl Expected {
    /// From a trace's answer, where a number is exact or is a rounded decimal. Two places will do.
    pub(super) fn written(number: &str) -> Self {
        match Rational::parse(number) {
            Some(value) => Self::Number {
                value,
                unreduced: None,
            },
            None => Self::Near {
                decimal: number.to_owned(),
                within: Rational::decimal(51.into(), 4),
            },
        }
    }
}

impl Entry {
    pub(super) fn new(before: impl Into<Argument>, expected: Expected) -> Self {
        Self {
            before: before.into(),
            expected,
            after: Formula::default(),
        }
    }

    pub(super) fn number(before: impl Into<Argument>, value: &Rational) -> Self {
        Self::new(
            before,
            Expected::Number {
                value: value.clone(),
                unreduced: None,
            },
        )
    }

    pub(super) fn whole(before: impl Into<Argument>, value: impl Into<Rational>) -> Self {
        Self::new(before, Expected::Whole(value.into()))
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
