//! How each condition on a lettered polynomial gives its equations.

use super::writer::{Writer, say};
use crate::algebra::{Lettered, Ring};
use crate::document::{Formula, math};
use crate::trace::{AppliedCondition, Condition, GraphPoint};

/// `writer.name` is the lettered polynomial's.
pub(crate) fn apply(writer: &mut Writer<'_>, applied: &AppliedCondition, polynomial: &Lettered) {
    let (x, (divisor, wanted)) = (writer.variable, applied.condition.as_division());
    let Some(GraphPoint { at, value }) = applied.condition.as_point() else {
        let product = math!(
            "(@)(@)",
            writer.polynomial(&divisor),
            Formula::lettered(&applied.quotient, x)
        );
        let parts = [
            (!applied.quotient.is_zero()).then_some(product),
            (!applied.remainder.is_zero()).then(|| Formula::lettered(&applied.remainder, x)),
        ];
        let identity = Formula::run_on(parts.into_iter().flatten());
        return say!(
            writer,
            "condition-divide",
            divisor = writer.polynomial(&divisor),
            identity = identity,
            remainder = writer.polynomial(&wanted)
        );
    };
    let substituted =
        Formula::put_into(polynomial.ascending().iter().map(Formula::coefficient), &at);
    let collected = Formula::multinomial(&applied.remainder.coefficient(0));
    let sides = [math!("@(@)", &writer.name, &at), substituted, collected];
    let working = math!("@ = @", Formula::chain(sides), &value);
    let kind = match applied.condition {
        Condition::Value { .. } => "value",
        _ if wanted.is_zero() => "factor",
        _ => "remainder",
    };
    say!(writer, "condition-value", kind = kind, working = working);
}
