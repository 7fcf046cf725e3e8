//! The non-real roots that the answer gives as decimals, since the working has no exact form for
//! them.

use super::roots::with_multiplicities;
use crate::document::Formula;
use crate::narrate::finish::complex_roots::class_pair;
use crate::narrate::writer::{Writer, conclude};
use crate::trace::{Binomial, ComplexRoots, Reciprocal, Trace, Trinomial};

/// Two conjugate roots.
pub(crate) struct RoundedPair<'a> {
    decimals: &'a [String; 2],
    pub(crate) multiplicity: usize,
}

impl RoundedPair<'_> {
    /// The pair as a ± bi, or one of its roots if `sign` is a plus or a minus.
    pub(crate) fn written(&self, writer: &Writer<'_>, sign: char) -> Formula {
        class_pair(writer, self.decimals, sign)
    }
}

/// The non-real pairs that are known only as decimals. A factor of a binomial, trinomial or
/// reciprocal equation that the working has solved is left out, as its roots have exact forms.
pub(crate) fn rounded_pairs(trace: &Trace) -> Vec<RoundedPair<'_>> {
    let binomials = trace.steps_of::<Binomial>().map(|step| &step.polynomial);
    let trinomials = trace.steps_of::<Trinomial>().map(|step| &step.polynomial);
    let reciprocals = trace.steps_of::<Reciprocal>().map(|step| &step.polynomial);
    let solved: Vec<_> = binomials.chain(trinomials).chain(reciprocals).collect();
    let mut pairs = Vec::new();
    for factor in trace.result.iter().flat_map(|result| &result.factors) {
        let Some(step) = trace
            .steps_of::<ComplexRoots>()
            .find(|step| step.polynomial == factor.coefficients)
        else {
            continue;
        };
        if solved
            .iter()
            .all(|whole| whole.cofactor(&step.polynomial).is_none())
        {
            pairs.extend(step.roots.iter().map(|root| RoundedPair {
                decimals: &root.decimals,
                multiplicity: factor.multiplicity,
            }));
        }
    }
    pairs
}

/// Adds the line of the answer that lists the rounded pairs. False if there are none.
pub(crate) fn conclude_rounded_pairs(writer: &mut Writer<'_>, trace: &Trace) -> bool {
    let pairs = rounded_pairs(trace);
    if !pairs.is_empty() {
        let written = pairs
            .iter()
            .map(|pair| (pair.written(writer, '±'), pair.multiplicity));
        conclude!(
            writer,
            "answer-complex-rounded",
            roots = with_multiplicities(writer, written)
        );
    }
    !pairs.is_empty()
}
