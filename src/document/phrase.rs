//! A message whose arguments may be formulas, not yet in any language.

use super::formula::{Atom, Formula};
use super::text::Text;
use crate::algebra::{Integer, Rational, Surd};
use crate::resources::message::Message;
use crate::trace::Field;

pub(crate) type Phrase = Message<Argument>;

/// A value for a message.
#[derive(Clone)]
pub(crate) enum Argument {
    /// A number, by which the message can choose a plural.
    Count(usize),
    /// A keyword, by which the message can choose one of its variants.
    Choice(&'static str),
    Text(Text),
    /// Items for the narration to join with commas and "and".
    List(Vec<Formula>),
    /// Another message, which is put into words first.
    Phrase(Phrase),
}

macro_rules! argument_from {
    ($($source:ty => |$value:ident| $argument:expr;)*) => {$(
        impl From<$source> for Argument {
            fn from($value: $source) -> Self {
                $argument
            }
        }
    )*};
}

argument_from! {
    usize => |count| Self::Count(count);
    bool => |flag| Self::Choice(if flag { "yes" } else { "no" });
    &'static str => |choice| Self::Choice(choice);
    Text => |text| Self::Text(text);
    Phrase => |phrase| Self::Phrase(phrase);
    Formula => |formula| Self::Text(formula.into());
    Field => |field| Formula::of(Atom::Symbol(field.symbol())).into();
    char => |letter| Formula::from(letter).into();
    &Formula => |formula| formula.clone().into();
    &Integer => |value| Formula::from(value).into();
    &Rational => |value| Formula::from(value).into();
    &Surd => |value| Formula::from(value).into();
}
