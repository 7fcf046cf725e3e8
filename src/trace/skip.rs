//! A stage that was left out.

use crate::algebra::Integer;

records!(
    /// A stage that was left out, and why.
    pub struct Skip {
        /// What was left out.
        pub stage: Stage,
        /// Why it was left out.
        pub reason: SkipReason,
        /// With `too_many`: how many candidates there are.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub candidates: Option<Integer>,
    }

    /// A stage that can be left out.
    #[derive(Copy, Eq)]
    pub enum Stage {
        /// The list of candidates; roots modulo a prime are lifted instead.
        Candidates,
        /// The bounds on the real roots.
        Bounds,
        /// Newton's exclusion rules.
        Exclusion,
        /// The separation of the irrational real roots.
        RealRoots,
        /// The school route; the classical method is worked instead.
        SchoolRoute,
        /// The separation of the non-real roots.
        ComplexRoots,
        /// The formula for a cubic or quartic factor.
        Radicals,
    }

    /// Why a stage was left out.
    #[derive(Copy, Eq)]
    pub enum SkipReason {
        /// An option turned it off.
        Option,
        /// It had no candidate to work on.
        NothingLeft,
        /// The constant term could not be factored within the allowance.
        ConstantUnfactored,
        /// The leader could not be factored within the allowance.
        LeaderUnfactored,
        /// The candidates are too many to list.
        TooMany,
        /// It would pass the allowance of work.
        TooMuchWork,
    }
);

impl Skip {
    pub(crate) fn new(stage: Stage, reason: SkipReason) -> Self {
        Self {
            stage,
            reason,
            candidates: None,
        }
    }
}
