//! Regular expressions that are compiled once, and text that is blanked without moving the rest.

use std::ops::Range;

/// A `&'static Regex`, compiled at its first use.
macro_rules! pattern {
    ($($part:expr),+ $(,)?) => {{
        static PATTERN: std::sync::LazyLock<regex_lite::Regex> = std::sync::LazyLock::new(|| {
            let mut source = String::new();
            $(source.push_str($part.as_ref());)+
            regex_lite::Regex::new(&source).expect("the tests use every pattern")
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

/// Spaces in place of every character but a line end, so that errors keep their line and column.
pub(super) fn blanked(text: &str) -> String {
    text.chars()
        .map(|character| if character == '\n' { '\n' } else { ' ' })
        .collect()
}

pub(super) fn blank(text: &mut String, bytes: Range<usize>) {
    let spaces = blanked(&text[bytes.clone()]);
    text.replace_range(bytes, &spaces);
}

pub(super) fn blank_matches(text: &str, pattern: &regex_lite::Regex) -> String {
    pattern
        .replace_all(text, |found: &regex_lite::Captures<'_>| blanked(&found[0]))
        .into_owned()
}
