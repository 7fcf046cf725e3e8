//! Orders distinct roots, and gives each the widest decimal cell that holds no other.
//!
//! All roots start in cells of width 1. Those that share a cell go on to cells of one more place,
//! until each is alone.

use super::Root;
use crate::algebra::work::{Budget, Exhausted};
use crate::algebra::{Integer, Rational};

/// Roots closer than 10^−this are not told apart.
const FINEST_SEPARATION_PLACES: usize = 8192;
/// Up to here every number of places is tried; beyond, the number doubles.
const PLACES_ONE_BY_ONE: usize = 32;

/// The index of each root, in ascending order of the roots, with its cell (a, b]. The closed cell
/// of an irrational root holds no other root either.
pub(crate) fn separate(
    roots: &mut [Root],
    budget: &mut Budget,
) -> Result<Vec<(usize, [Rational; 2])>, Exhausted> {
    let mut exact: Vec<Rational> = roots.iter().filter_map(Root::exact).cloned().collect();
    exact.sort();
    let mut separated = Vec::with_capacity(roots.len());
    let mut pending = vec![((0..roots.len()).collect::<Vec<_>>(), 0)];
    while let Some((crowd, places)) = pending.pop() {
        if places > FINEST_SEPARATION_PLACES {
            return Err(Exhausted);
        }
        let mut cells: Vec<(Integer, usize)> = crowd
            .into_iter()
            .map(|index| Ok((roots[index].cell(places, budget)?, index)))
            .collect::<Result<_, _>>()?;
        cells.sort();
        for sharing in cells.chunk_by(|left, right| left.0 == right.0) {
            let (above, index) = &sharing[0];
            let cell = [
                Rational::decimal(above - 1, places),
                Rational::decimal(above.clone(), places),
            ];
            // An irrational root is reported with a closed interval, so no rational root may be its
            // lower end.
            let has_clear_end =
                roots[*index].exact().is_some() || exact.binary_search(&cell[0]).is_err();
            if sharing.len() == 1 && has_clear_end {
                separated.push((*index, cell));
            } else {
                let finer = if places < PLACES_ONE_BY_ONE {
                    places + 1
                } else {
                    2 * places
                };
                pending.push((sharing.iter().map(|(_, index)| *index).collect(), finer));
            }
        }
    }
    separated.sort_by(|left, right| left.1.cmp(&right.1));
    Ok(separated)
}
