//! The search for rational roots: candidates, bounds, exclusion, trials.

use super::search::bounds::bounds;
use super::search::candidates::candidates;
use super::search::exclusion::{exclusion, modulo_three};
use super::search::lifting::lifting;
use super::search::linear::linear;
use super::search::trials::trials;
use crate::algebra::work::{Budget, Exhausted};
use crate::algebra::{IntPoly, Rational, Ring};
use crate::trace::{
    BoundRule, Candidates, Exclude, Group, Normalise, RationalRoot, Skip, SkipReason, SolveOptions,
    Stage, Step, in_trial_order,
};

/// The most bits that the rows for a list of candidates may take, before roots are lifted instead.
const MOST_TRIAL_BITS: u64 = 150_000_000;

/// What the search finds: the rational roots other than 0, and the primitive quotient. That has no
/// rational root, unless the trials stopped at a quadratic.
pub(super) struct Found {
    pub(super) roots: Vec<RationalRoot>,
    pub(super) quotient: IntPoly,
}

/// Finds the rational roots of the normalised polynomial, and adds the working to `steps`. A given
/// root is tried first, and a linear quotient is then solved without candidates.
pub(super) fn search(
    normalised: &Normalise,
    options: &SolveOptions,
    steps: &mut Vec<Step>,
) -> Found {
    let mut search = Search {
        options,
        steps,
        roots: Vec::new(),
        quotient: normalised.polynomial.clone(),
        budget: Budget::new(u64::MAX),
    };
    if let Some(given) = options.given_root.iter().find(|given| !given.is_zero()) {
        search
            .try_all(Group::Given, vec![given.clone()])
            .expect("the budget has no limit");
        search.quotient = search.quotient.primitive();
    }
    match search.quotient.degree() {
        1 => search.linear(),
        degree if options.stops_at(degree) => {}
        _ => search.run(),
    }
    Found {
        quotient: search.quotient.primitive(),
        roots: search.roots,
    }
}

struct Search<'a> {
    options: &'a SolveOptions,
    steps: &'a mut Vec<Step>,
    roots: Vec<RationalRoot>,
    quotient: IntPoly,
    budget: Budget,
}

impl Search<'_> {
    fn linear(&mut self) {
        let step = linear(self.quotient.clone());
        self.quotient = IntPoly::of(&[1]);
        self.roots.push(RationalRoot {
            value: step.root.clone(),
            multiplicity: 1,
        });
        self.steps.push(step.into());
    }

    /// Searches by divisors. If that proves too much work, all of it is undone and roots are lifted
    /// instead.
    fn run(&mut self) {
        let (polynomial, step_count, root_count) =
            (self.quotient.clone(), self.steps.len(), self.roots.len());
        self.budget = Budget::new(MOST_TRIAL_BITS);
        let by_divisors = candidates(&polynomial).and_then(|listed| {
            self.by_divisors(&polynomial, listed)
                .map_err(|_| Skip::new(Stage::Candidates, SkipReason::TooMuchWork))
        });
        let Err(skip) = by_divisors else { return };
        self.steps.truncate(step_count);
        self.roots.truncate(root_count);
        let lifted = lifting(&polynomial);
        let mut kept: Vec<Rational> = lifted
            .rows
            .iter()
            .filter(|row| row.kept)
            .map(|row| row.candidate.clone())
            .collect();
        kept.sort();
        self.steps.extend([skip.into(), lifted.into()]);
        (self.quotient, self.budget) = (polynomial, Budget::new(u64::MAX));
        let (integers, fractions) = in_trial_order(kept)
            .into_iter()
            .partition(Rational::is_integer);
        self.try_all(Group::Integers, integers)
            .and_then(|()| self.try_all(Group::Fractions, fractions))
            .expect("the budget has no limit");
    }

    fn by_divisors(&mut self, polynomial: &IntPoly, listed: Candidates) -> Result<(), Exhausted> {
        let all = listed.all();
        self.steps.push(listed.into());
        let mut pool = self.within_bounds(polynomial, all);
        self.steps.extend(modulo_three(polynomial).map(Step::from));
        match self.options.exclude {
            Exclude::All => pool = self.exclude(polynomial, pool),
            Exclude::None => self.skip(Stage::Exclusion, SkipReason::Option),
            Exclude::Fractions => {}
        }
        let (integers, mut fractions) = pool.into_iter().partition(Rational::is_integer);
        self.try_all(Group::Integers, integers)?;
        if self.options.exclude == Exclude::Fractions {
            fractions = self.exclude(polynomial, fractions);
        }
        self.try_all(Group::Fractions, fractions)
    }

    /// Records the bounds, and gives the candidates within them in the order of the trials. If the
    /// bounds are not wanted or are too much work, it records why and keeps every candidate.
    fn within_bounds(&mut self, polynomial: &IntPoly, all: Vec<Rational>) -> Vec<Rational> {
        let rule = Some(self.options.bounds).filter(|&rule| rule != BoundRule::None);
        let Some(step) = rule.and_then(|rule| bounds(polynomial, rule, &all)) else {
            self.skip(
                Stage::Bounds,
                if rule.is_some() {
                    SkipReason::TooMuchWork
                } else {
                    SkipReason::Option
                },
            );
            return in_trial_order(all);
        };
        let inside = [
            in_trial_order(step.integers.clone()),
            in_trial_order(step.fractions.clone()),
        ]
        .concat();
        self.steps.push(step.into());
        inside
    }

    fn exclude(&mut self, polynomial: &IntPoly, pool: Vec<Rational>) -> Vec<Rational> {
        if pool.is_empty() || self.options.stops_at(self.quotient.degree()) {
            self.skip(Stage::Exclusion, SkipReason::NothingLeft);
            return pool;
        }
        let step = exclusion(polynomial, pool);
        let survivors = step
            .rows
            .iter()
            .filter(|row| row.passes)
            .map(|row| row.candidate.clone())
            .collect();
        self.steps.push(step.into());
        survivors
    }

    fn try_all(&mut self, group: Group, pool: Vec<Rational>) -> Result<(), Exhausted> {
        if !pool.is_empty() {
            let step = trials(
                group,
                self.quotient.clone(),
                pool,
                self.options,
                &mut self.budget,
            )?;
            self.quotient = step.quotient.clone();
            self.roots.extend(step.roots.iter().cloned());
            self.steps.push(step.into());
        }
        Ok(())
    }

    fn skip(&mut self, stage: Stage, reason: SkipReason) {
        self.steps.push(Skip::new(stage, reason).into());
    }
}
