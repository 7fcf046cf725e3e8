//! Real roots, isolated and refined with integers alone.

mod isolate;
mod refine;
mod separate;
mod sign;

pub(crate) use isolate::isolate;
pub(crate) use separate::separate;
pub(crate) use sign::sign_at;

use super::gcd::squarefree_part;
use super::lifting::rational_roots;
use super::work::{Budget, Exhausted};
use super::{IntPoly, Integer, Rational};

/// The allowance for all the real roots of one problem.
const WORK: u64 = 16_000_000_000;

pub(crate) fn new_budget() -> Budget {
    Budget::new(WORK)
}

/// A real algebraic number.
#[derive(Clone)]
pub(crate) enum Root {
    Exact(Rational),
    /// The one root between `low` and `high` of a squarefree polynomial with no rational root.
    Between {
        polynomial: IntPoly,
        low: Rational,
        high: Rational,
    },
}

impl Root {
    /// The decimal cell (a, b] of width 10^−`places` that holds the root, as the integer
    /// b·10^`places`.
    fn cell(&mut self, places: usize, budget: &mut Budget) -> Result<Integer, Exhausted> {
        self.ceil_times(&Integer::power_of_ten(places), budget)
    }

    /// ⌈root × scale⌉. What is learnt narrows the interval for later calls.
    pub(crate) fn ceil_times(
        &mut self,
        scale: &Integer,
        budget: &mut Budget,
    ) -> Result<Integer, Exhausted> {
        match self {
            Self::Exact(value) => Ok((&*value * Rational::from(scale)).ceil()),
            Self::Between {
                polynomial,
                low,
                high,
            } => {
                let above = refine::grid_point_above(polynomial, low, high, scale, budget)?;
                *low = Rational::new(&above - 1, scale.clone()).max(low.clone());
                *high = Rational::new(above.clone(), scale.clone()).min(high.clone());
                Ok(above)
            }
        }
    }

    /// The ends of the decimal cell (a, b] that holds the root.
    pub(crate) fn bracket(
        &mut self,
        places: usize,
        budget: &mut Budget,
    ) -> Result<[Rational; 2], Exhausted> {
        let above = self.cell(places, budget)?;
        Ok([
            Rational::decimal(&above - 1, places),
            Rational::decimal(above, places),
        ])
    }

    /// Correctly rounded to `places` decimals.
    pub(crate) fn decimal(
        &mut self,
        places: usize,
        budget: &mut Budget,
    ) -> Result<String, Exhausted> {
        if let Self::Exact(value) = self {
            return Ok(value.to_decimal(places));
        }
        // An irrational root is never a tie, so its cell of half a unit decides the rounding.
        let half_units = self.ceil_times(&(Integer::power_of_ten(places) * 2), budget)?;
        Ok(Rational::decimal(half_units >> 1, places).to_decimal(places))
    }

    pub(crate) fn exact(&self) -> Option<&Rational> {
        match self {
            Self::Exact(value) => Some(value),
            Self::Between { .. } => None,
        }
    }
}

/// The distinct real roots of any non-zero polynomial, ascending, each with a decimal cell (a, b]
/// of its own.
pub(crate) fn all_roots(
    polynomial: &IntPoly,
    budget: &mut Budget,
) -> Result<Vec<(Root, [Rational; 2])>, Exhausted> {
    let rational = rational_roots(polynomial);
    let rest = rational
        .iter()
        .fold(squarefree_part(polynomial), |rest, root| {
            rest.cofactor(&IntPoly::with_root(root))
                .expect("a root gives a factor")
        });
    let mut roots = isolate(&rest, budget)?;
    roots.extend(rational.into_iter().map(Root::Exact));
    let cells = separate(&mut roots, budget)?;
    Ok(cells
        .into_iter()
        .map(|(index, cell)| (roots[index].clone(), cell))
        .collect())
}
