//! The words that are read, such as "Exercise" and "Answer". They stand in the catalogues. A file
//! does not say which language it is in, so the words of all built-in languages count.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use crate::resources::languages::LANGUAGES;
use crate::resources::message::Message;

fn entries(list: &Message) -> impl Iterator<Item = &'static str> {
    LANGUAGES.iter().flat_map(|language| language.list(list))
}

/// A pattern for any word of the list, in either case, and with or without its accents.
pub(super) fn any_of(list: Message) -> String {
    let letter_pattern = |letter: char| match letter.nfd().next() {
        Some(bare) if bare != letter => format!("[{letter}{bare}]"),
        _ => regex_lite::escape(&letter.to_string()),
    };
    let words: Vec<String> = entries(&list)
        .map(|word| word.chars().map(letter_pattern).collect())
        .collect();
    format!("(?i:{})", words.join("|"))
}

/// A pattern for any word of the list, just as it is spelt there.
pub(super) fn exactly_one_of(list: Message) -> String {
    let words: Vec<String> = entries(&list).map(regex_lite::escape).collect();
    format!("(?:{})", words.join("|"))
}

/// The text in lower case, without accents, spaces or punctuation.
pub(super) fn folded(text: &str) -> String {
    text.nfkd()
        .filter(char::is_ascii_alphanumeric)
        .map(|character| character.to_ascii_lowercase())
        .collect()
}

/// A list of words that are compared by their letters and digits alone.
pub(super) struct WordList(BTreeSet<String>);

impl WordList {
    pub(super) fn new(list: Message) -> Self {
        Self(entries(&list).map(folded).collect())
    }

    pub(super) fn has(&self, text: &str) -> bool {
        self.0.contains(&folded(text))
    }

    /// Whether the text is a word of the list, or such a word with an s at its end.
    pub(super) fn has_singular_of(&self, text: &str) -> bool {
        let word = folded(text);
        self.0.contains(&word)
            || word
                .strip_suffix('s')
                .is_some_and(|stem| self.0.contains(stem))
    }
}

/// A `&'static WordList` of the catalogues' message, made at its first use.
macro_rules! word_list {
    ($message:expr) => {{
        static LIST: std::sync::LazyLock<$crate::input::words::WordList> =
            std::sync::LazyLock::new(|| $crate::input::words::WordList::new($message));
        &*LIST
    }};
}

pub(super) use word_list;
