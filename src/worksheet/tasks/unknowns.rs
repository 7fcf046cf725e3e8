//! Find coefficients that have been replaced by letters. Easy has one letter and a factor, medium two
//! letters with a factor and a remainder, and hard two with a quadratic factor. Above easy, every
//! third problem is an identity instead.

use super::conditions::{solution_boxes, with_conditions, with_letters};
use super::description::{Description, Shared};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{IntPoly, RatPoly};
use crate::document::{Formula, math};
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Trace, Unknowns};
use crate::worksheet::level::Level;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let (polynomial, x) = (setting.problem.polynomial.clone(), setting.problem.variable);
    let roots = setting.roots();
    if roots.is_empty() || polynomial.degree() < 2 {
        return Err(setting.refusal("it needs degree 2 or more, and a rational root other than 0"));
    }
    let linear = IntPoly::with_root(&roots[setting.draw.below(roots.len())].value).to_rational();
    let letters: Vec<char> = "abcdk".chars().filter(|&letter| letter != x).collect();
    if setting.level != Level::Easy && setting.number.is_multiple_of(3) && polynomial.degree() <= 4
    {
        let degree = polynomial.degree() - 1;
        let places: Vec<(usize, char)> = (0..=degree).rev().zip(letters).collect();
        let quotient = with_letters(&RatPoly::monomial(1.into(), degree), x, &places);
        let identity = format!(
            "{} = ({})({quotient})",
            setting.polynomial(),
            setting.typed(&linear)
        );
        return setting.worked(&[&identity], ExplainOptions::default());
    }
    let two = [
        (polynomial.degree().min(3) - 1, letters[0]),
        (polynomial.degree().min(3) - 2, letters[1]),
    ];
    let mut given = vec![format!("{} | P", setting.typed(&linear))];
    let hidden = match (setting.level, quadratic_factor(setting)) {
        (Level::Easy, _) => vec![(1, letters[letters.len() - 1])],
        (Level::Hard, Some(quadratic)) if polynomial.degree() > 2 => {
            given = vec![format!("{} | P", setting.typed(&quadratic.to_rational()))];
            two.into()
        }
        _ => {
            let at = setting.draw_other_number(2);
            let divisor = setting.typed(&IntPoly::with_root(&at).to_rational());
            given.push(format!("P mod ({divisor}) = {}", polynomial.value_at(&at)));
            two.into()
        }
    };
    setting.worked(
        &[&with_letters(&polynomial, x, &hidden)],
        ExplainOptions {
            given,
            ..ExplainOptions::default()
        },
    )
}

/// An irreducible one if there is any, and else that of two roots other than 0.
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

pub(super) fn describe<'a>(trace: &'a Trace, step: &Unknowns) -> Description<'a> {
    let (x, name) = (trace.variable, step.name());
    let [left, right] = [&step.typed.left, &step.typed.right].map(|side| Formula::typed(side, x));
    let known = match (step.is_identity, step.conditions.is_empty()) {
        (true, true) => math!("@ ≡ @", left, right),
        (true, false) => math!("@(@) = @ ≡ @", name, x, left, right),
        (false, _) => math!("@(@) = @", name, x, left),
    };
    let item = with_conditions(
        known,
        step.conditions.iter().map(|applied| &applied.condition),
        name,
        x,
    );
    let instruction = message!("all-unknowns", identity = step.is_identity);
    Description::of_method(
        Shared::new(instruction, item),
        2 + 3 * step.system.letters.len().min(3),
        solution_boxes(trace),
    )
}
