//! An inequality. An easy one is given in factors, and a hard one has terms on both sides.

use super::setting::{Drawer, RootsWanted, Setting};
use super::written_form::expanded;
use crate::Error;
use crate::algebra::Equation;
use crate::trace::operands::Comparison;
use crate::trace::{Question, Relation};
use crate::worksheet::level::Level;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::Any,
    draw,
};

const RELATIONS: [Relation; 4] = [
    Relation::Less,
    Relation::LessOrEqual,
    Relation::Greater,
    Relation::GreaterOrEqual,
];

fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let drawn = RELATIONS[setting.draw.below(RELATIONS.len())];
    if let Some(own) = setting.problem.comparison() {
        return Ok(Question::Inequality(own));
    }
    let given = match setting.level {
        Level::Easy if !setting.is_fixed => setting.in_factors(1),
        Level::Hard if !setting.is_fixed => {
            let polynomial = &setting.problem.polynomial;
            let negative = polynomial.map(|term| term.clone().min(0.into()));
            setting.whole().written_as(Equation {
                left: expanded(&(polynomial - &negative)),
                right: expanded(&-negative),
            })
        }
        _ => setting.whole(),
    };
    Ok(Question::Inequality(Comparison {
        given,
        relation: drawn,
        chained: None,
    }))
}
