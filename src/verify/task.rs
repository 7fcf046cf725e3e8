//! That a worksheet's task fits its trace.

use super::check::{Check, ensure};
use super::search::trials;
use crate::trace::{
    BlankCells, Exercise, GivenRoot, TestedNumber, Trace, Trial, WrongCell, with_tasks,
};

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
    check_data(exercise, trace)
}

macro_rules! check_each_task {
    ($($group:ident {$(
        $(#[$attribute:meta])*
        $name:ident($operands:ident) in $file:ident $(by $topic:ident)? { $($row:tt)* }
    )*})*) => {
        fn check_data(exercise: Exercise<'_>, trace: &Trace) -> Check {
            match exercise {
                $($(Exercise::$name(data) => data.check(trace),)*)*
            }
        }
    };
}

with_tasks!(check_each_task);

/// The data of a task, which may hold numbers that no step has.
trait Checked {
    fn check(self, trace: &Trace) -> Check;
}

/// A step or the result, which has been checked already.
impl<T> Checked for &T {
    fn check(self, _: &Trace) -> Check {
        Ok(())
    }
}

/// The root comes from a step, which has been checked already.
impl Checked for GivenRoot<'_> {
    fn check(self, _: &Trace) -> Check {
        Ok(())
    }
}

impl Checked for TestedNumber<'_> {
    fn check(self, trace: &Trace) -> Check {
        chained_rows(trace, std::slice::from_ref(self.row))
    }
}

impl Checked for BlankCells<'_> {
    fn check(self, trace: &Trace) -> Check {
        chained_rows(trace, self.rows)
    }
}

impl Checked for WrongCell<'_> {
    fn check(self, trace: &Trace) -> Check {
        ensure!(self.shown != self.cell.value, "the wrong value is right");
        chained_rows(trace, self.rows)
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
