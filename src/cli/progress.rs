//! A sign of life during long work.

use std::io::IsTerminal;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Shown only on a terminal, and cleared when dropped. Without a length it is a spinner.
pub(super) fn progress(message: &'static str, length: Option<usize>) -> ProgressBar {
    if !std::io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let template = if length.is_some() {
        "{spinner} {msg} {bar:30} {pos}/{len} ({elapsed})"
    } else {
        "{spinner} {msg} ({elapsed})"
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::new(length.unwrap_or(0) as u64)
        .with_style(style)
        .with_message(message)
        .with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(120));
    bar
}
