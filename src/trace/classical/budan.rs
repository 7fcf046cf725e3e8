//! The Budan–Fourier table of signs.

use crate::algebra::Rational;

records!(
    /// The signs of f, f′, f″, … at increasing points.
    pub struct Budan {
        /// One for each point.
        pub rows: Vec<BudanRow>,
    }

    /// The signs at a point. Where some are 0, the changes just before and just after it differ.
    pub struct BudanRow {
        /// The point.
        pub at: Rational,
        /// The signs of f, f′, f″, … at the point.
        pub signs: Vec<i8>,
        /// Their signs just before it.
        pub before: Vec<i8>,
        /// Their signs just after it.
        pub after: Vec<i8>,
        /// How often the point is a root.
        pub multiplicity: usize,
        /// The non-real roots that the zeros show.
        pub non_real: usize,
    }
);

impl BudanRow {
    /// The sign changes that the derivatives from `order` on lose between this point and a later
    /// one.
    pub(crate) fn loss_until(&self, later: &Self, order: usize) -> usize {
        let changes =
            |signs: &[i8]| crate::algebra::sturm::variations(signs.iter().skip(order).copied());
        changes(&self.after).saturating_sub(changes(&later.before))
    }
}
