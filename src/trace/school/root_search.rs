//! Candidates, trials and division, as a class does them.

use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::trace::Candidates;
use crate::trace::classical::Division;
use crate::trace::factored::Factored;

records!(
    /// The search for rational roots, down to a quadratic quotient.
    pub struct RootSearch {
        /// The factor that is searched.
        pub polynomial: IntPoly,
        /// Its candidates.
        pub candidates: Candidates,
        /// One for each root, and one more if the candidates ran out.
        pub rounds: Vec<TrialRound>,
        /// The divisors, and the last quotient.
        pub product: Factored,
    }

    /// The trials on one polynomial, up to its first root.
    pub struct TrialRound {
        /// The factor itself, or the last quotient.
        pub dividend: RatPoly,
        /// The numbers that were tried and are no roots.
        pub failures: Vec<FailedTrial>,
        /// Absent if no root was found.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub found: Option<DividedRoot>,
    }

    /// A number that is no root.
    pub struct FailedTrial {
        /// The number.
        pub at: Rational,
        /// The dividend's value there.
        pub value: Rational,
    }

    /// A root p/q, divided out.
    pub struct DividedRoot {
        /// The root.
        pub root: Rational,
        /// x − p/q for synthetic division, and qx − p for long division.
        pub divisor: RatPoly,
        /// The division, which leaves no remainder.
        pub division: Division,
    }
);

impl Candidates {
    /// The candidates in the order in which a person tries them: 1, −1, 2, −2, …, and then the
    /// fractions by growing denominator.
    pub(crate) fn in_school_order(&self) -> Vec<Rational> {
        let mut sizes = self.positive.clone();
        sizes.sort_by_key(Rational::denominator);
        sizes
            .into_iter()
            .flat_map(|size| [size.clone(), -size])
            .collect()
    }
}

impl TrialRound {
    /// `polynomial` as a product of the divisors that these rounds found and their last quotient.
    pub(crate) fn product(polynomial: &RatPoly, rounds: &[Self]) -> Factored {
        let found = || rounds.iter().filter_map(|round| round.found.as_ref());
        let quotient = found()
            .next_back()
            .map_or(polynomial, |last| &last.division.quotient);
        let factors = found().map(|found| &found.divisor).chain([quotient]);
        Factored::new(factors.map(|factor| (factor.clone(), 1)))
    }
}
