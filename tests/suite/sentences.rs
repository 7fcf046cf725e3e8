//! Sentences and formulas on a page, each of which must be true as a student reads it.

use crate::support::*;

/// As a class that knows only synthetic division and the quadratic formula works.
const SCHOOL: &str = "--method ruffini --exclude none --bounds none --stop-at-quadratic";

fn page(command: &str) -> String {
    one_line(&Desk::new().ok(&words(command)).replace('┃', ""))
}

#[track_caller]
fn says(command: &str, wanted: &[&str], unwanted: &[&str]) {
    let page = page(command);
    for sentence in wanted {
        assert_has(&page, sentence);
    }
    for sentence in unwanted {
        assert!(!page.contains(sentence), "{sentence:?} in:\n{page}");
    }
}

#[test]
fn a_list_ends_with_its_language_s_conjunction() {
    says("solve x^3-7x+6", &["Rational roots: −3, 1 and 2."], &[]);
    says(
        "solve x^3-3x+1 --lang pt --digits 1",
        &["−1,9; 0,3 e 1,5."],
        &[],
    );
    says(
        "explain descartes x^3-x^2+x-1 --lang pt",
        &["Raízes positivas: 3 ou 1."],
        &[],
    );
    says(
        "explain bounds x^3-x^2-9x-6 --lang pt",
        &["(1; 3; 3; 6)", "(−3; 4)"],
        &[],
    );
}

#[test]
fn the_summary_and_the_figure_count_what_the_working_did() {
    let cubic = format!("solve x^3+2x^2-9x-18 {SCHOOL}");
    says(&cubic, &["12 candidates and 3 roots among them."], &[]);
    let figure = [
        "ruled out in the trials: 2",
        "no trial needed: 7",
        "roots: 3",
    ];
    says(&format!("{cubic} --format html"), &figure, &[]);
    says(
        "solve x^3-3x+1",
        &["and no root among them.", "The irrational real roots"],
        &["other real"],
    );
}

#[test]
fn the_trials_say_what_they_show() {
    let twice = "solve x^4-5x^2+4 --method ruffini --exclude none --bounds none";
    says(twice, &["no longer a root"], &[]);
    let page = page(&format!("solve 3x^3+x^2-14x+8 {SCHOOL}"));
    let (trials, check) = page.split_once("As a check, 3 divides none").unwrap();
    assert!(trials.contains("Trying the integers") && check.contains("no integer is a root of P."));
    let divided = format!("solve 4x^4-4x^3+13x^2-16x-12 {SCHOOL}");
    says(
        &divided,
        &["The quotient is 4x² + 16 = 4(x² + 4), and the constant factor"],
        &[],
    );
    says(
        &format!("solve x^2+5x+6 {SCHOOL}"),
        &["x = (−5 ± 1)/2,"],
        &["√1"],
    );
    says(
        &format!("solve x^2-x-6 {SCHOOL}"),
        &["x = (1 ± √25)/2 = (1 ± 5)/2,"],
        &[],
    );
    says(
        "solve (2x-1)(2x^3+x+1) --given-root 1/2 --exclude none",
        &["fractions is a root of R."],
        &[],
    );
}

#[test]
fn bounds_are_explained_and_never_empty() {
    says(
        "explain bounds x^2+1",
        &["There is no positive root."],
        &["0 < x < 0", "(0, 0)"],
    );
    says(
        "solve x^2+1 --bounds bret",
        &["So P has no real root"],
        &["0 < x < 0"],
    );
    says(
        "solve x^3-x^2 --bounds bret",
        &[],
        &["every real root satisfies"],
    );
    let row = "dividing P(x) by x − 4 gives the row 1, 3, 3, 6;";
    says("solve x^3-x^2-9x-6 --detail brief", &[row], &["L = 4"]);
    let tutorial = page("solve x^3-7x+6 --detail tutorial");
    assert_eq!(tutorial.matches("divides the constant term").count(), 1);
}

#[test]
fn a_formula_reads_one_way_only() {
    says("explain binomial x^2+8", &["2i√2"], &["i2√2"]);
    says("explain trinomial x^4+9x^2+8", &["±2i√2"], &["i2√2"]);
    says(
        "explain trinomial x^4+x^2+2",
        &["cos ((θ + 2kπ)/2)"],
        &["cos (θ + 2kπ)/2"],
    );
    says(
        "solve (x-2)^3(x^2+x+1)(x+7)(x+5)(x+3)/500",
        &["(1/500)(x"],
        &["1/500(x"],
    );
}

