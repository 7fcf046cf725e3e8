//! What stood on the command line.

use clap::ArgMatches;
use clap::parser::ValueSource;

use crate::worksheet::Worksheet;

/// The flags that are not copied into the command that makes a sheet again. Most say where a sheet
/// goes, and not what is on it. The seed and the generator are added anew.
const NOT_REPEATED: [&str; 7] = [
    "output",
    "format",
    "key",
    "engine",
    "time-limit",
    "seed",
    "generator",
];

/// A flag or an operand.
#[derive(Clone)]
pub(super) struct Given {
    /// The long name; `None` for an operand.
    pub(super) flag: Option<String>,
    value: Option<String>,
}

/// The flags and operands that were typed, in the order of the help, with one entry for each time
/// that a flag was given.
pub(super) fn given(command: &clap::Command, matches: &ArgMatches) -> Vec<Given> {
    let Some((name, matches)) = matches.subcommand() else {
        return Vec::new();
    };
    let mut all = Vec::new();
    for argument in command
        .find_subcommand(name)
        .into_iter()
        .flat_map(clap::Command::get_arguments)
    {
        let id = argument.get_id().as_str();
        if matches.ids().all(|known| known != id)
            || matches.value_source(id) != Some(ValueSource::CommandLine)
        {
            continue;
        }
        for values in matches.get_raw_occurrences(id).into_iter().flatten() {
            let values: Vec<_> = values.map(|value| value.to_string_lossy()).collect();
            all.push(Given {
                flag: argument.get_long().map(str::to_owned),
                value: argument
                    .get_action()
                    .takes_values()
                    .then(|| values.join(",")),
            });
        }
    }
    all
}

/// The words of a command that makes this sheet again, quoted for a shell.
pub(super) fn repeating(given: &[Given], worksheet: &Worksheet) -> Vec<String> {
    let mut words = vec!["rootsheet".to_owned(), "worksheet".to_owned()];
    for Given { flag, value } in given {
        match (flag.as_deref(), value) {
            (Some(flag), _) if NOT_REPEATED.contains(&flag) => {}
            (Some(flag), Some(value)) if value.starts_with('-') => {
                words.push(format!("--{flag}={}", quoted(value)))
            }
            (None, Some(path)) if path.starts_with('-') => words.push(quoted(&format!("./{path}"))),
            _ => words.extend(
                flag.iter()
                    .map(|flag| format!("--{flag}"))
                    .chain(value.as_deref().map(quoted)),
            ),
        }
    }
    words.extend(worksheet.repeating_flags());
    words
}

fn quoted(word: &str) -> String {
    shlex::try_quote(word)
        .expect("an argument holds no NUL")
        .into_owned()
}
