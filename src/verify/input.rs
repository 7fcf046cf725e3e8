//! That a trace's format is known, and its polynomial is one that could have been typed.

use super::check::{Check, ensure};
use crate::trace::{SCHEMA, Trace};

pub(super) fn check(trace: &Trace) -> Check {
    ensure!(
        trace.schema == SCHEMA,
        "the schema is {}, not {SCHEMA}",
        trace.schema
    );
    ensure!(
        crate::resources::letters::is_variable(trace.variable),
        "the variable is not a Latin or Greek letter"
    );
    ensure!(
        crate::input::within_limits(trace.coefficients.clone()).is_ok(),
        "the coefficients are over the limits"
    );
    if let Some(typed) = &trace.typed {
        ensure!(
            typed.polynomial().as_ref() == Some(&trace.coefficients),
            "the typed equation does not expand to the coefficients"
        );
    }
    Ok(())
}
