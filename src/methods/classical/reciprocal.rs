use crate::algebra::forms::is_reciprocal;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::methods::finish::factorisation::factors_of;
use crate::trace::Reciprocal;

/// Without its roots ±1, a reciprocal polynomial is xᵐ times a polynomial in z = x + 1/x.
pub(crate) fn reciprocal(polynomial: &IntPoly) -> Option<Reciprocal> {
    if !is_reciprocal(polynomial) {
        return None;
    }
    let (mut palindrome, mut removed) = (polynomial.clone(), Vec::new());
    for root in [1, -1].map(Rational::from) {
        while let Some(quotient) = palindrome.cofactor(&IntPoly::with_root(&root)) {
            palindrome = quotient;
            removed.push(root.clone());
        }
    }
    let half = palindrome.degree() / 2;
    let z = IntPoly::of(&[1, 0]);
    let pairs = std::iter::successors(Some((IntPoly::of(&[2]), z.clone())), |(before, last)| {
        Some((last.clone(), &(&z * last) - before))
    });
    let substitutions: Vec<IntPoly> = pairs.map(|(_, last)| last).take(half).collect();
    let terms = substitutions
        .iter()
        .zip(&palindrome.ascending()[half + 1..]);
    let reduced = terms.fold(
        IntPoly::constant(palindrome.coefficient(half)),
        |sum, (substitution, term)| &sum + &substitution.scaled(term),
    );
    let (mut values, mut unsolved) = (Vec::new(), IntPoly::of(&[1]));
    for factor in factors_of(&reduced) {
        match factor.coefficients.ascending() {
            [constant, leader] => values.push(Rational::new(-constant, leader.clone()).into()),
            [_, _, _] => values.extend(Surd::quadratic_roots(&factor.coefficients)),
            _ => unsolved = &unsolved * &factor.coefficients,
        }
    }
    Some(Reciprocal {
        polynomial: polynomial.clone(),
        removed,
        palindrome,
        substitutions,
        reduced,
        values,
        unsolved,
    })
}
