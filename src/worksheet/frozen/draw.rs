//! Random choices that are the same on every platform: ChaCha's stream, and our own reduction to a
//! range. What a seed means rests on this file, so none of its results may change.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::Error;
use crate::resources::remedy::Remedy;

/// A fresh seed is below this, so that it is short enough to copy from paper.
const FRESH_SEEDS: u64 = 1_000_000_000;

/// What a stream of random numbers is for. The numbers go into the stream's key.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Plan = 1,
    Survey = 2,
    Problem = 3,
    Task = 4,
    Options = 5,
    Redraw = 6,
}

pub(crate) struct Draw(ChaCha8Rng);

pub(crate) fn fresh_seed() -> Result<u64, Error> {
    getrandom::u64()
        .map(|random| random % FRESH_SEEDS)
        .map_err(|error| Error::request(format!("cannot draw a seed: {error}"), Remedy::OwnSeed))
}

/// The seed of a problem that has been drawn again so many times. `listed` is its place on the
/// sheet before any edit.
pub(crate) fn redrawn_seed(seed: u64, listed: usize, times: usize) -> u64 {
    match times {
        0 => seed,
        _ => Draw::new(seed, Purpose::Redraw, [listed, times])
            .0
            .next_u64(),
    }
}

impl Draw {
    /// The stream for this seed, purpose and place. Each has its own, so that the draws of one do
    /// not disturb another.
    pub(crate) fn new(seed: u64, purpose: Purpose, place: [usize; 2]) -> Self {
        let mut key = [0; 32];
        for (bytes, word) in
            key.chunks_mut(8)
                .zip([seed, purpose as u64, place[0] as u64, place[1] as u64])
        {
            bytes.copy_from_slice(&word.to_le_bytes());
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    /// A number from 0 up to `count`, which is left out.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    pub(crate) fn between(&mut self, lowest: i64, highest: i64) -> i64 {
        lowest + self.below((highest - lowest + 1) as usize) as i64
    }

    /// A whole number other than 0, at most `most` in size, and more often small than large.
    pub(crate) fn small(&mut self, most: i64) -> i64 {
        let size = self.between(1, most).min(self.between(1, most));
        if self.below(2) == 0 { size } else { -size }
    }

    /// An index, with a chance in proportion to its weight. The weights must not all be 0.
    pub(crate) fn weighted(&mut self, weights: &[usize]) -> usize {
        let mut left = self.below(weights.iter().sum());
        for (index, &weight) in weights.iter().enumerate() {
            if left < weight {
                return index;
            }
            left -= weight;
        }
        0
    }
}
