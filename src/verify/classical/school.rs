use crate::algebra::divisors::{divisors, factorisation, fraction_count};
use crate::algebra::lifting::rational_roots;
use crate::algebra::sturm::coefficient_variations;
use crate::algebra::{IntPoly, Integer, RatPoly, Rational, Ring};
use crate::trace::{
    BoundRule, BoundRules, Descartes, Division, DivisorMethod, Method, Product, Scheme,
    SolveOptions, Vieta, in_trial_order,
};
use crate::verify::{Check, bounds, same, trials};

pub(super) fn product(step: &Product, f: &RatPoly, g: &RatPoly) -> Check {
    let partials: Vec<RatPoly> = (0..=g.degree())
        .map(|power| &RatPoly::monomial(g.coefficient(power), power) * f)
        .collect();
    same("the partial products", &step.partials, &partials)?;
    same("the product", &step.result, &(f * g))
}

pub(super) fn division(step: &Division, f: &RatPoly, g: &RatPoly) -> Check {
    same(
        "the divisor times the quotient, plus the remainder",
        &(&(g * &step.quotient) + &step.remainder),
        f,
    )?;
    ensure!(
        step.remainder.ascending().len() <= g.degree(),
        "the remainder's degree is not below the divisor's"
    );
    ensure!(
        step.scheme == Scheme::Long || f.degree() >= g.degree(),
        "the scheme does not apply"
    );
    let powers = (0..=step.quotient.degree()).rev().filter(|&power| {
        step.scheme == Scheme::Long && !step.quotient.coefficient(power).is_zero()
    });
    let terms: Vec<RatPoly> = powers
        .map(|power| RatPoly::monomial(step.quotient.coefficient(power), power))
        .collect();
    same("the number of stages", &step.stages.len(), &terms.len())?;
    let mut rest = f;
    for (stage, term) in step.stages.iter().zip(&terms) {
        same("what a stage takes away", &stage.product, &(term * g))?;
        same("what a stage leaves", &stage.rest, &(rest - &stage.product))?;
        rest = &stage.rest;
    }
    let Some(row) = &step.row else {
        ensure!(
            matches!(step.scheme, Scheme::Long | Scheme::Undetermined),
            "the row is missing"
        );
        return Ok(());
    };
    ensure!(
        g.degree() == 1 && g.value_at(&row.candidate).is_zero() && !row.cells.is_empty(),
        "the row is not for the divisor's root"
    );
    match step.scheme {
        Scheme::Synthetic => trials::row(
            row,
            f,
            &SolveOptions {
                method: Method::Ruffini,
                ..SolveOptions::default()
            },
        ),
        Scheme::Peletarius => {
            trials::row(row, &f.primitive().to_rational(), &SolveOptions::default())
        }
        _ => Err("this scheme has no row".into()),
    }
}

/// Every rational root, as often as it divides.
fn roots_with_repeats(polynomial: &IntPoly) -> Vec<Rational> {
    let repeats = |root: Rational| {
        let factor = IntPoly::with_root(&root);
        std::iter::successors(polynomial.cofactor(&factor), move |rest| {
            rest.cofactor(&factor)
        })
        .map(move |_| root.clone())
    };
    rational_roots(polynomial)
        .into_iter()
        .flat_map(repeats)
        .collect()
}

pub(super) fn vieta(step: &Vieta, f: &RatPoly) -> Check {
    let rebuilt = RatPoly::from_descending(
        [Rational::from(1)]
            .iter()
            .chain(&step.sums)
            .enumerate()
            .map(|(k, sum)| sum.clone().alternate(k)),
    );
    same("the polynomial with these sums", &rebuilt, &f.monic())?;
    same(
        "the roots",
        &step.roots,
        &Some(roots_with_repeats(&f.primitive()))
            .filter(|roots| roots.len() == f.degree())
            .unwrap_or_default(),
    )
}

/// The fractions ±p/q, ascending, unless they are too many.
fn all_candidates(polynomial: &IntPoly) -> Check<Vec<Rational>> {
    let primes = factorisation(&polynomial.coefficient(0)).zip(factorisation(&polynomial.leader()));
    let (top, bottom) = primes
        .filter(|(top, bottom)| fraction_count(top, bottom) <= 10_000)
        .ok_or("the candidates cannot be listed")?;
    let mut all = std::collections::BTreeSet::new();
    for q in divisors(&bottom) {
        all.extend(
            divisors(&top)
                .into_iter()
                .flat_map(|p| [-&p, p])
                .map(|p| Rational::new(p, q.clone())),
        );
    }
    Ok(all.into_iter().collect())
}

pub(super) fn bound_rules(step: &BoundRules, primitive: &IntPoly) -> Check {
    let polynomial = &primitive.without_zero_roots().1;
    same("the polynomial", &step.polynomial, polynomial)?;
    let all = if step.candidates.is_some() {
        all_candidates(polynomial)?
    } else {
        Vec::new()
    };
    same(
        "the number of candidates",
        &step.candidates,
        &step.candidates.map(|_| all.len()),
    )?;
    same(
        "the number of rules",
        &step.rules.len(),
        &BoundRule::COMPARED.len(),
    )?;
    for (found, rule) in step.rules.iter().zip(BoundRule::COMPARED) {
        let inside = bounds::pair(&found.upper, &found.lower, rule, polynomial, &all)?;
        same(
            "the candidates left",
            &found.candidates_left,
            &step.candidates.map(|_| inside.len()),
        )?;
    }
    let smallest = [polynomial.clone(), polynomial.reflected()].map(|side| {
        let inverted = side.reversed().to_rational().monic();
        inverted
            .coefficients()
            .min()
            .filter(|least| least.sign() < 0)
            .map(|least| Rational::from(1) / (-least + 1))
    });
    same("the bounds from below", &step.smallest, &smallest)
}

