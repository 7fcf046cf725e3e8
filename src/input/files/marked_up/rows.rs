//! The equations of a displayed formula: one for each row, and for each pair of columns.

use std::ops::Range;

use crate::input::pattern::pattern;

pub(super) struct Equation {
    /// The byte of the display at which it starts.
    pub(super) start: usize,
    /// The formula, with spaces in the place of its layout, so that every byte keeps its place.
    pub(super) text: String,
    /// The label that a reader sees, from `\tag` or from `\text{a)}` before the formula.
    pub(super) printed_label: Option<String>,
    /// The name that `\label` gives it.
    pub(super) key: Option<String>,
}

fn erased(text: &str, pattern: &regex_lite::Regex) -> String {
    pattern
        .replace_all(text, |found: &regex_lite::Captures<'_>| {
            " ".repeat(found[0].len())
        })
        .into_owned()
}

/// Splits a displayed formula into its equations. A row that only continues the one above is joined
/// to it, as are all the rows of an environment such as `multline` or `split`.
pub(super) fn rows_of(display: &str) -> Vec<Equation> {
    let is_one_formula =
        pattern!(r"\\begin\{(?:multline|split|cases|[pbv]?matrix|array)").is_match(display);
    let has_column_pairs = !display.contains("{eqnarray");
    let frame = pattern!(
        r"^(?:\$\$|\\\[)|(?:\$\$|\\\])$",
        r"|\\(?:begin|end)\{(?:equation|(?:fl)?align(?:ed)?(?:at)?|gather(?:ed)?|",
        r"multline|split|eqnarray|displaymath)\*?\}(?:\{\d\})?|\\intertext\{[^{}]*\}",
    );
    let text = erased(display, frame);
    let mut spans: Vec<Range<usize>> = Vec::new();
    for span in cells(&text, has_column_pairs) {
        if equation(span.start, &text[span.clone()]).is_none() {
            continue;
        }
        // A row goes on from the one above when it starts with = or, after the &, with a sign.
        let goes_on = pattern!(r"^[\s&]*=|^\s*&(?:\s|\\q?quad)*\+|^\s*&\s*\\q?quad\s*-")
            .is_match(&text[span.clone()]);
        let is_minus_under = pattern!(r"^\s*&\s*-").is_match(&text[span.clone()]);
        match spans.last_mut() {
            Some(above)
                if is_one_formula
                    || goes_on
                    || is_minus_under
                        && is_unfinished(&text[above.clone()], &text[span.clone()]) =>
            {
                above.end = span.end;
            }
            _ => spans.push(span),
        }
    }
    spans
        .into_iter()
        .filter_map(|span| equation(span.start, &text[span]))
        .collect()
}

/// Whether `& - 5x + 6` is the rest of the row above, and no row of a list that is set flush left.
fn is_unfinished(above: &str, below: &str) -> bool {
    !above.trim_start().starts_with('&') || !above.contains('=') && below.contains('=')
}

fn cells(text: &str, has_column_pairs: bool) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    let (mut start, mut ampersands) = (0, 0);
    for found in pattern!(r"\\\\(?:\[[^\]]*\])?|\\&|&").find_iter(text) {
        ampersands += usize::from(found.as_str() == "&");
        if found.as_str().starts_with(r"\\") || has_column_pairs && ampersands == 2 {
            spans.push(start..found.start());
            (start, ampersands) = (found.end(), 0);
        }
    }
    spans.push(start..text.len());
    spans
}

fn equation(start: usize, text: &str) -> Option<Equation> {
    let group = |pattern: &regex_lite::Regex| Some(pattern.captures(text)?[1].trim().to_owned());
    let leading = pattern!(
        r"^[\s&]*(?:\\text(?:bf|rm)?\{\s*)?\(?([a-z]|[ivx]+|\d+)",
        r"(?:\)\s*\}|\.\s*\}|\)\s*(?:&|\\q?quad))"
    );
    let layout = pattern!(
        r"\\\\(?:\[[^\]]*\])?|&|\\(?:label|tag\*?)\{[^{}]*\}|\\(?:nonumber|notag)\b",
        r"|\\(?:q?quad|hfill)\s*\(\d+\)\s*$"
    );
    let formula = erased(&erased(text, leading), layout);
    let is_remark = pattern!(r"^(?:\s|\\q?quad|\\text\{[^{}]*\})*$").is_match(&formula);
    (!is_remark).then(|| Equation {
        start,
        text: formula,
        printed_label: group(pattern!(r"\\tag\*?\{([^{}]*)\}")).or_else(|| group(leading)),
        key: group(pattern!(r"\\label\{([^{}]*)\}")),
    })
}
