//! Traces as JSON text.

use super::Trace;

impl Trace {
    /// The trace as one line of JSON, without a line end.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a trace has only strings for keys")
    }
}

/// The JSON Schema of one trace.
pub fn json_schema() -> String {
    serde_json::to_string_pretty(&schemars::schema_for!(Trace)).expect("a schema is JSON")
}
