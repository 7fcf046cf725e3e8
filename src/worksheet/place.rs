//! One question of one version, and how it is worked.

use super::frozen::draw::{Draw, Purpose, redrawn_seed};
use super::frozen::questions::{Setting, draw_question, implied_task, written_question};
use super::multiple_choice;
use super::sheet::{Section, Sheet};
use super::tasks;
use super::written::Written;
use crate::Error;
use crate::input::Problem;
use crate::trace::{TaskKind, Trace};

pub(crate) const MOST_VERSIONS: usize = 1000;

/// Where a problem comes from.
#[derive(Clone)]
pub(super) enum Source<'a> {
    Drawn(Problem),
    /// The teacher's own polynomial.
    Own(&'a Problem),
    Written(&'a Written),
}

pub(super) struct Place<'a> {
    pub(super) version: usize,
    pub(super) number: usize,
    /// Its number before any edit. Its draws go by this, so that it is the same wherever it is moved.
    pub(super) listed: usize,
    pub(super) times_redrawn: usize,
    /// From 1, if the problem has parts.
    pub(super) part: Option<usize>,
    pub(super) section: &'a Section,
    pub(super) source: Source<'a>,
    pub(super) kind: TaskKind,
}

impl<'a> Place<'a> {
    /// One place for each part of the problem.
    pub(super) fn of_problem(
        version: usize,
        number: usize,
        section: &'a Section,
        source: &Source<'a>,
        parts: &[TaskKind],
    ) -> Vec<Self> {
        let own_task = match source {
            Source::Drawn(_) => None,
            Source::Own(problem) => implied_task(problem, parts[0]),
            Source::Written(written) => Some(written.task()),
        };
        let kinds = own_task.map_or_else(|| parts.to_vec(), |kind| vec![kind]);
        let place = |(&kind, part)| Self {
            version,
            number,
            listed: number,
            times_redrawn: 0,
            part: (kinds.len() > 1).then_some(part),
            section,
            source: source.clone(),
            kind,
        };
        kinds.iter().zip(1..).map(place).collect()
    }

    /// Whether the task may change the polynomial to suit itself.
    pub(super) fn is_free(&self) -> bool {
        matches!(self.source, Source::Drawn(_)) && self.part.is_none()
    }

    /// Each `attempt` has draws of its own.
    pub(super) fn work(&self, seed: u64, sheet: &Sheet, attempt: usize) -> Result<Trace, Error> {
        let (level, draw) = (self.section.level, self.draw(seed, Purpose::Task, attempt));
        let worked = match &self.source {
            Source::Written(written) => {
                written_question(written, &sheet.solve, level, self.listed, draw)
                    .and_then(|question| tasks::work(&question, &written.class(&sheet.solve)))
                    .map(|mut trace| {
                        trace
                            .task
                            .iter_mut()
                            .for_each(|task| task.wording.clone_from(&written.wording));
                        Trace {
                            label: written.label.clone(),
                            ..trace
                        }
                    })
            }
            Source::Drawn(problem) | &Source::Own(problem) => {
                let setting = Setting {
                    kind: self.kind,
                    problem,
                    level,
                    is_fixed: !self.is_free(),
                    number: self.listed,
                    key_options: &sheet.solve,
                    generator: sheet.generator(),
                    draw,
                };
                draw_question(setting)
                    .and_then(|question| tasks::work(&question, &sheet.solve))
                    .map(|trace| Trace {
                        label: problem.label.clone(),
                        ..trace
                    })
            }
        };
        let mut trace = worked.map_err(|error| self.named_in(error))?;
        let mut draw = self.draw(seed, Purpose::Options, attempt);
        let choices = self
            .section
            .choices
            .and_then(|count| multiple_choice::options(&trace, count, &mut draw));
        if let Some(task) = &mut trace.task {
            task.choices = choices.unwrap_or_default();
        }
        Ok(Trace {
            version: Some(self.version),
            number: Some(self.number),
            part: self.part,
            generator: Some(sheet.generator()),
            ..trace
        })
    }

    /// A part is never drawn again, so its place stands where the attempt would.
    fn draw(&self, seed: u64, purpose: Purpose, attempt: usize) -> Draw {
        Draw::new(
            redrawn_seed(seed, self.listed, self.times_redrawn),
            purpose,
            [
                self.version + self.part.unwrap_or(attempt) * MOST_VERSIONS,
                self.listed,
            ],
        )
    }

    fn named_in(&self, mut error: Error) -> Error {
        if let Error::Request { message, .. } = &mut error {
            *message = format!("problem {}: {message}", self.number);
        }
        error
    }
}
