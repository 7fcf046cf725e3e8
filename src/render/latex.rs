//! Text and formulas in LaTeX, for pdfTeX, XeTeX and LuaTeX alike, whatever babel makes active.

use std::path::Path;

use tera::{Context, Tera};
use unicode_normalization::UnicodeNormalization;

use super::page::fill_page;
use super::syntax::{Syntax, printable};
use super::templates::{Markup, Templates, escaped, use_angle_delimiters};
use super::view::map;
use super::written::Written;
use crate::Error;
use crate::document::{Atom, Class, Formula, RenderOptions};
use crate::narrate::Subject;
use crate::resources::letters::{greek_name, latin_twin};

/// The gap between statements.
pub(super) const WIDE_SPACE: &str = r"\hskip.45em\relax";

/// The preamble's macro for a character that TeX's fonts may lack.
const UNKNOWN_CHARACTER: &str = r"\rootsheetCharacter{";

const SYNTAX: Syntax = Syntax {
    escape,
    formula,
    strong: [r"\textbf{", "}"],
};

pub(super) const MARKUP: Markup = Markup {
    folder: "latex",
    extensions: &[".tex"],
    syntax: SYNTAX,
    configure,
};

fn configure(tera: &mut Tera) {
    use_angle_delimiters(tera);
    tera.set_escape_fn(|text, out| escaped(escape, text, out));
}

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<Written<String>, Error> {
    let start = if options.fragment {
        "latex/fragment.tex"
    } else {
        "latex/document.tex"
    };
    let mut written = Written::from(fill_page(&MARKUP, start, subject, options)?);
    if has_unknown_character(&written.content) {
        let note = "TeX prints a character that its fonts lack as its code, such as [U+4E2D]";
        written.notes.push(note.into());
    }
    Ok(written)
}

pub(super) fn has_unknown_character(source: &str) -> bool {
    source.contains(UNKNOWN_CHARACTER)
}

/// The lines that a fragment needs in the preamble.
pub(crate) fn preamble(folder: Option<&Path>) -> Result<String, Error> {
    let mut context = Context::new();
    context.insert_value("document", map!(fragment: true, draws: true));
    Templates::load(&MARKUP, folder)?.fill("latex/preamble.tex", &context)
}

fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        '−' => "-",
        '±' => r"\pm ",
        '·' => r"\cdot ",
        '×' => r"\times ",
        '≠' => r"\neq ",
        '≤' => r"\leq ",
        '≥' => r"\geq ",
        '≈' => r"\approx ",
        '≡' => r"\equiv ",
        '∣' => r"\mid ",
        '∤' => r"\nmid ",
        '∈' => r"\in ",
        '⇒' => r"\Rightarrow ",
        '→' => r"\to ",
        '∞' => r"\infty ",
        '∅' => r"\varnothing ",
        '∑' => r"\sum ",
        '√' => r"\surd ",
        '′' => r"\prime ",
        '⋯' => r"\cdots ",
        '⋮' => r"\vdots ",
        'ℚ' => r"\mathbb{Q}",
        'ℝ' => r"\mathbb{R}",
        'ℤ' => r"\mathbb{Z}",
        'ℕ' => r"\mathbb{N}",
        'ℂ' => r"\mathbb{C}",
        _ => return None,
    })
}

fn letter(character: char, out: &mut String) {
    match greek_name(character) {
        Some(name) => out.extend([
            "\\",
            if matches!(character, 'ε' | 'φ') {
                "var"
            } else {
                ""
            },
            name,
            " ",
        ]),
        None => out.push(latin_twin(character).unwrap_or(character)),
    }
}

pub(super) fn escape(text: &str, out: &mut String) {
    let characters = printable(text);
    for (index, &(character, may_break)) in characters.iter().enumerate() {
        if may_break {
            out.push_str(r"\allowbreak{}");
        }
        // -- and ,, are ligatures.
        if matches!(character, '-' | ',') && index > 0 && characters[index - 1].0 == character {
            out.push_str(r"\kern0pt\relax");
        }
        escape_character(character, out);
    }
}

