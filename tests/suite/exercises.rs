//! The exercises of a polynomial chapter, as commands: worked examples, and refusals with their cause.

use serde_json::Value;

use crate::support::*;

fn arguments(line: &str) -> Vec<String> {
    shlex::split(line).unwrap()
}

pub fn page(line: &str) -> String {
    let arguments = arguments(line);
    Desk::new().ok(&arguments.iter().map(String::as_str).collect::<Vec<_>>())
}

fn trace(line: &str) -> Value {
    json_lines(&page(&format!("{line} --format json"))).remove(0)
}

#[track_caller]
fn refused(line: &str, cause: &str) {
    let arguments = arguments(line);
    Desk::new().fails(
        &arguments.iter().map(String::as_str).collect::<Vec<_>>(),
        2,
        cause,
    );
}

#[test]
fn cauchy_s_bound_counts_every_coefficient() {
    let bounds = trace("solve 2x^3+9x^2-x-3 --bounds cauchy");
    assert_eq!(steps(&bounds, "bounds")[0]["upper"]["value"], "6");
    assert_has(&page("explain bounds 2x^3+9x^2-x-3"), "Cauchy");
}
