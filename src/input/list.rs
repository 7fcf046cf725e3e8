//! A line with no variable: coefficients, highest degree first.

use super::error::Fault;
use super::evaluate::{Evaluator, within_limits};
use super::lexer::{Kind, Line, Token};
use crate::algebra::{MAX_DEGREE, RatPoly, Ring};
use crate::resources::message::message;

/// Reads a list of coefficients, with or without brackets around it. Semicolons, commas or spaces
/// separate them; beside semicolons or tabs, a comma is a decimal mark.
pub(super) fn read(mut line: Line) -> Result<RatPoly, Fault> {
    strip_brackets(&mut line.tokens);
    let has = |line: &Line, kind| line.tokens.iter().any(|token| token.kind == kind);
    let tabs_separate = line.characters.contains(&'\t')
        && (0..line.tokens.len())
            .all(|index| line.tokens[index].kind != Kind::Comma || line.is_tight_comma(index));
    let separator = if has(&line, Kind::Semicolon) || tabs_separate {
        Kind::Semicolon
    } else {
        Kind::Comma
    };
    if separator == Kind::Semicolon {
        line.join_decimal_commas()?;
    } else {
        refuse_doubtful_commas(&line)?;
    }
    let entries: Vec<&[Token]> = if has(&line, separator) {
        line.tokens.split(|token| token.kind == separator).collect()
    } else {
        split_at_spaces(&line.tokens)
    };
    let mut evaluator = Evaluator::new(None, None);
    let mut coefficients = Vec::new();
    let mut position = 0;
    for entry in entries {
        let last = entry.last().ok_or_else(|| {
            Fault::at(
                position..position + 1,
                message!("error-missing-coefficient"),
            )
        })?;
        position = last.end + 1;
        let value = evaluator.equation(&line, entry)?.coefficient(0);
        if !(coefficients.is_empty() && value.is_zero()) {
            coefficients.push(value);
        }
        if coefficients.len() > MAX_DEGREE + 1 {
            return Err(Fault::at(
                last.span(),
                message!("error-degree-limit", limit = MAX_DEGREE),
            ));
        }
    }
    within_limits(RatPoly::from_descending(coefficients))
}

fn strip_brackets(tokens: &mut Vec<Token>) {
    let [first, inside @ .., last] = &tokens[..] else {
        return;
    };
    let are_a_pair = matches!(first.kind, Kind::Open(closer) if last.kind == Kind::Close(closer));
    if are_a_pair && !inside.is_empty() && is_never_unbalanced(inside) {
        *tokens = inside.to_vec();
    }
}

/// Whether no bracket closes one that was opened before these tokens, as in the middle of `(1)(2)`.
fn is_never_unbalanced(tokens: &[Token]) -> bool {
    let mut depth = 0;
    for token in tokens {
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) if depth == 0 => return false,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
    }
    true
}

/// Splits a list at its spaces. A space starts a new entry, unless it stands beside an operator or
/// inside brackets.
fn split_at_spaces(tokens: &[Token]) -> Vec<&[Token]> {
    let mut entries = Vec::new();
    let (mut start, mut depth) = (0, 0);
    for (index, pair) in tokens.windows(2).enumerate() {
        depth += i32::from(matches!(pair[0].kind, Kind::Open(_)))
            - i32::from(matches!(pair[0].kind, Kind::Close(_)));
        let ends_value = matches!(
            pair[0].kind,
            Kind::Number | Kind::Close(_) | Kind::Superscript
        );
        let starts_value = matches!(
            pair[1].kind,
            Kind::Number | Kind::Open(_) | Kind::Fraction | Kind::Plus | Kind::Minus
        );
        if depth == 0
            && pair[0].end < pair[1].start
            && ends_value
            && starts_value
            && !is_loose_sign(tokens, index + 1)
        {
            entries.push(&tokens[start..=index]);
            start = index + 1;
        }
    }
    entries.push(&tokens[start..]);
    // "1 - 2 3" is no list of two: read whole, it is refused at the numbers that meet.
    if (1..tokens.len()).any(|index| is_loose_sign(tokens, index)) {
        vec![tokens]
    } else {
        entries
    }
}

fn is_loose_sign(tokens: &[Token], index: usize) -> bool {
    matches!(tokens[index].kind, Kind::Plus | Kind::Minus)
        && tokens
            .get(index + 1)
            .is_some_and(|next| next.start > tokens[index].end)
}

/// Refuses a comma between digits that may not separate coefficients. `0,5, 2` and `0,5 2` mix two
/// ways to separate, so the tight comma may be a decimal mark. In `1,000,2` it may group thousands.
fn refuse_doubtful_commas(line: &Line) -> Result<(), Fault> {
    let spaced = line
        .tokens
        .windows(2)
        .any(|pair| pair[0].end < pair[1].start);
    let padded = |token: Token| {
        token.end - token.start > 1
            && line.characters[token.start] == '0'
            && line.characters[token.start + 1] != '.'
    };
    let doubtful = (0..line.tokens.len())
        .find(|&index| line.is_tight_comma(index) && (spaced || padded(line.tokens[index + 1])));
    match doubtful.map(|index| (line.tokens[index - 1], line.tokens[index + 1])) {
        Some((left, right)) => Err(Fault::at(
            left.start..right.end,
            message!(
                "error-list-comma",
                left = line.text(left.span()),
                right = line.text(right.span())
            ),
        )),
        None => Ok(()),
    }
}
