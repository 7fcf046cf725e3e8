//! How each condition on a lettered polynomial gives its equations.

use crate::algebra::{Lettered, Ring};
use crate::document::{Formula, math};
use crate::narrate::writer::{Writer, say};
use crate::trace::{AppliedCondition, Condition, GraphPoint};

/// Writes the working of each condition in turn. `writer.name` must be the name of the lettered
/// polynomial.
pub(crate) fn apply_all(
    writer: &mut Writer<'_>,
    conditions: &[AppliedCondition],
    polynomial: &Lettered,
) {
    let mut last_reason = None;
    for applied in conditions {
        last_reason = apply(writer, applied, polynomial, last_reason);
    }
}

/// Writes the working of one condition, as a division or as a value at a point. For a value it
/// gives back the reason, such as the factor theorem, so that this is not told twice in a row.
fn apply(
    writer: &mut Writer<'_>,
    applied: &AppliedCondition,
    polynomial: &Lettered,
    last_reason: Option<&str>,
) -> Option<&'static str> {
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
        say!(
            writer,
            "condition-divide",
            divisor = writer.polynomial(&divisor),
            identity = identity,
            remainder = writer.polynomial(&wanted)
        );
        return None;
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
    if last_reason == Some(kind) {
        writer.display(math!("@.", working));
    } else {
        say!(writer, "condition-value", kind = kind, working = working);
    }
    Some(kind)
}
