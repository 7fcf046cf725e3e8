//! Text files: one problem a line.

use rayon::prelude::*;

use super::ProblemSet;
use crate::input::error::Fault;
use crate::input::lexer::{is_function, superscript_digit};
use crate::input::{InputError, Problem, parse};
use crate::resources::message::message;

pub(super) fn read(name: &str, text: &str, set: &mut ProblemSet) {
    let uncommented = text
        .lines()
        .zip(1..)
        .map(|(line, number)| (line.split('#').next().unwrap_or(line), number));
    let mut lines = uncommented.filter(|(line, _)| !is_blank(line)).peekable();
    while let Some((line, number)) =
        lines.next_if(|(line, _)| is_title(line) && parse_labelled(line).is_err())
    {
        set.note_title(name, number, line);
    }
    if !set.has_room_for(lines.clone().count()) {
        return;
    }
    let lines: Vec<(&str, usize)> = lines.collect();
    let read = |&(line, number): &(&str, usize)| {
        parse_labelled(line).map_err(|(error, offset)| {
            let error = if is_title(line) {
                Fault::everywhere(message!("error-stray-text")).in_text(line)
            } else {
                error.shown_in(line, offset)
            };
            error.on_line(number).in_file(name)
        })
    };
    let problems: Vec<_> = lines.par_iter().with_min_len(256).map(read).collect();
    for problem in problems {
        set.push(problem);
    }
}

pub(super) fn is_blank(text: &str) -> bool {
    text.chars()
        .all(|character| character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}'))
}

/// Words, or a rule under them, with nothing that only a formula has. A mistyped problem is no
/// title.
pub(super) fn is_title(line: &str) -> bool {
    let mut words = line.split(|character: char| !character.is_alphabetic() && character != '\\');
    let has_word =
        words.any(|word| word.chars().count() >= 3 && !word.contains('\\') && !is_function(word));
    let has_formula = line
        .chars()
        .any(|character| "^=+*".contains(character) || superscript_digit(character).is_some());
    let is_rule = line.trim().len() >= 3
        && line
            .trim()
            .chars()
            .all(|character| "-=_*".contains(character));
    let names_problem = || {
        line.rsplit_once(':')
            .is_some_and(|(_, rest)| is_bare_formula(rest))
    };
    is_rule || has_word && (line.trim_end().ends_with(':') || !has_formula && !names_problem())
}

/// Such as `x3 - 2`: a lone letter, a digit and no word.
fn is_bare_formula(text: &str) -> bool {
    let words: Vec<&str> = text
        .split(|character: char| !character.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect();
    !words.is_empty()
        && words.iter().all(|word| word.chars().count() == 1)
        && text.contains(['-', '−', '–'])
        && text.contains(|character: char| character.is_ascii_digit())
}

/// Reads a problem that may start with `1.`, `a)`, `(iv)`, a bullet or `Name:`. An error comes with
/// the number of characters before the problem.
pub(crate) fn parse_labelled(line: &str) -> Result<Problem, (InputError, usize)> {
    let (label, rest) = split_label(line).map_err(|fault| (fault.in_text(line), 0))?;
    let offset = || line[..line.len() - rest.len()].chars().count();
    let problem = parse(rest).map_err(|error| (error, offset()))?;
    // "Date: 2026 12 20" and "Class: B" are not problems.
    let only_words_and_numbers = || is_title(line) && !rest.contains([',', ';', '-', '−']);
    if label.is_some_and(|label| label.chars().count() > 4) && only_words_and_numbers() {
        return Err((
            Fault::everywhere(message!("error-stray-text")).in_text(line),
            0,
        ));
    }
    Ok(Problem {
        label: label.map(str::to_owned),
        ..problem
    })
}

fn split_label(line: &str) -> Result<(Option<&str>, &str), Fault> {
    let line = line.trim_start_matches(|character: char| {
        character.is_whitespace() || "\u{feff}•◦▪".contains(character)
    });
    if let Some((label, rest)) = line
        .rsplit_once(':')
        .filter(|(label, rest)| !rest.starts_with('=') && is_name(label))
    {
        return Ok((Some(label.trim()), rest));
    }
    let inner = line.strip_prefix('(');
    let body = inner.unwrap_or(line);
    let (mark, after) = body.split_at(
        body.find(|character: char| !character.is_ascii_alphanumeric())
            .unwrap_or(body.len()),
    );
    let numbered = (1..=6).contains(&mark.len())
        && mark.starts_with(|first: char| first.is_ascii_digit())
        && mark
            .trim_start_matches(|digit: char| digit.is_ascii_digit())
            .len()
            <= 1;
    let lettered = mark.len() == 1
        || !mark.is_empty()
            && mark
                .to_lowercase()
                .chars()
                .all(|letter| "ivx".contains(letter));
    if !numbered && !lettered {
        return Ok((None, line));
    }
    let closed = after
        .strip_prefix(".)")
        .or_else(|| after.strip_prefix(')'))
        .or_else(|| after.strip_prefix(".- "));
    if let (None, Some(rest)) = (inner, closed) {
        return Ok((Some(mark), rest));
    }
    let Some(rest) = (if inner.is_some() {
        closed
    } else {
        after.strip_prefix('.')
    }) else {
        return Ok((None, line));
    };
    // "(x) (x + 1)" and "(2x) (x + 1)" are products, and "1. -3. 2." is a list.
    let repeats_variable = mark
        .chars()
        .any(|letter| letter.is_alphabetic() && rest.contains(letter));
    let dotted_list = inner.is_none() && rest.contains(". ") && !rest.contains(char::is_alphabetic);
    if repeats_variable || dotted_list || is_blank(rest) {
        Ok((None, line))
    } else if rest.starts_with(char::is_whitespace) {
        Ok((Some(mark), rest))
    } else if numbered && rest.starts_with(|next: char| next.is_alphabetic() || next == '(') {
        Err(Fault::at(
            0..line.len() - rest.len(),
            message!("error-label-or-factor", text = mark),
        ))
    } else {
        Ok((None, line))
    }
}

/// Whether the text before a colon names a problem. In `(x + 1):2` the colon would divide.
fn is_name(label: &str) -> bool {
    let label = label.trim();
    let has_word = label
        .split(|character: char| !character.is_alphabetic())
        .any(|word| word.chars().count() > 1);
    !label.is_empty()
        && (has_word
            || label
                .chars()
                .all(|character| character.is_alphanumeric() || " .".contains(character)))
}
