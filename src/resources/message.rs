//! A request for one message of a catalogue.

/// A message's key and arguments. Only [`message!`] makes one, so that `tests/suite/messages.rs`
/// can compare every use in the source with every catalogue.
#[derive(Clone, Debug)]
pub(crate) struct Message<Argument = Words> {
    /// `id`, or `id.attribute`.
    pub(crate) key: String,
    pub(crate) arguments: Vec<(&'static str, Argument)>,
}

/// An argument that is printed as it is.
#[derive(Clone, Debug)]
pub(crate) struct Words(pub(crate) String);

impl<T: ToString> From<T> for Words {
    fn from(value: T) -> Self {
        Self(value.to_string())
    }
}

impl Message {
    /// The message for this one's attribute `hint`, which each refusal has.
    pub(crate) fn hint(&self) -> Self {
        Self {
            key: format!("{}.hint", self.key),
            arguments: self.arguments.clone(),
        }
    }
}

/// A [`Message`], as in `message!("version", version = 2)`. The key is a literal. In it, `{topic}`,
/// `{rule}` or `{method}` stands for the name of the local variable's value.
macro_rules! message {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::resources::message::Message {
            key: std::fmt::format(format_args!($key)),
            arguments: vec![$((stringify!($name), $value.into())),*],
        }
    };
}
pub(crate) use message;
