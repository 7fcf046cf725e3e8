//! Enums that a user picks by name, alike in a flag, a sheet file, an address and a trace.

/// Declares such enums. A choice's name is in kebab case, and is what `Display` gives.
macro_rules! choices {
    ($($(#[$attribute:meta])* pub enum $name:ident { $($variants:tt)* })*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        $(#[$attribute])*
        pub enum $name { $($variants)* }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let value = clap::ValueEnum::to_possible_value(self);
                out.pad(value.as_ref().map_or("", |value| value.get_name()))
            }
        }
    )*};
}
pub(crate) use choices;
