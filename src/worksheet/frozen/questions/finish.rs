//! The root that is given, from which an equation is to be finished.

use super::setting::{Drawer, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{Rational, Surd};
use crate::trace::Question;
use crate::trace::operands::KnownRoots;

pub(super) const DRAWER: Drawer = Drawer {
    roots: RootsWanted::SomeRational,
    draw,
};

/// Gives a root of a pair where a course allows it, and else a rational root other than 0.
fn draw(setting: &mut Setting<'_>) -> Result<Question, Error> {
    let given = setting.whole();
    if let Some(root) = pair_to_give(setting) {
        return Ok(Question::Finish(KnownRoots {
            given,
            roots: vec![root],
            stop_at_quadratic: None,
        }));
    }
    let mut roots = setting.ascending_roots();
    // A whole root is the easier one to divide by.
    if roots.iter().any(Rational::is_integer) {
        roots.retain(Rational::is_integer);
    }
    if roots.is_empty() {
        return Err(setting.refusal("it has no rational root other than 0"));
    }
    // Generator 2 has measured the work that follows the greatest root.
    let place = if setting.generator == 1 {
        setting.draw.below(roots.len())
    } else {
        roots.len() - 1
    };
    let (_, without_zero) = given.polynomial.without_zero_roots();
    Ok(Question::Finish(KnownRoots {
        given,
        roots: vec![roots.swap_remove(place).into()],
        // With a root given, schools go on by the quadratic formula, but they first divide by it.
        stop_at_quadratic: Some(without_zero.degree() > 2),
    }))
}

/// An irrational or complex root to give. One is given only in a course, if it lies in the class's
/// field and more is left to find than its conjugate.
fn pair_to_give(setting: &Setting<'_>) -> Option<Surd> {
    let options = setting.key_options;
    let polynomial = &setting.problem.polynomial;
    if options.school.is_none() || setting.generator == 1 || polynomial.degree() < 3 {
        return None;
    }
    let factors = setting.factors();
    let quadratics = factors
        .iter()
        .filter(|factor| factor.coefficients.degree() == 2);
    quadratics
        .map(|factor| Surd::quadratic_roots(&factor.coefficients)[1].clone())
        .find(|root| options.roots_in().holds(root))
}
