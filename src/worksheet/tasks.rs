//! A problem and a kind of task to a trace that holds the question and its working.

use super::draw::Draw;
use super::sheet::Level;
use crate::algebra::{IntPoly, RatPoly, Rational, Ring};
use crate::methods::explain_polynomials;
use crate::methods::search::trials::trial;
use crate::trace::{
    BoundRule, Candidates, Exclude, Normalise, SolveOptions, Task, TaskKind, Trace, Trial,
};
use crate::{Error, ExplainOptions, Problem, solve};

const MOST_TABLE_ROWS: usize = 3;
/// A table to complete or correct must fit one line of the sheet.
const MOST_TABLE_DEGREE: usize = 10;
const MOST_TABLE_BITS: usize = 24;

pub(super) fn exercise(
    problem: &Problem,
    kind: TaskKind,
    level: Level,
    options: &SolveOptions,
    draw: &mut Draw,
) -> Result<Trace, Error> {
    let mut task = Task {
        kind,
        rows: Vec::new(),
        hidden: Vec::new(),
        wrong_value: None,
    };
    if let Some(topic) = kind.topic() {
        let second = matches!(kind, TaskKind::Divide | TaskKind::Multiply)
            .then(|| partner(problem.polynomial.degree(), level, draw));
        let trace = explain_polynomials(
            topic,
            problem.variable,
            problem.polynomial.clone(),
            second,
            &ExplainOptions {
                digits: 2,
                ..ExplainOptions::default()
            },
        )?;
        return Ok(Trace {
            task: Some(task),
            ..trace
        });
    }
    let refuse = |why: &str| {
        Error::request(
            format!(
                "the task `{}` does not suit this polynomial: {why}",
                kind.to_string()
            ),
            "give it another task, such as roots or factor",
        )
    };
    // With a root given, schools go on by the quadratic formula.
    let stop_at_quadratic = kind == TaskKind::Finish
        || options.stop_at_quadratic && matches!(kind, TaskKind::Roots | TaskKind::Factor);
    let mut options = SolveOptions {
        rational_only: !matches!(kind, TaskKind::Factor | TaskKind::Finish),
        stop_at_quadratic,
        given_root: None,
        ..options.clone()
    };
    // A task cannot be turned off by the options of the key.
    match kind {
        TaskKind::Bounds if options.bounds == BoundRule::None => {
            options.bounds = BoundRule::default()
        }
        TaskKind::Exclusion => options.exclude = Exclude::All,
        _ => {}
    }
    let mut trace = solve(problem, &options);
    let polynomial = trace
        .steps_of::<Normalise>()
        .next()
        .map_or(IntPoly::of(&[1]), |step| step.polynomial.clone());
    let roots: Vec<Rational> = trace
        .result
        .iter()
        .flat_map(|result| &result.rational_roots)
        .map(|root| root.value.clone())
        .filter(|root| !root.is_zero())
        .collect();
    match kind {
        TaskKind::Exclusion
            if trace
                .funnel()
                .is_some_and(|funnel| funnel.within_bounds == Some(0)) =>
        {
            trace = solve(
                problem,
                &SolveOptions {
                    bounds: BoundRule::None,
                    ..options
                },
            );
        }
        TaskKind::Finish => {
            let integers: Vec<Rational> = roots
                .iter()
                .filter(|root| root.is_integer())
                .cloned()
                .collect();
            let simplest = if integers.is_empty() {
                &roots
            } else {
                &integers
            };
            options.given_root = Some(
                simplest
                    .get(draw.below(simplest.len()))
                    .ok_or_else(|| refuse("it has no rational root other than 0"))?
                    .clone(),
            );
            trace = solve(problem, &options);
        }
        TaskKind::Test | TaskKind::Complete | TaskKind::Mistake => {
            if !(1..=MOST_TABLE_DEGREE).contains(&polynomial.degree())
                || polynomial.bits() > MOST_TABLE_BITS
            {
                return Err(refuse(
                    "its table needs a degree from 1 to 10 without the root 0, and coefficients of at most 7 digits",
                ));
            }
            let others = other_numbers(&trace, &roots);
            let numbers = if roots.is_empty() || kind == TaskKind::Test && draw.below(2) == 0 {
                &others
            } else {
                &roots
            };
            let first = draw.below(numbers.len());
            task.rows = rows(
                polynomial,
                numbers
                    .iter()
                    .cycle()
                    .skip(first)
                    .take(if kind == TaskKind::Test {
                        1
                    } else {
                        numbers.len().min(MOST_TABLE_ROWS)
                    }),
                &options,
            );
            hide(&mut task, draw);
        }
        _ => {}
    }
    let trace = Trace {
        task: Some(task),
        ..trace
    };
    if !trace.has_task_working() {
        return Err(refuse(
            "its working has no such step, as it is linear or its numbers are too large",
        ));
    }
    Ok(trace)
}

/// A divisor or a second factor, of degree 1 at easy and 2 otherwise.
fn partner(degree: usize, level: Level, draw: &mut Draw) -> RatPoly {
    let own_degree = if level == Level::Easy || degree < 3 {
        1
    } else {
        2
    };
    RatPoly::of(
        &[1].into_iter()
            .chain((0..own_degree).map(|_| draw.small(6)))
            .collect::<Vec<_>>(),
    )
}

/// Small candidates that are no roots: integers if there are any, as a fraction's row soon grows.
fn other_numbers(trace: &Trace, roots: &[Rational]) -> Vec<Rational> {
    let listed = trace
        .steps_of::<Candidates>()
        .flat_map(Candidates::all)
        .filter(|value| value.is_integer() && value.abs() <= 6 && !roots.contains(value));
    let others: Vec<Rational> = listed.collect();
    if others.is_empty() {
        (2..)
            .map(Rational::from)
            .filter(|value| !roots.contains(value))
            .take(2)
            .collect()
    } else {
        others
    }
}

fn rows<'a>(
    mut dividend: IntPoly,
    numbers: impl Iterator<Item = &'a Rational>,
    options: &SolveOptions,
) -> Vec<Trial> {
    let row = |number| {
        let row = trial(&dividend, number, options);
        dividend = row
            .quotient(dividend.degree())
            .unwrap_or_else(|| dividend.clone());
        row
    };
    numbers.map(row).collect()
}

fn hide(task: &mut Task, draw: &mut Draw) {
    match task.kind {
        TaskKind::Complete => {
            for (index, row) in task.rows.iter().enumerate() {
                let mut cells: Vec<usize> = (0..row.cells.len()).collect();
                task.hidden.extend(
                    (0..row.cells.len().div_ceil(2))
                        .map(|_| [index, cells.remove(draw.below(cells.len()))]),
                );
            }
            task.hidden.sort_unstable();
        }
        TaskKind::Mistake => {
            let row = draw.below(task.rows.len());
            // Not the first or the last cell, if there is another: a glance would catch those.
            let length = task.rows[row].cells.len();
            let cell = if length > 2 {
                1 + draw.below(length - 2)
            } else {
                draw.below(length)
            };
            let right = &task.rows[row].cells[cell];
            task.wrong_value = Some(if draw.below(2) == 0 && !right.is_zero() {
                -right
            } else {
                right + draw.small(3)
            });
            task.hidden.push([row, cell]);
        }
        _ => {}
    }
}
