//! The greatest common divisor, from the factors if a class can find them, and else by Euclid's
//! algorithm: a common divisor of two polynomials also divides their remainder.

use crate::Error;
use crate::algebra::IntPoly;
use crate::input::{ExplainOptions, Problem};
use crate::methods::explain_limits::shared_variable;
use crate::methods::operands::{subject, traced};
use crate::trace::{Division, Factor, Field, Gcd, SolveOptions, Topic, Trace};

pub(crate) fn gcd(texts: &[&str], options: &ExplainOptions) -> Result<Trace, Error> {
    let problems = [
        subject(Topic::Gcd, texts[0])?,
        subject(Topic::Gcd, texts[1])?,
    ];
    shared_variable(&problems.each_ref().map(Problem::variable))?;
    let [f, g] = problems.each_ref().map(|problem| &problem.polynomial);
    let working = SolveOptions {
        over: Some(Field::Rational),
        ..options.working.clone().for_real_factors()
    };
    let factored = problems
        .each_ref()
        .map(|problem| crate::methods::solve::solve(problem, &working));
    let (one, other) = (f.primitive(), g.primitive());
    let mut step = Gcd {
        factored: Vec::new(),
        divisions: Vec::new(),
        gcd: IntPoly::of(&[1]),
        lcm: &one * &other,
    };
    match factored.each_ref().map(small_factors) {
        [Some(first), Some(second)] if !options.euclid => {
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
    Ok(Trace {
        second: Some(g.clone()),
        ..traced(&problems[0], step)
    })
}

/// `None` unless every factor is linear or quadratic.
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
