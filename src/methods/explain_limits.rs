//! What `explain` checks before it starts, so that the working stays readable.

use crate::Error;
use crate::algebra::{Integer, Rational};
use crate::input::ExplainOptions;
use crate::resources::remedy::Remedy;
use crate::trace::{MOST_EXPLAINED_DIGITS, Topic};

/// The decimal places that can be asked of an approximation.
const MOST_EXPLAINED_PLACES: usize = 100;

const MOST_POINTS: usize = 30;

const MOST_CONDITIONS: usize = 8;
const MOST_TERMS: usize = 40;

pub(super) fn check_request(
    topic: Topic,
    count: usize,
    options: &ExplainOptions,
) -> Result<(), Error> {
    let (name, profile) = (topic.to_string(), topic.profile());
    if !profile.inputs.contains(&count) {
        let wanted = if *profile.inputs.end() == 0 {
            "no polynomial"
        } else if *profile.inputs.start() == 2 {
            "two polynomials"
        } else if *profile.inputs.end() == 2 {
            "one or two polynomials"
        } else {
            "one polynomial"
        };
        return Err(Error::request(
            format!("`{name}` takes {wanted}, not {count}"),
            Remedy::OperandsApart {
                method: name,
                example: profile.example,
            },
        ));
    }
    let limits = [
        (options.digits, MOST_EXPLAINED_PLACES, "decimal places"),
        (options.points.len(), MOST_POINTS, "points"),
        (options.given.len(), MOST_CONDITIONS, "conditions"),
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

pub(super) fn check_size<'a>(
    topic: Topic,
    degree: usize,
    numbers: impl Iterator<Item = &'a Rational>,
) -> Result<(), Error> {
    let degrees = topic.profile().degrees;
    if !degrees.contains(&degree) {
        let message = format!(
            "`{}` is worked for degrees {} to {}, and this has degree {degree}",
            topic,
            degrees.start(),
            degrees.end()
        );
        return Err(Error::request(message, Remedy::SolveTakesDegree));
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
                topic
            ),
            Remedy::SolveTakesDigits,
        ));
    }
    Ok(())
}

pub(super) fn shared_variable(letters: &[char]) -> Result<char, Error> {
    match *letters {
        [first, second] if first != second => Err(Error::request(
            format!("the polynomials have different variables, {first} and {second}"),
            "use one letter; `explain eliminate` takes two unknowns",
        )),
        [first, ..] => Ok(first),
        [] => Ok('x'),
    }
}
