//! Polynomials with several letters, as a textbook writes them.

use std::cmp::Reverse;

use super::formula::{Atom, Formula};
use super::notation::math;
use crate::algebra::{Lettered, Multinomial, Powers, Rational};

impl Formula {
    pub(crate) fn multinomial(multinomial: &Multinomial) -> Self {
        Self::sum(terms(multinomial))
    }

    /// A polynomial in `variable` whose coefficients hold other letters. A coefficient of several
    /// terms stands in brackets, unless it is the constant term.
    pub(crate) fn lettered(polynomial: &Lettered, variable: char) -> Self {
        let each =
            polynomial
                .ascending()
                .iter()
                .enumerate()
                .rev()
                .flat_map(|(power, coefficient)| match power {
                    0 => terms(coefficient),
                    _ => {
                        let (number, letters) = Self::coefficient(coefficient);
                        vec![(number, letters.then(Self::monomial(variable, power)))]
                    }
                });
        Self::sum(each)
    }

    /// A coefficient as a number times letters or, if it has several terms, as 1 times a bracket.
    pub(crate) fn coefficient(multinomial: &Multinomial) -> (Rational, Self) {
        match &terms(multinomial)[..] {
            [] => (0.into(), Self::default()),
            [only] => only.clone(),
            _ => (1.into(), Self::multinomial(multinomial).grouped()),
        }
    }

    /// The equation `multinomial` = 0, with its letters on the left and its number on the right.
    pub(crate) fn letters_against_number(multinomial: &Multinomial) -> Self {
        let constant = multinomial.constant_term();
        math!(
            "@ = @",
            Self::multinomial(&multinomial.minus(&(&constant).into())),
            &-constant
        )
    }

    /// The formula with `replace` applied to each letter, even inside fractions and brackets.
    pub(crate) fn with_letters(&self, replace: &impl Fn(char) -> Formula) -> Self {
        let inner = |part: &Formula| part.with_letters(replace);
        let atom = |atom: &Atom| match atom {
            Atom::Letter(letter) => replace(*letter),
            Atom::Fraction(top, bottom) => Atom::Fraction(inner(top), inner(bottom)).into(),
            Atom::Group(open, body, close) => Atom::Group(*open, inner(body), *close).into(),
            other => other.clone().into(),
        };
        Self::joined(self.0.iter().map(atom), &[])
    }
}

/// Each term as its number and its letters, by falling degree and then by the alphabet.
fn terms(multinomial: &Multinomial) -> Vec<(Rational, Formula)> {
    let mut terms: Vec<_> = multinomial.terms().collect();
    terms.sort_by_cached_key(|(powers, _)| {
        let letters: Vec<_> = powers
            .iter()
            .map(|(&letter, &exponent)| (letter, Reverse(exponent)))
            .collect();
        (Reverse(powers.values().sum::<usize>()), letters)
    });
    let letters = |powers: &Powers| {
        Formula::joined(
            powers
                .iter()
                .map(|(&letter, &exponent)| Formula::monomial(letter, exponent)),
            &[],
        )
    };
    terms
        .into_iter()
        .map(|(powers, coefficient)| (coefficient.clone(), letters(powers)))
        .collect()
}
