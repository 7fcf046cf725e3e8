//! The name of each mistake that a wrong option comes from.

use crate::document::Phrase;
use crate::resources::message::message;
use crate::trace::{Mistake, Slip, Trace};

/// The words that name the mistake behind a wrong option, with the number at which it was made
/// where the message needs one.
pub(crate) fn named(slip: &Slip, trace: &Trace) -> Phrase {
    let at = slip.at.clone().unwrap_or_default();
    match slip.mistake {
        Mistake::SignFlipped => message!("mistake-sign-flipped", at = &at),
        Mistake::AllSignsFlipped => message!("mistake-all-signs-flipped"),
        Mistake::FractionInverted => message!("mistake-fraction-inverted"),
        Mistake::DenominatorLost => message!("mistake-denominator-lost"),
        Mistake::ZeroLost => message!("mistake-zero-lost"),
        Mistake::RootLost => message!("mistake-root-lost", at = &at),
        Mistake::UntestedRoot => message!("mistake-untested-root", at = &at),
        Mistake::MultiplicityIgnored => message!("mistake-multiplicity-ignored"),
        Mistake::MiddleSign => message!("mistake-middle-sign"),
        Mistake::LastSign => message!("mistake-last-sign"),
        Mistake::ConstantLost => message!("mistake-constant-lost"),
        Mistake::MultipleForDivisor => message!("mistake-multiple-for-divisor"),
        Mistake::EndsConfused => message!(
            "mistake-ends-confused",
            closed = trace.relation.is_some_and(|relation| relation.holds(0))
        ),
        Mistake::OppositeInequality => message!("mistake-opposite-inequality"),
        Mistake::OppositeDivisor => message!("mistake-opposite-divisor"),
        Mistake::MissingPower => message!("mistake-missing-power"),
        Mistake::LastStepSign => message!("mistake-last-step-sign"),
        Mistake::LastProductLost => message!("mistake-last-product-lost"),
        Mistake::LeaderIgnored => message!("mistake-leader-ignored"),
        Mistake::QuotientDegree => message!("mistake-quotient-degree"),
        Mistake::TermSign => message!("mistake-term-sign", at = &at),
        Mistake::TermLost => message!("mistake-term-lost", at = &at),
        Mistake::OtherOperation => message!("mistake-other-operation"),
        Mistake::FirstSignOnly => message!("mistake-first-sign-only"),
        Mistake::Misaligned => message!("mistake-misaligned"),
        Mistake::StoppedEarly => message!("mistake-stopped-early", at = &at),
        Mistake::InexactCounted => message!("mistake-inexact-counted"),
        Mistake::DegreeForMultiplicity => message!("mistake-degree-for-multiplicity"),
        Mistake::QuotientCounted => message!("mistake-quotient-counted"),
        Mistake::RemainderIgnored => message!("mistake-remainder-ignored"),
        Mistake::ResultSign => message!("mistake-result-sign"),
        Mistake::ValuesSwapped => message!("mistake-values-swapped"),
        Mistake::SumSigns => message!("mistake-sum-signs"),
        Mistake::OrderReversed => message!("mistake-order-reversed"),
        Mistake::NegativesLost => message!("mistake-negatives-lost"),
        Mistake::DivisorLost => message!("mistake-divisor-lost", at = &at),
        Mistake::ZeroListed => message!("mistake-zero-listed"),
        Mistake::WrongCoefficient => message!("mistake-wrong-coefficient", at = &at),
    }
}
