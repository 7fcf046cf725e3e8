//! Enums that a user picks by name, alike in a flag, a sheet file, an address and a trace.

/// Declares such an enum. Names are in kebab case.
macro_rules! choices {
    ($($item:item)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        $item
    )*};
}
pub(crate) use choices;

/// The name that a user types for `choice`.
pub(crate) fn name_of(choice: impl clap::ValueEnum) -> String {
    choice
        .to_possible_value()
        .map(|value| value.get_name().to_owned())
        .unwrap_or_default()
}
