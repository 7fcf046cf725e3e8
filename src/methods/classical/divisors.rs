//! Newton's method of divisors.
//!
//! Putting y = aₙx makes the polynomial monic, so that its rational roots are integers that divide
//! the constant term. A divisor a is tried only if a − 1 divides F(1) and a + 1 divides F(−1). Its
//! column is the division by y − a from the constant term up, which fails at the first fraction.

use crate::Error;
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::too_long;
use crate::methods::search::bounds::bounds;
use crate::methods::search::candidates::candidates;
use crate::resources::remedy::Remedy;
use crate::trace::operands::Given;
use crate::trace::{BoundRule, DivisorColumn, DivisorMethod, Trace, in_trial_order};

const MOST_COLUMNS: usize = 60;

pub(crate) fn work(given: &Given, _: Lesson<'_>) -> Result<Trace, Error> {
    Ok(given.traced(divisors(&given.polynomial.primitive())?))
}

/// Finds the rational roots by trying the divisors of the monic polynomial's constant term that lie
/// within Laguerre's bounds. A root is tried again on its quotient, in case it repeats.
fn divisors(primitive: &IntPoly) -> Result<DivisorMethod, Error> {
    let (zeros, polynomial) = primitive.without_zero_roots();
    if polynomial.degree() == 0 {
        return Err(Error::request(
            "the only root is 0, so there are no divisors to try",
            Remedy::Applies("solve"),
        ));
    }
    let scale = polynomial.leader();
    let monic = IntPoly::from_descending(
        polynomial
            .coefficients()
            .enumerate()
            .map(|(k, term)| (term * scale.pow(k)).div_floor(&scale)),
    );
    let all = candidates(&monic)
        .map_err(|_| too_long("the constant term cannot be factored, or has over 5,000 divisors"))?
        .all();
    let within = bounds(&monic, BoundRule::Laguerre, &all)
        .ok_or_else(|| too_long("the rows have too many digits"))?;
    let divisors: Vec<Integer> = in_trial_order(within.integers)
        .iter()
        .map(Rational::numerator)
        .filter(|divisor| divisor.abs() != 1)
        .collect();
    let units = [1, -1].map(Integer::from);
    let unit_values = units.each_ref().map(|unit| monic.value_at(unit));
    let unit_roots = units
        .iter()
        .zip(&unit_values)
        .filter(|(_, value)| value.is_zero())
        .map(|(unit, _)| unit);
    let survivors = divisors
        .iter()
        .filter(|&a| (a - 1).divides(&unit_values[0]) && (a + 1).divides(&unit_values[1]));
    let (mut dividend, mut columns, mut roots) =
        (monic.clone(), Vec::new(), vec![Rational::from(0); zeros]);
    for divisor in unit_roots.chain(survivors) {
        while dividend.degree() > 0 {
            let column = column(&dividend, divisor);
            let quotient = column.is_root.then(|| {
                IntPoly::from_ascending(
                    column
                        .quotients
                        .iter()
                        .map(|value| -value.numerator())
                        .collect(),
                )
            });
            columns.push(column);
            let Some(quotient) = quotient else { break };
            dividend = quotient;
            roots.push(Rational::new(divisor.clone(), scale.clone()));
        }
    }
    if columns.len() > MOST_COLUMNS {
        return Err(too_long(&format!("it needs over {MOST_COLUMNS} columns")));
    }
    roots.sort();
    Ok(DivisorMethod {
        scale,
        monic,
        bounds: [-within.lower.value, within.upper.value],
        unit_values,
        divisors,
        columns,
        roots,
    })
}

/// The column that tries a divisor a. From the constant term up, it divides by a and adds the next
/// coefficient, in turn, and stops at a fraction. The column of a root ends in −1.
fn column(dividend: &IntPoly, divisor: &Integer) -> DivisorColumn {
    let mut quotients: Vec<Rational> = Vec::new();
    for term in &dividend.ascending()[..dividend.degree()] {
        let Some(carried) = quotients
            .last()
            .map_or(Some(0.into()), Rational::to_integer)
        else {
            break;
        };
        quotients.push(Rational::new(carried + term, divisor.clone()));
    }
    let is_root = quotients.last().is_some_and(|last| *last == -1);
    DivisorColumn {
        divisor: divisor.clone(),
        dividend: dividend.clone(),
        quotients,
        is_root,
    }
}
