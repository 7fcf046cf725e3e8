//! The search for rational roots: that every candidate is accounted for, stage by stage.

use super::check::{Check, ensure, same};
use super::search::{bounds, candidates, exclusion, lifting, linear, normalise, trials};
use super::steps::Steps;
use crate::algebra::{IntPoly, Rational, Ring};
use crate::trace::{
    BoundRule, Bounds, Candidates, Exclude, Exclusion, Group, Lifting, Linear, ModuloThree,
    Normalise, Skip, SkipReason, SolveOptions, Stage, Trials, in_trial_order,
};

/// What the search has proved.
pub(super) struct Found {
    pub(super) normalised: Normalise,
    /// The rational roots, 0 included, each as often as it divides.
    pub(super) roots: Vec<Rational>,
    /// What is left when they are divided out. It has no rational root, unless the trials stopped
    /// at a quadratic.
    pub(super) quotient: IntPoly,
}

/// Checks the steps from normalising the polynomial to the last trial, in the order that the
/// options require. Gives the roots and the quotient that they prove.
pub(super) fn check(steps: &mut Steps<'_>, options: &SolveOptions) -> Check<Found> {
    let input = &steps.trace.coefficients;
    ensure!(input.degree() > 0, "there is no equation to solve");
    let normalised: &Normalise = steps.take()?;
    normalise::check(normalised, input)?;
    let mut search = Search {
        steps,
        options,
        found: Found {
            normalised: normalised.clone(),
            roots: vec![0.into(); normalised.zero_multiplicity],
            quotient: normalised.polynomial.clone(),
        },
    };
    if let Some(given) = options.given_root.iter().find(|given| !given.is_zero()) {
        search.trials(Group::Given, std::slice::from_ref(given))?;
        search.found.quotient = search.found.quotient.primitive();
    }
    match search.found.quotient.degree() {
        1 => search.linear()?,
        degree if options.stops_at(degree) => {}
        _ => search.run()?,
    }
    Ok(Found {
        quotient: search.found.quotient.primitive(),
        ..search.found
    })
}

struct Search<'a, 'b> {
    steps: &'b mut Steps<'a>,
    options: &'b SolveOptions,
    found: Found,
}

impl Search<'_, '_> {
    fn linear(&mut self) -> Check {
        let step: &Linear = self.steps.take()?;
        linear::check(step, &self.found.quotient)?;
        self.found.roots.push(step.root.clone());
        self.found.quotient = IntPoly::of(&[1]);
        Ok(())
    }

    fn run(&mut self) -> Check {
        let polynomial = &self.found.quotient.clone();
        let mut exclude = self.options.exclude;
        let pool = if let Some(skip) = self
            .steps
            .take_if(|skip: &Skip| skip.stage == Stage::Candidates)
        {
            candidates::not_listed(skip, polynomial)?;
            exclude = Exclude::None;
            in_trial_order(lifting::check(self.steps.take::<Lifting>()?, polynomial)?)
        } else {
            self.listed(polynomial)?
        };
        let (integers, mut fractions): (Vec<_>, _) =
            pool.into_iter().partition(Rational::is_integer);
        self.trials(Group::Integers, &integers)?;
        if exclude == Exclude::Fractions {
            fractions = self.exclusion(polynomial, fractions)?;
        }
        self.trials(Group::Fractions, &fractions)
    }

    /// Checks the list of candidates, the bounds, the test modulo 3, and the exclusion if it comes
    /// before all the trials. Gives the candidates that are left, in the order of the trials.
    fn listed(&mut self, polynomial: &IntPoly) -> Check<Vec<Rational>> {
        let listed: &Candidates = self.steps.take()?;
        candidates::listed(listed, polynomial)?;
        let mut pool = listed.all();
        let rule = self.options.bounds;
        if !self.skipped(
            Stage::Bounds,
            if rule == BoundRule::None {
                SkipReason::Option
            } else {
                SkipReason::TooMuchWork
            },
        ) {
            let step: &Bounds = self.steps.take()?;
            ensure!(rule != BoundRule::None, "the options ask for no bounds");
            pool = bounds::pair(&step.upper, &step.lower, rule, polynomial, &pool)?;
            let (integers, fractions): (Vec<_>, Vec<_>) =
                pool.iter().cloned().partition(Rational::is_integer);
            same("the integers within the bounds", &step.integers, &integers)?;
            same(
                "the fractions within the bounds",
                &step.fractions,
                &fractions,
            )?;
        }
        let values = [-1, 0, 1].map(|at| polynomial.value_at(&at.into()));
        if values.iter().all(|value| value.residue(3) != 0) {
            same(
                "the values at −1, 0 and 1",
                &self.steps.take::<ModuloThree>()?.values,
                &values,
            )?;
        }
        match self.options.exclude {
            Exclude::All => return self.exclusion(polynomial, in_trial_order(pool)),
            Exclude::None => ensure!(
                self.skipped(Stage::Exclusion, SkipReason::Option),
                "the skip of the exclusion is missing after this step"
            ),
            Exclude::Fractions => {}
        }
        Ok(in_trial_order(pool))
    }

    fn exclusion(&mut self, polynomial: &IntPoly, pool: Vec<Rational>) -> Check<Vec<Rational>> {
        let nothing_left = pool.is_empty() || self.options.stops_at(self.found.quotient.degree());
        if nothing_left && self.skipped(Stage::Exclusion, SkipReason::NothingLeft) {
            return Ok(pool);
        }
        exclusion::check(self.steps.take::<Exclusion>()?, polynomial, &pool)
    }

    fn trials(&mut self, group: Group, pool: &[Rational]) -> Check {
        if pool.is_empty() {
            return Ok(());
        }
        let step: &Trials = self.steps.take()?;
        same("the group", &step.group, &group)?;
        trials::run(step, &self.found.quotient, pool, self.options)?;
        self.found.roots.extend(
            step.roots
                .iter()
                .flat_map(|root| vec![root.value.clone(); root.multiplicity]),
        );
        self.found.quotient = step.quotient.clone();
        Ok(())
    }

    fn skipped(&mut self, stage: Stage, reason: SkipReason) -> bool {
        self.steps
            .take_if(|skip: &Skip| *skip == Skip::new(stage, reason))
            .is_some()
    }
}
