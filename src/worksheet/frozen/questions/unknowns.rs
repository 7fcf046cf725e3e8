//! Coefficients that are replaced by letters, and what fixes them. Easy has one letter and a
//! factor, medium two letters with a factor and a remainder, and hard two with a quadratic factor.
//! Above easy, every third problem is an identity instead.

use super::setting::{Drawer, RootsWanted, Setting};
use super::written_form::{bracketed, equal_to_zero, expanded, with_letters};
use crate::Error;
use crate::algebra::{Equation, Expression, IntPoly, RatPoly};
use crate::trace::operands::WithUnknowns;
use crate::trace::{Condition, Question};
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let (roots, degree) = (setting.roots(), setting.problem.polynomial.degree());
    if roots.is_empty() || degree < 2 {
        return Err(setting.refusal("it needs degree 2 or more, and a rational root other than 0"));
    }
    let linear = IntPoly::with_root(&roots[setting.draw.below(roots.len())].value).to_rational();
    let x = setting.problem.variable;
    let letters: Vec<char> = "abcdk".chars().filter(|&letter| letter != x).collect();
    let is_identity =
        setting.level != Level::Easy && setting.number.is_multiple_of(3) && degree <= 4;
    Ok(Question::Unknowns(if is_identity {
        identity(setting, &linear, letters)
    } else {
        with_conditions(setting, linear, &letters)
    }))
}

/// The polynomial equals its linear factor times a quotient that has letters for coefficients.
fn identity(setting: &Setting<'_>, linear: &RatPoly, letters: Vec<char>) -> WithUnknowns {
    let polynomial = &setting.problem.polynomial;
    let degree = polynomial.degree() - 1;
    let places: Vec<(usize, char)> = (0..=degree).rev().zip(letters).collect();
    let quotient = with_letters(&RatPoly::monomial(1.into(), degree), &places);
    let factors = vec![bracketed(linear), Expression::Brackets(quotient.into())];
    WithUnknowns {
        variable: setting.problem.variable,
        typed: Equation {
            left: expanded(polynomial),
            right: Expression::Product(factors),
        },
        is_identity: true,
        conditions: Vec::new(),
    }
}

/// Hides one or two coefficients, and gives as many conditions as it takes to find them again.
fn with_conditions(setting: &mut Setting<'_>, linear: RatPoly, letters: &[char]) -> WithUnknowns {
    let polynomial = &setting.problem.polynomial;
    let is_factor = |divisor| Condition::Remainder {
        divisor,
        remainder: RatPoly::of(&[]),
    };
    let top = polynomial.degree().min(3) - 1;
    let two = vec![(top, letters[0]), (top - 1, letters[1])];
    let (hidden, conditions) = match (setting.level, quadratic_factor(setting)) {
        (Level::Easy, _) => (
            vec![(1, letters[letters.len() - 1])],
            vec![is_factor(linear)],
        ),
        (Level::Hard, Some(quadratic)) if polynomial.degree() > 2 => {
            (two, vec![is_factor(quadratic.to_rational())])
        }
        _ => {
            let at = setting.draw_other_number(2);
            let leaves = Condition::Remainder {
                divisor: IntPoly::with_root(&at).to_rational(),
                remainder: RatPoly::constant(polynomial.value_at(&at)),
            };
            (two, vec![is_factor(linear), leaves])
        }
    };
    WithUnknowns {
        variable: setting.problem.variable,
        typed: equal_to_zero(with_letters(polynomial, &hidden)),
        is_identity: false,
        conditions,
    }
}

/// A quadratic factor: an irreducible one if there is any, and else that of two roots other than 0.
fn quadratic_factor(setting: &Setting<'_>) -> Option<IntPoly> {
    let irreducible = setting
        .factors()
        .into_iter()
        .map(|factor| factor.coefficients)
        .find(|factor| factor.degree() == 2);
    let linear = setting
        .roots()
        .into_iter()
        .flat_map(|root| vec![IntPoly::with_root(&root.value); root.multiplicity]);
    irreducible.or_else(|| Some(IntPoly::product(linear.collect::<Vec<_>>().get(..2)?)))
}
