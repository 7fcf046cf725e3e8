//! Sums and differences.

use crate::algebra::RatPoly;

records!(
    /// The sum or, for the topic `subtract`, the difference.
    pub struct Sum {
        /// The sum or the difference.
        pub result: RatPoly,
    }
);
