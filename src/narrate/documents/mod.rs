//! Whole documents: reports, sheets, keys and question banks.

pub(super) mod citations;
pub(super) mod key;
pub(super) mod labels;
pub(super) mod parallel;
pub(super) mod piece;
pub(super) mod quiz;
pub(super) mod report;
pub(super) mod sheet;
pub(super) mod subject;
pub(super) mod title;
