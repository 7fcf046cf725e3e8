//! The classical theory of equations: one file for each method of `explain`.

mod approximation;
mod binomial;
mod bound_rules;
mod budan;
mod combine;
mod continued_fraction;
mod descartes;
mod divide;
mod divisors;
mod eliminate;
mod fourier;
mod multiply;
mod power_sums;
mod quadratic_factors;
mod reciprocal;
mod resultant;
mod rolle;
mod squared_differences;
mod sturm;
mod trinomial;
mod vieta;

use crate::Error;
use crate::algebra::forms::Form;
use crate::algebra::gcd::is_squarefree;
use crate::algebra::real::{Root, all_roots, new_budget};
use crate::algebra::work::Exhausted;
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};
use crate::input::{parse_operand, parse_system};
use crate::resources::choice::name_of;
use crate::trace::{
    IsolatedRoot, MOST_EXPLAINED_DIGITS, Operation, Scheme, Step, Sum, Topic, Trace,
};

const MOST_PLACES: usize = 100;
const MOST_POINTS: usize = 30;
const MOST_TERMS: usize = 40;

/// The choices of [`explain`]. Each method reads those that concern it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExplainOptions {
    /// For `divide`.
    pub scheme: Scheme,
    /// The decimal places of approximations, at most 100.
    pub digits: usize,
    /// The points of a sign table, or the two ends of the interval in which to approximate.
    pub points: Vec<Rational>,
    /// How many partial quotients or power sums, at most 40.
    pub terms: Option<usize>,
    /// For `continued-fraction`: go on with several quotients at once.
    pub at_once: bool,
    /// For `newton`: keep only proved decimals, so that each bracket is one unit of its last place.
    pub decimal_form: bool,
    /// For `combine`.
    pub operation: Operation,
    /// The number that the operation needs.
    pub by: Option<Rational>,
}

impl Default for ExplainOptions {
    fn default() -> Self {
        Self {
            scheme: Scheme::default(),
            digits: 10,
            points: Vec::new(),
            terms: None,
            at_once: false,
            decimal_form: false,
            operation: Operation::default(),
            by: None,
        }
    }
}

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
/// When the input cannot be read, the method does not apply to it, or its working would be too long.
pub fn explain(
    topic: Topic,
    polynomials: &[&str],
    options: &ExplainOptions,
) -> Result<Trace, Error> {
    check_request(topic, polynomials.len(), options)?;
    if topic == Topic::Eliminate {
        let ([variable, second], system) = parse_system([polynomials[0], polynomials[1]])?;
        for equation in &system {
            check_size(
                topic,
                equation.total_degree(),
                equation.coefficients().flat_map(RatPoly::coefficients),
            )?;
        }
        let step = eliminate::eliminate(second, system).into();
        return Ok(Trace {
            topic: Some(topic),
            ..Trace::new(variable, RatPoly::of(&[]), vec![step])
        });
    }
    let (letters, operands): (Vec<_>, Vec<_>) = polynomials
        .iter()
        .map(|text| parse_operand(text))
        .collect::<Result<Vec<_>, _>>()?
        .into_iter()
        .unzip();
    if let [Some(first), Some(second)] = letters[..]
        && first != second
    {
        return Err(Error::request(
            format!("the polynomials have different variables, {first} and {second}"),
            "use one letter; `explain eliminate` takes two unknowns",
        ));
    }
    let variable = letters.into_iter().flatten().next().unwrap_or('x');
    explain_polynomials(
        topic,
        variable,
        operands[0].clone(),
        operands.get(1).cloned(),
        options,
    )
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
        Topic::Add => Sum { result: f + g }.into(),
        Topic::Subtract => Sum { result: f - g }.into(),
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
        Topic::Squarefree => super::squarefree::squarefree(primitive).into(),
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
    })
}

/// The step for a polynomial that is known to have the form.
pub(super) fn special_form(form: Form, polynomial: &IntPoly) -> Step {
    match form {
        Form::Binomial => binomial::binomial(polynomial).map(Step::from),
        Form::Trinomial => trinomial::trinomial(polynomial).map(Step::from),
        Form::Reciprocal => reciprocal::reciprocal(polynomial).map(Step::from),
    }
    .expect("the form was recognised")
}

