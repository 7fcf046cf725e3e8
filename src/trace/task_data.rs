//! The data of each task, in types that cannot hold another task's.
//!
//! A stored [`Task`](super::Task) has the fields of all tasks side by side, as its JSON does. These
//! types are read from it once, and are what the rest of the program works with.

use super::school::{KnownPair, KnownRoot};
use super::search::{Group, Trial, Trials};
use super::solution::Solution;
use super::step::{Step, StepType};
use crate::algebra::{Rational, Ring, Surd};

/// What a trace has recorded for its task.
#[derive(Clone, Copy)]
pub(crate) struct Recorded<'a> {
    pub(super) steps: &'a [Step],
    pub(super) result: Option<&'a Solution>,
    pub(super) rows: &'a [Trial],
    pub(super) hidden: &'a [[usize; 2]],
    pub(super) wrong_value: Option<&'a Rational>,
}

impl Recorded<'_> {
    /// The same record, if it holds nothing of a table. The tasks that set no table are read
    /// through this.
    fn without_table(self) -> Option<Self> {
        let is_bare = self.rows.is_empty() && self.hidden.is_empty() && self.wrong_value.is_none();
        is_bare.then_some(self)
    }
}

pub(crate) trait TaskData<'a>: Sized {
    /// Reads the task's data from the record. `None` if something is missing, or belongs to another
    /// task.
    fn read(recorded: Recorded<'a>) -> Option<Self>;
}

/// A task that is answered by one step of the working.
impl<'a, T: StepType> TaskData<'a> for &'a T {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        recorded.without_table()?.steps.iter().find_map(T::within)
    }
}

/// A task that is answered by the result.
impl<'a> TaskData<'a> for &'a Solution {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        recorded.without_table()?.result
    }
}

/// An equation with one root known.
pub(crate) struct GivenRoot<'a> {
    pub(crate) root: Surd,
    pub(crate) solution: &'a Solution,
}

impl<'a> TaskData<'a> for GivenRoot<'a> {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        let classical = <&Trials>::read(recorded).filter(|step| step.group == Group::Given);
        let root = match (classical, <&KnownPair>::read(recorded)) {
            (Some(trials), _) => trials.roots.first()?.value.clone().into(),
            (None, Some(pair)) => {
                Some(pair.root.clone()).filter(|_| pair.division.remainder.is_zero())?
            }
            (None, None) => <&KnownRoot>::read(recorded)?
                .round
                .found
                .as_ref()?
                .root
                .clone()
                .into(),
        };
        Some(Self {
            root,
            solution: recorded.result?,
        })
    }
}

/// The division row of one number.
pub(crate) struct TestedNumber<'a> {
    pub(crate) row: &'a Trial,
}

impl<'a> TaskData<'a> for TestedNumber<'a> {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        match (recorded.rows, recorded.hidden, recorded.wrong_value) {
            ([row], [], None) => Some(Self { row }),
            _ => None,
        }
    }
}

/// A cell of a task's table, with its right value.
#[derive(Clone, Copy)]
pub(crate) struct TableCell<'a> {
    /// The index of its row, from 0.
    pub(crate) row: usize,
    /// Its place in the row's `cells`.
    pub(crate) place: usize,
    pub(crate) value: &'a Rational,
}

impl<'a> TableCell<'a> {
    fn at(rows: &'a [Trial], [row, place]: [usize; 2]) -> Option<Self> {
        Some(Self {
            row,
            place,
            value: rows.get(row)?.cells.get(place)?,
        })
    }
}

/// Division rows with some cells left empty.
pub(crate) struct BlankCells<'a> {
    pub(crate) rows: &'a [Trial],
    pub(crate) blanks: Vec<TableCell<'a>>,
}

impl<'a> TaskData<'a> for BlankCells<'a> {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        let Recorded {
            rows,
            hidden: places @ [_, ..],
            wrong_value: None,
            ..
        } = recorded
        else {
            return None;
        };
        let blanks = places.iter().map(|&place| TableCell::at(rows, place));
        Some(Self {
            rows,
            blanks: blanks.collect::<Option<_>>()?,
        })
    }
}

/// Division rows with one cell shown wrong.
pub(crate) struct WrongCell<'a> {
    pub(crate) rows: &'a [Trial],
    pub(crate) cell: TableCell<'a>,
    pub(crate) shown: &'a Rational,
}

impl<'a> TaskData<'a> for WrongCell<'a> {
    fn read(recorded: Recorded<'a>) -> Option<Self> {
        let Recorded {
            rows,
            hidden: &[place],
            wrong_value: Some(shown),
            ..
        } = recorded
        else {
            return None;
        };
        Some(Self {
            rows,
            cell: TableCell::at(rows, place)?,
            shown,
        })
    }
}
