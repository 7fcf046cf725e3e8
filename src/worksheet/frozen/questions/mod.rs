//! Makes each task's question from a polynomial. A task that draws more than that has a file here.

mod complete;
mod division_rows;
mod finish;
mod inequality;
mod mistake;
mod setting;
mod test;
mod written_form;

pub(crate) use division_rows::table_dividend;
pub(crate) use setting::{RootsWanted, Setting, unsuited};

use crate::trace::{Question, TaskKind};
use setting::Drawer;

pub(crate) fn drawer(task: TaskKind) -> Option<Drawer> {
    use RootsWanted::{Any, AvoidingZero};
    let plain = |roots, draw| Drawer { roots, draw };
    Some(match task {
        TaskKind::Candidates => plain(AvoidingZero, |it| Ok(Question::Candidates(it.whole()))),
        TaskKind::Bounds => plain(AvoidingZero, |it| Ok(Question::Bounds(it.whole()))),
        TaskKind::Exclusion => plain(AvoidingZero, |it| Ok(Question::Exclusion(it.whole()))),
        TaskKind::Roots => plain(Any, |it| Ok(Question::Roots(it.whole()))),
        TaskKind::Factor => plain(Any, |it| Ok(Question::Factor(it.whole()))),
        // An equation keeps the form in which the teacher typed it.
        TaskKind::Solve => plain(Any, |it| Ok(Question::Solve(it.problem.given()))),
        TaskKind::Test => test::DRAWER,
        TaskKind::Finish => finish::DRAWER,
        TaskKind::Complete => complete::DRAWER,
        TaskKind::Mistake => mistake::DRAWER,
        TaskKind::Inequality => inequality::DRAWER,
        _ => return None,
    })
}
