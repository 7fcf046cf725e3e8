//! The search for the sets of lifted factors whose products are true factors.
//!
//! Sets are tried by growing size, so the first that gives a factor gives an irreducible one.
//! Nearly all sets fail, so each meets the cheapest tests first: the sum of its roots, its degree
//! and its constant term. Only then is its product built, and division has the last word.

use super::hensel::Modulo;
use crate::algebra::work::{Budget, Exhausted, product_cost};
use crate::algebra::{IntPoly, Integer};

/// The irreducible factors found, and what was left if the work ran out.
pub(super) fn recombine(
    polynomial: &IntPoly,
    lifted: Vec<IntPoly>,
    modulus: &Integer,
    possible: &[bool],
    budget: &mut Budget,
) -> (Vec<IntPoly>, Option<IntPoly>) {
    let as_fraction = |value: Integer| {
        (&value << 64)
            .div_floor(modulus)
            .to_u64()
            .unwrap_or(u64::MAX)
    };
    let root_sum = |factor: &IntPoly| {
        as_fraction((polynomial.leader() * factor.coefficient(factor.degree() - 1)).modulo(modulus))
    };
    let largest_sum = polynomial.coefficients().map(Integer::abs).sum::<Integer>()
        * Integer::from_count(polynomial.degree());
    let tolerance = as_fraction(largest_sum).saturating_add(lifted.len() as u64 + 1);
    let root_sums = lifted.iter().map(root_sum).collect();
    let mut search = Search {
        rest: polynomial.clone(),
        lifted,
        root_sums,
        tolerance,
        modulus,
        possible,
        budget,
    };
    let mut found = Vec::new();
    let mut size = 1;
    while 2 * size <= search.lifted.len() {
        match search.take_factor(size) {
            Ok(Some(factor)) => found.push(factor),
            Ok(None) => size += 1,
            Err(Exhausted) => return (found, Some(search.rest)),
        }
    }
    found.push(search.rest);
    (found, None)
}

struct Search<'a> {
    rest: IntPoly,
    lifted: Vec<IntPoly>,
    /// For each lifted factor, the leader times its second coefficient, as a 64-bit fraction of the
    /// modulus. Second coefficients add up in a product, and a true factor's is tiny beside the
    /// modulus. So over a true factor these add up to within `tolerance` of a whole number.
    root_sums: Vec<u64>,
    tolerance: u64,
    modulus: &'a Integer,
    possible: &'a [bool],
    budget: &'a mut Budget,
}

impl Search<'_> {
    /// Removes a factor made of `size` lifted ones. Smaller sets have failed, so it is irreducible.
    fn take_factor(&mut self, size: usize) -> Result<Option<IntPoly>, Exhausted> {
        let count = self.lifted.len();
        let mut chosen: Vec<usize> = (0..size).collect();
        loop {
            if let Some(factor) = self.try_set(&chosen)? {
                self.rest = self
                    .rest
                    .cofactor(&factor)
                    .expect("the factor was confirmed by division");
                for &index in chosen.iter().rev() {
                    self.lifted.remove(index);
                    self.root_sums.remove(index);
                }
                return Ok(Some(factor));
            }
            // The next set in dictionary order moves the last member that has room, and closes up
            // after it.
            let Some(movable) = (0..size).rfind(|&place| chosen[place] < count - size + place)
            else {
                return Ok(None);
            };
            let start = chosen[movable] + 1;
            for (slot, index) in chosen[movable..].iter_mut().zip(start..) {
                *slot = index;
            }
        }
    }

    /// The true factor that the chosen lifted factors multiply to, or `None` if they give none. The
    /// cheap tests on the sum of the roots, the degree and the constant term come before the
    /// division.
    fn try_set(&mut self, chosen: &[usize]) -> Result<Option<IntPoly>, Exhausted> {
        self.budget.spend(10 + chosen.len() as u64)?;
        let root_sum = chosen
            .iter()
            .fold(0_u64, |sum, &index| sum.wrapping_add(self.root_sums[index]));
        if root_sum.min(root_sum.wrapping_neg()) > self.tolerance {
            return Ok(None);
        }
        let degree: usize = chosen
            .iter()
            .map(|&index| self.lifted[index].degree())
            .sum();
        if !self.possible[degree] {
            return Ok(None);
        }
        // The modulus only covers factors of at most half the degree, so the smaller side is built.
        let by_complement = 2 * degree > self.rest.degree();
        let side: Vec<&IntPoly> = (0..self.lifted.len())
            .filter(|index| chosen.contains(index) != by_complement)
            .map(|index| &self.lifted[index])
            .collect();
        let unit = 3 * product_cost(self.modulus.bits());
        self.budget.spend(unit * (side.len() as u64 + 1) + 300)?;
        let leader = self.rest.leader();
        let constant = side.iter().fold(leader.clone(), |product, factor| {
            (product * factor.coefficient(0)).modulo(self.modulus)
        });
        if !constant
            .symmetric_modulo(self.modulus)
            .divides(&(&leader * self.rest.coefficient(0)))
        {
            return Ok(None);
        }
        self.budget
            .spend(unit * (degree.min(self.rest.degree() - degree) as u64).pow(2))?;
        let product = side
            .iter()
            .fold(IntPoly::constant(leader), |product, factor| {
                Modulo(self.modulus).multiply(&product, factor)
            });
        let candidate = product
            .map(|term| term.symmetric_modulo(self.modulus))
            .primitive();
        Ok(self
            .rest
            .cofactor(&candidate)
            .map(|cofactor| if by_complement { cofactor } else { candidate }))
    }
}
