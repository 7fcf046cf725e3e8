//! Formulas as Word's own equations, in Office Math Markup.

use super::html::escape;
use super::syntax::as_text;
use crate::document::{Atom, Class, Formula};

/// The widest equation in em, within a line and displayed. Word breaks an equation into lines, but
/// LibreOffice cannot, so a wider one becomes several.
const MOST_IN_LINE: f64 = 19.0;
const MOST_DISPLAYED: f64 = 36.0;
/// A blank that stands beside an operator at either end of a piece. LibreOffice would mark the
/// missing operand as an error.
const NOTHING: &str = "<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\"> </m:t></m:r>";

/// Writes a formula as an equation, or as several if it is too wide for a line. Unless it is
/// displayed, a lone number or sign is written as ordinary text.
pub(super) fn formula(formula: &Formula, displayed: bool, out: &mut String) {
    let sign = match formula.0[..] {
        [Atom::Symbol(sign @ ('+' | '−' | '⋮' | '⋯'))] => Some(sign.to_string()),
        _ => None,
    };
    if let Some(text) = as_text(&formula.0).or(sign).filter(|_| !displayed) {
        out.push_str("<w:r><w:t>");
        escape(&text, out);
        return out.push_str("</w:t></w:r>");
    }
    out.push_str(if displayed { "<m:oMathPara>" } else { "" });
    for (index, piece) in pieces(
        formula,
        if displayed {
            MOST_DISPLAYED
        } else {
            MOST_IN_LINE
        },
    )
    .iter()
    .enumerate()
    {
        match index {
            0 => {}
            _ if displayed => out.push_str("</m:oMathPara><w:r><w:br/></w:r><m:oMathPara>"),
            _ => out.push_str("<w:r><w:t>\u{200b}</w:t></w:r>"),
        }
        element("m:oMath", piece, out);
    }
    out.push_str(if displayed { "</m:oMathPara>" } else { "" });
}

/// Cuts a formula into pieces. Each ends at the last place to break that keeps it within `most` em.
fn pieces(formula: &Formula, most: f64) -> Vec<Formula> {
    if formula.width() <= most {
        return vec![formula.clone()];
    }
    let mut statements = formula.0.split(|atom| *atom == Atom::Space);
    let keeps_statements = statements.all(|atoms| Formula(atoms.to_vec()).width() <= most);
    let mut runs = vec![Formula::default()];
    for (atom, class) in formula.classified() {
        runs.last_mut().expect("there is one").0.push(atom.clone());
        let may_break = matches!(atom, Atom::Break { .. })
            || matches!(class, Class::Operator | Class::Relation);
        if *atom == Atom::Space || may_break && !keeps_statements {
            runs.push(Formula::default());
        }
    }
    let (mut pieces, mut width): (Vec<Formula>, f64) = (Vec::new(), 0.0);
    for run in runs {
        let own = run.width();
        width += own;
        match pieces.last_mut() {
            Some(last) if width <= most || own == 0.0 => last.0.extend(run.0),
            _ => {
                pieces.push(run);
                width = own;
            }
        }
    }
    pieces
}

/// Writes a formula inside the XML element `tag`. An operator or a relation at either end gets a
/// blank for its missing operand.
fn element(tag: &str, body: &Formula, out: &mut String) {
    let mut printed = body
        .0
        .iter()
        .filter(|atom| !matches!(atom, Atom::Break { .. }));
    let is_binary = |atom: Option<&Atom>| {
        atom.is_some_and(|atom| matches!(atom.class(), Class::Operator | Class::Relation))
    };
    let (first, last) = (printed.clone().next(), printed.next_back());
    let has_sign = matches!(first, Some(Atom::Symbol('+' | '−' | '±')));
    out.extend([
        "<",
        tag,
        ">",
        if is_binary(first) && !has_sign {
            NOTHING
        } else {
            ""
        },
    ]);
    // A script attaches to what was written last.
    let mut base = out.len();
    for atom in &body.0 {
        match atom {
            Atom::Subscript(script) => attach(["m:sSub", "m:sub"], script, base, out),
            Atom::Superscript(script) => attach(["m:sSup", "m:sup"], script, base, out),
            _ => {
                base = out.len();
                write_atom(atom, out);
            }
        }
    }
    out.extend([if is_binary(last) { NOTHING } else { "" }, "</", tag, ">"]);
}

fn attach([whole, part]: [&str; 2], script: &Formula, base: usize, out: &mut String) {
    out.insert_str(base, &format!("<{whole}><m:e>"));
    out.push_str("</m:e>");
    element(part, script, out);
    out.extend(["</", whole, ">"]);
}

fn run(text: &str, is_words: bool, out: &mut String) {
    out.push_str(if is_words {
        "<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\">"
    } else {
        "<m:r><m:t>"
    });
    escape(text, out);
    out.push_str("</m:t></m:r>");
}

/// Writes one atom of an equation. Scripts are left to `element`, which knows their base, and a
/// break writes nothing.
fn write_atom(atom: &Atom, out: &mut String) {
    match atom {
        Atom::Number(digits) => run(digits, false, out),
        Atom::Letter(letter) => run(&letter.to_string(), false, out),
        // LibreOffice reads these as commands of its own, unless they are words.
        Atom::Symbol(character) | Atom::TallBracket(character) => run(
            &character.to_string(),
            "|∣∤#%&^_~\\".contains(*character),
            out,
        ),
        Atom::Word(word) => run(&format!(" {word} "), true, out),
        Atom::Space => run("  ", true, out),
        Atom::Fraction(top, bottom) => {
            out.push_str("<m:f>");
            element("m:num", top, out);
            element("m:den", bottom, out);
            out.push_str("</m:f>");
        }
        Atom::Root(index, body) => {
            out.push_str("<m:rad>");
            match index {
                2 => out.push_str("<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>"),
                _ => element("m:deg", &(*index).into(), out),
            }
            element("m:e", body, out);
            out.push_str("</m:rad>");
        }
        Atom::Group(open, body, close) => {
            out.push_str(&format!(
                "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr>"
            ));
            element("m:e", body, out);
            out.push_str("</m:d>");
        }
        Atom::Subscript(_) | Atom::Superscript(_) | Atom::Break { .. } => {}
    }
}
