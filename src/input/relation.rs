//! The sign of an inequality. It is replaced by an equals sign of the same length, so the rest is
//! read as an equation, and errors keep their place.

use super::error::Fault;
use super::groups::Braces;
use super::lexer::Line;
use super::pattern::{blank_matches, pattern};
use crate::resources::message::message;
use crate::trace::Relation;

/// An inequality as the text of an equation, with the relation that was replaced. `None` if the
/// text is no inequality.
pub(super) fn as_equation(text: &str) -> Result<Option<(String, Relation)>, Fault> {
    if !text.contains(['<', '>', '≤', '≥', '≠', '⩽', '⩾', '!', '~', '\\', '&']) {
        return Ok(None);
    }
    // Signs that stand together are one run, which is read whole. An arrow is no relation.
    let signs =
        pattern!(r"->|[!~]?[=<>≤≥≠⩽⩾](?:\s*[=<>≤≥≠⩽⩾])*|&(?:lt|gt);=?|&(?:le|ge|ne);|\\[a-z]+");
    // Matlab and Python start a line with a prompt.
    let prompt = text.len() - text.trim_start_matches(['>', ' ']).len();
    let place = |start: usize| text[..start].chars().count()..text[..start].chars().count() + 1;
    let mut found = Vec::new();
    // A tag that follows a sign is no part of its run.
    let tags = blank_matches(text, pattern!(r"</?(?:i|b|em|strong|var|span|sup)>"));
    for sign in signs.find_iter(&tags).filter(|sign| sign.start() >= prompt) {
        let run: String = sign.as_str().split_whitespace().collect();
        match relation(&run) {
            Some(relation) => found.push((sign, relation)),
            None if run.contains(['<', '>', '≤', '≥', '≠', '⩽', '⩾', '~']) && run != "->" =>
            {
                return Err(Fault::at(
                    place(sign.start()),
                    message!("error-relation", text = run),
                ));
            }
            None => {}
        }
    }
    let mut found = found.into_iter();
    let Some((sign, relation)) = found.next() else {
        return Ok(None);
    };
    if let Some((second, _)) = found.next() {
        return Err(Fault::at(
            place(second.start()),
            message!("error-two-relations"),
        ));
    }
    let (left, right) = (&text[..sign.start()], &text[sign.end()..]);
    if would_be_a_name(left, right) || !text.contains(char::is_alphabetic) {
        return Err(Fault::at(place(sign.start()), message!("error-region")));
    }
    let length = sign.as_str().chars().count();
    Ok(Some((format!("{left}{:length$}{right}", "="), relation)))
}

fn relation(sign: &str) -> Option<Relation> {
    Some(match sign {
        "<" | "&lt;" | r"\lt" => Relation::Less,
        ">" | "&gt;" | r"\gt" => Relation::Greater,
        "<=" | "=<" | "≤" | "⩽" | "&le;" | "&lt;=" | r"\le" | r"\leq" | r"\leqslant" => {
            Relation::LessOrEqual
        }
        ">=" | "=>" | "≥" | "⩾" | "&ge;" | "&gt;=" | r"\ge" | r"\geq" | r"\geqslant" => {
            Relation::GreaterOrEqual
        }
        "!=" | "~=" | "<>" | "≠" | "&ne;" | r"\ne" | r"\neq" => Relation::NotEqual,
        _ => return None,
    })
}

/// Whether the left side, such as `y` or `P(x)`, would only name the polynomial if an equals sign
/// followed it. The inequality would then lose that side.
fn would_be_a_name(left: &str, right: &str) -> bool {
    let Ok(mut line) = Line::scan(&format!("{left}={right}"), Braces::Printed) else {
        return false;
    };
    let count = line.tokens.len();
    line.take_name();
    line.tokens.len() < count && !left.contains('=')
}