#[test]
fn the_unknown_s_letter_is_used_for_nothing_else() {
    says(
        "solve p^2-5p+6",
        &["If s/q in lowest terms", "divide by qp − s"],
        &["p/q"],
    );
    says(
        "explain quadratic-factors p^4-3p^2-12p+5",
        &["Divide by p² + sp + q"],
        &["pp"],
    );
    says("solve f^3-3f+1", &["Let h(f) = f³ − 3f + 1"], &["f(f)"]);
    says("solve i^2+4", &["i = ", "±2j"], &["2i"]);
    says("explain trinomial z^4-5z^2+6", &["Putting u = z²"], &[]);
    for format in ["text", "latex", "html", "typst"] {
        let page = page(&format!(
            "solve q^5-2q^3+q^2-2 t-1 --detail tutorial --format {format}"
        ));
        assert!(!page.contains('\u{f0000}'), "{page}");
    }
}

#[test]
fn a_reciprocal_equation_shows_how_z_is_found() {
    let unsolved = [
        "One root is 1.",
        "No rational factor of degree 1 or 2 is found in z³ − 3z + 1",
    ];
    says(
        "explain reciprocal (x-1)(x^6+x^3+1)",
        &unsolved,
        &["The roots are"],
    );
    let solved = [
        "For 6z² − 35z + 50, the discriminant",
        "The roots are 1/2, 2, 1/3 and 3.",
    ];
    says("explain reciprocal 6x^4-35x^3+62x^2-35x+6", &solved, &[]);
    let factored = ["(z + 1)²(z² + z − 1) = 0", "(−1 ± i√3)/2 (double)"];
    says(
        "explain reciprocal (x^2+x+1)^2(x^4+x^3+x^2+x+1)",
        &factored,
        &[],
    );
    says(
        "explain reciprocal (x+1)^3",
        &["The only root is −1 (triple)."],
        &[],
    );
}

#[test]
fn each_language_has_its_own_turns_of_phrase() {
    let sheet = "worksheet --seed 1 --count 3 --points 0.5 --lang";
    says(
        &format!("{sheet} pt"),
        &["(0,5 ponto)", "Total: 1,5 ponto"],
        &["pontos"],
    );
    says(&format!("{sheet} es"), &["(0,5 puntos)"], &[]);
    says(
        "explain rolle x^3-2x+1 --lang pt",
        &["cada raiz irracional de f′ é indicada"],
        &[],
    );
    says(
        "solve x^3-7x+6 --lang pt",
        &["Resumo da pesquisa:"],
        &["moldura"],
    );
    says(
        "solve x^3-7x+6 --lang es",
        &["Resumen de la búsqueda:"],
        &[],
    );
}

#[test]
fn the_answer_gives_each_exact_root_beside_its_decimal() {
    // The decimals are PARI/GP's.
    for (polynomial, lines) in [
        (
            "x^3-2",
            "root: ³√2 ≈ 1.260. Non-real roots: ³√2 · (−1 ± i√3)/2 ≈ −0.630 ± 1.091i.",
        ),
        ("x^2-2x-1", "roots: 1 − √2 ≈ −0.414 and 1 + √2 ≈ 2.414."),
        (
            "(x^2+x+1)^2(x^2+4)",
            "±2i and (−1 ± i√3)/2 ≈ −0.5 ± 0.866i (double).",
        ),
        (
            "(x^2-2)(x^3-x-1)",
            "x ≈ 1.325 and √2 ≈ 1.414. 2 roots are not real.",
        ),
        (
            "(x^2+1)(x^3-x-1)",
            "rounded: 1.325. Non-real roots: ±i. 2 more roots are not real.",
        ),
        (
            "x^4-10x^2+1",
            "−√(5 − 2√6) ≈ −0.318, √(5 − 2√6) ≈ 0.318 and √(5 + 2√6) ≈ 3.146.",
        ),
        (
            "x^6-8",
            "−√2 ≈ −1.414 and √2 ≈ 1.414. Non-real roots: √2 · (1 ± i√3)/2 ≈ 0.707 ± 1.225i",
        ),
        (
            "x^4-x^3-x^2-x+1",
            "(1 + √13 − √(−2 + 2√13))/4 ≈ 0.581 and (1 + √13 + √(−2 + 2√13))/4 ≈ 1.722.",
        ),
        ("x^11-1", "cos (2kπ/11) ± i sin (2kπ/11), k = 1, …, 5."),
    ] {
        says(
            &format!("solve {polynomial} --detail answer --digits 3"),
            &[lines],
            &[],
        );
    }
}
