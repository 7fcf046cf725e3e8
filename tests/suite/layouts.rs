//! Each country's division tables.

use rootsheet::trace::Scheme;
use rootsheet::{Detail, ExplainOptions, Format, TableStyle, Topic, explain};

use crate::support::*;

fn divided(scheme: Scheme, style: TableStyle) -> String {
    let mut how = ExplainOptions::default();
    how.scheme = scheme;
    let trace = explain(Topic::Divide, &["2x^3-3x^2-11x+6", "x+2"], &how).unwrap();
    let mut options = worded("en", Detail::Brief);
    options.table = Some(style);
    rendered(&trace, Format::Text, &options)
}

/// The rows of the tables, with each rule as one stroke.
pub fn rows(page: &str) -> String {
    let rows = page
        .lines()
        .filter(|line| line.starts_with("  ") && !line.contains('='));
    let short = |line: &str| {
        if line.contains('─') {
            "─".to_owned()
        } else {
            one_line(line)
        }
    };
    rows.map(short).collect::<Vec<_>>().join(" / ")
}

#[test]
fn each_style_has_its_own_table() {
    let table = |style| rows(&divided(Scheme::Synthetic, style));
    assert_eq!(
        table(TableStyle::Separate),
        "−2 │ 2 −3 −11 6 / │ −4 14 −6 / ─ / 2 −7 3 │ 0"
    );
    assert_eq!(
        table(TableStyle::Stacked),
        "│ 2 −3 −11 6 / −2 │ −4 14 −6 / ─ / │ 2 −7 3 │ 0"
    );
    assert_eq!(
        table(TableStyle::Compact),
        "│ 2 −3 −11 │ 6 / ─ / −2 │ 2 −7 3 │ 0"
    );
}

#[test]
fn under_a_bracket_a_class_subtracts_each_product() {
    assert_has(
        &rows(&divided(Scheme::Long, TableStyle::Separate)),
        "x + 2 │ 2x³ −3x² −11x +6 / 2x³ +4x² / ─ / −7x² −11x",
    );
}

/// A break is a penalty in TeX's source, and must follow a sign that carries the formula on.
#[test]
fn no_line_may_end_between_two_factors_without_a_dot() {
    let sheet = project("examples/en/unit-test-uk.toml");
    let long: String = (1..=12).map(|root| format!("(x-{root})")).collect();
    let desk = Desk::new();
    let key = desk.ok(&[
        "worksheet",
        sheet.to_str().unwrap(),
        "--key",
        "--format",
        "latex",
    ]);
    let report = desk.ok(&["solve", &long, "--format", "latex"]);
    let unmarked = regex_lite::Regex::new(r"[)\d]\}?\\penalty\d+ \s*\{(\\left)?\(").unwrap();
    for source in [&key, &report] {
        assert_eq!(unmarked.find(source).map(|found| found.as_str()), None);
    }
    assert_has(&report, r"\cdot \penalty");
}

#[test]
fn a_fragment_keeps_its_radical() {
    let fragment = printed_by("solve x^2-x-1 --course br --fragment --format latex");
    assert!(fragment.contains(r"\sqrt") && !fragment.contains("^{1/2}"));
}
