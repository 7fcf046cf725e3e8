//! What the exercises of a chapter share in reading their operands and working with them.

use super::classical::divide::divide;
use super::explain_limits::check_size;
use super::solve::solve;
use crate::Error;
use crate::algebra::{IntPoly, Lettered, Multinomial, RatPoly, Rational};
use crate::input::{
    ExplainOptions, LetteredText, Problem, parse, parse_condition, parse_lettered, parse_operand,
};
use crate::resources::letters::is_variable;
use crate::resources::remedy::Remedy;
use crate::trace::{AppliedCondition, Condition, Division, Scheme, School, Step, Topic, Trace};

/// A polynomial in one unknown, within the method's limits.
pub(super) fn subject(topic: Topic, text: &str) -> Result<Problem, Error> {
    let (_, polynomial) = parse_operand(text)?;
    check_size(topic, polynomial.degree(), polynomial.coefficients())?;
    Ok(parse(text)?)
}

pub(super) fn traced(problem: &Problem, step: impl Into<Step>) -> Trace {
    Trace::new(
        problem.variable,
        problem.polynomial.clone(),
        vec![step.into()],
    )
}

/// Exactly this many points.
pub(super) fn points<const COUNT: usize>(
    options: &ExplainOptions,
) -> Result<&[Rational; COUNT], Error> {
    options.points[..].try_into().map_err(|_| match COUNT {
        1 => Error::request("this method needs one number to work at", Remedy::OnePoint),
        _ => Error::request(
            "this method needs the two ends of an interval",
            Remedy::IntervalEnds,
        ),
    })
}

/// By x − `at`, as the class divides. The dividend must not be constant.
pub(super) fn class_division(
    dividend: &RatPoly,
    at: &Rational,
    options: &ExplainOptions,
) -> Result<Division, Error> {
    let scheme = if options.working.long_division {
        Scheme::Long
    } else {
        Scheme::Synthetic
    };
    divide(
        dividend,
        &IntPoly::with_root(at).to_rational().monic(),
        scheme,
    )
}

/// An equation within an exercise, solved or factored on the school route over the real numbers.
pub(super) fn nested(problem: &Problem, options: &ExplainOptions, factoring: bool) -> Trace {
    let mut working = options.working.clone().for_real_factors();
    working.school = working.school.map(|school| School {
        factoring,
        ..school
    });
    solve(problem, &working)
}

pub(super) fn conditions(
    topic: Topic,
    variable: char,
    options: &ExplainOptions,
) -> Result<Vec<Condition>, Error> {
    let mut conditions = Vec::new();
    for text in &options.given {
        let condition = parse_condition(text, variable)?;
        let (divisor, remainder) = condition.as_division();
        check_size(
            topic,
            divisor.degree(),
            divisor.coefficients().chain(remainder.coefficients()),
        )?;
        conditions.push(condition);
    }
    Ok(conditions)
}

/// The letter that was asked for, or else x.
pub(super) fn variable(options: &ExplainOptions) -> Result<char, Error> {
    match options.variable.unwrap_or('x') {
        letter if is_variable(letter) && letter != 'π' => Ok(letter),
        other => Err(Error::request(
            format!("{other:?} cannot be the variable"),
            "use a Latin or Greek letter",
        )),
    }
}

/// The typed sides as polynomials in the variable, which must occur in them.
pub(super) fn lettered(
    topic: Topic,
    text: &str,
    variable: char,
) -> Result<(LetteredText, [Lettered; 2]), Error> {
    let typed = parse_lettered(text, Some(variable))?;
    let [Some(left), Some(right)] =
        [&typed.equation.left, &typed.equation.right].map(|side| side.lettered(variable))
    else {
        let message = "this is no polynomial of degree 16 or less, with letters for coefficients";
        return Err(Error::request(
            message,
            "keep letters out of denominators, and do not divide by 0",
        ));
    };
    let degree = left.degree().max(right.degree());
    if degree == 0 {
        return Err(Error::request(
            format!("the variable {variable} does not occur"),
            Remedy::NameVariable,
        ));
    }
    let numbers = left
        .coefficients()
        .chain(right.coefficients())
        .flat_map(Multinomial::terms);
    check_size(topic, degree, numbers.map(|(_, number)| number))?;
    Ok((typed, [left, right]))
}

pub(crate) fn applied(polynomial: &Lettered, condition: Condition) -> AppliedCondition {
    let divisor = Lettered::with_numbers(&condition.as_division().0);
    let (quotient, remainder) = polynomial
        .divide(&divisor)
        .expect("the divisor's leader is a number");
    AppliedCondition {
        condition,
        quotient,
        remainder,
    }
}
