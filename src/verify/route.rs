//! The school route: that each step splits a factor which the equation has, and that every factor
//! is solved.

use super::check::{Check, ensure, multiplies_to};
use super::known_roots::roots_with_repeats;
use super::rational_roots::Found;
use super::school::{
    collection, common_factor, extraction, formula, grouping, inspection, known_pair, known_root,
    no_rational_root, root_search, special_product, substitution, typed_product, zero_product,
};
use super::steps::Steps;
use crate::algebra::{IntPoly, RatPoly, Rational, Surd};
use crate::trace::{
    Extraction, Factored, NoRationalRoot, Normalise, SolveOptions, Step, Substitution, Trace,
    is_known_pair,
};

/// Follows the route's splits, and checks that each multiplies back to a factor that the equation
/// has at that point. Then checks that every factor of the final product is dealt with, and gives
/// the rational roots and their quotient.
pub(super) fn check(steps: &mut Steps<'_>, options: &SolveOptions) -> Check<Found> {
    let input = &steps.trace.coefficients;
    ensure!(input.degree() > 0, "there is no equation to solve");
    if let Some(typed) = &steps.trace.typed
        && !matches!(steps.trace.steps.first(), Some(Step::TypedProduct(_)))
    {
        collection::check(steps.take()?, typed)?;
    }
    let mut product = Factored::whole(input);
    let mut given = options.given_roots().into_iter();
    while let Some(step) = steps.take_any(|step| step.split().is_some()) {
        let (factor, parts) = step.split().ok_or("this step splits nothing")?;
        ensure!(
            product.bases().any(|base| *base == factor),
            "the equation has no such factor"
        );
        multiplies_to(parts, &factor)?;
        check_split(step, steps.trace, options, &mut given)?;
        product = product.replacing(&factor, parts);
    }
    zero_product::check(steps.take()?, &product)?;
    for factor in product
        .bases()
        .filter(|base| base.degree() > 1 && !is_known_pair(&steps.trace.steps, base))
    {
        solved(steps, &factor.primitive())?;
    }
    Ok(rational_part(input))
}

fn check_split(
    step: &Step,
    trace: &Trace,
    options: &SolveOptions,
    given: &mut impl Iterator<Item = Surd>,
) -> Check {
    let mut next_given = || given.next().ok_or("no further root is given");
    match step {
        Step::KnownPair(step) => known_pair::check(step, &next_given()?),
        Step::CommonFactor(step) => common_factor::check(step),
        Step::RootSearch(step) => root_search::check(step, options),
        Step::NoRationalRoot(step) => no_rational_root::check(step),
        Step::KnownRoot(step) => known_root::check(step, &next_given()?, options),
        Step::SpecialProduct(step) => special_product::check(step),
        Step::Grouping(step) => grouping::check(step),
        Step::Inspection(step) => inspection::check(step),
        Step::Substitution(step) => substitution::check(step),
        Step::TypedProduct(step) => typed_product::check(step, trace),
        _ => Ok(()),
    }
}

fn solved(steps: &mut Steps<'_>, factor: &IntPoly) -> Check {
    if let Some(step) = steps.take_if(|step: &Extraction| step.polynomial == *factor) {
        return extraction::check(step);
    }
    let is_solved = |step: &Substitution| step.polynomial == *factor && step.product.is_none();
    if let Some(step) = steps.take_if(is_solved) {
        return substitution::check(step);
    }
    let has_it =
        |step: &NoRationalRoot| step.product.bases().any(|base| base.primitive() == *factor);
    if factor.degree() > 2 && steps.trace.steps_of().any(has_it) {
        return Ok(());
    }
    formula::check(steps.take()?, factor)
}

/// The rational roots of the input, and the quotient that they leave. They are worked out afresh,
/// so the result is right even if the route misses one.
fn rational_part(input: &RatPoly) -> Found {
    let (zero_multiplicity, polynomial) = input.primitive().without_zero_roots();
    let mut roots = roots_with_repeats(&polynomial);
    let divided = |rest: IntPoly, root| rest.cofactor(&IntPoly::with_root(root)).unwrap_or(rest);
    let quotient = roots.iter().fold(polynomial.clone(), divided);
    roots.extend(vec![0.into(); zero_multiplicity]);
    let constant = input.leader() / Rational::from(polynomial.leader());
    Found {
        normalised: Normalise {
            constant,
            zero_multiplicity,
            polynomial,
        },
        roots,
        quotient,
    }
}
