//! The school route: splits the equation by the first method that applies, treats each factor in
//! the same way, and then solves the factors one by one.

use super::rational_roots::Found;
use super::school::{common_factor, extraction, formula, zero_product};
use crate::algebra::{IntPoly, RatPoly, Rational, Surd};
use crate::trace::{Factored, RationalRoot, School, SolveOptions, Step};

/// The steps, and the rational roots that they find. `None` if the equation is too large for a
/// class's methods.
pub(super) fn follow(polynomial: &RatPoly, options: &SolveOptions) -> Option<(Vec<Step>, Found)> {
    let mut route = Route {
        options,
        school: options.school?,
        steps: Vec::new(),
        product: Factored::whole(polynomial),
        settled: Vec::new(),
    };
    while let Some(factor) = route.next_factor() {
        match route.choose(&factor) {
            Move::Split(step) => route.split(step),
            Move::Settle => route.settled.push(factor),
            Move::GiveUp => return None,
        }
    }
    let roots = route.solve_factors();
    Some((route.steps, divided_out(polynomial, roots)))
}

struct Route<'a> {
    options: &'a SolveOptions,
    school: School,
    steps: Vec<Step>,
    product: Factored,
    /// The factors that are solved as they are.
    settled: Vec<RatPoly>,
}

enum Move {
    Split(Step),
    Settle,
    GiveUp,
}

impl Route<'_> {
    fn next_factor(&self) -> Option<RatPoly> {
        let is_open = |base: &&RatPoly| base.degree() > 1 && !self.settled.contains(base);
        self.product.bases().find(is_open).cloned()
    }

    fn split(&mut self, step: Step) {
        if let Some((factor, parts)) = step.split() {
            self.product = self.product.replacing(&factor, parts);
        }
        self.steps.push(step);
    }

    fn choose(&mut self, factor: &RatPoly) -> Move {
        if let Some(step) = common_factor::common_factor(factor) {
            return Move::Split(step.into());
        }
        let factor = factor.primitive();
        if factor.degree() == 2 {
            Move::Settle
        } else {
            Move::GiveUp
        }
    }

    /// Gives the rational roots, some perhaps more than once.
    fn solve_factors(&mut self) -> Vec<Rational> {
        let step = zero_product::zero_product(self.product.clone());
        let mut roots = step.roots.clone();
        self.steps.push(step.into());
        for factor in self
            .product
            .bases()
            .filter(|base| base.degree() > 1)
            .map(RatPoly::primitive)
        {
            if let Some(step) = extraction::extraction(&factor) {
                roots.extend(extraction::rational_roots(step.power, &step.value));
                self.steps.push(step.into());
            } else if factor.degree() == 2 {
                let step = formula::formula(factor);
                roots.extend(
                    step.quadratic
                        .roots
                        .iter()
                        .filter_map(Surd::to_rational)
                        .cloned(),
                );
                self.steps.push(step.into());
            }
        }
        roots
    }
}

fn divided_out(polynomial: &RatPoly, values: Vec<Rational>) -> Found {
    let (_, mut quotient) = polynomial.primitive().without_zero_roots();
    let mut roots = Vec::new();
    for value in values {
        while let Some(rest) = quotient.cofactor(&IntPoly::with_root(&value)) {
            quotient = rest;
            roots.push(RationalRoot {
                value: value.clone(),
                multiplicity: 1,
            });
        }
    }
    Found { roots, quotient }
}
