//! From the rational roots to the result: repeated factors, factorisation, formulas, real roots.

use std::collections::BTreeMap;

use super::classical::{binomial, reciprocal, trinomial};
use super::finish::complex_roots::complex_roots;
use super::finish::factorisation::{by_degree, factorisation};
use super::finish::quadratic::quadratic;
use super::finish::real_roots::real_roots;
use super::finish::squarefree::squarefree;
use super::rational_roots::Found;
use crate::algebra::forms::Form;
use crate::algebra::{IntPoly, Rational, factor, forms};
use crate::trace::{
    ComplexRoot, Factor, Field, Irreducible, Normalise, RationalRoot, RealRoots, Skip, SkipReason,
    Solution, SolveOptions, Stage, Step, StepType, all_complex_roots,
};

/// Builds the result from the rational roots and the quotient that they leave, and adds the working
/// to `steps`. As far as the options ask, it factors the quotient, isolates the real roots and
/// encloses the non-real ones.
pub(super) fn finish(
    normalised: &Normalise,
    found: Found,
    options: &SolveOptions,
    steps: &mut Vec<Step>,
) -> Solution {
    let Found {
        mut roots,
        quotient,
    } = found;
    let whole = |coefficients| {
        vec![Factor {
            coefficients,
            multiplicity: 1,
        }]
    };
    let (mut factors, fully_factored) = match quotient.degree() {
        0 => (Vec::new(), true),
        2 if options.stop_at_quadratic || !options.rational_only => {
            let step = quadratic(quotient.clone());
            let rational: Vec<Rational> = step
                .roots
                .iter()
                .filter_map(|root| root.to_rational().cloned())
                .collect();
            steps.push(step.into());
            let factors = if rational.is_empty() {
                whole(quotient)
            } else {
                Vec::new()
            };
            roots.extend(rational.into_iter().map(|value| RationalRoot {
                value,
                multiplicity: 1,
            }));
            (factors, true)
        }
        degree if options.rational_only => (whole(quotient), degree <= 3),
        _ => factor_completely(&normalised.polynomial, quotient, steps),
    };
    roots.push(RationalRoot {
        value: 0.into(),
        multiplicity: normalised.zero_multiplicity,
    });
    let rational_roots = merged(roots);
    factors.extend(rational_roots.iter().map(|root| Factor {
        coefficients: IntPoly::with_root(&root.value),
        multiplicity: root.multiplicity,
    }));
    factors.sort_by(|left, right| by_degree(&left.coefficients, &right.coefficients));
    let real_roots = match (!options.rational_only).then(|| real_roots(&factors, options.digits)) {
        Some(Ok((roots, working))) => {
            steps.extend(working.into_iter().map(Step::from));
            Some(roots)
        }
        Some(Err(_)) => {
            steps.push(Skip::new(Stage::RealRoots, SkipReason::TooMuchWork).into());
            None
        }
        None => None,
    };
    let is_complex = options.over == Some(Field::Complex) && real_roots.is_some();
    let complex_roots = is_complex
        .then(|| non_real_roots(&factors, options.digits, steps))
        .flatten();
    Solution {
        rational_roots,
        constant: normalised.constant.clone(),
        factors,
        fully_factored,
        real_roots,
        complex_roots,
    }
}

/// The non-real roots of all the factors, with their working added to `steps`. If they would be too
/// much work, it records that and gives `None`.
fn non_real_roots(
    factors: &[Factor],
    places: usize,
    steps: &mut Vec<Step>,
) -> Option<Vec<ComplexRoot>> {
    let Ok(working) = complex_roots(steps.iter().filter_map(RealRoots::within), places) else {
        steps.push(Skip::new(Stage::ComplexRoots, SkipReason::TooMuchWork).into());
        return None;
    };
    let roots = all_complex_roots(factors, &working.iter().collect::<Vec<_>>(), places);
    steps.extend(working.into_iter().map(Step::from));
    Some(roots)
}

fn merged(roots: Vec<RationalRoot>) -> Vec<RationalRoot> {
    let mut counts = BTreeMap::new();
    for root in roots.into_iter().filter(|root| root.multiplicity > 0) {
        *counts.entry(root.value).or_insert(0) += root.multiplicity;
    }
    counts
        .into_iter()
        .map(|(value, multiplicity)| RationalRoot {
            value,
            multiplicity,
        })
        .collect()
}

/// The factors of a quotient with no rational root, and whether all are proved irreducible.
fn factor_completely(
    equation: &IntPoly,
    quotient: IntPoly,
    steps: &mut Vec<Step>,
) -> (Vec<Factor>, bool) {
    // A cubic with a repeated root has a rational one, so this cubic needs no test for repeats.
    let parts = if quotient.degree() == 3 {
        vec![quotient]
    } else {
        let step = squarefree(quotient);
        let parts = step.rows.iter().map(|row| row.factor.clone()).collect();
        steps.push(step.into());
        parts
    };
    let (mut factors, mut proved, mut budget) = (Vec::new(), true, factor::new_budget());
    for (part, multiplicity) in parts
        .into_iter()
        .zip(1..)
        .filter(|(part, _)| part.degree() > 0)
    {
        let step = factorisation(part, &mut budget);
        proved &= step
            .factors
            .iter()
            .all(|factor| factor.reason != Irreducible::Undecided);
        factors.extend(step.factors.iter().map(|factor| Factor {
            coefficients: factor.polynomial.clone(),
            multiplicity,
        }));
        steps.push(step.into());
    }
    factors.sort_by(|left, right| by_degree(&left.coefficients, &right.coefficients));
    let (quadratics, higher): (Vec<&IntPoly>, _) = factors
        .iter()
        .map(|factor| &factor.coefficients)
        .partition(|factor| factor.degree() == 2);
    steps.extend(
        quadratics
            .into_iter()
            .map(|factor| quadratic(factor.clone()).into()),
    );
    steps.extend(
        forms::solvable(equation, &higher)
            .into_iter()
            .map(|(form, polynomial)| special_form(form, polynomial)),
    );
    (factors, proved)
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
