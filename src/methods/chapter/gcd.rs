//! The greatest common divisor, from the factors if a class can find them, and else by Euclid's
//! algorithm: a common divisor of two polynomials also divides their remainder.

use crate::Error;
use crate::algebra::IntPoly;
use crate::methods::lesson::Lesson;
use crate::methods::solve::solve_given;
use crate::trace::operands::CommonDivisor;
use crate::trace::{Division, Factor, Field, Gcd, SolveOptions, Trace};

/// Takes the common factors if both polynomials split into linear and quadratic ones, and else
/// divides. The least common multiple is the product over the divisor.
pub(crate) fn work(asked: &CommonDivisor, lesson: Lesson<'_>) -> Result<Trace, Error> {
    let [f, g] = asked.pair.polynomials();
    let working = SolveOptions {
        over: Some(Field::Rational),
        ..lesson.class.clone().for_real_factors()
    };
    let factored = [&asked.pair.first, &asked.pair.second]
        .map(|given| solve_given(given.clone(), None, &working));
    let (one, other) = (f.primitive(), g.primitive());
    let mut step = Gcd {
        factored: Vec::new(),
        divisions: Vec::new(),
        gcd: IntPoly::of(&[1]),
        lcm: &one * &other,
        numbers: Gcd::numerical_factors(f, g)
            .map(|[first, second]| [first.gcd(&second), first.lcm(&second)])
            .filter(|[_, multiple]| *multiple != 1 && lesson.class.school.is_some()),
    };
    match factored.each_ref().map(small_factors) {
        [Some(first), Some(second)] if !asked.euclid => {
            for factor in first {
                let shared = second
                    .iter()
                    .find(|other| other.coefficients == factor.coefficients);
                step.gcd = &step.gcd
                    * &factor
                        .coefficients
                        .pow(shared.map_or(0, |other| other.multiplicity.min(factor.multiplicity)));
            }
            step.factored = factored.to_vec();
        }
        _ => {
            while let Some([dividend, divisor]) = step.operands(f, g).get(step.divisions.len()) {
                step.divisions.push(Division::long(dividend, divisor));
                step.gcd = divisor.primitive();
            }
        }
    }
    step.lcm = step
        .lcm
        .cofactor(&step.gcd)
        .expect("a common divisor divides the product");
    Ok(asked.pair.traced(step))
}

/// The factors in a trace's result, if a class can find them. `None` unless the equation was solved
/// in full and every factor is linear or quadratic.
fn small_factors(trace: &Trace) -> Option<&[Factor]> {
    let factors = &trace
        .result
        .as_ref()
        .filter(|result| result.real_roots.is_some())?
        .factors;
    factors
        .iter()
        .all(|factor| factor.coefficients.degree() <= 2)
        .then_some(factors)
}
