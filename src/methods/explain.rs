//! Works one classical method into a trace.

use super::classical::{
    add, approximation, binomial, bound_rules, budan, cardano, combine, continued_fraction,
    descartes, divide, divisors, eliminate, eliminate_variants, ferrari, fourier, multiply,
    power_sums, quadratic_factors, reciprocal, resultant, rolle, squared_differences, sturm,
    trinomial, vieta,
};
use super::exercises;
use super::explain_limits::{check_request, check_size, shared_variable};
use super::finish::squarefree::squarefree;
use super::refusals::wrong_form;
use crate::Error;
use crate::algebra::RatPoly;
use crate::input::{ExplainOptions, Problem, parse_operand, parse_system};
use crate::trace::{Step, Topic, Trace};

/// Works one classical method on one or two typed polynomials.
///
/// ```
/// use rootsheet::{ExplainOptions, Topic, explain, trace::Step};
///
/// let trace = explain(Topic::Discriminant, &["x^3 - 7x + 7"], &ExplainOptions::default())?;
/// let Step::Resultant(step) = &trace.steps[0] else { unreachable!() };
/// assert_eq!(step.discriminant, Some(49.into()));
/// # Ok::<(), rootsheet::Error>(())
/// ```
///
/// # Errors
/// When the input cannot be read, the method does not apply to it, or its working would be too
/// long.
pub fn explain(
    topic: Topic,
    polynomials: &[&str],
    options: &ExplainOptions,
) -> Result<Trace, Error> {
    check_request(topic, polynomials.len(), options)?;
    if topic.is_of_chapter() {
        return exercises::work(topic, polynomials, options);
    }
    if topic == Topic::Eliminate {
        let ([variable, second], system) = parse_system([polynomials[0], polynomials[1]])?;
        for equation in &system {
            check_size(
                topic,
                equation.total_degree(),
                equation.coefficients().flat_map(RatPoly::coefficients),
            )?;
        }
        let mut step = eliminate::eliminate(second, system);
        step.variant = eliminate_variants::working(options.elimination, &step.reduced)?;
        return Ok(Trace {
            topic: Some(topic),
            ..Trace::new(variable, RatPoly::of(&[]), vec![step.into()])
        });
    }
    let mut letters = Vec::new();
    let mut operands = Vec::new();
    for text in polynomials {
        let (letter, operand) = parse_operand(text)?;
        letters.extend(letter);
        operands.push(operand);
    }
    let variable = shared_variable(&letters)?;
    let second = operands.get(1).cloned();
    explain_polynomials(topic, variable, operands.swap_remove(0), second, options)
}

/// Like [`explain`], for problems that have been read already. The trace gets the first one's
/// label.
///
/// ```
/// use rootsheet::{Problem, Topic, explain_problems, trace::Step};
///
/// let problem = Problem::from_coefficients([1, 0, -7, 6])?;
/// let trace = explain_problems(Topic::Descartes, &[problem], &Default::default())?;
/// let Step::Descartes(step) = &trace.steps[0] else { unreachable!() };
/// assert_eq!(step.changes, [2, 1]);
/// # Ok::<(), rootsheet::Error>(())
/// ```
///
/// # Errors
/// As for [`explain`]. A [`Problem`] has one unknown, so [`Topic::Eliminate`] is always refused.
pub fn explain_problems(
    topic: Topic,
    problems: &[Problem],
    options: &ExplainOptions,
) -> Result<Trace, Error> {
    check_request(topic, problems.len(), options)?;
    if problems
        .iter()
        .any(|problem| problem.relation.is_some() || problem.divisor.is_some())
    {
        return Err(Error::request(
            "this method takes polynomials, and no inequality or division",
            "`solve` works those",
        ));
    }
    if topic.is_of_chapter() {
        let texts: Vec<String> = problems.iter().map(Problem::text).collect();
        let trace = exercises::work(
            topic,
            &texts.iter().map(String::as_str).collect::<Vec<_>>(),
            options,
        )?;
        return Ok(Trace {
            label: problems.first().and_then(|first| first.label.clone()),
            ..trace
        });
    }
    let letters: Vec<char> = problems.iter().map(Problem::variable).collect();
    let variable = shared_variable(&letters)?;
    let Problem {
        polynomial, label, ..
    } = problems[0].clone();
    let second = problems.get(1).map(|second| second.polynomial.clone());
    let trace = explain_polynomials(topic, variable, polynomial, second, options)?;
    Ok(Trace { label, ..trace })
}

