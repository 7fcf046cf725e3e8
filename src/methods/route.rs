//! The school route: splits the equation by the first method that applies, treats each factor in
//! the same way, and then solves the factors one by one.

use super::rational_roots::Found;
use super::school::{
    collection, common_factor, extraction, formula, grouping, inspection, known_pair, known_root,
    no_rational_root, root_search, special_product, substitution, typed_product, zero_product,
};
use crate::algebra::{Equation, IntPoly, RatPoly, Rational, Surd};
use crate::trace::{
    Factored, Field, Inspection, QuadraticWay, RationalRoot, School, SolveOptions, Step,
    Substitution, is_known_pair,
};

/// Solves the equation as a class would, and gives the steps and the rational roots that they find.
/// `None` if the equation is too large for a class's methods.
pub(super) fn follow(
    polynomial: &RatPoly,
    typed: Option<&Equation>,
    options: &SolveOptions,
) -> Option<(Vec<Step>, Found)> {
    let mut route = Route {
        options,
        school: options.school?,
        steps: Vec::new(),
        product: Factored::whole(polynomial),
        settled: Vec::new(),
        searched: Vec::new(),
    };
    if let Some(typed) = typed {
        let may_keep = !route.school.no_shortcuts && options.given_roots().is_empty();
        match typed_product::typed_product(typed, polynomial).filter(|_| may_keep) {
            Some(step) => route.split(step.into()),
            None => route.steps.push(collection::collection(typed)?.into()),
        }
    }
    route.divide_by_given(polynomial);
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
    /// The quotients whose candidates all failed.
    searched: Vec<IntPoly>,
}

enum Move {
    Split(Step),
    Settle,
    GiveUp,
}

impl Route<'_> {
    fn next_factor(&self) -> Option<RatPoly> {
        let is_open = |base: &&RatPoly| {
            base.degree() > 1 && !self.settled.contains(base) && !is_known_pair(&self.steps, base)
        };
        self.product.bases().find(is_open).cloned()
    }

    fn split(&mut self, step: Step) {
        if let Some((factor, parts)) = step.split() {
            self.product = self.product.replacing(&factor, parts);
        }
        self.steps.push(step);
    }

    /// Divides by the factor of each root that the question gives. Each divides what the one before
    /// it has left.
    fn divide_by_given(&mut self, polynomial: &RatPoly) {
        let mut rest = polynomial.clone();
        for root in self.options.given_roots() {
            if rest.degree() == 0 {
                break;
            }
            let step: Step = match root.to_rational() {
                Some(root) => known_root::known_root(&rest, root, self.options).into(),
                None => known_pair::known_pair(&rest, &root).into(),
            };
            rest = step.quotient_by_given().unwrap_or(&rest).clone();
            self.split(step);
        }
    }

    fn choose(&mut self, factor: &RatPoly) -> Move {
        if let Some(step) = common_factor::common_factor(factor) {
            return Move::Split(step.into());
        }
        let factor = factor.primitive();
        self.shortcut(&factor)
            .unwrap_or_else(|| self.search(factor))
    }

    /// A way to deal with the factor that needs no candidates: a special product, inspection,
    /// substitution, taking a root, or grouping. A quadratic always has one, as the formula can
    /// solve it.
    fn shortcut(&self, factor: &IntPoly) -> Option<Move> {
        if self.school.no_shortcuts && factor.degree() > 2 {
            return None;
        }
        if let Some(step) = special_product::special_product(factor) {
            return Some(Move::Split(step.into()));
        }
        if factor.degree() == 2 {
            return Some(
                self.inspected(factor)
                    .map_or(Move::Settle, |step| Move::Split(step.into())),
            );
        }
        if let Some(mut step) = self.substituted(factor) {
            // For t = x², square roots give every root, real or not, so only a task of factorising
            // needs the split.
            let splits = self.school.factoring || step.power > 2 && self.wants_every_factor();
            step.product = substitution::factors(&step).filter(|_| splits);
            return Some(if step.product.is_some() {
                Move::Split(step.into())
            } else {
                Move::Settle
            });
        }
        if let Some(step) = extraction::extraction(factor) {
            let has_root = !extraction::rational_roots(step.power, &step.value).is_empty();
            return (!has_root || !self.wants_every_factor()).then_some(Move::Settle);
        }
        grouping::grouping(factor).map(|step| Move::Split(step.into()))
    }

    fn inspected(&self, quadratic: &IntPoly) -> Option<Inspection> {
        inspection::inspection(quadratic)
            .filter(|_| self.school.quadratics == QuadraticWay::Inspection)
    }

    fn substituted(&self, factor: &IntPoly) -> Option<Substitution> {
        substitution::substitution(factor, |quadratic| self.inspected(quadratic))
    }

    /// Whether the task is to factorise, or to find the non-real roots too. Taking the real root of
    /// a power is then not enough, as it leaves the other factors, and their roots, unseen.
    fn wants_every_factor(&self) -> bool {
        self.school.factoring || self.options.roots_in() == Field::Complex
    }

    fn search(&mut self, factor: IntPoly) -> Move {
        if self.searched.contains(&factor) {
            let step = no_rational_root::no_rational_root(factor);
            self.settled.extend(step.product.bases().cloned());
            return Move::Split(step.into());
        }
        let has_other_way = |quotient: &IntPoly| self.shortcut(quotient).is_some();
        let Some(step) = root_search::root_search(factor, self.options, has_other_way) else {
            return Move::GiveUp;
        };
        let fruitless = step.rounds.iter().filter(|round| round.found.is_none());
        self.searched
            .extend(fruitless.map(|round| round.dividend.primitive()));
        Move::Split(step.into())
    }

    /// Sets each factor to 0 and solves it, by taking a root, by substitution or by the formula
    /// where it is not linear. Gives the rational roots, some perhaps more than once.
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
            if is_known_pair(&self.steps, &factor.to_rational()) {
                continue;
            }
            if let Some(step) = extraction::extraction(&factor) {
                roots.extend(extraction::rational_roots(step.power, &step.value));
                self.steps.push(step.into());
            } else if let Some(step) = self.substituted(&factor) {
                roots.extend(substitution::rational_roots(&step));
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
