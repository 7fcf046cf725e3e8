//! Symmetric polynomials, written in the sums of products of their letters.

use std::collections::BTreeMap;

use super::Ring;
use super::multinomial::{Lettered, Multinomial, Powers};

/// The names of the sum of the letters, the sum of their products in pairs, and so on.
pub(crate) const SUM_NAMES: [char; 4] = ['A', 'B', 'C', 'D'];

/// The sums of all products of 1, 2, … of the letters. They are the coefficients of the product of
/// all t + letter.
pub(crate) fn elementary(letters: &[char]) -> Vec<Multinomial> {
    let factors: Vec<Lettered> = letters
        .iter()
        .map(|&letter| {
            Lettered::from_descending([Multinomial::from_small(1), Multinomial::letter(letter)])
        })
        .collect();
    Lettered::product(&factors)
        .coefficients()
        .skip(1)
        .cloned()
        .collect()
}

pub(crate) fn swapped(multinomial: &Multinomial, [first, second]: [char; 2]) -> Multinomial {
    multinomial.with_values(
        &[
            (first, Multinomial::letter(second)),
            (second, Multinomial::letter(first)),
        ]
        .into(),
    )
}

/// Every pair of the letters.
pub(crate) fn swaps(letters: &[char]) -> impl Iterator<Item = [char; 2]> {
    (0..letters.len())
        .flat_map(move |second| (0..second).map(move |first| [letters[first], letters[second]]))
}

/// The polynomial written in [`SUM_NAMES`], or `None` unless it is symmetric. The term that comes
/// first in a dictionary has falling exponents, and is also the first of one product of sums.
/// Taking that away leaves a symmetric polynomial that starts later.
pub(crate) fn in_sums(multinomial: &Multinomial, letters: &[char]) -> Option<Multinomial> {
    let sums: BTreeMap<char, Multinomial> =
        SUM_NAMES.into_iter().zip(elementary(letters)).collect();
    let exponents = |powers: &Powers| -> Vec<usize> {
        letters
            .iter()
            .map(|letter| powers.get(letter).copied().unwrap_or(0))
            .chain([0])
            .collect()
    };
    let (mut rest, mut written) = (multinomial.clone(), Multinomial::default());
    while let Some((powers, coefficient)) = rest.terms().max_by_key(|(powers, _)| exponents(powers))
    {
        let steps = exponents(powers)
            .windows(2)
            .map(|pair| pair[0].checked_sub(pair[1]))
            .collect::<Option<Vec<_>>>()?;
        let term = Multinomial::term(
            coefficient.clone(),
            SUM_NAMES.into_iter().zip(steps).collect(),
        );
        rest -= &term.with_values(&sums);
        written += &term;
    }
    Some(written)
}
