//! A worksheet's task: its question, and the working and answer that the key gives.

use super::columns::powers;
use super::roots::{factored, rational_roots};
use super::search::trials::{introduce, row_cells, rows_table};
use super::solution::conclusions;
use super::writer::{Writer, conclude, say};
use super::{explain, solve};
use crate::algebra::{IntPoly, Rational};
use crate::document::Align::{Center, Right};
use crate::document::{BlockKind, Cell, Detail, Formula, Mark, Table, cells, math};
use crate::resources::message::message;
use crate::trace::{
    Bounds, Candidates, Divisor, Exclusion, Method, Normalise, SolveOptions, Step, StepKind, Task,
    TaskKind, Trace, Verdict,
};

fn options_of(trace: &Trace) -> SolveOptions {
    trace.options.clone().unwrap_or_default()
}

fn normalised(trace: &Trace) -> IntPoly {
    trace
        .steps_of::<Normalise>()
        .next()
        .map_or(IntPoly::of(&[1]), |step| step.polynomial.clone())
}

/// What the student reads. It holds no answer.
pub(super) fn ask(writer: &mut Writer<'_>, trace: &Trace, task: &Task) {
    let options = options_of(trace);
    let number = options
        .given_root
        .as_ref()
        .or(task.rows.first().map(|row| &row.candidate))
        .cloned()
        .unwrap_or_default();
    let rule = trace
        .steps_of::<Bounds>()
        .next()
        .map(|step| step.upper.rule);
    let (kind, method, bounded, rule) = (
        task.kind,
        options.method,
        rule.is_some(),
        rule.unwrap_or_default(),
    );
    say!(
        writer,
        "task-{kind}",
        polynomial = writer.polynomial(&trace.coefficients),
        second = trace
            .second
            .as_ref()
            .map(|second| writer.polynomial(second))
            .unwrap_or_default(),
        number = &number,
        method = message!("method-{method}.by"),
        rule = message!("rule-{rule}.within"),
        bounded = bounded,
    );
    if !task.hidden.is_empty() {
        if normalised(trace).to_rational() != trace.coefficients {
            say!(
                writer,
                "task-table-of",
                polynomial = writer.polynomial(&normalised(trace))
            );
        }
        if task.rows.len() > 1 && task.rows[0].verdict == Verdict::Root {
            say!(writer, "task-chained");
        }
        if task.rows.iter().any(|row| !row.candidate.is_integer()) {
            say!(
                writer,
                "task-divisor",
                monic = options.effective_divisor() == Divisor::Monic
            );
        }
        writer.arrangement(chained_table(trace, task, false));
    }
}

/// Each row under the one that it divides. The key marks the cells that the sheet hides.
fn chained_table(trace: &Trace, task: &Task, solved: bool) -> Table {
    let (polynomial, method) = (normalised(trace), options_of(trace).method);
    let degree = polynomial.degree();
    let mut table = Table::new(
        &[Right],
        [Cell::default()]
            .into_iter()
            .chain(polynomial.coefficients().map(Cell::from))
            .collect(),
    );
    for (index, row) in task.rows.iter().enumerate() {
        let mut cells = row_cells(row, degree, degree, method);
        let first = if method == Method::Ruffini {
            1
        } else {
            cells.len() - row.cells.len()
        };
        for [_, cell] in task.hidden.iter().filter(|[hidden, _]| *hidden == index) {
            cells[first + cell] = match &task.wrong_value {
                _ if solved => Cell::from(&row.cells[*cell]).marked(Mark::Failed),
                Some(wrong) => wrong.into(),
                None => Cell::default().marked(Mark::Blank),
            };
        }
        table.row(cells);
    }
    table.barred()
}

/// A table for the trials, with a few rows to spare.
pub(super) fn empty_table(writer: &mut Writer<'_>, trace: &Trace, rows: usize) {
    let degree = trace.coefficients.degree();
    let header = cells![math!("p/q")]
        .into_iter()
        .chain(powers(writer.variable, degree))
        .collect();
    writer.arrangement(Table::new(&[Center], header).with_rows(
        vec![vec![Cell::default().marked(Mark::Blank); degree + 2]; rows],
    ));
}

/// The question, the working and the answer.
pub(super) fn worked(writer: &mut Writer<'_>, trace: &Trace, task: &Task) {
    ask(writer, trace, task);
    writer.end_paragraph();
    solution(writer, trace, task);
}

