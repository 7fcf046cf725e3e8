//! The mistakes that the wrong options of a multiple-choice problem come from.

use crate::algebra::Rational;
use crate::resources::choice::choices;

choices!(
    /// A mistake that students make.
    #[derive(PartialOrd, Ord)]
    pub enum Mistake {
        /// The root `at` gets the wrong sign
        SignFlipped,
        /// Each factor x − a is taken to go with the root −a
        AllSignsFlipped,
        /// p and q are swapped in p/q
        FractionInverted,
        /// q is left out of p/q
        DenominatorLost,
        /// The root 0 is lost in dividing by x
        ZeroLost,
        /// The root `at` is left out after it has been divided out
        RootLost,
        /// The candidate `at` is taken for a root
        UntestedRoot,
        /// A repeated root counts once
        MultiplicityIgnored,
        /// The term in x of a quadratic gets the wrong sign
        MiddleSign,
        /// The constant term of a quadratic gets the wrong sign
        LastSign,
        /// The constant factor is left out
        ConstantLost,
        /// The least common multiple is given for the greatest common divisor
        MultipleForDivisor,
        /// End points are wrongly included or left out
        EndsConfused,
        /// The intervals of the other sign are taken
        OppositeInequality,
        /// x + a is taken for x − a
        OppositeDivisor,
        /// A missing power gets no place in the table
        MissingPower,
        /// The last product of a division gets the wrong sign
        LastStepSign,
        /// The last product of a division is left out
        LastProductLost,
        /// Nothing is divided by the leading coefficient
        LeaderIgnored,
        /// The quotient starts one power too high
        QuotientDegree,
        /// The term of degree `at` gets the wrong sign
        TermSign,
        /// The term of degree `at` is left out
        TermLost,
        /// A sum is taken for a difference, or the other way round
        OtherOperation,
        /// The minus sign reaches only the first term
        FirstSignOnly,
        /// Terms are paired by their place, and not by their power
        Misaligned,
        /// The dividing stops after `at` exact divisions
        StoppedEarly,
        /// The division that leaves a remainder is counted too
        InexactCounted,
        /// The degree is given for the multiplicity
        DegreeForMultiplicity,
        /// The degree of the last quotient is given for the multiplicity
        QuotientCounted,
        /// A remainder is taken as 0
        RemainderIgnored,
        /// A value gets the wrong sign in the last step
        ResultSign,
        /// The values are given in the wrong order
        ValuesSwapped,
        /// Viète’s sums do not alternate in sign
        SumSigns,
        /// The coefficients are read from the wrong end
        OrderReversed,
        /// The negative candidates are left out
        NegativesLost,
        /// The divisor `at` of the constant term is missed
        DivisorLost,
        /// 0 is listed as a candidate
        ZeroListed,
        /// The coefficient of degree `at` is taken for the constant term
        WrongCoefficient,
    }
);

records!(
    /// A mistake, and where it is made.
    pub struct Slip {
        /// The mistake.
        pub mistake: Mistake,
        /// The root, the degree or the place that it concerns, if it concerns one.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub at: Option<Rational>,
    }
);

impl Mistake {
    pub(crate) fn at(self, at: impl Into<Rational>) -> Slip {
        Slip {
            mistake: self,
            at: Some(at.into()),
        }
    }

    pub(crate) fn anywhere(self) -> Slip {
        Slip {
            mistake: self,
            at: None,
        }
    }
}
