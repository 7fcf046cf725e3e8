//! Whether a user's Typst template prints the same when a long document is typeset in pieces.

use typst::syntax::{SyntaxKind, parse};

use crate::resources::embedded::built_in;

pub(super) const STYLE: &str = "typst/style.typ";

/// What starts a use of something that only the whole document knows, or that acts on the whole.
const ABOUT_THE_WHOLE: [&str; 10] = [
    "numbering",
    "counter(",
    "query(",
    "state(",
    "outline(",
    "footnote",
    ".final(",
    "both:",
    "#show:",
    "set page(",
];

/// Each such use in a template, as far as the end of its first argument.
fn uses_of_the_whole(text: &str) -> impl Iterator<Item = &str> {
    ABOUT_THE_WHOLE
        .iter()
        .flat_map(move |word| text.match_indices(word))
        .filter_map(move |(start, _)| text[start..].split([',', ')', '\r', '\n']).next())
}

/// Whether the template asks about the whole document in a way that the built-in one does not. The
/// style may set up the page and use its number, as headers and footers are laid over the pieces afterwards.
pub(super) fn asks_about_the_whole(path: &str, text: &str) -> bool {
    let known: Vec<&str> = uses_of_the_whole(built_in(path).unwrap_or_default()).collect();
    uses_of_the_whole(text)
        .filter(|used| path != STYLE || !(*used == "counter(page" || used.starts_with("set page(")))
        .any(|used| !known.contains(&used))
}

/// Whether a filled style puts anything on the page, which each piece would then repeat.
pub(super) fn prints_something(style: &str) -> bool {
    parse(style).children().any(|node| {
        !matches!(
            node.kind(),
            SyntaxKind::Hash
                | SyntaxKind::SetRule
                | SyntaxKind::ShowRule
                | SyntaxKind::LetBinding
                | SyntaxKind::Semicolon
                | SyntaxKind::Space
                | SyntaxKind::Parbreak
                | SyntaxKind::LineComment
                | SyntaxKind::BlockComment
        )
    })
}
