//! Divisions in the layout of the class, whichever scheme they were worked by.

use super::long_division::long_division;
use super::synthetic::{Synthetic, write_divisions};
use crate::algebra::RatPoly;
use crate::narrate::writer::Writer;
use crate::trace::Division;

/// Writes the table of each division, which comes with its dividend and its divisor. Synthetic ones
/// share a table if the class stacks them.
pub(crate) fn write_all<'a>(
    writer: &mut Writer<'_>,
    divisions: impl IntoIterator<Item = (&'a RatPoly, &'a RatPoly, &'a Division)>,
) {
    let mut synthetic = Vec::new();
    for (dividend, divisor, division) in divisions {
        match &division.row {
            Some(row) => synthetic.push(Synthetic::worked(dividend, row)),
            None => writer.arrangement(long_division(writer, division, dividend, divisor, true)),
        }
    }
    write_divisions(writer, synthetic);
}