pub(super) fn solution(writer: &mut Writer<'_>, trace: &Trace, task: &Task) {
    let start = writer.blocks.len();
    working(writer, trace, task);
    if writer.detail == Detail::Answer {
        writer.blocks.truncate(start);
    }
    writer.answer();
}

/// Writes the blocks, and leaves the lines of the answer in `writer.conclusions`.
pub(super) fn working(writer: &mut Writer<'_>, trace: &Trace, task: &Task) {
    let Some(solution) = &trace.result else {
        return explain::working(writer, trace);
    };
    let last_needed = match task.kind {
        TaskKind::Candidates => 1,
        TaskKind::Bounds => 2,
        TaskKind::Exclusion => 3,
        TaskKind::Roots | TaskKind::Factor | TaskKind::Finish => 4,
        _ => 0,
    };
    solve::working(writer, trace, |step| match step {
        Step::Normalise(_) => true,
        Step::Candidates(_) => last_needed >= 1,
        Step::Bounds(_) => last_needed >= 2,
        Step::Exclusion(_) => last_needed >= 3,
        Step::RealRoots(_) => task.kind == TaskKind::Finish,
        Step::Binomial(_) | Step::Trinomial(_) | Step::Reciprocal(_) => false,
        _ => last_needed >= 4,
    });
    let x = writer.variable;
    match task.kind {
        TaskKind::Candidates => trace
            .steps_of::<Candidates>()
            .for_each(|step| conclude!(writer, "equals", equation = step.formula())),
        TaskKind::Bounds => trace
            .steps_of::<Bounds>()
            .for_each(|step| conclude!(writer, "equals", equation = step.formula(x))),
        TaskKind::Exclusion => trace.steps_of::<Exclusion>().for_each(|step| {
            conclude!(
                writer,
                "exclusion-result",
                count = step.survivors().len(),
                set = Formula::list(step.survivors())
            )
        }),
        TaskKind::Roots => conclude!(
            writer,
            "answer-rational",
            count = solution.rational_roots.len(),
            roots = rational_roots(writer, &solution.rational_roots)
        ),
        TaskKind::Factor => match factored(x, &solution.constant, &solution.factors) {
            product
                if product == writer.polynomial(&trace.coefficients) && solution.fully_factored =>
            {
                conclude!(writer, "answer-irreducible")
            }
            product => conclude!(writer, "equals", equation = math!("P(@) = @", x, product)),
        },
        TaskKind::Finish => conclusions(writer, trace, solution),
        _ => table_task(writer, trace, task),
    }
    if task.kind == TaskKind::Factor && !solution.fully_factored {
        conclude!(writer, "answer-undecided");
    }
    if matches!(
        task.kind,
        TaskKind::Candidates | TaskKind::Bounds | TaskKind::Exclusion
    ) {
        for step in trace
            .steps_of::<Normalise>()
            .filter(|step| step.zero_multiplicity > 0)
        {
            conclude!(writer, "normalise-zero", count = step.zero_multiplicity);
        }
    }
}

pub(super) fn hidden_values(task: &Task) -> Vec<&Rational> {
    task.hidden
        .iter()
        .map(|&[row, cell]| &task.rows[row].cells[cell])
        .collect()
}

fn table_task(writer: &mut Writer<'_>, trace: &Trace, task: &Task) {
    let (polynomial, options) = (normalised(trace), options_of(trace));
    let Some(first) = task.rows.first() else {
        return;
    };
    writer.kind = BlockKind::Step(StepKind::Trials);
    if task.kind == TaskKind::Test {
        introduce(writer, &polynomial, first, &options);
        let table = rows_table(
            writer,
            &polynomial,
            writer.name.clone(),
            &mut 0,
            &[first],
            &options,
        );
        writer.arrangement(table);
        return conclude!(
            writer,
            "task-test.answer",
            number = &first.candidate,
            root = first.verdict == Verdict::Root
        );
    }
    say!(writer, "task-table-solved", count = task.hidden.len());
    writer.arrangement(chained_table(trace, task, true));
    match (&task.wrong_value, hidden_values(task)) {
        (Some(wrong), right) => conclude!(
            writer,
            "task-mistake.answer",
            number = &task.rows[task.hidden[0][0]].candidate,
            place = task.hidden[0][1] + 1,
            wrong = wrong,
            right = right[0]
        ),
        (None, values) => conclude!(
            writer,
            "task-complete.answer",
            values = Formula::list(values)
        ),
    }
}
