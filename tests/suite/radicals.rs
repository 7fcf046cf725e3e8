//! Cardano and Ferrari. The formulas are read back from the page, and PARI/GP works them out.

use crate::course_properties::assert_every_change_fails;
use crate::documents::assert_well_written;
use crate::support::*;

/// One of each case: one real root, three, a repeated one, cube roots that come out, and each way to
/// a root of the resolvent.
const CASES: [&str; 22] = [
    "x^3-3*x^2-3*x-1",
    "x^3-2*x-5",
    "x^3+3*x-4",
    "x^3-15*x-4",
    "x^3-3*x+1",
    "x^3-4*x+1",
    "x^3-3*x+2",
    "(2*x-1)^3",
    "x^3+2",
    "x^3-x",
    "x^4+8*x-7",
    "x^4+x+1",
    "x^4-x-1",
    "x^4-4*x^2+x+1",
    "x^4-5*x^2+6",
    "x^4-2*x^2-1",
    "x^4+1",
    "x^4+x^2+2",
    "(x^2+x+1)*(x^2-2)",
    "(x-1)^2*(x^2+1)",
    "x^4+4*x^2+4*x+1",
    "x^4",
];

fn polynomials() -> Vec<(String, &'static str)> {
    let mut dice = Dice::new(3);
    let mut all: Vec<String> = CASES.map(String::from).into();
    for round in 0..60 {
        let terms: Vec<String> = (0..3 + round % 2)
            .map(|power| format!("{:+}*x^{power}", dice.between(-6, 6)))
            .collect();
        all.push(format!(
            "{}*x^{}{}",
            dice.between(1, 3),
            terms.len(),
            terms.concat()
        ));
    }
    let method = |text: &str| {
        ["cardano", "ferrari"][rootsheet::parse(text).unwrap().polynomial().degree() - 3]
    };
    all.into_iter()
        .map(|text| {
            let method = method(&text);
            (text, method)
        })
        .collect()
}

/// MathML in gp's language, with `@` for ±.
fn for_gp(row: roxmltree::Node<'_, '_>) -> String {
    let mut written = String::new();
    for node in row.children().filter(roxmltree::Node::is_element) {
        let part = |index: usize| {
            let child = node.children().nth(index).unwrap();
            child.text().map_or_else(|| for_gp(child), str::to_owned)
        };
        let mut piece = match node.tag_name().name() {
            "mfrac" => format!("(({})/({}))", part(0), part(1)),
            "msqrt" => format!("sqrt({})", part(0)),
            "mroot" => format!("sqrtn({},{})", part(0), part(1)),
            "msub" => part(0),
            "mrow" => for_gp(node),
            _ => node
                .text()
                .unwrap_or_default()
                .replace('i', "I")
                .replace('π', "Pi")
                .replace('θ', "t")
                .replace('−', "-")
                .replace('±', "+@*"),
        };
        if written.ends_with("cos") {
            piece = format!("({piece})");
        } else if written.ends_with(|end: char| end.is_alphanumeric() || end == ')')
            && piece.starts_with(|start: char| start.is_alphanumeric() || start == '(')
        {
            written.push('*');
        }
        written += &piece;
    }
    written
}

/// The statements that define the letters of an answer, and the expressions for its roots.
fn answer_for_gp(page: &str) -> (Vec<String>, Vec<String>) {
    let answer = page
        .rsplit_once("class=\"answer")
        .unwrap()
        .1
        .replace("<span class=\"whole\">", "")
        .replace("</math><wbr><math>", "");
    let (mut letters, mut roots) = (Vec::new(), Vec::new());
    for formula in answer.split("<math>").skip(1) {
        let formula = format!("<math>{}</math>", formula.split("</math>").next().unwrap());
        let written = for_gp(roxmltree::Document::parse(&formula).unwrap().root_element());
        let Some((name, value)) = written.split('≈').next().unwrap().split_once('=') else {
            continue;
        };
        match name {
            "cos(t)" => letters.insert(0, format!("t=acos({value})")),
            "u" | "v" | "z" => letters.push(format!("{name}={value}")),
            _ => roots.extend(["1", "(-1)"].map(|sign| value.replace("x=", "").replace('@', sign))),
        }
    }
    (letters, roots)
}

