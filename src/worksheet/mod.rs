//! Worksheets: problems drawn from chosen roots and graded by their traces.
//!
//! A seed must give the same problems in every release. Every constant in this module, and the order
//! of every draw, is therefore fixed; a new way to draw needs a new option.

mod draw;
mod file;
mod pattern;
mod plan;
mod sheet;
pub(crate) mod tasks;

pub use sheet::{Degrees, Leftover, Level, Presence, Section, Sheet};

use std::collections::HashSet;

use rayon::prelude::*;

use crate::algebra::Rational;
use crate::input::MAX_PROBLEMS;
use crate::trace::Trace;
use crate::{Error, Problem};
use draw::{Draw, Purpose};
use plan::Planner;

const MOST_VERSIONS: usize = 1000;
const MOST_GENERATED: usize = 200;

/// Every version of a sheet, with the working of each problem.
#[derive(Clone, Debug)]
pub struct Worksheet {
    pub(crate) sheet: Sheet,
    seed: u64,
    traces: Vec<Trace>,
}

impl Worksheet {
    /// The seed that gives these problems again.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Version by version, each in the order of the sheet.
    pub fn traces(&self) -> &[Trace] {
        &self.traces
    }

    pub(crate) fn versions(&self) -> std::slice::Chunks<'_, Trace> {
        self.traces.chunks(self.sheet.problem_count())
    }
}

impl Sheet {
    pub(crate) fn problem_count(&self) -> usize {
        self.sections
            .iter()
            .fold(0, |count, section| count.saturating_add(section.len()))
    }

    pub(crate) fn total_points(&self) -> Rational {
        let points_of = |section: &Section| {
            Some(section.points.as_ref()? * Rational::from_count(section.len()))
        };
        self.sections.iter().filter_map(points_of).sum()
    }

    pub(crate) fn version_count(&self) -> usize {
        if self.names.is_empty() {
            self.versions
        } else {
            self.names.len()
        }
    }

    /// Draws and solves every version.
    ///
    /// ```
    /// use rootsheet::{Level, Sheet};
    ///
    /// let mut sheet = Sheet::default();
    /// (sheet.versions, sheet.seed) = (2, Some(7));
    /// sheet.sections[0].level = Level::Easy;
    /// assert_eq!(sheet.generate()?.traces().len(), 16);
    /// # Ok::<(), rootsheet::Error>(())
    /// ```
    ///
    /// # Errors
    /// When the request cannot be met; the error says what to loosen.
    pub fn generate(&self) -> Result<Worksheet, Error> {
        self.check_size()?;
        let seed = self.seed.map_or_else(draw::fresh_seed, Ok)?;
        let mut planner = Planner::new(seed, &self.solve);
        let mut slots = self
            .sections
            .iter()
            .enumerate()
            .map(|(index, section)| planner.slots(index, section))
            .collect::<Result<Vec<_>, _>>()?;
        let mut used: HashSet<_> = self
            .sections
            .iter()
            .flat_map(|section| &section.problems)
            .map(|own| own.polynomial.primitive())
            .collect();
        let mut exercises = Vec::new();
        // Version by version, so that more versions leave the earlier ones as they were.
        for version in 1..=self.version_count() {
            let mut number = 0;
            for (section, slots) in self.sections.iter().zip(&mut slots) {
                let mut problems = section.problems.clone();
                for slot in slots {
                    let polynomial = planner
                        .next(slot, &mut used)
                        .ok_or_else(|| run_out(version, number + problems.len() + 1))?;
                    problems.push(Problem {
                        variable: 'x',
                        polynomial: polynomial.to_rational(),
                        label: None,
                    });
                }
                for (index, problem) in problems.into_iter().enumerate() {
                    number += 1;
                    exercises.push((version, number, problem, section.task(index), section.level));
                }
            }
        }
        let worked = exercises
            .into_par_iter()
            .map(|(version, number, problem, kind, level)| {
                let trace = tasks::set(tasks::Setting {
                    kind,
                    problem: &problem,
                    level,
                    key_options: &self.solve,
                    draw: Draw::new(seed, Purpose::Task, [version, number]),
                });
                trace
                    .map(|trace| Trace {
                        version: Some(version),
                        number: Some(number),
                        label: problem.label,
                        ..trace
                    })
                    .map_err(|error| match error {
                        Error::Request { message, hint } => {
                            Error::request(format!("problem {number}: {message}"), hint)
                        }
                        other => other,
                    })
            });
        Ok(Worksheet {
            sheet: self.clone(),
            seed,
            traces: worked
                .collect::<Vec<_>>()
                .into_iter()
                .collect::<Result<_, _>>()?,
        })
    }

    fn check_size(&self) -> Result<(), Error> {
        let generated = self.sections.iter().fold(0_usize, |count, section| {
            count.saturating_add(section.generated())
        });
        let refusals = [
            (
                self.problem_count() == 0,
                "the sheet has no problem",
                "ask for a --count of 1 or more, or give problems with -i",
            ),
            (
                self.version_count() == 0,
                "the sheet has no version",
                "ask for 1 or more --versions",
            ),
            (
                self.version_count() > MOST_VERSIONS,
                "this is over the limit of 1,000 versions",
                "ask for fewer --versions",
            ),
            (
                generated > MOST_GENERATED,
                "this is over the limit of 200 generated problems a sheet",
                "ask for a lower --count",
            ),
            (
                self.problem_count().saturating_mul(self.version_count()) > MAX_PROBLEMS,
                "this is over the limit of 100,000 problems a run",
                "ask for a lower --count or fewer --versions",
            ),
        ];
        refusals
            .into_iter()
            .find(|(applies, ..)| *applies)
            .map_or(Ok(()), |(_, message, hint)| {
                Err(Error::request(message, hint))
            })
    }
}

fn run_out(version: usize, number: usize) -> Error {
    let message = format!(
        "there are not enough different polynomials of equal difficulty: problem {number} runs out at version {version}"
    );
    Error::request(
        message,
        "ask for fewer --versions or a lower --count, or loosen the request with a higher --level or --degree",
    )
}
