//! What the families of mistakes have in common.

use crate::algebra::{Polynomial, RatPoly, Rational, Ring};
use crate::trace::{Mistake, Proposal, Slip};

/// The mistakes that can be made on one problem.
pub(crate) struct Mistakes<'a> {
    pub(crate) possible: Vec<Slip>,
    pub(crate) outcome: Outcome<'a>,
}

/// What a student gets who makes just these slips. `None` if they lead to no answer.
type Outcome<'a> = Box<dyn Fn(Made<'_>) -> Option<Proposal> + 'a>;

#[derive(Clone, Copy)]
pub(crate) struct Made<'a>(pub(crate) &'a [Slip]);

impl<'a> Mistakes<'a> {
    pub(super) fn new(
        possible: impl IntoIterator<Item = Slip>,
        outcome: impl Fn(Made<'_>) -> Option<Proposal> + 'a,
    ) -> Self {
        Self {
            possible: possible.into_iter().collect(),
            outcome: Box::new(outcome),
        }
    }
}

impl Made<'_> {
    pub(super) fn has(self, mistake: Mistake) -> bool {
        self.0.iter().any(|slip| slip.mistake == mistake)
    }

    pub(super) fn has_at(self, mistake: Mistake, at: &Rational) -> bool {
        self.0
            .iter()
            .any(|slip| slip.mistake == mistake && slip.at.as_ref() == Some(at))
    }

    /// Where the mistake is made.
    pub(super) fn place(self, mistake: Mistake) -> Option<Rational> {
        self.0
            .iter()
            .find(|slip| slip.mistake == mistake)?
            .at
            .clone()
    }

    /// The polynomial as it is copied, with terms flipped or left out.
    pub(super) fn copied<T: Ring>(self, polynomial: &Polynomial<T>) -> Polynomial<T> {
        let term = |(power, term): (usize, &T)| match Rational::from_count(power) {
            power if self.has_at(Mistake::TermLost, &power) => T::from_small(0),
            power if self.has_at(Mistake::TermSign, &power) => -term.clone(),
            _ => term.clone(),
        };
        Polynomial::from_ascending(
            polynomial
                .ascending()
                .iter()
                .enumerate()
                .map(term)
                .collect(),
        )
    }
}

/// The slips in copying the terms after the first.
pub(super) fn in_copying<T: Ring>(polynomial: &Polynomial<T>) -> Vec<Slip> {
    let powers = (0..polynomial.degree()).filter(|&power| !polynomial.coefficient(power).is_zero());
    powers
        .flat_map(|power| {
            [Mistake::TermSign, Mistake::TermLost]
                .map(|mistake| mistake.at(Rational::from_count(power)))
        })
        .collect()
}

/// The divisor with the sign of every term after the first changed, as x + a for x − a.
pub(super) fn opposite(divisor: &RatPoly) -> RatPoly {
    &leading_term(divisor).scaled(&2.into()) - divisor
}

pub(super) fn leading_term(polynomial: &RatPoly) -> RatPoly {
    RatPoly::monomial(polynomial.leader(), polynomial.degree())
}
