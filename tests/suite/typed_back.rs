//! What a page prints, a user may type back. In each language it must read as the same value.

use crate::support::*;

const LANGUAGES: [&str; 3] = ["en", "pt", "es"];

/// The page of a command, and its trace.
fn page_and_trace(desk: &Desk, command: &[&str], language: &str) -> (String, serde_json::Value) {
    let page = desk.ok(&[command, &["--lang", language, "--detail", "answer"]].concat());
    (page, trace_of(desk, command))
}

fn trace_of(desk: &Desk, command: &[&str]) -> serde_json::Value {
    json_lines(&desk.ok(&[command, &["--format", "json"]].concat())).remove(0)
}

/// The first match on a page, whatever its lines.
#[track_caller]
fn printed(page: &str, pattern: &str) -> String {
    let page = one_line(&page.replace('┃', " "));
    let found = regex_lite::Regex::new(pattern).unwrap().captures(&page);
    found.unwrap_or_else(|| panic!("no {pattern} in {page}"))[1].to_owned()
}

fn listed_coefficients(coefficients: &[rootsheet::Rational]) -> String {
    as_list(coefficients).replace(' ', "")
}

#[test]
fn an_equation_and_its_roots_read_back() {
    let (desk, mut dice) = (Desk::new(), Dice::new(5));
    for round in 0..45 {
        let mut roots = dice.roots(0, 2);
        roots.dedup();
        // Its discriminant is no square, so it adds two surds or two non-real roots.
        let quadratic = [
            dice.between(1, 3) * 2 - 1,
            dice.between(-2, 2) * 2 + 1,
            dice.between(-3, 2) * 2 + 1,
        ]
        .map(Into::into);
        let typed = listed_coefficients(&times(&with_roots(&roots), &quadratic));
        let command = ["solve", &typed, "--course", "us", "--over", "complex"];
        let (page, trace) = page_and_trace(&desk, &command, LANGUAGES[round % 3]);
        let equation = page.lines().find(|line| line.starts_with("    ")).unwrap();
        let again = trace_of(&desk, &["solve", equation.trim().trim_end_matches('.')]);
        assert_eq!(again["coefficients"], trace["coefficients"], "{page}");
        let listed = printed(
            &page,
            r"(?:Answer|Resposta|Solución|Respuesta) x = ([^.]*)\.",
        );
        let built = rationals(
            &trace_of(&desk, &["explain", "build", &format!("--roots={listed}")])["coefficients"],
        );
        let own = rationals(&trace["coefficients"]);
        assert_eq!(times(&built, &own[..1]), times(&own, &built[..1]), "{page}");
    }
}

#[test]
fn a_condition_and_an_identity_read_back() {
    let (desk, mut dice) = (Desk::new(), Dice::new(6));
    for round in 0..30 {
        let [at, value, factor] = [(); 3]
            .map(|()| rootsheet::Rational::from(dice.between(-4, 4) * 2 + 1) / dice.between(1, 4));
        let language = LANGUAGES[round % 3];
        let condition = format!("P({at}) = {value}");
        let command = ["explain", "unknowns", "x^2+kx+1", "--given", &condition];
        let (page, trace) = page_and_trace(&desk, &command, language);
        let condition = printed(&page, r"(P\([^x)]*\) = [−\d/,]*\d)");
        assert_eq!(
            trace_of(&desk, &[&command[..4], &[&condition]].concat()),
            trace,
            "{page}"
        );
        let identity = format!("a(x + ({at})) + b = ({factor})x + ({value})");
        let (page, trace) = page_and_trace(&desk, &["explain", "unknowns", &identity], language);
        let identity = printed(&page, r"\. (a\(x[^.]*≡[^.A-Z]*)");
        let again = trace_of(
            &desk,
            &["explain", "unknowns", identity.trim().trim_end_matches('.')],
        );
        assert!(trace["answer"].is_object());
        assert_eq!(again["answer"], trace["answer"], "{page}");
    }
}

#[test]
fn an_interval_reads_back() {
    let (desk, mut dice) = (Desk::new(), Dice::new(7));
    for round in 0..18 {
        let low = rootsheet::Rational::from(dice.between(-9, 9)) / dice.between(1, 3);
        let high = &low + rootsheet::Rational::from(dice.between(1, 9)) / 2;
        let typed = format!("(x - ({low}))(x - ({high})) {} 0", ["<", "<="][round % 2]);
        let command = ["solve", &typed, "--course", "uk"];
        let (page, trace) = page_and_trace(&desk, &command, LANGUAGES[round % 3]);
        let interval = printed(&page, r"([−\d/]+ [<≤] x [<≤] [−\d/]+)");
        assert!(trace["answer"].is_object());
        assert_eq!(
            trace_of(&desk, &["solve", &interval])["answer"],
            trace["answer"],
            "{page}"
        );
    }
}
