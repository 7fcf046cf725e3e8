//! Generator 2: problems whose level is set by the work done by hand. **This folder is frozen.**
//!
//! A seed must give the same problems in every release, so no constant here and no order of draws
//! may change for a task that exists. `tests/fixtures/generator-2.jsonl` pins them.
//!
//! The `wishes` of a section and its `levels` allow some `kind`s of polynomial. A `pool` goes
//! through the `space` of one kind, and sorts what it meets into decks of equal `work`. The `plan`
//! gives each place on the sheet one deck, from which every version is then dealt (`deal`).

mod anatomy;
mod deal;
mod kind;
mod levels;
mod opening;
mod plan;
mod pool;
mod shapes;
mod space;
mod wishes;
mod work;

use super::turns::lead;
use crate::Error;
use crate::algebra::{Integer, RatPoly};
use crate::input::Problem;
use crate::resources::remedy::Remedy;
use crate::worksheet::frozen::draw::{Draw, Purpose};
use crate::worksheet::sheet::Sheet;
use anatomy::Coefficients;
use deal::{Dealer, Slot};
use plan::{GENERATOR, Planner};

pub(super) struct Generator<'a> {
    sheet: &'a Sheet,
    planner: Planner<'a>,
    dealer: Dealer,
    /// For each section.
    slots: Vec<Vec<Slot>>,
    /// The teacher's own problems, as far as a generated one could equal them.
    own: Vec<Coefficients>,
}

impl<'a> Generator<'a> {
    /// Plans the sheet, giving each generated problem a deck and a random stream of its own.
    /// Problems that follow each other with the same tasks are planned together.
    pub(super) fn new(sheet: &'a Sheet, seed: u64) -> Result<Self, Error> {
        let mut planner = Planner::new(seed, &sheet.solve);
        let mut slots = Vec::new();
        for (index, section) in sheet.sections.iter().enumerate() {
            let mut draw = Draw::new(seed, Purpose::Plan, [index, GENERATOR]);
            let mut choices = Vec::new();
            for run in sheet.tasks_of(section)[section.problems.len()..].chunk_by(PartialEq::eq) {
                choices.extend(planner.decks(
                    &section.for_parts(&run[0]),
                    lead(&run[0]),
                    run.len(),
                    &mut draw,
                )?);
            }
            let slot = |(place, choice)| {
                Slot::new(choice, Draw::new(seed, Purpose::Problem, [index, place]))
            };
            slots.push(choices.into_iter().enumerate().map(slot).collect());
        }
        let problems = sheet.sections.iter().flat_map(|section| &section.problems);
        let small = |problem: &Problem| {
            problem
                .polynomial
                .primitive()
                .coefficients()
                .map(Integer::to_i64)
                .collect()
        };
        Ok(Self {
            sheet,
            planner,
            dealer: Dealer::default(),
            slots,
            own: problems.filter_map(small).collect(),
        })
    }

    /// For each section, the teacher's own problems and then the generated ones. Versions are dealt
    /// one after another, so that asking for more leaves the earlier ones as they were.
    pub(super) fn next_version(&mut self) -> Result<Vec<Vec<Problem>>, Error> {
        self.dealer.start_version(&self.own);
        let mut sections = Vec::new();
        for (section, slots) in self.sheet.sections.iter().zip(&mut self.slots) {
            let mut problems = section.problems.clone();
            for slot in slots {
                let dealt = self
                    .dealer
                    .deal(slot, &mut self.planner.pools, &self.sheet.solve);
                let too_few = || {
                    Error::request(
                        "there are too few polynomials of this kind to fill one version",
                        Remedy::FewerProblems,
                    )
                };
                problems.push(Problem::drawn(RatPoly::of(&dealt.ok_or_else(too_few)?)));
            }
            sections.push(problems);
        }
        Ok(sections)
    }

    /// Whether a deck was used up, so that some polynomial stands in more than one version.
    pub(super) fn has_repeated(&self) -> bool {
        self.dealer.has_repeated
    }
}
