//! How hard a problem is.

use crate::resources::choice::choices;

choices!(
    /// How hard generated problems are.
    #[derive(Default)]
    pub enum Level {
        /// Monic, with coefficients of at most two digits; in a course, only small whole roots
        Easy,
        /// At most three digits and 32 candidates; in a course, a fraction, a double root or a pair
        #[default]
        Medium,
        /// At most four digits and 96 candidates; in a course, several of those at once
        Hard,
    }
);
