//! Divide by x − a or ax − b, by synthetic division.

use super::description::{Description, Room, SYNTHETIC_ROWS, Shared, named_polynomials};
use super::divide;
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::IntPoly;
use crate::input::ExplainOptions;
use crate::resources::message::message;
use crate::trace::{Division, Scheme, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

/// The divisor belongs to a root of the problem, so the quotient has whole coefficients. Moving the
/// constant term then gives a small remainder.
fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let options = ExplainOptions {
        scheme: Scheme::Synthetic,
        ..ExplainOptions::default()
    };
    if let Some(divisor) = setting.problem.divisor() {
        return setting.worked(&[&setting.polynomial(), &setting.typed(divisor)], options);
    }
    let roots = setting.roots();
    let root = match roots.last() {
        _ if setting.is_fixed => setting.draw.small(3).into(),
        Some(fraction) if !fraction.value.is_integer() => fraction.value.clone(),
        _ => roots[setting.draw.below(roots.len())].value.clone(),
    };
    let (dividend, divisor) = (
        setting.draw_shifted(),
        IntPoly::with_root(&root).to_rational(),
    );
    setting.worked(
        &[&setting.typed(&dividend), &setting.typed(&divisor)],
        options,
    )
}

pub(super) fn describe<'a>(trace: &'a Trace, step: &Division) -> Description<'a> {
    let shared = Shared::new(message!("all-synthetic"), named_polynomials(trace));
    Description {
        room: Room {
            rows: SYNTHETIC_ROWS,
            lines: 2,
        },
        ..Description::of_method(shared, 0, divide::describe(trace, step).boxes)
    }
}
