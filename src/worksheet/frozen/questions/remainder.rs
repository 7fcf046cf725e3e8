//! A divisor with linear factors, and what is known of the dividend. Easy gives two values, medium
//! two remainders and an expanded divisor, and hard three remainders.

use super::setting::{Drawer, RootsWanted, Setting};
use super::written_form::{bracketed, equal_to_zero, product};
use crate::Error;
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::trace::operands::KnownOfDividend;
use crate::trace::{Condition, Question};
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

/// Draws the remainder first, and takes the conditions from it.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let points = points(setting)?;
    let linear: Vec<RatPoly> = points
        .iter()
        .map(|point| IntPoly::with_root(point).to_rational())
        .collect();
    let planted = RatPoly::of(
        &points
            .iter()
            .map(|_| setting.draw.small(6))
            .collect::<Vec<_>>(),
    );
    let condition = |(at, divisor): (&Rational, &RatPoly)| match setting.level {
        Level::Easy => Condition::Value {
            at: at.clone(),
            value: planted.value_at(at),
        },
        _ => Condition::Remainder {
            divisor: divisor.clone(),
            remainder: RatPoly::constant(planted.value_at(at)),
        },
    };
    let conditions = points.iter().zip(&linear).map(condition).collect();
    let expanded = setting.given(RatPoly::product(&linear));
    let divisor = match setting.level {
        _ if setting.is_fixed => setting.problem.given(),
        Level::Medium => expanded,
        _ => expanded.written_as(equal_to_zero(product(
            linear.iter().map(bracketed).collect(),
        ))),
    };
    Ok(Question::Remainder(KnownOfDividend {
        divisor,
        conditions,
    }))
}

/// The roots of the divisor. A teacher's own polynomial is the divisor itself.
fn points(setting: &mut Setting<'_>) -> Result<Vec<Rational>, Error> {
    let mut points = Vec::new();
    if setting.is_fixed {
        points.extend(setting.roots().into_iter().map(|root| root.value));
        points.extend((setting.problem.polynomial.coefficient(0) == 0).then(Rational::default));
        let are_enough = points.len() == setting.problem.polynomial.degree();
        return if are_enough {
            Ok(points)
        } else {
            Err(setting.refusal("a divisor needs rational roots that are all different"))
        };
    }
    while points.len() < if setting.level == Level::Hard { 3 } else { 2 } {
        let point = setting.draw.small(4).into();
        if !points.contains(&point) {
            points.push(point);
        }
    }
    Ok(points)
}
