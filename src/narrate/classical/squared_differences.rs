//! The equation of squared differences.

use crate::algebra::Rational;
use crate::document::Align::{Left, Right};
use crate::document::{Cell, Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{SquaredDifferences, Trace};

/// Writes the table of power sums and the equation that they give. Unless a root repeats, Cauchy's
/// step follows, and the answer adds the cell of each real root.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &SquaredDifferences, _: &Trace) {
    let line = |name: Formula, values: &[Rational], indent| {
        [name.into()]
            .into_iter()
            .chain(vec![Cell::default(); indent])
            .chain(values.iter().map(Cell::from))
            .collect()
    };
    let header = cells![math!("k")]
        .into_iter()
        .chain((0..step.sums.len()).map(Cell::from))
        .collect();
    writer.table(
        "sums",
        text!(writer, "differences-caption"),
        Table::new(&[Left, Right], header).with_rows([
            line(math!("S_k"), &step.sums, 0),
            line(math!("σ_k"), &step.sigmas, 1),
        ]),
    );
    let equation = math!("@ = 0", Formula::polynomial(&step.equation, 'z'));
    say!(writer, "differences-equation", equation = &equation);
    conclude!(writer, "differences-result", equation = equation);
    let Some(grid) = &step.grid else {
        return say!(writer, "differences-repeated");
    };
    say!(
        writer,
        "differences-grid",
        radius = &grid.radius,
        least = &grid.least_square,
        step = &grid.step
    );
    conclude!(
        writer,
        "separated",
        count = grid.cells.len(),
        intervals = writer.all_of(
            grid.cells
                .iter()
                .map(|cell| Formula::enclosed('(', cell, ']'))
        )
    );
}