fn escape_character(character: char, out: &mut String) {
    let command = match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => return out.extend(['\\', character]),
        '\\' => r"\textbackslash{}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '`' => r"\textasciigrave{}",
        '\'' => r"\textquotesingle{}",
        '"' => r"\rootsheetLatin{\textquotedbl}",
        // After \\, a bracket or a star would be read as its argument.
        '[' => "{[}",
        ']' => "{]}",
        '*' => "{*}",
        '\u{a0}' => r"\nobreakspace{}",
        '«' | '»' | '‹' | '›' | '„' | '‚' | 'Ð' | 'ð' | 'Þ' | 'þ' | 'Đ' | 'đ' | 'Ą' | 'ą' | 'Ę'
        | 'ę' | 'Į' | 'į' | 'Ų' | 'ų' | 'Ŋ' | 'ŋ' => {
            return out.extend([r"\rootsheetLatin{", character.encode_utf8(&mut [0; 4]), "}"]);
        }
        ' '..='~'
        | '¡'..='ÿ'
        | 'Ł'
        | 'ł'
        | 'Œ'
        | 'œ'
        | 'ı'
        | '–'
        | '—'
        | '‘'
        | '’'
        | '“'
        | '”'
        | '…'
        | '•'
        | '€'
        | '™'
        | '†'
        | '‰'
        | '№' => return out.push(character),
        _ => return escape_rare(character, out),
    };
    out.push_str(command);
}

fn escape_rare(character: char, out: &mut String) {
    let mut math = String::from(symbol(character).unwrap_or_default());
    if crate::resources::letters::is_variable(character) {
        letter(character, &mut math);
    } else if let (Some(digit @ ('0'..='9' | 'n')), '⁰'..='₉') =
        (character.nfkc().next(), character)
    {
        math = format!("{{}}{}{digit}", if character < '₀' { '^' } else { '_' });
    }
    if !math.is_empty() {
        return out.extend([r"\ensuremath{", &math, "}"]);
    }
    let mut parts = character.nfd();
    let base = parts.next().filter(char::is_ascii_alphabetic);
    let accents: Option<Vec<char>> = parts
        .map(|mark| {
            "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{323}\u{326}\u{327}"
                .chars()
                .zip("`'^~=u.\"rHvdcc".chars())
                .find(|(known, _)| *known == mark)
                .map(|(_, command)| command)
        })
        .collect();
    match base.zip(accents) {
        // One accent command on a letter is safe in every engine; a second is stacked by the preamble.
        Some((base, accents)) if accents.len() == 1 => {
            out.push_str(&format!("\\{}{{{base}}}", accents[0]))
        }
        Some((base, accents)) if accents.len() == 2 && "dc".contains(accents[0]) => {
            out.push_str(&format!("\\{}{{\\{}{{{base}}}}}", accents[0], accents[1]))
        }
        Some((base, accents)) if accents.len() == 2 => out.push_str(&format!(
            "\\rootsheetAccents{{\\{}{{}}}}{{\\{}{{{base}}}}}",
            accents[1], accents[0]
        )),
        _ => out.push_str(&format!(
            "{UNKNOWN_CHARACTER}{:04X}}}",
            u32::from(character)
        )),
    }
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

pub(super) fn atoms(formula: &Formula, out: &mut String) {
    for atom in &formula.0 {
        match atom {
            // Braces keep TeX from spacing a decimal comma, and Spanish babel from changing a point.
            Atom::Number(digits) => out.push_str(&digits.replace(',', "{,}").replace('.', "{.}")),
            Atom::Letter(character) => letter(*character, out),
            Atom::Symbol('…') => out.push_str(r"\ldots "),
            Atom::Symbol(':') => out.push_str(r"\colon "),
            // Spanish babel reads <- and << as shorthands.
            Atom::Symbol(character @ ('<' | '>')) => out.extend([' ', *character, ' ']),
            Atom::Symbol(character @ (' '..='~')) if "#$%&_\\^~".contains(*character) => out
                .extend([
                    r"\mbox{",
                    &SYNTAX.text(&crate::document::Text::words(&character.to_string())),
                    "}",
                ]),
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
        if matches!(atom, Atom::Break { .. } | Atom::Symbol('+' | '−'))
            && !out
                .as_bytes()
                .iter()
                .rev()
                .take(400)
                .any(|&byte| byte == b'\n')
            && out.len() > 400
        {
            out.push('\n');
        }
    }
}
