//! The search for the sets of lifted factors whose products are true factors.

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
    let mut search = Search { rest: polynomial.clone(), lifted, modulus, possible, budget };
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
                self.rest = self.rest.cofactor(&factor).expect("the factor was confirmed by division");
                chosen.iter().rev().for_each(|&index| drop(self.lifted.remove(index)));
                return Ok(Some(factor));
            }
            let Some(movable) = (0..size).rfind(|&place| chosen[place] < count - size + place) else {
                return Ok(None);
            };
            let start = chosen[movable] + 1;
            chosen[movable..].iter_mut().zip(start..).for_each(|(slot, index)| *slot = index);
        }
    }

    fn try_set(&mut self, chosen: &[usize]) -> Result<Option<IntPoly>, Exhausted> {
        self.budget.spend(40)?;
        let degree: usize = chosen.iter().map(|&index| self.lifted[index].degree()).sum();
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
        let constant =
            side.iter().fold(leader.clone(), |product, factor| (product * factor.coefficient(0)).modulo(self.modulus));
        if !constant.symmetric_modulo(self.modulus).divides(&(&leader * self.rest.coefficient(0))) {
            return Ok(None);
        }
        self.budget.spend(unit * (degree.min(self.rest.degree() - degree) as u64).pow(2))?;
        let product = side
            .iter()
            .fold(IntPoly::constant(leader), |product, factor| Modulo(self.modulus).multiply(&product, factor));
        let candidate = product.map(|term| term.symmetric_modulo(self.modulus)).primitive();
        Ok(self.rest.cofactor(&candidate).map(|cofactor| if by_complement { cofactor } else { candidate }))
    }
}