fn check_request(topic: Topic, count: usize, options: &ExplainOptions) -> Result<(), Error> {
    let (name, profile) = (name_of(topic), topic.profile());
    if !profile.inputs.contains(&count) {
        let wanted = if *profile.inputs.start() == 2 {
            "two polynomials"
        } else if *profile.inputs.end() == 2 {
            "one or two polynomials"
        } else {
            "one polynomial"
        };
        return Err(Error::request(
            format!("`{name}` takes {wanted}, not {count}"),
            format!(
                "quote each one: rootsheet explain {name} \"{}\"",
                profile.example.join("\" \"")
            ),
        ));
    }
    let limits = [
        (options.digits, MOST_PLACES, "decimal places"),
        (options.points.len(), MOST_POINTS, "points"),
        (options.terms.unwrap_or(1), MOST_TERMS, "terms"),
    ];
    if let Some((_, limit, what)) = limits.into_iter().find(|(asked, limit, _)| asked > limit) {
        return Err(Error::request(
            format!("`{name}` works with at most {limit} {what}"),
            "ask for fewer",
        ));
    }
    check_digits(topic, options.points.iter().chain(&options.by))
}

fn check_size<'a>(
    topic: Topic,
    degree: usize,
    numbers: impl Iterator<Item = &'a Rational>,
) -> Result<(), Error> {
    let degrees = topic.profile().degrees;
    if !degrees.contains(&degree) {
        let message = format!(
            "`{}` is worked for degrees {} to {}, and this has degree {degree}",
            name_of(topic),
            degrees.start(),
            degrees.end()
        );
        return Err(Error::request(
            message,
            "`rootsheet solve` takes degrees 1 to 500",
        ));
    }
    check_digits(topic, numbers)
}

fn check_digits<'a>(
    topic: Topic,
    mut numbers: impl Iterator<Item = &'a Rational>,
) -> Result<(), Error> {
    let limit = Integer::power_of_ten(MOST_EXPLAINED_DIGITS);
    if numbers.any(|number| number.numerator().abs() >= limit || number.denominator() >= limit) {
        return Err(Error::request(
            format!(
                "`{}` is worked for numbers of at most {MOST_EXPLAINED_DIGITS} digits",
                name_of(topic)
            ),
            "`rootsheet solve` takes 1,000 digits",
        ));
    }
    Ok(())
}

fn wrong_form(what: &str, polynomial: &IntPoly) -> Error {
    use crate::algebra::forms::{as_quadratic, is_binomial, is_reciprocal};
    let fitting = [
        (is_binomial(polynomial), "explain binomial"),
        (as_quadratic(polynomial).is_some(), "explain trinomial"),
        (is_reciprocal(polynomial), "explain reciprocal"),
    ];
    let command = fitting
        .into_iter()
        .find_map(|(fits, command)| fits.then_some(command))
        .unwrap_or("solve");
    Error::request(
        format!("this equation is not {what}"),
        format!("`rootsheet {command}` applies to it"),
    )
}

fn too_long(what: &str) -> Error {
    Error::request(
        format!("the working would be too long to read: {what}"),
        "`rootsheet solve` finds the roots and summarises",
    )
}

impl From<Exhausted> for Error {
    fn from(_: Exhausted) -> Self {
        too_long("the roots are too close together")
    }
}

fn require_simple_roots(polynomial: &IntPoly) -> Result<(), Error> {
    if is_squarefree(polynomial) {
        Ok(())
    } else {
        Err(Error::request(
            "this method needs simple roots, and the polynomial has a repeated one",
            "`rootsheet explain squarefree` splits it into factors with simple roots",
        ))
    }
}

/// Every distinct real root, in a cell (a, b] of its own and as a decimal.
fn isolated_roots(polynomial: &IntPoly, places: usize) -> Result<Vec<IsolatedRoot>, Error> {
    let budget = &mut new_budget();
    let isolated = |(mut root, interval): (Root, _)| {
        Ok(IsolatedRoot {
            interval,
            decimal: root.decimal(places, budget)?,
        })
    };
    all_roots(polynomial, &mut new_budget())?
        .into_iter()
        .map(isolated)
        .collect()
}