/// Across a gap, the roots that neither f(x) nor f(−x) allows for are non-real.
pub(super) fn descartes(step: &Descartes, polynomial: &IntPoly) -> Check {
    let changes = |polynomial: &IntPoly| {
        [
            coefficient_variations(polynomial),
            coefficient_variations(&polynomial.reflected()),
        ]
    };
    same(
        "the multiplicity of 0",
        &step.zero_multiplicity,
        &polynomial.without_zero_roots().0,
    )?;
    same("the sign changes", &step.changes, &changes(polynomial))?;
    let mut gaps = step.gaps.iter();
    let present: Vec<usize> = (0..=polynomial.degree())
        .rev()
        .filter(|&power| !polynomial.coefficient(power).is_zero())
        .collect();
    for pair in present.windows(2).filter(|pair| pair[0] > pair[1] + 1) {
        let gap = gaps.next().ok_or("a gap is missing")?;
        let span = pair[0] - pair[1];
        let [positive, negative] = changes(
            &(&IntPoly::monomial(polynomial.coefficient(pair[0]), span)
                + &IntPoly::constant(polynomial.coefficient(pair[1]))),
        );
        same(
            "the gap",
            &(gap.below, gap.missing, gap.like_signs, gap.non_real),
            &(pair[0], span - 1, positive == 0, span - positive - negative),
        )?;
    }
    ensure!(gaps.next().is_none(), "there is a gap too many");
    same(
        "the least number of non-real roots",
        &step.non_real,
        &step.gaps.iter().map(|gap| gap.non_real).sum(),
    )
}

pub(super) fn divisor_method(step: &DivisorMethod, primitive: &IntPoly) -> Check {
    let (polynomial, monic) = (primitive.without_zero_roots().1, &step.monic);
    same("the scale", &step.scale, &polynomial.leader())?;
    ensure!(
        monic.leader() == 1
            && monic.degree() == polynomial.degree()
            && monic
                .composed(&IntPoly::monomial(step.scale.clone(), 1))
                .primitive()
                == polynomial,
        "the substitution is wrong"
    );
    for (side, bound) in [
        (monic.reflected().with_positive_leader(), -&step.bounds[0]),
        (monic.clone(), step.bounds[1].clone()),
    ] {
        let passes = |at: Integer| {
            at > 0
                && side.divide(&IntPoly::with_root(&at.into())).is_some_and(
                    |(quotient, remainder)| {
                        quotient.coefficients().all(|term| *term >= 0) && remainder.leader() > 0
                    },
                )
        };
        ensure!(
            passes(bound.clone()) && !passes(&bound - 1),
            "{bound} is not Laguerre's bound"
        );
    }
    same(
        "the values at 1 and −1",
        &step.unit_values,
        &[1, -1].map(|unit| monic.value_at(&unit.into())),
    )?;
    let within =
        |value: &Integer| step.bounds[0] < *value && *value < step.bounds[1] && value.abs() != 1;
    same(
        "the divisors",
        &step.divisors,
        &in_trial_order(all_candidates(monic)?)
            .iter()
            .map(Rational::numerator)
            .filter(within)
            .collect(),
    )?;
    let units = [1, -1].map(Integer::from);
    let (mut columns, mut dividend) = (step.columns.iter(), monic.clone());
    for divisor in units.iter().chain(&step.divisors) {
        let worth_trying = if divisor.abs() == 1 {
            monic.value_at(divisor).is_zero()
        } else {
            units
                .iter()
                .zip(&step.unit_values)
                .all(|(unit, value)| (divisor - unit).divides(value))
        };
        while worth_trying && dividend.degree() > 0 {
            let column = columns
                .next()
                .filter(|column| column.divisor == *divisor && column.dividend == dividend)
                .ok_or_else(|| format!("a column for {divisor} is missing"))?;
            let mut carried = Rational::from(0);
            for (quotient, term) in column.quotients.iter().zip(dividend.ascending()) {
                ensure!(
                    carried.is_integer()
                        && quotient * Rational::from(divisor) == carried + Rational::from(term),
                    "a quotient for {divisor} is wrong"
                );
                carried = quotient.clone();
            }
            ensure!(
                column.quotients.len() == dividend.degree()
                    || column.quotients.len() < dividend.degree() && !carried.is_integer(),
                "the column for {divisor} has the wrong length"
            );
            let quotient = dividend.cofactor(&IntPoly::with_root(&divisor.into()));
            same(
                format_args!("whether {divisor} is a root"),
                &column.is_root,
                &quotient.is_some(),
            )?;
            let Some(quotient) = quotient else { break };
            dividend = quotient;
        }
    }
    ensure!(columns.next().is_none(), "there is a column too many");
    same("the roots", &step.roots, &roots_with_repeats(primitive))
}
