//! That the equation has the same roots as one that comes from the relation in another way: the
//! product of the relation over every order of the three roots, written in their sums.

use super::system;
use crate::algebra::elementary::{SUM_NAMES, in_sums};
use crate::algebra::gcd::squarefree_part;
use crate::algebra::{Multinomial, Ring};
use crate::trace::{FinalAnswer, Related, RootRelation, Trace};
use crate::verify::check::{Check, ensure, same};
use crate::verify::nested::check_nested;

/// Compares the equation with the criterion, and checks its solving and the cubic of each value.
pub(crate) fn check(step: &Related, _: &Trace) -> Check<FinalAnswer> {
    let letters = step.polynomial.letters();
    let is_simple = letters.len() < 2
        && step
            .polynomial
            .coefficients()
            .all(|term| term.degree() <= 2);
    let sums = Related::sums(&step.polynomial)
        .filter(|_| is_simple)
        .ok_or("this is no cubic with one unknown letter")?;
    let letter = letters.first().copied().unwrap_or('k');
    let roots_of = |equation: &Multinomial| {
        let polynomial = equation.in_one_letter(letter);
        (!polynomial.is_zero()).then(|| squarefree_part(&polynomial.primitive()))
    };
    ensure!(
        step.system.equations.len() < 2,
        "there is more than one equation"
    );
    let recorded = step.system.equations.first().cloned().unwrap_or_default();
    let agrees = roots_of(&recorded) == roots_of(&criterion(step.relation, &sums)?)
        || has_real_roots_alike(step, &sums, &recorded);
    ensure!(agrees, "the equation does not express the relation");
    let solved = system::check(&step.system, &letters, &step.system.equations)?;
    known_root(step, &sums, &recorded)?;
    let solutions = step.rational_solutions();
    same("the number of cubics", &step.cubics.len(), &solutions.len())?;
    for (cubic, values) in step.cubics.iter().zip(&solutions) {
        check_nested(
            cubic,
            &step
                .polynomial
                .map(|term| term.with_values(values).constant_term()),
        )?;
    }
    Ok(solved.into_answer())
}

/// An equation in the letter that holds when the relation does, for some order of the roots.
fn criterion(relation: RootRelation, sums: &[Multinomial; 3]) -> Check<Multinomial> {
    let letters = ['r', 's', 't'];
    let factor = |turn: usize| {
        let [r, s, t] = [0, 1, 2].map(|place| Multinomial::letter(letters[(place + turn) % 3]));
        match relation {
            RootRelation::Arithmetic => r.plus(&s).minus(&t.plus(&t)),
            RootRelation::Geometric => r.times(&s).minus(&t.pow(2)),
            RootRelation::Opposite => r.plus(&s),
            RootRelation::Reciprocal => r.times(&s).minus(&Multinomial::from_small(1)),
            RootRelation::Double => r.minus(&s).pow(2),
        }
    };
    let product = factor(0).times(&factor(1)).times(&factor(2));
    let written = in_sums(&product, &letters).ok_or("the relation is not symmetric")?;
    let equation = written.with_values(&SUM_NAMES.into_iter().zip(sums.iter().cloned()).collect());
    Ok(if relation == RootRelation::Geometric {
        Related::without_zero_product(equation, &sums[2])
    } else {
        equation
    })
}

/// Whether the recorded equation is P(r) = 0, for a geometric progression whose product is the cube
/// of a number r. The criterion is then pairs³ = (r · sum)³. Its real solutions are those of
/// pairs = r · sum, which is P(r) = 0.
fn has_real_roots_alike(step: &Related, sums: &[Multinomial; 3], recorded: &Multinomial) -> bool {
    let root = step
        .root
        .as_ref()
        .filter(|root| root.degree() == 0 && !root.is_zero() && root.pow(3) == sums[2]);
    step.relation == RootRelation::Geometric
        && root.is_some_and(|root| step.polynomial.value_at(root) == *recorded)
}

/// Checks that the known root is the one that the relation gives. For an arithmetic progression or
/// opposite roots, the equation must also be the cubic's value at that root, as the page says.
fn known_root(
    step: &Related,
    [sum, pairs, product]: &[Multinomial; 3],
    recorded: &Multinomial,
) -> Check {
    let Some(root) = &step.root else {
        ensure!(
            matches!(
                step.relation,
                RootRelation::Geometric | RootRelation::Double
            ),
            "the known root is missing"
        );
        return Ok(());
    };
    let is_right = match step.relation {
        RootRelation::Arithmetic => {
            root.scaled(&3.into()) == *sum && step.polynomial.value_at(root) == *recorded
        }
        RootRelation::Opposite => root == sum && step.polynomial.value_at(root) == *recorded,
        RootRelation::Reciprocal => root == product,
        RootRelation::Geometric => {
            root.degree() <= 2
                && (root.pow(3) == *product || !sum.is_zero() && root.times(sum) == *pairs)
        }
        RootRelation::Double => false,
    };
    ensure!(is_right, "the relation does not give this root");
    Ok(())
}
