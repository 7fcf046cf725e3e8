//! The steps of `explain`, each checked by an identity or by a second method.

mod approximation;
mod forms;
mod school;
mod separation;
mod symmetric;

use super::{Check, Steps, factors, same};
use crate::algebra::forms::Form;
use crate::algebra::{IntPoly, RatPoly, Ring};
use crate::trace::MOST_EXPLAINED_DIGITS;
use crate::trace::{Sum, Topic};

pub(super) fn check(topic: Topic, steps: &mut Steps<'_>) -> Check {
    let (f, second) = (&steps.trace.coefficients, steps.trace.second.as_ref());
    if topic == Topic::Eliminate {
        ensure!(
            f.is_zero() && second.is_none(),
            "the system belongs in the step"
        );
        return symmetric::elimination(steps.take()?);
    }
    let profile = topic.profile();
    ensure!(
        profile
            .inputs
            .contains(&(1 + usize::from(second.is_some()))),
        "the method takes another number of polynomials"
    );
    let fits = |input: &RatPoly| {
        !input.is_zero()
            && profile.degrees.contains(&input.degree())
            && input.bits() <= 4 * MOST_EXPLAINED_DIGITS
    };
    ensure!(
        [f].into_iter().chain(second).all(fits),
        "a polynomial is outside the method's limits"
    );
    let (g, primitive) = (second.unwrap_or(f), &f.primitive());
    match topic {
        Topic::Add => same(
            "the sum less the second",
            &(&steps.take::<Sum>()?.result - g),
            f,
        ),
        Topic::Subtract => same(
            "the difference plus the second",
            &(&steps.take::<Sum>()?.result + g),
            f,
        ),
        Topic::Multiply => school::product(steps.take()?, f, g),
        Topic::Divide => school::division(steps.take()?, f, g),
        Topic::Vieta => school::vieta(steps.take()?, f),
        Topic::Bounds => school::bound_rules(steps.take()?, primitive),
        Topic::Descartes => school::descartes(steps.take()?, &f.cleared()),
        Topic::Divisors => school::divisor_method(steps.take()?, primitive),
        Topic::Sturm => separation::sturm(steps.take()?, &f.cleared()),
        Topic::Budan => separation::budan(steps.take()?, f),
        Topic::Fourier => separation::fourier(steps.take()?, f),
        Topic::Rolle => separation::rolle(steps.take()?, f),
        Topic::Squarefree => factors::squarefree(steps.take()?, primitive),
        Topic::Newton | Topic::SecondOrder => {
            approximation::approximation(steps.take()?, primitive, topic)
        }
        Topic::ContinuedFraction => approximation::continued_fractions(steps.take()?, primitive),
        Topic::QuadraticFactors => forms::quadratic_factors(steps.take()?, f),
        Topic::Reciprocal => special_form(steps, Form::Reciprocal, primitive),
        Topic::Binomial => special_form(steps, Form::Binomial, primitive),
        Topic::Trinomial => special_form(steps, Form::Trinomial, primitive),
        Topic::PowerSums => symmetric::power_sums(steps.take()?, f),
        Topic::SquaredDifferences => symmetric::squared_differences(steps.take()?, f),
        Topic::Resultant => symmetric::resultant_of(steps.take()?, f, g, false),
        Topic::Discriminant => symmetric::resultant_of(steps.take()?, f, &f.derivative(), true),
        Topic::Combine => symmetric::combination(steps.take()?, f, second),
        Topic::Eliminate => Ok(()),
    }
}

pub(super) fn special_form(steps: &mut Steps<'_>, form: Form, polynomial: &IntPoly) -> Check {
    match form {
        Form::Binomial => forms::binomial(steps.take()?, polynomial),
        Form::Trinomial => forms::trinomial(steps.take()?, polynomial, steps.trace.topic.is_some()),
        Form::Reciprocal => forms::reciprocal(steps.take()?, polynomial),
    }
}

/// The polynomial with each root once and without the given rational roots.
fn without_roots(polynomial: &IntPoly, roots: &[crate::algebra::Rational]) -> Check<IntPoly> {
    same(
        "the rational roots",
        roots,
        &crate::algebra::lifting::rational_roots(polynomial)[..],
    )?;
    let linear: Vec<IntPoly> = roots.iter().map(IntPoly::with_root).collect();
    Ok(crate::algebra::gcd::squarefree_part(polynomial)
        .cofactor(&IntPoly::product(&linear))
        .ok_or("a root does not divide")?)
}
