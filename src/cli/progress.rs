//! A sign of life during long work.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// The steps of the bar that one job fills.
const TICKS: u64 = 1000;

/// A bar that counts up to `length`, or without one a spinner. It is shown only on a terminal, and
/// cleared when dropped.
pub(super) fn progress(message: &'static str, length: Option<usize>) -> ProgressBar {
    match length {
        Some(length) => shown(
            message,
            length as u64,
            "{spinner} {msg} {bar:30} {pos}/{len} ({elapsed})",
        ),
        None => shown(message, 0, "{spinner} {msg} ({elapsed})"),
    }
}

/// One bar for several jobs, each of which reports what share of its work is done.
pub(super) fn in_shares(message: &'static str, jobs: usize) -> ProgressBar {
    shown(
        message,
        TICKS * jobs as u64,
        "{spinner} {msg} {bar:30} {percent}% ({elapsed})",
    )
}

/// The function to which one job of `in_shares` reports its share. The bar never goes back.
pub(super) fn one_share(bar: &ProgressBar) -> impl Fn(f64) + Sync {
    let told = AtomicU64::new(0);
    move |share| {
        let ticks = (share * TICKS as f64) as u64;
        bar.inc(ticks.saturating_sub(told.fetch_max(ticks, Ordering::Relaxed)));
    }
}

fn shown(message: &'static str, length: u64, template: &str) -> ProgressBar {
    if !std::io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::new(length)
        .with_style(style)
        .with_message(message)
        .with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(120));
    bar
}
