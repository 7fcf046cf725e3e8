//! What follows the rational roots: that the steps which finish an equation are all there, and that
//! the result is what they found.

use std::collections::BTreeMap;

use super::check::{Check, ensure, product_of_powers, same};
use super::classical::{binomial, cardano, ferrari, reciprocal, trinomial};
use super::finish::{complex_roots, factorisation, quadratic, real_roots, squarefree};
use super::rational_roots::Found;
use super::steps::Steps;
use crate::algebra::forms::Form;
use crate::algebra::{IntPoly, Surd, forms};
use crate::trace::{
    Factor, Factorisation, Field, Irreducible, RationalRoot, Skip, SkipReason, Solution,
    SolveOptions, Squarefree, Stage,
};

/// Checks the steps that finish the quotient, as far as the options ask: its factors, the real and
/// the non-real roots, and any radicals. Then it checks that the result is what they found.
pub(super) fn check(
    steps: &mut Steps<'_>,
    options: &SolveOptions,
    found: Found,
    result: &Solution,
) -> Check {
    let Found {
        normalised,
        mut roots,
        quotient,
    } = found;
    let whole = vec![Factor {
        coefficients: quotient.clone(),
        multiplicity: 1,
    }];
    let (mut factors, proved) = match quotient.degree() {
        0 => (Vec::new(), true),
        2 if options.stop_at_quadratic || !options.rational_only => {
            let step = steps.take()?;
            quadratic::check(step, &quotient)?;
            roots.extend(step.roots.iter().filter_map(Surd::to_rational).cloned());
            (
                if step.roots[0].to_rational().is_some() {
                    Vec::new()
                } else {
                    whole
                },
                true,
            )
        }
        degree if options.rational_only => (whole, degree <= 3),
        _ => completely(steps, &normalised.polynomial, &quotient)?,
    };
    let counts = if options.rational_only {
        None
    } else {
        real_roots::working(steps, &factors, options.digits)?
    };
    let non_real = if options.over == Some(Field::Complex) && counts.is_some() {
        complex_roots::working(steps, &factors, options.digits)?
    } else {
        None
    };
    if options.radicals && !options.rational_only {
        by_radicals(steps, &normalised.polynomial, &factors)?;
    }
    if steps.trace.relation.is_none() {
        steps.finish()?;
    }
    steps.place = (None, "result");
    roots.sort();
    let rational: Vec<RationalRoot> = roots
        .chunk_by(PartialEq::eq)
        .map(|run| RationalRoot {
            value: run[0].clone(),
            multiplicity: run.len(),
        })
        .collect();
    same("the rational roots", &result.rational_roots, &rational)?;
    same("the constant", &result.constant, &normalised.constant)?;
    product_of_powers(
        result
            .factors
            .iter()
            .map(|factor| (&factor.coefficients, factor.multiplicity)),
        &steps.trace.coefficients.primitive(),
    )?;
    factors.extend(rational.iter().map(|root| Factor {
        coefficients: IntPoly::with_root(&root.value),
        multiplicity: root.multiplicity,
    }));
    ensure!(
        result.factors.len() == factors.len()
            && factors.iter().all(|factor| result.factors.contains(factor)),
        "the factors are not those that the steps found"
    );
    same("fully_factored", &result.fully_factored, &proved)?;
    same("the non-real roots", &result.complex_roots, &non_real)?;
    ensure!(
        result.real_roots.is_some() == counts.is_some(),
        "the real roots are present exactly when they were worked"
    );
    result
        .real_roots
        .as_ref()
        .zip(counts)
        .map_or(Ok(()), |(roots, irrational)| {
            real_roots::result(roots, result, irrational, options.digits)
        })
}

fn by_radicals(steps: &mut Steps<'_>, equation: &IntPoly, factors: &[Factor]) -> Check {
    let skipped = Skip::new(Stage::Radicals, SkipReason::TooMuchWork);
    for factor in forms::for_radicals(equation, factors.iter().map(|factor| &factor.coefficients)) {
        match factor.degree() {
            _ if steps.take_if(|skip: &Skip| *skip == skipped).is_some() => {}
            3 => cardano::check_on(steps.take()?, factor)?,
            _ => ferrari::check_on(steps.take()?, factor)?,
        }
    }
    Ok(())
}

/// Checks the steps that factor a quotient with no rational root, and that solve its quadratics and
/// special forms. Gives the factors, and whether all are proved irreducible.
fn completely(
    steps: &mut Steps<'_>,
    equation: &IntPoly,
    quotient: &IntPoly,
) -> Check<(Vec<Factor>, bool)> {
    let parts: Vec<&IntPoly> = if quotient.degree() == 3 {
        vec![quotient]
    } else {
        let step: &Squarefree = steps.take()?;
        squarefree::check_on(step, quotient)?;
        step.rows.iter().map(|row| &row.factor).collect()
    };
    let (mut by_degree, mut proved) = (BTreeMap::new(), true);
    for (part, multiplicity) in parts
        .into_iter()
        .zip(1..)
        .filter(|(part, _)| part.degree() > 0)
    {
        let step: &Factorisation = steps.take()?;
        factorisation::check(step, part)?;
        for factor in &step.factors {
            proved &= factor.reason != Irreducible::Undecided;
            let order = (
                factor.polynomial.degree(),
                factor.polynomial.coefficients().collect::<Vec<_>>(),
            );
            by_degree.insert(
                order,
                Factor {
                    coefficients: factor.polynomial.clone(),
                    multiplicity,
                },
            );
        }
    }
    let factors: Vec<Factor> = by_degree.into_values().collect();
    let (quadratics, higher): (Vec<&IntPoly>, _) = factors
        .iter()
        .map(|factor| &factor.coefficients)
        .partition(|factor| factor.degree() == 2);
    for factor in quadratics {
        quadratic::check(steps.take()?, factor)?;
    }
    for (form, polynomial) in forms::solvable(equation, &higher) {
        special_form(steps, form, polynomial)?;
    }
    Ok((factors, proved))
}

fn special_form(steps: &mut Steps<'_>, form: Form, polynomial: &IntPoly) -> Check {
    match form {
        Form::Binomial => binomial::check_on(steps.take()?, polynomial),
        Form::Trinomial => trinomial::check_on(steps.take()?, polynomial, false),
        Form::Reciprocal => reciprocal::check_on(steps.take()?, polynomial),
    }
}
