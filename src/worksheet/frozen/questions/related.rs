//! A cubic with related roots: an arithmetic progression at easy, opposite or reciprocal roots at
//! medium, and a geometric progression at hard.

use super::setting::{Drawer, RootsWanted, Setting};
use super::written_form::{equal_to_zero, with_letters};
use crate::Error;
use crate::algebra::{IntPoly, Rational};
use crate::trace::operands::RelatedRoots;
use crate::trace::{Question, RootRelation};
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

/// Draws the three roots, and hides the coefficient of x.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    if setting.is_fixed {
        return Err(setting.refusal("it needs a letter and a relation, which a [[section.problem]] of a sheet file can give"));
    }
    let draw = &mut setting.draw;
    let (r, size) = (
        Rational::from(draw.small(6)),
        Rational::from(draw.between(2, 5)),
    );
    let (relation, roots) = match (setting.level, setting.number % 2) {
        (Level::Easy, _) => (
            RootRelation::Arithmetic,
            [&r - &size + 1, &r + &size - 1, r],
        ),
        (Level::Medium, 1) => (RootRelation::Opposite, [-&size, size, r]),
        (Level::Medium, _) => (
            RootRelation::Reciprocal,
            [Rational::from(1) / &size, size, r],
        ),
        (Level::Hard, _) => {
            let (first, ratio) = (Rational::from(draw.small(3)), [2, -2, 3, -3][draw.below(4)]);
            (
                RootRelation::Geometric,
                [&first * ratio * ratio, &first * ratio, first],
            )
        }
    };
    let cubic = IntPoly::product(&roots.each_ref().map(IntPoly::with_root)).to_rational();
    Ok(Question::Related(RelatedRoots {
        variable: 'x',
        typed: equal_to_zero(with_letters(&cubic, &[(1, 'k')])),
        relation,
    }))
}
