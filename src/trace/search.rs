//! The steps of the search for rational roots.

use super::{BoundRule, RationalRoot};
use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// The input is `constant` · x^`zero_multiplicity` · `polynomial`.
    pub struct Normalise {
        pub constant: Rational,
        pub zero_multiplicity: usize,
        /// With coprime coefficients, a positive leader and a constant term that is not 0.
        pub polynomial: IntPoly,
    }

    /// A polynomial of degree 1 needs no search.
    pub struct Linear {
        pub polynomial: IntPoly,
        pub root: Rational,
    }

    /// The rational root theorem: p divides the constant term and q the leader.
    pub struct Candidates {
        pub constant: Divisors,
        pub leader: Divisors,
        /// Both signs counted.
        pub count: usize,
        /// Ascending. Their negatives are candidates too.
        pub positive: Vec<Rational>,
    }

    /// A positive number, its primes and its positive divisors.
    pub struct Divisors {
        pub number: Integer,
        pub primes: Vec<PrimePower>,
        pub divisors: Vec<Integer>,
    }

    /// A prime and its exponent.
    pub struct PrimePower {
        pub prime: Integer,
        pub exponent: usize,
    }

    /// Every real root lies strictly between −`lower.value` and `upper.value`.
    pub struct Bounds {
        pub upper: Bound,
        /// The upper bound of P(−x).
        pub lower: Bound,
        /// The integer candidates inside, ascending.
        pub integers: Vec<Rational>,
        /// The other candidates inside, ascending.
        pub fractions: Vec<Rational>,
    }

    /// One rule's upper bound on the real roots of a polynomial with a positive leader.
    pub struct Bound {
        pub rule: BoundRule,
        pub polynomial: IntPoly,
        /// 0 when a formula finds no negative coefficient.
        pub value: Integer,
        /// For Laguerre's and Newton's rules: all the tries, or the first and last of a long run.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub rows: Vec<BoundRow>,
        /// For the other rules: `value` is 1 + (size/against)^(1/index), rounded up.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub ratio: Option<BoundRatio>,
    }

    /// The synthetic division (Laguerre) or f, f′, f″, … (Newton) at a point, up to the first negative entry.
    pub struct BoundRow {
        pub at: Integer,
        pub cells: Vec<Integer>,
        pub passes: bool,
    }

    /// The numbers in a bound's formula.
    pub struct BoundRatio {
        pub size: Integer,
        pub against: Integer,
        pub index: usize,
    }

    /// 3 divides none of P(−1), P(0), P(1), so no integer is a root.
    pub struct ModuloThree {
        pub values: [Integer; 3],
    }

    /// Newton's rule: a root p/q makes p − aq divide P(a).
    pub struct Exclusion {
        /// The points passed over because P is 0 there.
        pub roots_met: Vec<Integer>,
        pub points: [TestPoint; 2],
        /// In the order of the trials.
        pub rows: Vec<ExclusionRow>,
    }

    /// a and P(a).
    pub struct TestPoint {
        pub at: Integer,
        pub value: Integer,
    }

    /// One candidate's tests.
    pub struct ExclusionRow {
        pub candidate: Rational,
        /// p − aq at each point, up to the first that does not divide.
        pub divisors: Vec<Integer>,
        pub passes: bool,
    }

    /// Candidates without divisors: the roots modulo a prime, lifted to a power of it.
    pub struct Lifting {
        /// The same roots, each once.
        pub squarefree: IntPoly,
        /// No rational root r has a larger |aₙ·r|. The modulus is more than twice this.
        pub bound: Integer,
        pub prime: Integer,
        pub exponent: usize,
        pub rows: Vec<LiftedRoot>,
    }

    /// A root modulo the prime, and the only fraction that it can come from.
    pub struct LiftedRoot {
        pub residue: Integer,
        pub lifted: Integer,
        pub candidate: Rational,
        /// Whether its numerator divides the constant term, so that it is tried.
        pub kept: bool,
    }

    /// A run of division rows. After a root, the quotient is the next dividend.
    pub struct Trials {
        pub group: Group,
        pub dividend: IntPoly,
        pub rows: Vec<Trial>,
        /// The candidates that were left when the quotient became a constant or, on request, a quadratic.
        pub untried: Vec<Rational>,
        /// In the order found, with the number of divisions by each.
        pub roots: Vec<RationalRoot>,
        pub quotient: IntPoly,
    }

    /// Which candidates a run of trials is for.
    #[derive(Copy, Eq)]
    pub enum Group {
        Given,
        Integers,
        Fractions,
    }

    /// One candidate against one dividend.
    pub struct Trial {
        pub candidate: Rational,
        /// Highest degree first. Peletarius: the b's that were reached, ending in b₀. Ruffini: the
        /// quotient and then the remainder. Empty for a skip.
        pub cells: Vec<Rational>,
        pub verdict: Verdict,
    }

    /// How a trial ended.
    #[derive(Copy, Eq)]
    pub enum Verdict {
        Root,
        /// Peletarius met a cell that is no integer.
        Fraction,
        /// Peletarius's last cell does not match the leader.
        Mismatch,
        /// Ruffini's remainder is not 0.
        Remainder,
        /// Not tried: p does not divide the dividend's constant term.
        SkipConstant,
        /// Not tried: q does not divide the dividend's leader.
        SkipLeader,
    }

    /// A stage that was left out, and why.
    pub struct Skip {
        pub stage: Stage,
        pub reason: SkipReason,
        /// With `too_many`: how many candidates there are.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub candidates: Option<Integer>,
    }

    /// A stage that can be left out.
    #[derive(Copy, Eq)]
    pub enum Stage {
        Candidates,
        Bounds,
        Exclusion,
        RealRoots,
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

impl Trial {
    /// The quotient, if the candidate is a root of a dividend of this degree.
    pub(crate) fn quotient(&self, degree: usize) -> Option<IntPoly> {
        (self.verdict == Verdict::Root).then(|| {
            IntPoly::from_descending(self.cells.iter().take(degree).map(Rational::numerator))
        })
    }
}

impl Candidates {
    /// Both signs, ascending.
    pub(crate) fn all(&self) -> Vec<Rational> {
        self.positive
            .iter()
            .rev()
            .map(|value| -value)
            .chain(self.positive.iter().cloned())
            .collect()
    }
}

/// Integers, then fractions; in each group the positive ones upwards, then the negative ones by growing size.
pub(crate) fn in_trial_order(mut ascending: Vec<Rational>) -> Vec<Rational> {
    let negative = ascending.partition_point(|value| value.sign() < 0);
    ascending[..negative].reverse();
    ascending.rotate_left(negative);
    ascending.sort_by_key(|value| !value.is_integer());
    ascending
}
