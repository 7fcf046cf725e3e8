//! Running text: words and formulas.

use super::formula::Formula;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Text(pub(crate) Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Words(String),
    Strong(String),
    Math(Formula),
    /// One word of a command.
    Code(String),
    /// The name and the number of a table or a figure.
    Citation(Box<Citation>),
    /// Markup that a writer has put here in its own syntax. It is passed on as it is.
    Written(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Citation {
    pub(crate) is_figure: bool,
    /// The catalogue's word for a table or a figure. In LaTeX, the host document's own word is
    /// used.
    pub(crate) name: String,
    pub(crate) number: usize,
    pub(crate) label: String,
}

impl Text {
    pub(crate) fn words(words: &str) -> Self {
        Self(vec![Inline::Words(words.to_owned())])
    }

    pub(crate) fn then(mut self, separator: &str, next: Text) -> Self {
        if !self.0.is_empty() {
            self.0.push(Inline::Words(separator.to_owned()));
        }
        self.0.extend(next.0);
        self
    }

    pub(crate) fn joined(pieces: impl IntoIterator<Item = Text>, separator: &str) -> Self {
        pieces
            .into_iter()
            .fold(Self::default(), |all, piece| all.then(separator, piece))
    }

    /// The text with its words in bold.
    pub(crate) fn strong(self) -> Self {
        let bold = |inline| match inline {
            Inline::Words(words) => Inline::Strong(words),
            other => other,
        };
        Self(self.0.into_iter().map(bold).collect())
    }

    /// Whether it starts with a small letter, as the rest of a sentence does after a displayed
    /// formula.
    pub(crate) fn starts_in_lower_case(&self) -> bool {
        matches!(self.0.first(), Some(Inline::Words(words)) if words.starts_with(char::is_lowercase))
    }

    pub(crate) fn formulas_mut(&mut self) -> impl Iterator<Item = &mut Formula> {
        self.0.iter_mut().filter_map(|inline| {
            if let Inline::Math(formula) = inline {
                Some(formula)
            } else {
                None
            }
        })
    }
}

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        Self(if formula.0.is_empty() {
            Vec::new()
        } else {
            vec![Inline::Math(formula)]
        })
    }
}
