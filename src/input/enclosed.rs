//! Finds the formulas that stand between delimiters, in time that grows in proportion to the text.
//!
//! A pattern such as `\[.+?\]` would search to the end of the text again from each opening that is
//! never closed. Here a closing that is missing once is known to be missing for good.

use std::collections::HashSet;
use std::ops::Range;

use regex_lite::Regex;

/// The stretches from each match of `opening` to the first closing after it, with both delimiters.
/// `closing_of` gives that closing, or `None` for a match that is only to be skipped, such as `\$`.
pub(super) fn enclosed(
    text: &str,
    opening: &Regex,
    closing_of: impl Fn(&str) -> Option<&'static Regex>,
) -> Vec<Range<usize>> {
    let (mut stretches, mut missing) = (Vec::new(), HashSet::new());
    let mut from = 0;
    while let Some(opened) = opening.find_at(text, from) {
        from = opened.end();
        let Some(closing) =
            closing_of(opened.as_str()).filter(|closing| !missing.contains(closing.as_str()))
        else {
            continue;
        };
        match closing.find_at(text, from) {
            Some(closed) if closed.start() > from => {
                from = closed.end();
                stretches.push(opened.start()..from);
            }
            Some(_) => {}
            None => _ = missing.insert(closing.as_str()),
        }
    }
    stretches
}
