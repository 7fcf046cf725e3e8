//! Shares points out in amounts that a teacher can add up.

use crate::algebra::Rational;

/// The numbers of pieces into which a point may be cut, the fewer the better.
const PIECES: [i64; 6] = [1, 2, 4, 10, 20, 100];

/// Shares that add up to `points`. Each is positive, and they follow the positive `weights`.
pub(crate) fn split(points: &Rational, weights: &[usize]) -> Vec<Rational> {
    let count = weights.len() as i64;
    let in_pieces = |pieces: i64| (points * pieces).to_i64().filter(|&units| units >= count);
    let units = PIECES.into_iter().find_map(in_pieces).unwrap_or(count);
    let total = weights.iter().sum::<usize>() as i64;
    let mut shares: Vec<i64> = weights
        .iter()
        .map(|&weight| 1 + (units - count) * weight as i64 / total)
        .collect();
    // What is left goes to the shares that are furthest below their due.
    for _ in shares.iter().sum()..units {
        let shortfall = |&index: &usize| units * weights[index] as i64 - shares[index] * total;
        let poorest = (0..weights.len())
            .rev()
            .max_by_key(shortfall)
            .expect("there is a share");
        shares[poorest] += 1;
    }
    shares
        .into_iter()
        .map(|share| points * share / units)
        .collect()
}