#[test]
#[ignore = "needs PARI/GP"]
fn the_printed_formulas_give_all_the_roots_and_nothing_else() {
    let desk = Desk::new();
    let mut script = "default(realprecision, 200);\n\
        within(a, b) = vecmax([vecmin([abs(r - s) | s <- b]) | r <- a]) < 1e-30;\n"
        .to_owned();
    for (polynomial, method) in polynomials() {
        let page = desk.ok(&words(&format!(
            "explain {method} {polynomial} --format html"
        )));
        let (letters, roots) = answer_for_gp(&page);
        script += &format!(
            "{}; a = [{}]; b = Vec(polroots({polynomial})); print(if(within(a, b) && within(b, a), 1, \"{polynomial}\"));\n",
            letters.join(";"),
            roots.join(",")
        );
    }
    desk.write("check.gp", script.clone() + "quit");
    assert_eq!(
        desk.tool("gp", &["-q", "check.gp"]),
        "1\n".repeat(polynomials().len()),
        "{script}"
    );
}

#[test]
fn every_case_verifies_reads_well_and_resists_a_changed_number() {
    let desk = Desk::new();
    for ((polynomial, method), language) in polynomials()
        .into_iter()
        .take(CASES.len())
        .zip(LANGUAGES.into_iter().cycle())
    {
        let line = format!("explain {method} {polynomial} --digits 2");
        assert_well_written(&desk.ok(&words(&format!(
            "{line} --lang {language} --detail tutorial"
        ))));
        let trace =
            serde_json::from_str(&desk.ok(&words(&format!("{line} --format json")))).unwrap();
        rootsheet::verify(&trace).unwrap_or_else(|error| panic!("{polynomial}: {error}"));
        let parts = [
            "equation",
            "discriminant",
            "cubes",
            "cosine",
            "simplified",
            "resolvent",
            "way/zero",
            "way/rational",
            "way/cardano/cubes",
        ];
        assert_every_change_fails(&trace, &parts.map(|part| format!("/steps/0/{part}")));
    }
}

#[test]
fn the_classical_examples_have_their_classical_forms() {
    let page = |line: &str| one_line(&Desk::new().ok(&words(line)));
    assert_has(
        &page("explain cardano x^3-3x^2-3x-1"),
        "x₁ = 1 + ³√4 + ³√2 ≈ 3.8473221019",
    );
    assert_has(&page("explain cardano x^3-15x-4"), "(2 + i)³ = 2 + 11i");
    assert_has(&page("explain cardano x^3-3x+1"), "x₁ = 2 cos (2π/9)");
    assert_has(&page("explain ferrari x^4+8x-7"), "(x² + 1)² = ");
}

#[test]
fn solve_uses_them_for_each_factor_without_a_simpler_form() {
    let desk = Desk::new();
    let line = "solve (x-1)(x^3-2x-5)(x^4+x+1)(x^3-2) --radicals";
    for course in ["", " --course uk"] {
        let written = desk.ok(&words(&format!("{line}{course} --format json")));
        let trace = &json_lines(&written)[0];
        assert_eq!(
            [steps(trace, "cardano").len(), steps(trace, "ferrari").len()],
            [1, 1]
        );
        rootsheet::verify(&serde_json::from_str(&written).unwrap()).unwrap();
        assert_has(
            &one_line(&desk.ok(&words(&format!("{line}{course}")))),
            "The roots of x³ − 2x − 5, in closed form",
        );
    }
    let long = desk.ok(&words("solve x^3+x+10^60+1 --radicals"));
    assert_has(&one_line(&long), "too long for its formula to be read");
    // The unknown keeps its letter, and the formula takes another.
    assert_has(&desk.ok(&words("explain cardano u^3+3u^2-5")), "w + v");
}
