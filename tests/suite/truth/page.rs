//! Reads the formulas of a page back from its MathML.

use regex_lite::Regex;

/// The page as one line of words, with each formula between dollar signs. A formula is written
/// with brackets for its structure: `((1)/(2))`, `x^(2)`, `√(3)`.
pub fn with_linear_formulas(html: &str) -> String {
    let replaced = |text: &str, pattern: &str, by: &str| {
        let pattern = Regex::new(pattern).unwrap();
        pattern.replace_all(text, by).into_owned()
    };
    let html = replaced(
        html,
        "(?s)<svg.*?</svg>|<style.*?</style>|</?span[^>]*>",
        "",
    );
    let html = replaced(&html, "</math>(<wbr>|<br>)<math[^>]*>", "");
    let formulas = Regex::new("<math.*?</math>").unwrap();
    let html = formulas.replace_all(&html, |found: &regex_lite::Captures<'_>| {
        let formula = roxmltree::Document::parse(&found[0]).unwrap();
        format!("${}$", linear(formula.root_element()))
    });
    let words = replaced(&html, "</?[a-z][^>]*>", " ");
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn linear(node: roxmltree::Node<'_, '_>) -> String {
    let parts: Vec<String> = node
        .children()
        .filter(|child| child.is_element())
        .map(linear)
        .collect();
    let text = node.text().unwrap_or_default();
    match node.tag_name().name() {
        "mfrac" => format!("(({})/({}))", parts[0], parts[1]),
        "msqrt" => format!("√({})", parts.concat()),
        "mroot" => format!("√[{}]({})", parts[1], parts[0]),
        "msup" => format!("{}^({})", parts[0], parts[1]),
        "msub" => format!("{}_({})", parts[0], parts[1]),
        "msubsup" => format!("{}_({})^({})", parts[0], parts[1], parts[2]),
        "mspace" => ";".into(),
        "mtext" => format!("\"{text}\""),
        "mn" => text.replace(',', ".").replace(char::is_whitespace, ""),
        // So that a relation is not taken for a tag.
        "mi" | "mo" => text.replace('<', "≺").replace('>', "≻"),
        _ => parts.concat(),
    }
}

/// The parts of a formula between the given marks, outside all brackets, each with the mark that
/// stands before it.
pub fn split_at(formula: &str, marks: &str) -> Vec<(char, String)> {
    let (mut parts, mut depth) = (vec![(' ', String::new())], 0);
    for character in formula.chars() {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        match parts.last_mut() {
            Some((_, part)) if depth != 0 || !marks.contains(character) => part.push(character),
            _ => parts.push((character, String::new())),
        }
    }
    parts
}
