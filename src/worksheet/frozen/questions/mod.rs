//! Makes each task's question from a polynomial. A task that draws more than that has a file here.

mod build;
mod complete;
mod division_rows;
mod finish;
mod gcd;
mod graph;
mod inequality;
mod mistake;
mod multiplicity;
mod related;
mod remainder;
mod second;
mod setting;
mod sign_change;
mod sketch;
mod sturm;
mod symmetric;
mod synthetic;
mod test;
mod unknowns;
mod value;
mod written_form;

pub(crate) use division_rows::table_dividend;
pub(crate) use setting::{RootsWanted, Setting, unsuited};

use super::draw::Draw;
use crate::Error;
use crate::input::Problem;
use crate::trace::{Question, SolveOptions, TaskKind};
use crate::worksheet::level::Level;
use crate::worksheet::written::{Asks, Written};
use setting::Drawer;

pub(crate) fn roots_wanted(task: TaskKind) -> RootsWanted {
    drawer(task).roots
}

pub(crate) fn draw_question(mut setting: Setting<'_>) -> Result<Question, Error> {
    (drawer(setting.kind).draw)(&mut setting)
}

/// The question of a written problem. Any draws for it are those of generator 2.
pub(crate) fn written_question(
    written: &Written,
    class: &SolveOptions,
    level: Level,
    number: usize,
    draw: Draw,
) -> Result<Question, Error> {
    match &written.asks {
        Asks::Question(question) => Ok(*question.clone()),
        Asks::TaskOn(kind, problem) => draw_question(Setting {
            kind: *kind,
            problem,
            is_fixed: true,
            number,
            level,
            key_options: &written.class(class),
            generator: 2,
            draw,
        }),
    }
}

/// How each task is drawn. A plain one asks about the polynomial alone.
fn drawer(task: TaskKind) -> Drawer {
    use RootsWanted::{Any, AvoidingZero};
    let plain = |roots, draw| Drawer { roots, draw };
    match task {
        TaskKind::Candidates => plain(AvoidingZero, |it| Ok(Question::Candidates(it.whole()))),
        TaskKind::Bounds => plain(AvoidingZero, |it| Ok(Question::Bounds(it.whole()))),
        TaskKind::Exclusion => plain(AvoidingZero, |it| Ok(Question::Exclusion(it.whole()))),
        TaskKind::Vieta => plain(AvoidingZero, |it| Ok(Question::Vieta(it.whole()))),
        TaskKind::Descartes => plain(AvoidingZero, |it| Ok(Question::Descartes(it.whole()))),
        TaskKind::Roots => plain(Any, |it| Ok(Question::Roots(it.whole()))),
        TaskKind::Factor => plain(Any, |it| Ok(Question::Factor(it.whole()))),
        // An equation keeps the form in which the teacher typed it.
        TaskKind::Solve => plain(Any, |it| Ok(Question::Solve(it.problem.given()))),
        TaskKind::Test => test::DRAWER,
        TaskKind::Finish => finish::DRAWER,
        TaskKind::Complete => complete::DRAWER,
        TaskKind::Mistake => mistake::DRAWER,
        TaskKind::Inequality => inequality::DRAWER,
        TaskKind::Add => second::ADD,
        TaskKind::Subtract => second::SUBTRACT,
        TaskKind::Multiply => second::MULTIPLY,
        TaskKind::Divide => second::DIVIDE,
        TaskKind::Sturm => sturm::DRAWER,
        TaskKind::Synthetic => synthetic::DRAWER,
        TaskKind::Value => value::DRAWER,
        TaskKind::Multiplicity => multiplicity::DRAWER,
        TaskKind::SignChange => sign_change::DRAWER,
        TaskKind::Gcd => gcd::DRAWER,
        TaskKind::Build => build::DRAWER,
        TaskKind::Sketch => sketch::DRAWER,
        TaskKind::Graph => graph::DRAWER,
        TaskKind::Unknowns => unknowns::DRAWER,
        TaskKind::Remainder => remainder::DRAWER,
        TaskKind::Symmetric => symmetric::DRAWER,
        TaskKind::Related => related::DRAWER,
    }
}

/// The task that an inequality or a division brings with it, whatever the sheet asks.
pub(crate) fn implied_task(problem: &Problem, asked: TaskKind) -> Option<TaskKind> {
    match problem.divisor() {
        Some(divisor) if asked == TaskKind::Synthetic && divisor.degree() == 1 => Some(asked),
        Some(_) => Some(TaskKind::Divide),
        None => problem.relation.map(|_| TaskKind::Inequality),
    }
}
