//! A long document is made in pieces, so that only a few of its problems are in memory at once.

use std::ops::Range;

/// A document that would fill fewer pieces stays whole. Each piece of a PDF starts a page, so it
/// would lose more than it gains.
const FEWEST_PIECES: f64 = 3.0;

/// A run of a document's items: the problems of a report, the versions of a sheet, or a key's
/// tables of answers and then its versions of solutions.
#[derive(Clone)]
pub(crate) struct Piece {
    pub(crate) items: Range<usize>,
    /// Whether it has the title, and whatever else stands before the first item.
    pub(crate) opens: bool,
    pub(crate) closes: bool,
}

impl Piece {
    pub(crate) fn whole(count: usize) -> Self {
        Self {
            items: 0..count,
            opens: true,
            closes: true,
        }
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.opens && self.closes
    }

    /// Pieces of about `size`, from the size of each item. A short document stays whole. With
    /// `opens_alone`, the opening is a piece of its own.
    pub(crate) fn cut(sizes: &[f64], size: f64, opens_alone: bool) -> Vec<Self> {
        if sizes.len() < 2 || sizes.iter().sum::<f64>() < FEWEST_PIECES * size {
            return vec![Self::whole(sizes.len())];
        }
        let mut ends: Vec<usize> = opens_alone.then_some(0).into_iter().collect();
        let mut filled = 0.0;
        for (own, end) in sizes.iter().zip(1..) {
            filled += own;
            if filled >= size || end == sizes.len() {
                ends.push(end);
                filled = 0.0;
            }
        }
        let starts = [0].into_iter().chain(ends.clone());
        let piece = |(index, (start, end))| Self {
            items: start..end,
            opens: index == 0,
            closes: end == sizes.len(),
        };
        starts.zip(ends).enumerate().map(piece).collect()
    }
}
