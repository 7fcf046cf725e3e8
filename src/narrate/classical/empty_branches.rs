//! A branch of the continued fractions that holds no root.

use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, say};
use crate::trace::EmptyBranch;

/// Writes a paragraph on why the branch holds no root. `start` is the continued fraction of its
/// quotients.
pub(super) fn narrate(writer: &mut Writer<'_>, branch: &EmptyBranch, start: Formula) {
    writer.end_paragraph();
    say!(
        writer,
        "fraction-empty-branch",
        start = if branch.negative {
            math!("-@", start)
        } else {
            start
        },
        count = branch.lost,
        transformed = Formula::polynomial(&branch.transformed, 'y'),
        moved = Formula::polynomial(&branch.transformed.shifted(&1.into()), 't')
    );
}
