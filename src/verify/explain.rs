//! A trace of `explain`: that its input is within the limits, and then its one step.

use super::check::{Check, ensure};
use super::classical::{
    add, approximation, binomial, bound_rules, budan, cardano, combine, continued_fraction,
    descartes, divide, divisors, eliminate, ferrari, fourier, multiply, power_sums,
    quadratic_factors, reciprocal, resultant, rolle, squared_differences, sturm, trinomial, vieta,
};
use super::exercises;
use super::finish::squarefree;
use super::steps::Steps;
use crate::algebra::{RatPoly, Ring};
use crate::trace::{MOST_EXPLAINED_BITS, Topic};

pub(super) fn check(topic: Topic, steps: &mut Steps<'_>) -> Check {
    let (f, second) = (&steps.trace.coefficients, steps.trace.second.as_ref());
    if topic.is_of_chapter() {
        return exercises::check(topic, steps);
    }
    if topic == Topic::Eliminate {
        ensure!(
            f.is_zero() && second.is_none(),
            "the system belongs in the step"
        );
        return eliminate::check(steps.take()?);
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
            && input.bits() <= MOST_EXPLAINED_BITS
    };
    ensure!(
        [f].into_iter().chain(second).all(fits),
        "a polynomial is outside the method's limits"
    );
    let (g, primitive) = (second.unwrap_or(f), &f.primitive());
    match topic {
        Topic::Add => add::sum(steps.take()?, f, g),
        Topic::Subtract => add::difference(steps.take()?, f, g),
        Topic::Multiply => multiply::check(steps.take()?, f, g),
        Topic::Divide => divide::check(steps.take()?, f, g),
        Topic::Vieta => vieta::check(steps.take()?, f),
        Topic::Bounds => bound_rules::check(steps.take()?, primitive),
        Topic::Descartes => descartes::check(steps.take()?, &f.cleared()),
        Topic::Divisors => divisors::check(steps.take()?, primitive),
        Topic::Sturm => sturm::check(steps.take()?, &f.cleared()),
        Topic::Budan => budan::check(steps.take()?, f),
        Topic::Fourier => fourier::check(steps.take()?, f),
        Topic::Rolle => rolle::check(steps.take()?, f),
        Topic::Squarefree => squarefree::check(steps.take()?, primitive),
        Topic::Newton | Topic::SecondOrder => approximation::check(steps.take()?, primitive, topic),
        Topic::ContinuedFraction => continued_fraction::check(steps.take()?, primitive),
        Topic::QuadraticFactors => quadratic_factors::check(steps.take()?, f),
        Topic::Reciprocal => reciprocal::check(steps.take()?, primitive),
        Topic::Binomial => binomial::check(steps.take()?, primitive),
        Topic::Trinomial => trinomial::check(steps.take()?, primitive, true),
        Topic::Cardano => cardano::check(steps.take()?, primitive),
        Topic::Ferrari => ferrari::check(steps.take()?, primitive),
        Topic::PowerSums => power_sums::check(steps.take()?, f),
        Topic::SquaredDifferences => squared_differences::check(steps.take()?, f),
        Topic::Resultant => resultant::check(steps.take()?, f, g, false),
        Topic::Discriminant => resultant::check(steps.take()?, f, &f.derivative(), true),
        Topic::Combine => combine::check(steps.take()?, f, second),
        _ => unreachable!("this topic has been checked above"),
    }
}
