//! Polynomials that have letters among their coefficients.

use super::explain_limits::check_size;
use crate::Error;
use crate::algebra::{Equation, Lettered, Multinomial};
use crate::resources::remedy::Remedy;
use crate::trace::{AppliedCondition, Condition, Topic};

/// The typed sides as polynomials in the variable, which must occur in them.
pub(super) fn sides(
    topic: Topic,
    typed: &Equation,
    variable: char,
) -> Result<[Lettered; 2], Error> {
    let [Some(left), Some(right)] = [&typed.left, &typed.right].map(|side| side.lettered(variable))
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
    Ok([left, right])
}

/// Divides the polynomial by the divisor that the condition speaks of.
pub(crate) fn applied(polynomial: &Lettered, condition: Condition) -> AppliedCondition {
    let divisor = Lettered::with_numbers(&condition.as_division().0);
    let (quotient, remainder) = polynomial
        .divide(&divisor)
        .expect("the divisor's leader is a number");
    AppliedCondition {
        condition,
        quotient,
        remainder,
        stated: None,
    }
}
