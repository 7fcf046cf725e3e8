//! The traces themselves, one a line.

use super::written::Written;
use crate::Error;
use crate::document::RenderOptions;
use crate::narrate::Subject;

pub(super) fn write(subject: Subject<'_>, _: &RenderOptions) -> Result<Written<String>, Error> {
    let lines = subject.traces().iter().map(|trace| trace.to_json() + "\n");
    Ok(lines.collect::<String>().into())
}
