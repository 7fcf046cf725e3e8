//! How the search narrowed the candidates, in numbers.

use std::collections::BTreeSet;

use super::record::Trace;
use super::{Bounds, Candidates, Exclusion, Group, Quadratic, Trials};
use crate::algebra::{Rational, Surd};

/// The narrowing of the candidates. A stage that was skipped has no count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Funnel {
    /// The candidates of the rational root theorem.
    pub candidates: usize,
    /// Those within the bounds.
    pub within_bounds: Option<usize>,
    /// Those that the exclusion rules also left.
    pub after_exclusion: Option<usize>,
    /// The division rows that were worked.
    pub trials: usize,
    /// The candidates that proved to be roots.
    pub roots: usize,
}

impl Trace {
    /// How many candidates each stage left, if the candidates were listed.
    pub fn funnel(&self) -> Option<Funnel> {
        let candidates = self.steps_of::<Candidates>().next()?.count;
        let within_bounds = self
            .steps_of::<Bounds>()
            .next()
            .map(|bounds| bounds.integers.len() + bounds.fractions.len());
        let excluded = self
            .steps_of::<Exclusion>()
            .next()
            .map(|step| step.rows.iter().filter(|row| !row.passes).count());
        let searches = self
            .steps_of::<Trials>()
            .filter(|step| step.group != Group::Given);
        Some(Funnel {
            candidates,
            within_bounds,
            after_exclusion: excluded
                .map(|excluded| within_bounds.unwrap_or(candidates).saturating_sub(excluded)),
            trials: searches
                .flat_map(|step| &step.rows)
                .filter(|row| !row.cells.is_empty())
                .count(),
            roots: self.roots_among_candidates().len(),
        })
    }

    /// The candidates that proved to be roots, by trial or by the quadratic formula where the
    /// trials stopped. The root 0 and a given root are taken out before the candidates are listed.
    pub(crate) fn roots_among_candidates(&self) -> BTreeSet<&Rational> {
        let tried = self
            .steps_of::<Trials>()
            .filter(|step| step.group != Group::Given)
            .flat_map(|step| &step.roots)
            .map(|root| &root.value);
        let by_formula = self
            .steps_of::<Quadratic>()
            .flat_map(|step| &step.roots)
            .filter_map(Surd::to_rational);
        tried.chain(by_formula).collect()
    }
}
