//! Generator 1: the polynomials that a seed gives. **This folder is frozen.**
//!
//! A seed must give the same problems in every release, so no constant here and no order of draws
//! may change. `tests/fixtures/generator-1.jsonl` pins them. A better way to draw is a new
//! generator, in a folder beside this one.
//!
//! A problem is built from its roots, by a `pattern` that its `levels` profile allows. Its `effort`
//! is counted, and the `plan` keeps that nearly the same in every version.

pub(super) mod effort;
mod levels;
mod pattern;
mod plan;

use std::collections::HashSet;

use crate::Error;
use crate::algebra::IntPoly;
use crate::input::Problem;
use crate::resources::remedy::Remedy;
use crate::worksheet::sheet::Sheet;
use plan::{Planner, Slot};

pub(super) struct Generator<'a> {
    sheet: &'a Sheet,
    planner: Planner<'a>,
    /// For each section.
    slots: Vec<Vec<Slot>>,
    /// No polynomial comes twice in a run, or repeats one of the teacher's own.
    used: HashSet<IntPoly>,
}

impl<'a> Generator<'a> {
    pub(super) fn new(sheet: &'a Sheet, seed: u64) -> Result<Self, Error> {
        let mut planner = Planner::new(seed, &sheet.solve);
        let mut slots = Vec::new();
        for (index, section) in sheet.sections.iter().enumerate() {
            slots.push(planner.slots(index, section)?);
        }
        let own = sheet.sections.iter().flat_map(|section| &section.problems);
        let used = own.map(|problem| problem.polynomial.primitive()).collect();
        Ok(Self {
            sheet,
            planner,
            slots,
            used,
        })
    }

    /// For each section, the teacher's own problems and then the generated ones. Versions are drawn
    /// one after another, so that asking for more leaves the earlier ones as they were.
    pub(super) fn next_version(&mut self, version: usize) -> Result<Vec<Vec<Problem>>, Error> {
        let mut sections = Vec::new();
        let mut earlier_problems = 0;
        for (section, slots) in self.sheet.sections.iter().zip(&mut self.slots) {
            let mut problems = section.problems.clone();
            for slot in slots {
                let Some(polynomial) = self.planner.next(slot, &mut self.used) else {
                    return Err(run_out(version, earlier_problems + problems.len() + 1));
                };
                problems.push(Problem::drawn(polynomial.to_rational()));
            }
            earlier_problems += problems.len();
            sections.push(problems);
        }
        Ok(sections)
    }
}

fn run_out(version: usize, number: usize) -> Error {
    let message = format!(
        "there are not enough different polynomials of equal difficulty: problem {number} \
         runs out at version {version}"
    );
    Error::request(message, Remedy::WiderChoice)
}
