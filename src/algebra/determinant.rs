//! Determinants and Sylvester's matrix, over numbers or polynomials.

use super::{Polynomial, Ring};

/// Bareiss's elimination on a square matrix. Each step replaces an entry by its cross product with
/// the pivot, divided by the pivot before. The entries are then minors of the matrix, so every
/// division is exact and they stay small, and the last pivot is the determinant.
pub(crate) fn determinant<T: Ring>(mut rows: Vec<Vec<T>>) -> T {
    let mut previous = T::from_small(1);
    let mut swaps = 0;
    for column in 0..rows.len() {
        let Some(pivot) = (column..rows.len()).find(|&row| !rows[row][column].is_zero()) else {
            return T::from_small(0);
        };
        swaps += usize::from(pivot != column);
        rows.swap(pivot, column);
        let (above, below) = rows.split_at_mut(column + 1);
        let pivot_row = &above[column];
        for row in below {
            for index in column + 1..row.len() {
                let mut cross = row[index].times(&pivot_row[column]);
                cross -= &row[column].times(&pivot_row[index]);
                row[index] = cross
                    .divide_exactly(&previous)
                    .expect("Bareiss's divisions are exact");
            }
        }
        previous = pivot_row[column].clone();
    }
    previous.alternate(swaps)
}

/// The square matrix of the principal subresultant of index `k`; index 0 is Sylvester's matrix.
pub(crate) fn sylvester<T: Ring>(f: &Polynomial<T>, g: &Polynomial<T>, k: usize) -> Vec<Vec<T>> {
    let order = f.degree() + g.degree() - 2 * k;
    let shifted_rows = |polynomial: &Polynomial<T>, count: usize| -> Vec<Vec<T>> {
        let zeros = || std::iter::repeat(T::from_small(0));
        (0..count)
            .map(|shift| {
                zeros()
                    .take(shift)
                    .chain(polynomial.coefficients().cloned())
                    .chain(zeros())
                    .take(order)
                    .collect()
            })
            .collect()
    };
    [
        shifted_rows(f, g.degree() - k),
        shifted_rows(g, f.degree() - k),
    ]
    .concat()
}

pub(crate) fn resultant<T: Ring>(f: &Polynomial<T>, g: &Polynomial<T>) -> T {
    if f.is_zero() || g.is_zero() {
        T::from_small(0)
    } else {
        determinant(sylvester(f, g, 0))
    }
}
