//! The methods of `explain`: what each takes, and how large its input may be.

use std::ops::RangeInclusive;

use clap::ValueEnum;

use super::task::TaskKind;
use super::topic_table::with_topics;
use crate::resources::choice::choices;

/// The most digits that a coefficient may have in `explain`.
pub(crate) const MOST_EXPLAINED_DIGITS: usize = 30;
/// The same limit in bits, rounded up to four for each digit.
pub(crate) const MOST_EXPLAINED_BITS: usize = 4 * MOST_EXPLAINED_DIGITS;

/// How a method's page puts its question.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Family {
    /// It calls its polynomials f and g, and asks by its own message `topic-NAME.ask`.
    Classical,
    /// An exercise of a school chapter. It calls its polynomial P, and asks and answers as this
    /// task of a worksheet does.
    Chapter(TaskKind),
}

/// How many letters a method's operands may have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OperandLetters {
    One,
    /// More than one. The polynomial's name cannot then be chosen, as it might clash with one of
    /// the user's letters.
    Several,
}

/// A method's row of the table.
pub(crate) struct Profile {
    /// The heading that the help lists it under.
    pub(crate) group: &'static str,
    pub(crate) summary: &'static str,
    pub(crate) family: Family,
    pub(crate) letters: OperandLetters,
    /// The flags of `explain` that it reads, of those that only some methods read.
    pub(crate) flags: &'static [&'static str],
    /// How many polynomials it takes.
    pub(crate) inputs: RangeInclusive<usize>,
    /// The degrees that it takes. Beyond the upper end, the working would be unreadable.
    pub(crate) degrees: RangeInclusive<usize>,
    /// The arguments of a command that runs. The help, the tests and the docs' pictures use them.
    pub(crate) example: &'static [&'static str],
}

/// Declares [`Topic`] and its [`Profile`]s from the table.
macro_rules! topics {
    ($($group:literal {$(
        $name:ident($operands:ident) in $folder:ident::$file:ident {
            summary: $summary:literal,
            $($field:ident: $value:expr,)*
        }
    )*})*) => {
        choices!(
            /// A method of the classical theory of equations.
            pub enum Topic {$($(
                #[doc = $summary]
                // The help lists the methods in its own way, each with its example.
                #[value(help = None::<&str>)]
                $name,
            )*)*}
        );

        impl Topic {
            pub(crate) fn profile(self) -> Profile {
                match self {$($(
                    Self::$name => Profile {
                        group: $group,
                        summary: $summary,
                        $($field: $value,)*
                    },
                )*)*}
            }
        }
    };
}

impl Topic {
    /// Every method, with those under one heading of the help together.
    pub(crate) fn by_heading() -> Vec<Self> {
        let all = Self::value_variants();
        let mut sorted = all.to_vec();
        sorted.sort_by_key(|topic| {
            all.iter()
                .position(|first| first.profile().group == topic.profile().group)
        });
        sorted
    }

    pub(crate) fn is_of_chapter(self) -> bool {
        self.profile().family != Family::Classical
    }

    /// Whether the method may read the flag. One that no row lists is read by every method.
    pub(crate) fn reads(self, flag: &str) -> bool {
        let lists_flag = |topic: &Self| topic.profile().flags.contains(&flag);
        lists_flag(&self) || !Self::value_variants().iter().any(lists_flag)
    }
}

with_topics!(topics);