pub(crate) fn explain_polynomials(
    topic: Topic,
    variable: char,
    first: RatPoly,
    second: Option<RatPoly>,
    options: &ExplainOptions,
) -> Result<Trace, Error> {
    for polynomial in [&first].into_iter().chain(&second) {
        check_size(topic, polynomial.degree(), polynomial.coefficients())?;
        if polynomial.ascending().is_empty() {
            return Err(Error::request(
                "one of the polynomials is 0",
                "give a polynomial that has a term",
            ));
        }
    }
    let step = step(topic, &first, second.as_ref(), options)?;
    Ok(Trace {
        topic: Some(topic),
        second,
        ..Trace::new(variable, first, vec![step])
    })
}

fn step(
    topic: Topic,
    f: &RatPoly,
    second: Option<&RatPoly>,
    options: &ExplainOptions,
) -> Result<Step, Error> {
    let g = second.unwrap_or(f);
    let primitive = f.primitive();
    Ok(match topic {
        Topic::Add => add::add(f, g).into(),
        Topic::Subtract => add::subtract(f, g).into(),
        Topic::Multiply => multiply::multiply(f, g).into(),
        Topic::Divide => divide::divide(f, g, options.scheme)?.into(),
        Topic::Vieta => vieta::vieta(f).into(),
        Topic::Bounds => bound_rules::bound_rules(&primitive)?.into(),
        Topic::Descartes => descartes::descartes(&f.cleared()).into(),
        Topic::Divisors => divisors::divisors(&primitive)?.into(),
        Topic::Sturm => sturm::sturm(&f.cleared(), options)?.into(),
        Topic::Budan => budan::budan(&f.cleared(), &options.points)?.into(),
        Topic::Fourier => fourier::fourier(f, &options.points)?.into(),
        Topic::Rolle => rolle::rolle(f, options.digits)?.into(),
        Topic::Squarefree => squarefree(primitive).into(),
        Topic::Newton | Topic::SecondOrder => {
            approximation::approximate(&primitive, topic, options)?.into()
        }
        Topic::ContinuedFraction => continued_fraction::expand(&primitive, options)?.into(),
        Topic::QuadraticFactors => quadratic_factors::quadratic_factors(f).into(),
        Topic::Reciprocal => reciprocal::reciprocal(&primitive)
            .ok_or_else(|| {
                wrong_form(
                    "reciprocal: its coefficients do not read the same backwards",
                    &primitive,
                )
            })?
            .into(),
        Topic::Binomial => binomial::binomial(&primitive)
            .ok_or_else(|| wrong_form("binomial: it is not of the form ax^n + b", &primitive))?
            .into(),
        Topic::Trinomial => trinomial::with_factors(&primitive)
            .ok_or_else(|| {
                wrong_form(
                    "trinomial: it is not of the form Ax^(2m) + Bx^m + C",
                    &primitive,
                )
            })?
            .into(),
        Topic::Cardano => cardano::cardano(&primitive, options.digits)?.into(),
        Topic::Ferrari => ferrari::ferrari(&primitive, options.digits)?.into(),
        Topic::PowerSums => power_sums::power_sums(f, options.terms).into(),
        Topic::SquaredDifferences => squared_differences::squared_differences(f)?.into(),
        Topic::Resultant => resultant::resultant(f, g).into(),
        Topic::Discriminant => resultant::discriminant(f).into(),
        Topic::Combine => {
            combine::combine(f, second, options.operation, options.by.clone())?.into()
        }
        Topic::Eliminate => {
            return Err(Error::request(
                "`eliminate` needs two unknowns",
                "give two equations in two letters",
            ));
        }
        _ => unreachable!("an exercise of the chapter reads its own operands"),
    })
}
