//! That a multiple-choice problem has one right option, and no two that are equal in value.

use super::check::{Check, ensure};
use crate::trace::{OPTION_COUNTS, Trace};

/// Compares the options by value, so that two forms of one answer count as the same.
pub(super) fn check(trace: &Trace) -> Check {
    let choices = trace.choices();
    if choices.is_empty() {
        return Ok(());
    }
    ensure!(
        OPTION_COUNTS.contains(&choices.len()),
        "there are too few options, or too many"
    );
    let answer = trace.exact_answer().ok_or("the answer is missing")?;
    let right = answer
        .to_proposal()
        .and_then(|right| answer.value_of(&right))
        .ok_or("this answer has no form as an option")?;
    let mut values = Vec::new();
    for option in choices {
        let value = answer
            .value_of(&option.proposal)
            .ok_or("an option is malformed")?;
        ensure!(
            std::mem::discriminant(&value) == std::mem::discriminant(&right),
            "an option answers another task"
        );
        ensure!(!values.contains(&value), "two options are equal in value");
        ensure!(
            option.slips.is_empty() == (value == right),
            "an option has a mistake exactly when it is wrong"
        );
        values.push(value);
    }
    ensure!(values.contains(&right), "no option is right");
    Ok(())
}
