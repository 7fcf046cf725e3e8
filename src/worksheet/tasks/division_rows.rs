//! Works the division rows that the tasks `test`, `complete` and `mistake` are about.

use crate::Error;
use crate::methods::search::trials::trial;
use crate::methods::solve_given;
use crate::trace::operands::DivisionTable;
use crate::trace::{SolveOptions, TaskKind, Trace, Trial};
use crate::worksheet::frozen::questions::table_dividend;

/// The search for the polynomial's rational roots, and the right rows of the table.
pub(super) fn worked_rows(
    task: TaskKind,
    table: &DivisionTable,
    class: &SolveOptions,
) -> Result<(Trace, Vec<Trial>), Error> {
    let mut dividend = table_dividend(task, &table.given.polynomial)?;
    let mut rows = Vec::new();
    for number in &table.numbers {
        let row = trial(&dividend, number, class);
        dividend = row.quotient(dividend.degree()).unwrap_or(dividend);
        rows.push(row);
    }
    Ok((
        solve_given(table.given.clone(), None, &class.search_only()),
        rows,
    ))
}
