//! Any bytes are refused, or are traces that fail `verify`, or make a document.
#![no_main]

use rootsheet::{Detail, Error, Format, RenderOptions, Subject, render, trace::read_traces};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(traces) = read_traces(bytes) else {
        return;
    };
    let mut options = RenderOptions::default();
    options.detail = Some(Detail::Tutorial);
    assert!(matches!(
        render(Subject::Report(&traces), Format::Latex, &options),
        Ok(_) | Err(Error::Verify(_))
    ));
});
