use crate::algebra::bivariate::monic_gcd;
use crate::algebra::cyclotomic::prime_powers;
use crate::algebra::determinant::resultant;
use crate::algebra::forms::{as_quadratic, is_binomial};
use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::rational_roots;
use crate::algebra::{BiPoly, IntPoly, Integer, Polynomial, RatPoly, Rational, Ring};
use crate::trace::{Binomial, QuadraticFactors, Reciprocal, Trinomial};
use crate::verify::factors::{both_roots, well_formed};
use crate::verify::{Check, product_of_powers, same};

pub(super) fn quadratic_factors(step: &QuadraticFactors, f: &RatPoly) -> Check {
    let trial = Polynomial::from_descending([
        BiPoly::of(&[1]),
        BiPoly::constant(RatPoly::of(&[1, 0])),
        BiPoly::of(&[1, 0]),
    ]);
    let (_, remainder) = f
        .map(|term| BiPoly::constant(RatPoly::constant(term.clone())))
        .divide(&trial)
        .ok_or("the division failed")?;
    same(
        "the conditions",
        &step.conditions,
        &[remainder.coefficient(1), remainder.coefficient(0)],
    )?;
    same(
        "the eliminant",
        &step.eliminant,
        &resultant(&step.conditions[0], &step.conditions[1]).monic(),
    )?;
    same(
        "the rational values of p",
        &step.values,
        &rational_roots(&step.eliminant.cleared()),
    )?;
    let partners = |p: &Rational| {
        rational_roots(
            &monic_gcd(
                &step.conditions[0].at_inner(p),
                &step.conditions[1].at_inner(p),
            )
            .cleared(),
        )
    };
    let pairs: Vec<_> = step
        .values
        .iter()
        .flat_map(|p| partners(p).into_iter().map(move |q| (p, q)))
        .collect();
    same(
        "the pairs",
        &step
            .pairs
            .iter()
            .map(|pair| (&pair.p, pair.q.clone()))
            .collect(),
        &pairs,
    )?;
    step.pairs.iter().try_for_each(|pair| {
        same(
            "a factor times its cofactor",
            &(&RatPoly::from_descending([1.into(), pair.p.clone(), pair.q.clone()])
                * &pair.cofactor),
            f,
        )
    })
}

/// xᵐ·g(x + 1/x), for g of degree m.
fn unfolded(g: &IntPoly) -> IntPoly {
    let terms = g.ascending().iter().enumerate().map(|(k, term)| {
        &IntPoly::of(&[1, 0, 1]).pow(k) * &IntPoly::monomial(term.clone(), g.degree() - k)
    });
    terms.fold(IntPoly::of(&[]), |sum, term| &sum + &term)
}

pub(super) fn reciprocal(step: &Reciprocal, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        step.removed.iter().all(|root| root.abs() == 1)
            && step.removed.len() + 2 * step.reduced.degree() == polynomial.degree(),
        "the degrees do not add up"
    );
    let linear: Vec<IntPoly> = step.removed.iter().map(IntPoly::with_root).collect();
    same(
        "the removed factors times the palindrome",
        &(&IntPoly::product(&linear) * &step.palindrome),
        polynomial,
    )?;
    ensure!(
        [1, -1]
            .iter()
            .all(|&unit| !step.palindrome.value_at(&unit.into()).is_zero()),
        "a root 1 or −1 is left"
    );
    same(
        "the number of substitutions",
        &step.substitutions.len(),
        &step.reduced.degree(),
    )?;
    for (substitution, k) in step.substitutions.iter().zip(1..) {
        ensure!(
            substitution.degree() == k
                && unfolded(substitution)
                    == &IntPoly::monomial(1.into(), 2 * k) + &IntPoly::of(&[1]),
            "T{k} is wrong"
        );
    }
    same(
        "the reduced equation, put back",
        &unfolded(&step.reduced),
        &step.palindrome,
    )?;
    let solved = squarefree_part(&step.reduced)
        .cofactor(&step.unsolved)
        .filter(|_| step.unsolved.leader() > 0)
        .ok_or("the unsolved part is not a factor")?;
    same("the number of values", &step.values.len(), &solved.degree())?;
    for (index, value) in step.values.iter().enumerate() {
        let squared = |surd: &crate::algebra::Surd| {
            (
                surd.rational.clone(),
                &surd.coefficient * surd.coefficient.abs() * Rational::from(&surd.radicand),
                surd.is_real(),
            )
        };
        let is_new = step.values[..index]
            .iter()
            .all(|earlier| squared(earlier) != squared(value));
        ensure!(
            well_formed(value) && is_new && value.put_into(&solved) == Rational::from(0).into(),
            "value {} is not a further root",
            index + 1
        );
    }
    Ok(())
}

pub(super) fn binomial(step: &Binomial, polynomial: &IntPoly) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    ensure!(
        is_binomial(polynomial)
            && &step.value * Rational::from(polynomial.leader())
                == Rational::from(-polynomial.coefficient(0)),
        "the value is wrong"
    );
    let n = Rational::from_count(polynomial.degree());
    let powers: Vec<Integer> = prime_powers(polynomial.degree())
        .into_iter()
        .map(|(prime, exponent)| Integer::from_count(prime).pow(exponent))
        .collect();
    same(
        "the orders of the turns",
        &step.turns.iter().map(Rational::denominator).collect(),
        &powers,
    )?;
    ensure!(
        step.turns.iter().all(|turn| turn.floor() == 0)
            && (step.turns.iter().cloned().sum::<Rational>() - Rational::from(1) / &n).is_integer(),
        "the turns do not add up to 1/n"
    );
    same(
        "the number of roots",
        &step.rows.len(),
        &polynomial.degree(),
    )?;
    for (row, k) in step.rows.iter().zip(0..) {
        same(
            format_args!("n times angle {k}"),
            &(&row.angle * &n),
            &(2 * k + i64::from(step.value.sign() < 0)).into(),
        )?;
        same(
            format_args!("order {k}"),
            &Integer::from_count(row.order),
            &(Rational::from(k) / &n).denominator(),
        )?;
    }
    same(
        "the number of primitive roots",
        &step.primitive_count,
        &step
            .rows
            .iter()
            .filter(|row| row.order == polynomial.degree())
            .count(),
    )
}

pub(super) fn trinomial(step: &Trinomial, polynomial: &IntPoly, with_factors: bool) -> Check {
    same("the polynomial", &step.polynomial, polynomial)?;
    let quadratic = as_quadratic(polynomial).ok_or("it is not a trinomial")?;
    same("the power", &step.power, &(polynomial.degree() / 2))?;
    both_roots(&step.values, &step.discriminant, &quadratic)?;
    ensure!(
        step.cosine.is_some() == (step.discriminant < 0),
        "the cosine goes with a negative discriminant"
    );
    if let Some(cosine) = &step.cosine {
        let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
        let squared = IntPoly::from_descending([a * c * 4, 0.into(), -b.pow(2)]);
        ensure!(
            well_formed(cosine)
                && cosine.put_into(&squared) == Rational::from(0).into()
                && cosine.sign() == -b.sign(),
            "the cosine is wrong"
        );
    }
    if with_factors || !step.factors.is_empty() {
        product_of_powers(
            step.factors
                .iter()
                .map(|factor| (&factor.coefficients, factor.multiplicity)),
            polynomial,
        )?;
    }
    Ok(())
}
