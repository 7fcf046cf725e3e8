//! The LaTeX format and its formulas, for pdfTeX, XeTeX and LuaTeX alike.

use std::path::Path;

use tera::{Context, Kwargs, State, Tera};

use super::fit::fit;
use super::latex_text::{escape, has_unknown_character, letter, symbol};
use super::outlet::Outlet;
use super::page::{Pages, fill_slides, wants_slides};
use super::syntax::Syntax;
use super::templates::{Markup, Templates, escaped, use_angle_delimiters};
use super::view::{map, safe};
use crate::Error;
use crate::document::{Atom, Citation, Class, Formula, RenderOptions};
use crate::narrate::Subject;

/// The gap between statements.
pub(super) const WIDE_SPACE: &str = r"\hskip.45em\relax";

const SYNTAX: Syntax = Syntax {
    escape,
    formula,
    words: ["", ""],
    strong: [r"\textbf{", "}"],
    code: [r"\texttt{", "}"],
    citation: Some(citation),
};

pub(super) const MARKUP: Markup = Markup {
    folder: "latex",
    extensions: &[".tex"],
    syntax: SYNTAX,
    fit,
    configure,
};

fn configure(tera: &mut Tera) {
    use_angle_delimiters(tera);
    tera.set_escape_fn(|text, out| escaped(escape, text, out));
    // A string for a PDF's properties, in hexadecimal UTF-16, so that TeX reads none of its characters.
    tera.register_filter("pdf_string", |text: &str, _: Kwargs, _: &State<'_>| {
        let digits: String = text
            .encode_utf16()
            .map(|unit| format!("{unit:04X}"))
            .collect();
        safe(&format!("<FEFF{digits}>"))
    });
}

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    let mut lacks_character = false;
    source(subject, options, outlet.progress, |text| {
        lacks_character |= has_unknown_character(&text);
        outlet.write(text);
    })?;
    if lacks_character {
        let note = "TeX prints a character that its fonts lack as its code, such as [U+4E2D]";
        outlet.notes.push(note.into());
    }
    Ok(())
}

/// Hands the source to `write`, piece by piece.
pub(super) fn source(
    subject: Subject<'_>,
    options: &RenderOptions,
    progress: &dyn Fn(f64),
    write: impl FnMut(String),
) -> Result<(), Error> {
    if wants_slides(subject, options) {
        let start = if options.fragment {
            "latex/frames.tex"
        } else {
            "latex/slides.tex"
        };
        return fill_slides(&MARKUP, start, subject, options).map(write);
    }
    let start = if options.fragment {
        "latex/fragment.tex"
    } else {
        "latex/document.tex"
    };
    Pages::new(&MARKUP, subject, options)?.fill(start, progress, write)
}

/// The lines that a fragment needs in the preamble.
pub(crate) fn preamble(folder: Option<&Path>) -> Result<String, Error> {
    fill_for_hosts("latex/preamble.tex", None, folder)
}

/// The same lines for `\usepackage{name}`.
pub(crate) fn package(name: &str, folder: Option<&Path>) -> Result<String, Error> {
    if !name
        .chars()
        .all(|character| character.is_ascii_alphanumeric() || "-_".contains(character))
    {
        return Err(Error::request(
            format!("{name:?} cannot be the name of a LaTeX package"),
            "use letters, digits and hyphens, as in rootsheet.sty",
        ));
    }
    fill_for_hosts("latex/package.tex", Some(name), folder)
}

fn fill_for_hosts(
    start: &str,
    package: Option<&str>,
    folder: Option<&Path>,
) -> Result<String, Error> {
    let mut context = Context::new();
    context.insert_value(
        "document",
        map!(fragment: true, draws: true, package: package.map(safe)),
    );
    Templates::load(&MARKUP, folder)?.fill(start, &context)
}

fn citation(cited: &Citation, out: &mut String) {
    let name = if cited.is_figure {
        r"\figurename"
    } else {
        r"\tablename"
    };
    out.extend([name, r"~\ref{", &cited.label, "}"]);
}

fn formula(formula: &Formula, _displayed: bool, out: &mut String) {
    out.push('$');
    atoms(formula, out);
    out.push('$');
}

fn braced(command: &str, formula: &Formula, out: &mut String) {
    out.extend([command, "{"]);
    atoms(formula, out);
    out.push('}');
}

fn delimiter(character: char, out: &mut String) {
    out.extend(
        matches!(character, '{' | '}')
            .then_some('\\')
            .into_iter()
            .chain([character]),
    );
}

/// Writes a formula as TeX's mathematics, without the dollar signs around it. Its breaks become
/// penalties, among which TeX chooses.
pub(super) fn atoms(formula: &Formula, out: &mut String) {
    for atom in &formula.0 {
        match atom {
            // Braces keep TeX from spacing a decimal comma, and Spanish babel from changing a
            // point.
            Atom::Number(digits) => out.push_str(&digits.replace(',', "{,}").replace('.', "{.}")),
            Atom::Letter(character) => letter(*character, out),
            Atom::Symbol('…') => out.push_str(r"\ldots "),
            Atom::Symbol(':') => out.push_str(r"\colon "),
            // Spanish babel reads <- and << as shorthands.
            Atom::Symbol(character @ ('<' | '>')) => out.extend([' ', *character, ' ']),
            Atom::Symbol(character @ ('#' | '$' | '%' | '&' | '_' | '\\' | '^' | '~')) => {
                out.push_str(r"\mbox{");
                escape(&character.to_string(), out);
                out.push('}');
            }
            Atom::Symbol(character @ (' '..='~')) => delimiter(*character, out),
            Atom::Symbol(character) => out.push_str(symbol(*character).unwrap_or("?")),
            Atom::TallBracket(bracket) => {
                out.push_str(if atom.class() == Class::Opening {
                    r"\mathopen{\left"
                } else {
                    r"\mathclose{\left"
                });
                delimiter(*bracket, out);
                out.push_str(r"\vphantom{\frac11}\right.\kern-.1em}");
            }
            Atom::Word(word) => {
                out.push_str(r"\mathop{\textrm{");
                escape(word, out);
                out.push_str(r"}}\nolimits ");
            }
            Atom::Fraction(top, bottom) => {
                braced(r"\frac", top, out);
                braced("", bottom, out);
            }
            Atom::Subscript(script) => braced("_", script, out),
            Atom::Superscript(script) => braced("^", script, out),
            Atom::Root(2, body) => braced(r"\sqrt", body, out),
            Atom::Root(index, body) => braced(&format!(r"\sqrt[{index}]"), body, out),
            Atom::Group(open, body, close) => {
                // Braces keep a short group on one line.
                let [left, right, end] = if body.is_tall() {
                    [r"{\left", r"\right", "}"]
                } else {
                    ["{", "", "}"]
                };
                out.push_str(left);
                delimiter(*open, out);
                atoms(body, out);
                out.push_str(right);
                delimiter(*close, out);
                out.push_str(end);
            }
            Atom::Space => out.extend([WIDE_SPACE, " "]),
            Atom::Break { reluctant } => out.push_str(if *reluctant {
                r"\penalty2000 "
            } else {
                r"\penalty200 "
            }),
        }
        // TeX reads its input a line at a time, into a buffer of limited size.
        if matches!(atom, Atom::Break { .. } | Atom::Symbol('+' | '−')) && ends_in_long_line(out)
        {
            out.push('\n');
        }
    }
}

fn ends_in_long_line(source: &str) -> bool {
    const LONG_LINE: usize = 400;
    source.len() > LONG_LINE && !source.as_bytes()[source.len() - LONG_LINE..].contains(&b'\n')
}
