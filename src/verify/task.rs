//! That a worksheet's task fits its trace.

use super::check::{Check, ensure};
use super::search::trials;
use crate::trace::{BlankCells, Exercise, TestedNumber, Trace, Trial, WrongCell};

/// Checks that the trace has the working that its task asks for, and any rows of division that the
/// task adds. A trace without a task passes.
pub(super) fn check(trace: &Trace) -> Check {
    let Some(task) = &trace.task else {
        return Ok(());
    };
    ensure!(
        task.kind.topic() == trace.topic,
        "the task does not fit the method"
    );
    let exercise = trace
        .exercise()
        .ok_or("the working that the task asks for is missing, or is another task's")?;
    match exercise {
        Exercise::Test(TestedNumber { row }) => chained_rows(trace, std::slice::from_ref(row)),
        Exercise::Complete(BlankCells { rows, .. }) => chained_rows(trace, rows),
        Exercise::Mistake(WrongCell { rows, cell, shown }) => {
            ensure!(shown != cell.value, "the wrong value is right");
            chained_rows(trace, rows)
        }
        // These hold nothing but steps and the result, which have been checked.
        Exercise::Candidates(_)
        | Exercise::Bounds(_)
        | Exercise::Exclusion(_)
        | Exercise::Roots(_)
        | Exercise::Factor(_)
        | Exercise::Finish(_)
        | Exercise::Divide(_)
        | Exercise::Multiply(_)
        | Exercise::Vieta(_)
        | Exercise::Descartes(_)
        | Exercise::Sturm(_)
        | Exercise::Solve(_)
        | Exercise::Related(_)
        | Exercise::Symmetric(_)
        | Exercise::Remainder(_)
        | Exercise::Unknowns(_)
        | Exercise::Graph(_)
        | Exercise::Sketch(_)
        | Exercise::Build(_)
        | Exercise::Gcd(_)
        | Exercise::SignChange(_)
        | Exercise::Multiplicity(_)
        | Exercise::Value(_)
        | Exercise::Synthetic(_)
        | Exercise::Subtract(_)
        | Exercise::Add(_)
        | Exercise::Inequality(_) => Ok(()),
    }
}

/// Checks a task's rows of division, starting from the normalised polynomial. After a root, the
/// next row divides the quotient.
fn chained_rows(trace: &Trace, rows: &[Trial]) -> Check {
    let options = trace.solve_options();
    let mut dividend = trace.normalised();
    for row in rows {
        ensure!(!row.cells.is_empty(), "a row is empty");
        trials::row(row, &dividend.to_rational(), &options)?;
        dividend = row.quotient(dividend.degree()).unwrap_or(dividend);
    }
    Ok(())
}
