//! Lets `-x^2+4` and `-1, 0, 4` be typed as they are, with flags before or after.

use std::ffi::OsString;

/// Put before a polynomial so that clap does not take it for flags.
const SHIELD: char = '\u{200b}';

/// Prepares the command line for clap, which takes any word that starts with a hyphen for a flag.
/// Such a polynomial gets `SHIELD` before it, and each flag is joined to its value by `=`.
pub(super) fn shield(
    command: &clap::Command,
    words: impl Iterator<Item = OsString>,
) -> Vec<OsString> {
    let words: Vec<OsString> = words.collect();
    let Some(subcommand) = words.get(1).and_then(|name| command.find_subcommand(name)) else {
        return words;
    };
    let takes_polynomials = subcommand
        .get_positionals()
        .any(|argument| argument.get_id() == "polynomials");
    let long_name_with_value = |word: &str| {
        let is_named = |flag: &&clap::Arg| {
            flag.get_long()
                .is_some_and(|long| word.strip_prefix("--") == Some(long))
                || flag
                    .get_short()
                    .is_some_and(|short| word == format!("-{short}"))
        };
        subcommand
            .get_arguments()
            .find(is_named)
            .filter(|flag| flag.get_action().takes_values())
            .and_then(clap::Arg::get_long)
    };
    let mut rest = words.into_iter().peekable();
    let mut shielded: Vec<OsString> = rest.by_ref().take(2).collect();
    while let Some(word) = rest.next() {
        let text = word.to_str().unwrap_or_default();
        if text == "--" {
            shielded.extend([word].into_iter().chain(rest.by_ref()));
        } else if let Some((long, value)) = long_name_with_value(text).and_then(|long| {
            Some((
                long,
                rest.next_if(|value| !value.to_string_lossy().starts_with("--"))?,
            ))
        }) {
            // Joined, so that a value may start with a hyphen too.
            shielded.push([format!("--{long}=").into(), value].into_iter().collect());
        } else if takes_polynomials && is_polynomial(text) {
            shielded.push(format!("{SHIELD}{text}").into());
        } else {
            shielded.push(word);
        }
    }
    shielded
}

/// Whether a word is a polynomial that starts with a minus sign, and not a flag. A bare `-q` is
/// more likely a mistyped flag than a polynomial, so `-x` is the only such word that counts.
fn is_polynomial(word: &str) -> bool {
    let Some(body) = word
        .strip_prefix('-')
        .filter(|body| !body.is_empty() && !body.starts_with('-'))
    else {
        return false;
    };
    let only_letters = body
        .chars()
        .all(|character| character.is_ascii_alphabetic());
    if only_letters {
        body == "x"
    } else {
        !body.starts_with(['o', 'i']) || crate::parse(word).is_ok()
    }
}

pub(super) fn unshield(word: &str) -> &str {
    word.strip_prefix(SHIELD).unwrap_or(word)
}
