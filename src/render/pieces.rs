//! Makes the pieces of a document a few at a time, on all cores and in their order.

use rayon::prelude::*;

use crate::Error;
use crate::document::{Counts, Document};
use crate::narrate::{Narrator, Piece};

/// About how many pages a piece has, in a format where a cut does not show.
pub(super) const PAGES_OF_TEXT: f64 = 100.0;
/// The most pieces that are made at once. More would cost more in memory than they save in time.
const MOST_AT_ONCE: usize = 6;

/// A piece in words, with its tables and figures numbered as in the whole.
pub(super) struct Narrated<'a> {
    pub(super) document: Document,
    pub(super) piece: &'a Piece,
    pub(super) before: Counts,
}

impl<'a> Narrated<'a> {
    /// Narrates a piece as if nothing stood before it.
    pub(super) fn alone(narrator: &Narrator<'_>, piece: &'a Piece) -> Result<Self, Error> {
        Ok(Self {
            document: narrator.narrate(piece)?,
            piece,
            before: Counts::default(),
        })
    }
}

/// Narrates the pieces in waves of a few at a time. `make` works on those of a wave in parallel,
/// and `take` then gets its results in the order of the document.
pub(super) fn in_waves<T: Send>(
    narrator: &Narrator<'_>,
    pieces: &[Piece],
    progress: &dyn Fn(f64),
    make: impl Fn(Narrated<'_>) -> Result<T, Error> + Sync + Send,
    mut take: impl FnMut(Vec<T>) -> Result<(), Error>,
) -> Result<(), Error> {
    // A single piece does not wait for a pool of threads to start.
    if let [piece] = pieces {
        return take(vec![make(Narrated::alone(narrator, piece)?)?]);
    }
    let (mut counts, mut done) = (Counts::default(), 0);
    for wave in pieces.chunks((2 * rayon::current_num_threads()).min(MOST_AT_ONCE)) {
        let documents: Vec<_> = wave
            .par_iter()
            .map(|piece| narrator.narrate(piece))
            .collect();
        let mut narrated = Vec::new();
        for (document, piece) in documents.into_iter().zip(wave) {
            let (mut document, before) = (document?, counts);
            document.follow(&mut counts);
            narrated.push(Narrated {
                document,
                piece,
                before,
            });
        }
        let made: Vec<_> = narrated
            .into_par_iter()
            .with_max_len(1)
            .map(&make)
            .collect();
        take(made.into_iter().collect::<Result<_, _>>()?)?;
        done += wave.len();
        progress(done as f64 / pieces.len() as f64);
    }
    Ok(())
}
