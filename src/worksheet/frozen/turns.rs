//! Which generator draws a sheet, and which tasks each of its problems gets.

use crate::trace::TaskKind::{self, Factor, Finish, Inequality, Roots, Sketch, Solve, Symmetric};
use crate::worksheet::frozen::questions::{RootsWanted, roots_wanted};
use crate::worksheet::sheet::{Presence, Section, Sheet};

/// The tasks that lead a problem with parts: its polynomial is drawn for the first of these that is
/// among them. `symmetric` needs a low degree, and the others are most of the work.
const LEADING: [TaskKind; 7] = [Symmetric, Solve, Finish, Factor, Roots, Inequality, Sketch];

/// Whether generator 1 is the task's default. These tasks never change the drawn polynomial, which
/// is new already, so their questions are not drawn again. The list is closed.
pub(super) fn is_of_generator_1(task: TaskKind) -> bool {
    use TaskKind::{
        Bounds, Candidates, Complete, Descartes, Divide, Exclusion, Mistake, Multiply, Sturm, Test,
        Vieta,
    };
    matches!(
        task,
        Candidates
            | Bounds
            | Exclusion
            | Test
            | Roots
            | Factor
            | Finish
            | Complete
            | Mistake
            | Divide
            | Multiply
            | Vieta
            | Descartes
            | Sturm
            | Solve
    )
}

/// The task that the polynomial is drawn for. `parts` must not be empty.
pub(super) fn lead(parts: &[TaskKind]) -> TaskKind {
    LEADING
        .into_iter()
        .find(|task| parts.contains(task))
        .unwrap_or(parts[0])
}

/// Whether the root 0 would stand in the way of a part.
fn avoid_zero(parts: &[TaskKind]) -> bool {
    parts.len() > 1
        && parts
            .iter()
            .any(|&task| roots_wanted(task) != RootsWanted::Any)
}

impl Section {
    /// The section as the generator sees it for a problem with these parts. Where the root 0 is
    /// left to chance and would stand in the way of a part, it is ruled out.
    pub(super) fn for_parts(&self, parts: &[TaskKind]) -> Self {
        let is_zero_ruled_out = self.zero == Presence::Sometimes && avoid_zero(parts);
        Self {
            zero: if is_zero_ruled_out {
                Presence::Never
            } else {
                self.zero
            },
            ..self.clone()
        }
    }
}

impl Sheet {
    /// The generator that is asked for, or else the first that knows all that the sheet asks.
    pub(crate) fn generator(&self) -> usize {
        let is_new = self.draws_as_only_generator_2_can() || self.has_written_problems();
        self.generator.unwrap_or(if is_new { 2 } else { 1 })
    }

    fn draws_as_only_generator_2_can(&self) -> bool {
        let is_new = |section: &Section| {
            section.route.is_some()
                || !section.parts.is_empty()
                || section.tasks.iter().any(|&task| !is_of_generator_1(task))
        };
        self.has_course || self.sections.iter().any(is_new)
    }

    fn has_written_problems(&self) -> bool {
        self.sections
            .iter()
            .any(|section| !section.written.is_empty())
    }

    /// Whether the seed gives other problems than it would without the written ones.
    pub(crate) fn is_redrawn_by_written_problems(&self) -> bool {
        let draws = |section: &Section| {
            section.count.map_or(
                section.problems.is_empty() && section.written.is_empty(),
                |count| count > 0,
            )
        };
        self.generator.is_none()
            && self.seed.is_some()
            && self.has_written_problems()
            && !self.draws_as_only_generator_2_can()
            && self.sections.iter().any(draws)
    }

    /// What the section's problems are given in turn: for each, its one task or its parts.
    pub(crate) fn turns(&self, section: &Section) -> Vec<Vec<TaskKind>> {
        match (&section.parts[..], &section.tasks[..]) {
            ([], []) if self.has_course => vec![vec![TaskKind::Solve]],
            ([], []) => vec![vec![TaskKind::Roots]],
            ([], tasks) => tasks.iter().map(|&task| vec![task]).collect(),
            (parts, _) => parts.to_vec(),
        }
    }

    /// The tasks of each problem. Generator 2 puts those of one task together, under one
    /// instruction.
    pub(crate) fn tasks_of(&self, section: &Section) -> Vec<Vec<TaskKind>> {
        let turns = self.turns(section);
        let count = section.problems.len() + section.generated();
        let mut tasks: Vec<Vec<TaskKind>> = turns.iter().cycle().take(count).cloned().collect();
        if self.generator() == 2 {
            tasks[section.problems.len()..]
                .sort_by_key(|parts| turns.iter().position(|listed| listed == parts));
        }
        tasks
    }
}
