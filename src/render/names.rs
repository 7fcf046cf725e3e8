//! The names by which templates know the model's kinds and styles. Users' templates test for these
//! words, so each must stay.

use crate::document::{Align, BlockKind, DocumentKind, LineStyle, Mark, MarkStyle};

impl DocumentKind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Report => "report",
            Self::Booklet => "booklet",
            Self::Sheet => "sheet",
            Self::Key => "key",
        }
    }
}

impl BlockKind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Step(kind) => kind.name(),
            Self::Title => "title",
            Self::Contents => "contents",
            Self::Problem => "problem",
            Self::Answer => "answer",
            Self::Result => "result",
            Self::Plot => "plot",
            Self::Note => "note",
            Self::Sheet => "sheet",
            Self::Section => "section",
            Self::Marking => "marking",
            Self::Key => "key",
        }
    }
}

impl Mark {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Plain => "",
            Self::Failed => "failed",
            Self::Found => "found",
            Self::Blank => "blank",
        }
    }
}

impl Align {
    /// The letter for a column's alignment, as in LaTeX.
    pub(super) fn letter(self) -> &'static str {
        match self {
            Self::Left => "l",
            Self::Center => "c",
            Self::Right => "r",
        }
    }

    /// The word for the alignment of a figure's label.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Center => "center",
            Self::Right => "right",
        }
    }
}

impl LineStyle {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Axis => "axis",
            Self::Curve => "curve",
            Self::Guide => "guide",
        }
    }
}

impl MarkStyle {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Dot => "dot",
            Self::Ring => "ring",
            Self::Cross => "cross",
            Self::Tick => "tick",
        }
    }
}
