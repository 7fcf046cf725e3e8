//! The polynomial of sums, products or powers of roots.

use crate::algebra::Rational;
use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Combination, Operation, Trace};

/// Says which roots are wanted, and writes the resultant or the substitution that gives their
/// polynomial in z. That polynomial is the answer.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Combination, _: &Trace) {
    let (x, z) = (writer.variable, 'z');
    let by = step.by.clone().unwrap_or(1.into());
    let exponent = by.to_i64().unwrap_or(1).unsigned_abs() as usize;
    let linear = |letter: char, slope: Rational, offset: Rational| {
        Formula::sum([(slope, letter.into()), (offset, Formula::default())])
    };
    let (roots, recipe) = match step.operation {
        Operation::Sum => (math!("α + β"), math!("g(@ - @)", z, x)),
        Operation::Difference => (math!("α - β"), math!("g(@ - @)", x, z)),
        Operation::Product => (math!("αβ"), math!("@^m g(@/@)", x, z, x)),
        Operation::Quotient => (math!("α/β"), math!("@^m g(@/@)", z, x, z)),
        Operation::Power => (
            Formula::monomial('α', exponent),
            math!("@ - @", z, Formula::monomial(x, exponent)),
        ),
        Operation::Root => (
            math!("α^‹1/@›", exponent),
            math!("f(@)", Formula::monomial(z, exponent)),
        ),
        Operation::Shift => (
            linear('α', 1.into(), by.clone()),
            math!("f(@)", linear(z, 1.into(), -by)),
        ),
        Operation::Scale => (
            linear('α', by.clone(), 0.into()),
            math!("f(@)", linear(z, Rational::from(1) / by, 0.into())),
        ),
        Operation::Inverse => (math!("1/α"), math!("@^n f(1/@)", z, z)),
    };
    let result = Formula::polynomial(&step.result, z);
    match &step.partner {
        Some(partner) => say!(
            writer,
            "combine-resultant",
            roots = &roots,
            partner = Formula::chain([recipe, Formula::bivariate(partner, x, z)]),
            result = &result
        ),
        None => say!(
            writer,
            "combine-substitution",
            roots = &roots,
            recipe = recipe,
            result = &result
        ),
    }
    conclude!(writer, "combine-result", roots = roots, result = result);
}
