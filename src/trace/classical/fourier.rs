//! Fourier's separation of the roots.

use super::budan::BudanRow;
use crate::algebra::Rational;

records!(
    /// Fourier's separation of a polynomial with no repeated root.
    pub struct Fourier {
        /// The signs of the derivatives at each end of an interval, ascending.
        pub rows: Vec<BudanRow>,
        /// In the order worked. A split interval is followed by its parts.
        pub intervals: Vec<FourierInterval>,
        /// How many roots are real.
        pub real: usize,
        /// How many roots are not real.
        pub non_real: usize,
    }

    /// An open interval between two rows.
    pub struct FourierInterval {
        /// Its ends.
        pub interval: [Rational; 2],
        /// The losses of sign changes in the tails of the list of derivatives, less the pairs
        /// already ruled out.
        pub indices: Vec<usize>,
        /// The derivative g whose indices run 2, 1, 0, and |g/g′| at the two ends.
        pub subtangents: Option<Subtangents>,
        /// The comparison of f′² with 2|f||f″|, when the indices start 2, 1, 0, 0.
        pub pair_test: Option<PairTest>,
        /// What was decided.
        pub verdict: FourierVerdict,
    }

    /// The subtangents of one derivative.
    pub struct Subtangents {
        /// Which derivative g is; 0 is f itself.
        pub order: usize,
        /// |g/g′| at the two ends.
        pub lengths: [Rational; 2],
    }

    /// The two tests for a doubtful pair.
    pub struct PairTest {
        /// At each end: f′², 2|f|m and 2|f|M, where m ≤ M are the sizes of f″ at the ends.
        pub ends: [[Rational; 3]; 2],
        /// An interval around the root of f′ on which f + f′ keeps one sign.
        pub around: [Rational; 2],
        /// The sign of f + f′ on that interval.
        pub sum_sign: i8,
        /// Whether the pair is real.
        pub real: bool,
    }

    /// What an interval's indices decide.
    #[derive(Copy, Eq)]
    pub enum FourierVerdict {
        /// The first index is 0.
        NoRoot,
        /// The first index is 1.
        OneRoot,
        /// The subtangents prove a non-real pair. The same interval follows with lower indices.
        NonRealPair,
        /// g and g′ share a root inside, which counts as a non-real pair. The same interval
        /// follows.
        SharedRoot,
        /// Nothing is decided yet. The two parts of the interval follow.
        Split,
    }
);

impl FourierInterval {
    /// The derivative whose pair of roots this interval rules out.
    pub(crate) fn ruled_out(&self) -> Option<usize> {
        let rules_out = matches!(
            self.verdict,
            FourierVerdict::NonRealPair | FourierVerdict::SharedRoot
        );
        self.subtangents
            .as_ref()
            .filter(|_| rules_out)
            .map(|subtangents| subtangents.order)
    }
}

/// The indices between two rows, less 2 for each pair that was ruled out at a point between them.
/// That point is the one root of g′ in the pair's interval, so a change in the sign of g′ finds it.
pub(crate) fn fourier_indices(
    low: &BudanRow,
    high: &BudanRow,
    earlier: &[FourierInterval],
) -> Vec<usize> {
    let around = earlier
        .iter()
        .filter(|step| step.interval[0] <= low.at && high.at <= step.interval[1]);
    let inside: Vec<usize> = around
        .filter_map(FourierInterval::ruled_out)
        .filter(|order| low.after.get(order + 1) != high.before.get(order + 1))
        .collect();
    (0..low.signs.len())
        .map(|order| {
            low.loss_until(high, order)
                .saturating_sub(2 * inside.iter().filter(|&&pair| pair >= order).count())
        })
        .collect()
}
