//! An expression in the roots of an equation whose roots are not at hand.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::algebra::Expression::{
    self, Brackets, Letter, Negative, Number, Power, Product, Quotient, Sum,
};
use crate::trace::Question;
use crate::trace::operands::InRoots;
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::AvoidingZero,
    draw,
};

/// Chooses the expression and shifts the polynomial. Each level has two expressions, which take
/// turns, and those of easy have whole values.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let degree = setting.problem.polynomial.degree();
    if !(2..=4).contains(&degree) {
        return Err(setting.refusal("it needs a degree from 2 to 4"));
    }
    let family = if "abcd".contains(setting.problem.variable) {
        "rstu"
    } else {
        "abcd"
    };
    let each = |form: fn(Expression) -> Expression| {
        family.chars().take(degree).map(Letter).map(form).collect()
    };
    let expression = match (setting.level, setting.number % 2) {
        (Level::Easy, 1) => Sum(each(squared)),
        (Level::Easy, _) => Product(each(|root| plus(root, one()))),
        (Level::Medium, 1) => Sum(each(inverse)),
        (Level::Medium, _) => Sum(each(|root| squared(plus(root, Negative(one().into()))))),
        (Level::Hard, 1) => Sum(each(|root| Power(root.into(), 3))),
        (Level::Hard, _) => Sum(each(|root| inverse(squared(root)))),
    };
    let polynomial = setting.draw_shifted();
    Ok(Question::Symmetric(InRoots {
        given: setting.given(polynomial),
        expression,
        numbered: false,
    }))
}

fn one() -> Expression {
    Number(1.into())
}

fn plus(root: Expression, term: Expression) -> Expression {
    Brackets(Sum(vec![root, term]).into())
}

fn squared(base: Expression) -> Expression {
    Power(base.into(), 2)
}

fn inverse(bottom: Expression) -> Expression {
    Quotient(one().into(), bottom.into())
}
