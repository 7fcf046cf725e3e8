//! Seeded lists in many dressings give back their polynomials or a refusal, and never others.

use rootsheet::{FileKind, Problem};

use crate::support::*;

const LABELS: [&str; 24] = [
    "",
    "N. ",
    "N) ",
    "(N) ",
    "N - ",
    "N- ",
    "N-",
    "N – ",
    "N ",
    "N\t",
    "1.N ",
    "2.N) ",
    "QN) ",
    "QN ",
    "**N.** ",
    "#N ",
    "Exercise N: ",
    "Questão N - ",
    "L) ",
    "L - ",
    "- ",
    "* ",
    "• ",
    "N. L) ",
];
const WORDINGS: [&str; 5] = ["", "", "Solve ", "Find the roots of ", "Resolva a equação "];
const ENDINGS: [&str; 9] = [
    "",
    "",
    "",
    " (N)",
    "   [N]",
    " (2 marks)",
    ".",
    "  Answer: x = N",
    "\nR: x = N",
];

fn pick<'a>(dice: &mut Dice, choices: &[&'a str]) -> &'a str {
    choices[dice.between(0, choices.len() as i64 - 1) as usize]
}

fn numbered(pattern: &str, index: usize) -> String {
    pattern
        .replace('N', &(index + 1).to_string())
        .replace('L', &"abcdefgh"[index..=index])
}

fn problems(dice: &mut Dice) -> Vec<Problem> {
    (0..dice.between(2, 6))
        .map(|_| Problem::from_coefficients(dice.polynomial(2, 5)).unwrap())
        .collect()
}

/// The problem in one of the ways in which formulas are typed.
fn spelt(problem: &Problem, style: i64) -> String {
    let plain = problem.to_string();
    match style {
        0 => plain.replace(" = 0", ""),
        1 => plain.replace(' ', ""),
        2 => plain
            .replace("^2", "²")
            .replace("^3", "³")
            .replace('-', "−"),
        3 => format!("${plain}$"),
        4 => format!("`{plain}`"),
        _ => plain,
    }
}

/// Whether the list was read. Even beside refusals, no line may give another polynomial.
#[track_caller]
fn is_read(kind: FileKind, content: &str, wanted: &[Problem]) -> bool {
    let set = read_as(kind, content);
    let mut left = wanted.iter().map(Problem::polynomial);
    let is_sound = set
        .problems
        .iter()
        .all(|read| left.any(|wanted| wanted == read.polynomial()));
    assert!(
        is_sound,
        "{content}\nwas read as {:?}",
        set.problems
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    );
    assert!(
        !set.errors.is_empty() || set.problems.len() == wanted.len(),
        "lost a problem of\n{content}"
    );
    set.errors.is_empty()
}

#[test]
fn lists_in_text_and_markdown() {
    let (mut dice, mut read) = (Dice::new(1), 0);
    for round in 0..3000 {
        let wanted = problems(&mut dice);
        let [label, wording, ending] =
            [&LABELS[..], &WORDINGS, &ENDINGS].map(|choices| pick(&mut dice, choices));
        let style = dice.between(0, 6);
        let wraps = style != 3 && style != 4 && dice.between(0, 4) == 0;
        let line = |(index, problem)| {
            let formula = spelt(problem, style);
            let formula = if wraps {
                formula.replacen(" + ", "\n      + ", 1)
            } else {
                formula
            };
            format!(
                "{}{wording}{formula}{}\n",
                numbered(label, index),
                numbered(ending, index)
            )
        };
        let content: String = wanted.iter().enumerate().map(line).collect();
        let kind = if round % 3 == 0 {
            FileKind::Markdown
        } else {
            FileKind::Text
        };
        read += usize::from(is_read(kind, &format!("Homework\n\n{content}"), &wanted));
    }
    assert!(read > 2700, "only {read} lists were read");
}

#[test]
fn tables_with_index_answer_and_marks_columns() {
    let (mut dice, mut read) = (Dice::new(2), 0);
    for _ in 0..1000 {
        let wanted = problems(&mut dice);
        let separator = pick(&mut dice, &[",", ";", "\t"]);
        let mut columns = vec![(pick(&mut dice, &["question", "equation", "Enunciado"]), "F")];
        for column in [
            ("n", "N"),
            ("answer", pick(&mut dice, &["x = N", "(x-N)(x+1)", "N"])),
            ("marks", "2"),
        ] {
            if dice.between(0, 1) == 0 {
                columns.insert(dice.between(0, columns.len() as i64) as usize, column);
            }
        }
        let (wording, style) = (pick(&mut dice, &WORDINGS), dice.between(0, 6));
        let mut rows: Vec<Vec<String>> = Vec::new();
        rows.extend(
            (dice.between(0, 2) > 0)
                .then(|| columns.iter().map(|(name, _)| name.to_string()).collect()),
        );
        for (index, problem) in wanted.iter().enumerate() {
            let formula = format!("{wording}{}", spelt(problem, style));
            rows.push(
                columns
                    .iter()
                    .map(|(_, cell)| numbered(cell, index).replace('F', &formula))
                    .collect(),
            );
        }
        let content: String = rows.iter().map(|row| row.join(separator) + "\n").collect();
        read += usize::from(is_read(FileKind::Delimited, &content, &wanted));
    }
    assert!(read > 800, "only {read} tables were read");
}

#[test]
fn latex_documents() {
    let items = [
        r"\item $F$",
        r"\item[L)] Solve \(F\). (2 marks)",
        r"\item Solve \[ F \]",
        r"\question[N] $F$",
        r"\begin{align*} F \\ \end{align*}",
    ];
    let asides = [
        "",
        "% $x - 9$",
        r"\begin{solution} \[ x = 1 \] \end{solution}",
        r"\vspace{-1cm}",
        r"\iffalse \item $x - 9$ \fi",
    ];
    let mut dice = Dice::new(3);
    for _ in 0..300 {
        let (wanted, item) = (problems(&mut dice), pick(&mut dice, &items));
        let mut content =
            "\\newcommand{\\p}{$x - 8$}\n\\begin{document}\\begin{enumerate}\n".to_owned();
        for (index, problem) in wanted.iter().enumerate() {
            let formula = problem.to_string().replace("x^2", "{x}^{2}");
            content += &format!(
                "{} {}\n",
                numbered(item, index).replace('F', &formula),
                pick(&mut dice, &asides)
            );
        }
        content += "\\end{enumerate}\\end{document}";
        assert!(is_read(FileKind::Latex, &content, &wanted), "{content}");
    }
}
