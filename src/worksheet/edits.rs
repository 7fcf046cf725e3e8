//! What a teacher has changed in a section after it was drawn.
//!
//! A problem is known by its place in the section as the sheet file lists it, from 1. All problems
//! are drawn as if nothing had been changed, so that a change to one leaves the others as they
//! were.

use std::collections::{BTreeMap, BTreeSet};

use crate::input::Problem;

#[derive(Clone, Debug, Default)]
pub(crate) struct Edits {
    /// The problems that are printed first, in this order. The others follow as they are listed.
    pub(super) order: Vec<usize>,
    pub(super) removed: BTreeSet<usize>,
    /// How often each problem has been drawn again.
    pub(super) redrawn: BTreeMap<usize, usize>,
    pub(super) replaced: BTreeMap<usize, Problem>,
}

impl Edits {
    /// The problems that are printed, in their order, for a section that lists `listed` of them.
    pub(super) fn printed(&self, listed: usize) -> Vec<usize> {
        let others = (1..=listed).filter(|problem| !self.order.contains(problem));
        let all = self.order.iter().copied().chain(others);
        all.filter(|problem| !self.removed.contains(problem))
            .collect()
    }

    pub(super) fn times_redrawn(&self, problem: usize) -> usize {
        self.redrawn.get(&problem).copied().unwrap_or(0)
    }

    /// Every problem that an edit names.
    pub(super) fn named(&self) -> impl Iterator<Item = usize> {
        let listed = self.order.iter().chain(&self.removed);
        listed
            .chain(self.redrawn.keys())
            .chain(self.replaced.keys())
            .copied()
    }

    /// What is wrong with these edits, if anything. The section lists `listed` problems, and the
    /// first `own` of them are the teacher's own.
    pub(super) fn fault(&self, listed: usize, own: usize) -> Option<String> {
        if let Some(absent) = self.named().find(|problem| !(1..=listed).contains(problem)) {
            return Some(format!(
                "it changes problem {absent}, but has only {listed}"
            ));
        }
        let mut seen = BTreeSet::new();
        if let Some(twice) = self.order.iter().find(|&problem| !seen.insert(problem)) {
            return Some(format!("its `order` has problem {twice} twice"));
        }
        let fixed = self.redrawn.keys().find(|&&problem| problem <= own)?;
        Some(format!(
            "problem {fixed} is your own, and cannot be drawn again"
        ))
    }
}
