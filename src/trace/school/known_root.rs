//! A root that the question gives.

use super::root_search::TrialRound;
use crate::algebra::RatPoly;
use crate::trace::factored::Factored;

records!(
    /// The given number is tried on the whole polynomial, before anything else.
    pub struct KnownRoot {
        /// The whole polynomial.
        pub polynomial: RatPoly,
        /// Its division, or the value that shows that it is no root after all.
        pub round: TrialRound,
        /// The divisor and the quotient.
        pub product: Factored,
    }
);
