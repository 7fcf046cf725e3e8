//! The names of a problem's factors and quotients. No name stands for two polynomials.

use crate::algebra::RatPoly;
use crate::document::Formula;

#[derive(Default)]
pub(crate) struct Names {
    factors: Vec<(RatPoly, Formula)>,
    /// The polynomials whose names the reader has been told.
    introduced: Vec<(RatPoly, Formula)>,
    last_index: usize,
}

impl Names {
    /// The name of a factor that is worked on by itself. The first is Q, and any other is numbered
    /// with the quotients.
    pub(crate) fn of_factor(&mut self, factor: &RatPoly) -> Formula {
        if let Some((_, name)) = self.factors.iter().find(|(known, _)| known == factor) {
            return name.clone();
        }
        let name = if self.factors.is_empty() {
            'Q'.into()
        } else {
            self.next_quotient()
        };
        self.factors.push((factor.clone(), name.clone()));
        name
    }

    /// Whether the reader has yet to be told this name. From now on they count as told.
    pub(crate) fn is_new(&mut self, polynomial: &RatPoly, name: &Formula) -> bool {
        let named = (polynomial.clone(), name.clone());
        let is_new = !self.introduced.contains(&named);
        self.introduced.extend(is_new.then_some(named));
        is_new
    }

    /// Q₁, Q₂ and so on.
    pub(crate) fn next_quotient(&mut self) -> Formula {
        self.last_index += 1;
        Formula::indexed('Q', self.last_index)
    }
}
