//! The size of the largest problem.

/// The highest degree that is read.
pub(crate) const MAX_DEGREE: usize = 500;

/// The most digits that the numerator or the denominator of a given coefficient may have.
pub(crate) const MAX_DIGITS: usize = 1000;
