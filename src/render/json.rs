//! The traces themselves, one a line.

use super::outlet::Outlet;
use crate::Error;
use crate::document::RenderOptions;
use crate::narrate::Subject;

/// How many lines are written at once.
const LINES: usize = 256;

pub(super) fn write(
    subject: Subject<'_>,
    _: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    for traces in subject.traces().chunks(LINES) {
        outlet.write(
            traces
                .iter()
                .map(|trace| trace.to_json() + "\n")
                .collect::<String>(),
        );
    }
    Ok(())
}
