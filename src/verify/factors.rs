//! What follows the rational roots: repeated factors, irreducibility, formulas, and the result.

use std::collections::BTreeMap;

use super::candidates::{prime_of, small_prime_of};
use super::search::Found;
use super::{Check, Steps, classical, product_of_powers, real_roots, same};
use crate::algebra::cyclotomic::{MAX_ORDER, cyclotomic, totient};
use crate::algebra::factor::{
    Survey, degrees_modulo, new_budget, possible_degrees, rules_out_factors, satisfies_eisenstein,
    split,
};
use crate::algebra::gcd::is_squarefree;
use crate::algebra::{IntPoly, Integer, Rational, Ring, Surd, forms};
use crate::trace::{
    DegreePattern, Factor, Factorisation, Irreducible, ProvedFactor, Quadratic, RationalRoot,
    Solution, SolveOptions, Squarefree,
};

pub(super) fn check(
    steps: &mut Steps<'_>,
    options: &SolveOptions,
    found: Found<'_>,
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
            quadratic(step, &quotient)?;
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
    steps.finish()?;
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

fn completely(
    steps: &mut Steps<'_>,
    equation: &IntPoly,
    quotient: &IntPoly,
) -> Check<(Vec<Factor>, bool)> {
    let parts: Vec<&IntPoly> = if quotient.degree() == 3 {
        vec![quotient]
    } else {
        let step: &Squarefree = steps.take()?;
        squarefree(step, quotient)?;
        step.rows.iter().map(|row| &row.factor).collect()
    };
    let (mut by_degree, mut proved) = (BTreeMap::new(), true);
    for (part, multiplicity) in parts
        .into_iter()
        .zip(1..)
        .filter(|(part, _)| part.degree() > 0)
    {
        let step: &Factorisation = steps.take()?;
        factorisation(step, part)?;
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
        quadratic(steps.take()?, factor)?;
    }
    for (form, polynomial) in forms::solvable(equation, &higher) {
        classical::special_form(steps, form, polynomial)?;
    }
    Ok((factors, proved))
}

/// If A₁ has no repeated root and the columns multiply up as they should, each Dₖ is the gcd.
pub(super) fn squarefree(step: &Squarefree, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    let one = IntPoly::of(&[1]);
    let mut before = polynomial;
    for (index, row) in step.rows.iter().enumerate() {
        let next = step.rows.get(index + 1).map_or(&one, |next| &next.quotient);
        ensure!(
            row.quotient.degree() > 0
                && row.quotient.leader() > 0
                && before.cofactor(&row.quotient).as_ref() == Some(&row.gcd),
            "row {}: D times A is not the D before it",
            index + 1
        );
        ensure!(
            row.quotient.cofactor(next).as_ref() == Some(&row.factor),
            "row {}: the factor is not this A over the next",
            index + 1
        );
        before = &row.gcd;
    }
    ensure!(*before == one, "the table ends before D is 1");
    ensure!(
        step.rows
            .first()
            .is_some_and(|first| is_squarefree(&first.quotient)),
        "the first A has a repeated root"
    );
    Ok(())
}

fn factorisation(step: &Factorisation, part: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, part)?;
    product_of_powers(
        step.factors.iter().map(|factor| (&factor.polynomial, 1)),
        part,
    )?;
    if let Some(modular) = &step.modular {
        ensure!(
            part.cofactor(&modular.polynomial).is_some(),
            "the polynomial that was split is not a factor"
        );
        pattern(&modular.pattern, &modular.polynomial)?;
    }
    step.factors
        .iter()
        .zip(1..)
        .try_for_each(|(factor, place)| {
            irreducible(factor).map_err(|message| format!("factor {place}: {message}"))
        })
}

fn pattern(pattern: &DegreePattern, polynomial: &IntPoly) -> Check {
    let right = degrees_modulo(polynomial, small_prime_of(&pattern.prime)?)
        .ok_or_else(|| format!("the prime {} cannot be used", pattern.prime))?;
    same(
        format_args!("the degrees modulo {}", pattern.prime),
        &pattern.degrees,
        &right,
    )
}

/// The search has shown that the factor has no rational root.
fn irreducible(ProvedFactor { polynomial, reason }: &ProvedFactor) -> Check {
    let holds = match reason {
        Irreducible::LowDegree => polynomial.degree() <= 3,
        Irreducible::Eisenstein { prime, shift } => {
            prime_of(prime).is_ok()
                && shift.bits() <= 8
                && satisfies_eisenstein(&polynomial.shifted(shift), prime)
        }
        Irreducible::Degrees { patterns } => {
            patterns
                .iter()
                .try_for_each(|each| pattern(each, polynomial))?;
            !patterns.is_empty()
                && rules_out_factors(&possible_degrees(
                    polynomial.degree(),
                    patterns.iter().map(|each| &each.degrees[..]),
                ))
        }
        Irreducible::Cyclotomic { order } => {
            (1..=MAX_ORDER).contains(order)
                && totient(*order) == polynomial.degree()
                && cyclotomic(*order) == *polynomial
        }
        Irreducible::Recombination => {
            let survey = Survey::of(polynomial);
            survey.proves_irreducible()
                || split(polynomial, &survey, &mut new_budget()).irreducible == [polynomial.clone()]
        }
        Irreducible::Undecided => true,
    };
    ensure!(holds, "the reason given does not show it to be irreducible");
    Ok(())
}

fn quadratic(step: &Quadratic, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    both_roots(&step.roots, &step.discriminant, polynomial)
}

pub(super) fn well_formed(surd: &Surd) -> bool {
    let is_square = surd.radicand >= 0 && surd.radicand.root(2).pow(2) == surd.radicand;
    if surd.coefficient.is_zero() {
        surd.radicand == 1
    } else {
        !is_square
    }
}

/// The two numbers satisfy the quadratic and add up to −b/a.
pub(super) fn both_roots(roots: &[Surd; 2], discriminant: &Integer, quadratic: &IntPoly) -> Check {
    let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
    same("the discriminant", discriminant, &(&b * &b - &a * c * 4))?;
    ensure!(
        roots
            .iter()
            .all(|root| well_formed(root) && root.put_into(quadratic) == Rational::from(0).into()),
        "a root does not satisfy the quadratic"
    );
    let conjugate = roots[0].radicand == roots[1].radicand
        && roots[0].coefficient == -&roots[1].coefficient
        && roots[1].coefficient.sign() >= 0;
    ensure!(
        conjugate && &roots[0].rational + &roots[1].rational == Rational::new(-b, a),
        "these are not both roots"
    );
    Ok(())
}
