//! Mistakes in adding, multiplying and dividing.

use super::recipe::{Made, Mistakes, in_copying, leading_term, opposite};
use crate::algebra::{IntPoly, RatPoly, Rational, Ring};
use crate::trace::Mistake::{
    DegreeForMultiplicity, FirstSignOnly, InexactCounted, LastProductLost, LastStepSign,
    LeaderIgnored, Misaligned, MissingPower, OppositeDivisor, OtherOperation, QuotientCounted,
    QuotientDegree, StoppedEarly,
};
use crate::trace::{Division, Multiplicity, Proposal, Slip};

/// The polynomial as it is read when a missing power gets no place: its coefficients without the
/// zeros.
fn closed_up(polynomial: &RatPoly) -> RatPoly {
    RatPoly::from_descending(
        polynomial
            .coefficients()
            .filter(|term| !term.is_zero())
            .cloned(),
    )
}

/// The mistakes in f + g or f − g: miscopying a term of g, lining the terms up wrongly, doing the
/// other operation, or letting the minus sign reach only the first term.
pub(crate) fn sum<'a>(f: &'a RatPoly, g: &'a RatPoly, is_difference: bool) -> Mistakes<'a> {
    let mut slips = [
        in_copying(g),
        vec![OtherOperation.anywhere(), Misaligned.anywhere()],
    ]
    .concat();
    slips.extend(is_difference.then(|| FirstSignOnly.anywhere()));
    Mistakes::new(slips, move |made| {
        let mut added = made.copied(g);
        if made.has(Misaligned) {
            // Its terms are written under those of f from the left.
            let terms = closed_up(&added);
            added =
                &terms * &RatPoly::monomial(1.into(), f.degree().max(g.degree()) - terms.degree());
        }
        if made.has(FirstSignOnly) {
            added = opposite(&added);
        }
        Some(Proposal::Polynomial(
            if is_difference == made.has(OtherOperation) {
                f + &added
            } else {
                f - &added
            },
        ))
    })
}

/// The mistakes in f·g: a term goes wrong as the partial products are collected, or a linear g is
/// read with the wrong sign.
pub(crate) fn product<'a>(f: &'a RatPoly, g: &'a RatPoly) -> Mistakes<'a> {
    let result = f * g;
    Mistakes::new(
        [
            in_copying(&result),
            vec![OppositeDivisor.anywhere(); usize::from(g.degree() == 1)],
        ]
        .concat(),
        move |made| {
            let product = if made.has(OppositeDivisor) {
                f * &opposite(g)
            } else {
                result.clone()
            };
            Some(Proposal::Polynomial(made.copied(&product)))
        },
    )
}

fn in_dividing(f: &RatPoly, g: &RatPoly) -> Vec<Slip> {
    let mut slips = [MissingPower, LastStepSign, LastProductLost]
        .map(|mistake| mistake.anywhere())
        .to_vec();
    if g.degree() == 1 {
        slips.extend([OppositeDivisor, LeaderIgnored].map(|mistake| mistake.anywhere()));
    }
    [slips, in_copying(f)].concat()
}

/// The quotient and the remainder that these slips lead to. `None` if the last product is both left
/// out and given the wrong sign.
fn divided(f: &RatPoly, g: &RatPoly, made: Made<'_>) -> Option<(RatPoly, RatPoly)> {
    let copied = made.copied(f);
    let dividend = if made.has(MissingPower) {
        closed_up(&copied)
    } else {
        copied
    };
    let divisor = if made.has(OppositeDivisor) {
        opposite(g)
    } else {
        g.clone()
    };
    let Division {
        mut quotient,
        mut remainder,
        ..
    } = Division::long(&dividend, &divisor);
    let last_product = (&divisor - &leading_term(&divisor)).scaled(&quotient.coefficient(0));
    match (made.has(LastStepSign), made.has(LastProductLost)) {
        (true, true) => return None,
        (true, false) => remainder += &last_product.scaled(&2.into()),
        (false, true) => remainder += &last_product,
        (false, false) => {}
    }
    if made.has(LeaderIgnored) {
        quotient = quotient.scaled(&g.leader());
    }
    if made.has(QuotientDegree) {
        quotient = &quotient * &RatPoly::monomial(1.into(), 1);
    }
    Some((quotient, remainder))
}

pub(crate) fn division<'a>(f: &'a RatPoly, g: &'a RatPoly) -> Mistakes<'a> {
    Mistakes::new(
        in_dividing(f, g)
            .into_iter()
            .chain([QuotientDegree.anywhere()]),
        |made| {
            let (quotient, remainder) = divided(f, g, made)?;
            Some(Proposal::Division {
                quotient,
                remainder,
            })
        },
    )
}

pub(crate) fn value<'a>(f: &'a RatPoly, at: &Rational) -> Mistakes<'a> {
    let divisor = IntPoly::with_root(at).to_rational().monic();
    Mistakes::new(in_dividing(f, &divisor), move |made| {
        Some(Proposal::Number(
            divided(f, &divisor, made)?.1.coefficient(0),
        ))
    })
}

/// The mistakes in finding a multiplicity: dividing for the opposite number, stopping early,
/// counting the inexact division too, or giving a degree instead. Two ways of miscounting are never
/// combined.
pub(crate) fn multiplicity<'a>(f: &'a RatPoly, step: &'a Multiplicity) -> Mistakes<'a> {
    let early = (1..step.value).map(|count| StoppedEarly.at(Rational::from_count(count)));
    let slips = early.chain(
        [
            InexactCounted,
            OppositeDivisor,
            DegreeForMultiplicity,
            QuotientCounted,
        ]
        .map(|mistake| mistake.anywhere()),
    );
    Mistakes::new(slips, |made| {
        let at = if made.has(OppositeDivisor) {
            -&step.at
        } else {
            step.at.clone()
        };
        let exact = f
            .derivatives()
            .iter()
            .take_while(|derivative| derivative.value_at(&at) == 0)
            .count();
        let counting: Vec<&Slip> = made
            .0
            .iter()
            .filter(|slip| slip.mistake != OppositeDivisor)
            .collect();
        let count = match counting[..] {
            [] => exact,
            [slip] if slip.mistake == InexactCounted => exact + 1,
            [slip] if slip.mistake == DegreeForMultiplicity => f.degree(),
            [slip] if slip.mistake == QuotientCounted => f.degree() - exact,
            [slip] if !made.has(OppositeDivisor) => return slip.at.clone().map(Proposal::Number),
            _ => return None,
        };
        Some(Proposal::Number(Rational::from_count(count)))
    })
}
