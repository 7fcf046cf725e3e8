//! Saved traces, read back.

use super::InputError;
use crate::resources::remedy::Remedy;
use crate::trace::{SCHEMA, Trace};

/// Reads saved traces: one a line, pretty-printed one after another, or in one array.
pub fn read_traces(bytes: &[u8]) -> Result<Vec<Trace>, InputError> {
    let text = super::source::decode(bytes)?;
    let traces: Result<Vec<Trace>, _> = if text.trim_start().starts_with('[') {
        serde_json::from_str(&text)
    } else {
        serde_json::Deserializer::from_str(&text)
            .into_iter()
            .collect()
    };
    if let Some(schema) = later_schema(&text, traces.as_deref().ok()) {
        return Err(InputError::worded(
            format!("this trace has schema {schema}, and this release reads schema {SCHEMA}"),
            "upgrade rootsheet",
        ));
    }
    match traces {
        Ok(traces) if traces.is_empty() => Err(InputError::advised(
            "there is no trace here",
            Remedy::TraceFile,
        )),
        Ok(traces) => Ok(traces),
        Err(error) => {
            let message = error.to_string();
            let cause = message
                .rsplit_once(" at line ")
                .map_or(&*message, |(cause, _)| cause);
            Err(
                InputError::advised(format!("not a trace: {cause}"), Remedy::TraceFile)
                    .on_line(error.line().max(1))
                    .in_column(error.column().max(1)),
            )
        }
    }
}

/// The highest version among the traces, if it is later than this release reads. A later format may
/// not parse at all, so its version is then read on its own.
fn later_schema(text: &str, traces: Option<&[Trace]>) -> Option<u32> {
    #[derive(serde::Deserialize)]
    struct Versioned {
        schema: u32,
    }
    match traces {
        Some(traces) => traces.iter().map(|trace| trace.schema).max(),
        None => serde_json::Deserializer::from_str(text)
            .into_iter::<Versioned>()
            .map_while(Result::ok)
            .map(|trace| trace.schema)
            .max(),
    }
    .filter(|&schema| schema > SCHEMA)
}
