//! That a worksheet's task fits its trace.

use super::check::{Check, ensure};
use super::search::trials;
use crate::trace::{Normalise, TaskKind, Trace};

pub(super) fn check(trace: &Trace) -> Check {
    let Some(task) = &trace.task else {
        return Ok(());
    };
    ensure!(
        task.kind.topic() == trace.topic,
        "the task does not fit the method"
    );
    ensure!(
        trace.has_task_working() && task.wrong_value.is_some() == (task.kind == TaskKind::Mistake),
        "the working that the task asks for is missing"
    );
    if let Some((options, normalised)) = trace
        .options
        .as_ref()
        .zip(trace.steps_of::<Normalise>().next())
    {
        let mut dividend = normalised.polynomial.clone();
        for row in &task.rows {
            ensure!(!row.cells.is_empty(), "a row is empty");
            trials::row(row, &dividend.to_rational(), options)?;
            dividend = row.quotient(dividend.degree()).unwrap_or(dividend);
        }
    }
    for &[row, cell] in &task.hidden {
        let right = task
            .rows
            .get(row)
            .and_then(|row| row.cells.get(cell))
            .ok_or("a hidden cell is not in the table")?;
        ensure!(
            task.wrong_value.as_ref() != Some(right),
            "the wrong value is right"
        );
    }
    Ok(())
}
