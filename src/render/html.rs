//! Text in HTML, and formulas in MathML.

use tera::{Kwargs, State, Tera};

use super::fit::fit_to_screen;
use super::outlet::Outlet;
use super::page::Pages;
use super::syntax::{Syntax, printable};
use super::templates::{Markup, escaped};
use super::view::safe;
use crate::Error;
use crate::document::{Atom, Class, Formula, RenderOptions};
use crate::narrate::Subject;

const SYNTAX: Syntax = Syntax {
    escape: words,
    formula,
    words: ["", ""],
    strong: ["<strong>", "</strong>"],
    code: ["<code>", "</code>"],
    citation: None,
};

const MARKUP: Markup = Markup {
    folder: "html",
    extensions: &[".html"],
    syntax: SYNTAX,
    fit: fit_to_screen,
    configure,
};

fn configure(tera: &mut Tera) {
    tera.set_escape_fn(|text, out| escaped(escape, text, out));
    tera.register_filter("css", |text: &str, _: Kwargs, _: &State<'_>| {
        safe(&css_string(text))
    });
}

/// The text as a CSS string, escaped so that nothing in it can end the string or the style element
/// around it.
fn css_string(text: &str) -> String {
    let escaped = text.chars().map(|character| match character {
        ' ' => character.to_string(),
        _ if character.is_alphanumeric() => character.to_string(),
        _ => format!("\\{:x} ", u32::from(character)),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
    outlet: &mut Outlet<'_>,
) -> Result<(), Error> {
    let start = if options.fragment {
        "html/body.html"
    } else {
        "html/document.html"
    };
    Pages::new(&MARKUP, subject, options)?.fill(start, outlet.progress, |text| outlet.write(text))
}

#[cfg(any(feature = "serve", feature = "browser"))]
pub(crate) fn as_html(text: &crate::document::Text) -> String {
    SYNTAX.text(text)
}

/// Writes escaped words. Punctuation that follows a formula is tied to it, since a browser would
/// otherwise break the line between them.
fn words(text: &str, out: &mut String) {
    let rest = text.trim_start_matches(['.', ',', ';', ':', ')', '?']);
    let marks = &text[..text.len() - rest.len()];
    if !marks.is_empty()
        && out.ends_with("</math>")
        && let Some(start) = out.rfind("<math")
    {
        out.insert_str(start, r#"<span class="whole">"#);
        out.extend([marks, "</span>"]);
        return escape(rest, out);
    }
    escape(text, out);
}

pub(super) fn escape(text: &str, out: &mut String) {
    for (character, _) in printable(text) {
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\'' => out.push_str("&#39;"),
            _ => out.push(character),
        }
    }
}

/// Writes a formula in MathML. Browsers do not break MathML, so a long formula becomes a row of
/// short ones.
fn formula(formula: &Formula, displayed: bool, out: &mut String) {
    let open = if displayed {
        r#"<math displaystyle="true">"#
    } else {
        "<math>"
    };
    let is_long = formula.width() > 12.0;
    out.push_str(open);
    for (element, breaks_after) in elements(formula) {
        out.push_str(&element);
        if breaks_after && is_long {
            out.extend(["</math><wbr>", open]);
        }
    }
    out.push_str("</math>");
}

fn row(formula: &Formula) -> String {
    ["<mrow>".to_owned()]
        .into_iter()
        .chain(elements(formula).into_iter().map(|(element, _)| element))
        .chain(["</mrow>".to_owned()])
        .collect()
}

fn token(tag: &str, attributes: &str, text: &str) -> String {
    let mut out = format!("<{tag}{attributes}>");
    escape(text, &mut out);
    out + "</" + tag + ">"
}

/// The formula's MathML elements, each with whether a line may end after it.
fn elements(formula: &Formula) -> Vec<(String, bool)> {
    let mut elements: Vec<(String, bool)> = Vec::new();
    for (atom, class) in formula.classified() {
        let element = match atom {
            Atom::Number(digits) => token("mn", "", digits),
            Atom::Letter(letter) => token("mi", "", &letter.to_string()),
            Atom::Word(word) => token("mo", r#" lspace="0.17em" rspace="0.17em""#, word),
            Atom::Symbol(character) | Atom::TallBracket(character) => {
                let attributes = match class {
                    Class::Operator | Class::Relation => r#" form="infix""#,
                    Class::Separator => r#" lspace="0" rspace="0.2em""#,
                    Class::Opening | Class::Ordinary => {
                        r#" lspace="0" rspace="0" stretchy="false""#
                    }
                };
                token("mo", attributes, &character.to_string())
            }
            Atom::Fraction(top, bottom) => format!("<mfrac>{}{}</mfrac>", row(top), row(bottom)),
            // A font's prime is raised already, and as a script it would be tiny.
            Atom::Superscript(script) if script.is_primes() => {
                let base = elements.pop().map(|(base, _)| base).unwrap_or_default();
                let primes = "′".repeat(script.0.len());
                let primes = token("mo", r#" lspace="0.1em" rspace="0""#, &primes);
                format!("<mrow>{base}{primes}</mrow>")
            }
            Atom::Subscript(script) | Atom::Superscript(script) => {
                let tag = if matches!(atom, Atom::Subscript(_)) {
                    "msub"
                } else {
                    "msup"
                };
                format!(
                    "<{tag}>{}{}</{tag}>",
                    elements
                        .pop()
                        .map_or("<mrow></mrow>".into(), |(base, _)| base),
                    row(script)
                )
            }
            Atom::Root(2, body) => format!("<msqrt>{}</msqrt>", row(body)),
            Atom::Root(index, body) => format!("<mroot>{}<mn>{index}</mn></mroot>", row(body)),
            Atom::Group(open, body, close) => {
                let stretch = if body.is_tall() {
                    ""
                } else {
                    r#" stretchy="false""#
                };
                format!(
                    "<mrow><mo{stretch}>{open}</mo>{}<mo{stretch}>{close}</mo></mrow>",
                    row(body)
                )
            }
            Atom::Space => r#"<mspace width="0.6em"></mspace>"#.into(),
            Atom::Break { .. } => {
                if let Some((_, breaks_after)) = elements.last_mut() {
                    *breaks_after = true;
                }
                continue;
            }
        };
        elements.push((element, matches!(class, Class::Operator | Class::Relation)));
    }
    elements
}
