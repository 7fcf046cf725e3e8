//! Starts of lines that may be labels or mathematics: `- `, `1 - `, `1.1 ` and `1 `.

use super::entry::{Entry, Note, reading};
use super::terms::{is_in_order, is_one_term, repeats_constant};
use crate::input::pattern::pattern;
use crate::resources::message::message;

/// With fewer lines than this, a pattern may be chance.
const CONVINCING: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// `- x^2`
    Bullet,
    /// `1) - x^2`
    DashAfterLabel,
    /// `1 - x^2` or `a - x^2`
    Dash,
    /// `1.1 x^2`
    Decimal,
    /// `1 x^2`
    Spaced,
    /// `1.2x^2`, if it is the label `1.` and then `2x^2`
    Glued,
}

struct Prefix {
    kind: Kind,
    /// Which entry starts with it.
    index: usize,
    mark: String,
    length: usize,
}

#[derive(PartialEq)]
enum Verdict {
    Labels,
    Doubtful,
    Mathematics,
}

/// Decides, for each kind of prefix, whether the lines that start with it show labels or
/// mathematics. Labels are taken off with a note, and a line that could be read either way is
/// refused.
pub(super) fn settle(entries: &mut [Entry], notes: &mut Vec<Note>) {
    let mut found = Vec::new();
    for (index, entry) in entries.iter_mut().enumerate() {
        match Prefix::of(entry, index) {
            Some(prefix) if prefix.is_outside_formula(entry) => prefix.take_from(entry),
            prefix => found.extend(prefix),
        }
    }
    let items = entries.iter().filter(|entry| entry.is_item).count();
    for kind in [
        Kind::Bullet,
        Kind::DashAfterLabel,
        Kind::Dash,
        Kind::Decimal,
        Kind::Spaced,
        Kind::Glued,
    ] {
        let alike: Vec<&Prefix> = found.iter().filter(|prefix| prefix.kind == kind).collect();
        let peers = if kind == Kind::DashAfterLabel {
            items
        } else {
            entries.len() - items
        };
        let verdict = match kind {
            _ if alike.len() < 2 => Verdict::Mathematics,
            Kind::Bullet | Kind::DashAfterLabel => judge_dashes(&alike, entries, peers),
            Kind::Glued => judge_glued(&alike, entries, peers),
            _ => judge_numbers(&alike, entries, peers),
        };
        if verdict == Verdict::Labels {
            let first = &entries[alike[0].index];
            notes.push(first.note(format!(
                "“{}” and the like start {} lines, and are taken as labels or bullets",
                first.body()[..alike[0].length].trim(),
                alike.len()
            )));
        }
        for prefix in alike {
            if verdict == Verdict::Labels {
                prefix.take_from(&mut entries[prefix.index]);
            } else if verdict == Verdict::Doubtful || prefix.is_doubtful_alone(entries) {
                prefix.refuse(&mut entries[prefix.index]);
            }
        }
    }
    refuse_numbered_rows(entries);
}

fn judge_dashes(alike: &[&Prefix], entries: &[Entry], peers: usize) -> Verdict {
    let is_everywhere = alike.len() == peers;
    let is_odd = alike.iter().any(|prefix| prefix.is_odd_as_typed(entries));
    let are_bullets = alike[0].kind == Kind::Bullet && alike.len() >= CONVINCING
        || alike
            .iter()
            .all(|prefix| entries[prefix.index].has_open_label());
    if is_everywhere && (is_odd || are_bullets) {
        Verdict::Labels
    } else if is_everywhere || alike[0].kind == Kind::Bullet && (is_odd || 2 * alike.len() > peers)
    {
        Verdict::Doubtful
    } else {
        Verdict::Mathematics
    }
}

/// Judges starts such as `1.2x^2`, which may be the label `1.` and then `2x^2`. They are doubtful
/// if every line has one, and their whole parts count 1, 2, 3 while their decimals vary.
fn judge_glued(alike: &[&Prefix], entries: &[Entry], peers: usize) -> Verdict {
    let counts = alike
        .iter()
        .zip(1..)
        .all(|(prefix, number)| place_of(&prefix.mark) == [number]);
    let first_decimal = |prefix: &Prefix| prefix.rest(&entries[prefix.index]).chars().next();
    let vary = alike
        .iter()
        .any(|prefix| first_decimal(prefix) != first_decimal(alike[0]));
    if alike.len() == peers && peers >= CONVINCING && counts && vary {
        Verdict::Doubtful
    } else {
        Verdict::Mathematics
    }
}

/// Judges numbers or letters that start several lines. They look like labels if they count up, and
/// if the lines are odd with them but sound without them.
fn judge_numbers(alike: &[&Prefix], entries: &[Entry], peers: usize) -> Verdict {
    let places: Vec<Vec<u32>> = alike.iter().map(|prefix| place_of(&prefix.mark)).collect();
    let counts = places.windows(2).any(|pair| follows(&pair[0], &pair[1]))
        && places
            .windows(2)
            .all(|pair| follows(&pair[0], &pair[1]) || pair[1].last() == Some(&1));
    let is_everywhere = alike.len() == peers;
    if !counts && !is_everywhere {
        return Verdict::Mathematics;
    }
    let rests = || {
        alike
            .iter()
            .map(|prefix| prefix.rest(&entries[prefix.index]))
    };
    if rests().all(is_one_term) {
        return Verdict::Mathematics;
    }
    let odd = alike
        .iter()
        .filter(|prefix| prefix.is_odd_as_typed(entries))
        .count();
    let rises = places.is_sorted_by(|left, right| left < right);
    // Some programs put a space after every coefficient.
    let spaces_coefficients = rests().any(|rest| pattern!(r"\d [A-Za-z]").is_match(rest));
    match alike[0].kind {
        Kind::Spaced | Kind::Decimal if spaces_coefficients && !counts => Verdict::Mathematics,
        Kind::Spaced | Kind::Decimal if spaces_coefficients => Verdict::Doubtful,
        _ if is_everywhere
            && alike
                .iter()
                .all(|prefix| reading(entries[prefix.index].body()).is_none()) =>
        {
            Verdict::Labels
        }
        _ if counts && odd > 0 || rises && odd == alike.len() => Verdict::Labels,
        Kind::Decimal if counts && is_everywhere && places[0].last() == Some(&1) => Verdict::Labels,
        Kind::Decimal if counts || rises && places[0][0] == places[1][0] => Verdict::Doubtful,
        _ if is_everywhere && (counts || rises && odd > 0) => Verdict::Doubtful,
        _ => Verdict::Mathematics,
    }
}

/// A label as a number for each of its levels: `1.2` is `[1, 2]`, `3b` is `[3, 2]` and `c` is
/// `[3]`.
fn place_of(mark: &str) -> Vec<u32> {
    pattern!(r"\d+|[A-Za-z]")
        .find_iter(mark)
        .map(|part| {
            let letter = part.as_str().as_bytes()[0].to_ascii_lowercase();
            part.as_str()
                .parse()
                .unwrap_or_else(|_| u32::from(letter.saturating_sub(b'a')) + 1)
        })
        .collect()
}

/// Whether one level goes up by one, and those below it start again.
fn follows(before: &[u32], after: &[u32]) -> bool {
    let level = before
        .iter()
        .zip(after)
        .position(|(left, right)| left != right);
    level.is_some_and(|level| {
        before[level].checked_add(1) == Some(after[level])
            && after[level + 1..].iter().all(|&lower| lower == 1)
    })
}

impl Prefix {
    /// The start of this entry that might be a label or a bullet, if it has one and what follows
    /// could be a problem by itself.
    fn of(entry: &Entry, index: usize) -> Option<Self> {
        let body = entry.body();
        if entry.starts_with_power() {
            return None;
        }
        let dash = pattern!(r"^()[-–—]\s+");
        let patterns = if entry.is_item {
            vec![(Kind::DashAfterLabel, dash)]
        } else {
            vec![
                (Kind::Bullet, dash),
                (
                    Kind::Dash,
                    pattern!(r"^([1-9]\d{0,2}(?:\.\d+)*[a-h]?|0[1-9]|[a-hA-H]|[IVX]+) *[-–—]\s+"),
                ),
                (Kind::Decimal, pattern!(r"^\(?([1-9]\d?[.,][1-9]\d?)\)?\s+")),
                (
                    Kind::Spaced,
                    pattern!(r"^\[?([1-9]\d{0,2}[a-h]?|0[1-9])\]? +"),
                ),
                (Kind::Dash, pattern!(r"^([1-9]\d{0,2})[-–—]")),
                (Kind::Glued, pattern!(r"^([1-9]\d?)\.")),
            ]
        };
        let (kind, found) = patterns
            .into_iter()
            .find_map(|(kind, pattern)| Some((kind, pattern.captures(body)?)))?;
        let rest = &body[found[0].len()..];
        let is_problem = rest.contains(char::is_alphabetic)
            || rest.contains([',', ';']) && kind != Kind::Decimal
            || kind == Kind::Bullet;
        (is_problem && !rest.starts_with(['+', '*', '/', '^', '='])).then(|| Self {
            kind,
            index,
            mark: found[1].to_owned(),
            length: found[0].len(),
        })
    }

    fn rest<'a>(&self, entry: &'a Entry) -> &'a str {
        &entry.body()[self.length..]
    }

    /// Whether a delimiter, a word or a label follows it, so that it cannot be part of the formula.
    fn is_outside_formula(&self, entry: &Entry) -> bool {
        pattern!(r"^(?:[$`]|\\[(\[]|\*\*|[A-Za-zÀ-ÿ]{3}|\w{1,3}\) )").is_match(self.rest(entry))
    }

    /// Whether nobody would have written the line so, if this were part of the problem.
    fn is_odd_as_typed(&self, entries: &[Entry]) -> bool {
        let (whole, rest) = (entries[self.index].body(), self.rest(&entries[self.index]));
        let is_list = !rest.contains(char::is_alphabetic);
        let is_odd = match self.kind {
            Kind::Bullet | Kind::DashAfterLabel => rest.starts_with(['-', '−', '–']),
            Kind::Spaced if self.mark == "1" => true,
            _ => !is_in_order(whole) && is_in_order(rest),
        };
        is_odd || is_list || reading(whole).is_none() && reading(rest).is_some()
    }

    /// Whether this prefix may be a label although the list shows no pattern, as in `1 - x^2 + 6`,
    /// `- -x + 1`, or a `2 ` after a `1.`.
    fn is_doubtful_alone(&self, entries: &[Entry]) -> bool {
        let (whole, rest) = (entries[self.index].body(), self.rest(&entries[self.index]));
        let above = entries[..self.index]
            .last()
            .and_then(|above| above.label.as_deref());
        match self.kind {
            Kind::DashAfterLabel if entries[self.index].has_open_label() => true,
            Kind::Bullet | Kind::DashAfterLabel => rest.starts_with(['-', '−', '–']),
            Kind::Dash if whole[..self.length].ends_with(' ') && repeats_constant(whole) => {
                is_in_order(rest)
            }
            _ => above.is_some_and(|label| follows(&place_of(label), &place_of(&self.mark))),
        }
    }

    fn take_from(&self, entry: &mut Entry) {
        entry.skip(self.length);
        entry.is_item = true;
        if !self.mark.is_empty() {
            entry.add_label(&self.mark);
        }
        super::label::take(entry);
    }

    /// Refuses the line, showing its readings with and without the prefix. A line with no reading
    /// as typed is left for the parser to refuse.
    fn refuse(&self, entry: &mut Entry) {
        if let (Some(whole), Some(without)) = (reading(entry.body()), reading(self.rest(entry))) {
            let text = entry.body()[..self.length].trim().to_owned();
            entry.refuse(message!(
                "error-label-or-term",
                text = text,
                without = without,
                whole = whole
            ));
        }
    }
}

/// Refuses lists of coefficients whose lines start 1, 2, 3 and so on, since those may be the
/// numbers of the problems.
fn refuse_numbered_rows(entries: &mut [Entry]) {
    let is_numbered = |(entry, number): (&Entry, usize)| {
        let rest = entry.body().strip_prefix(&number.to_string());
        !entry.is_item
            && rest.is_some_and(|rest| {
                rest.starts_with([' ', '\t', ',', ';']) && !rest.contains(char::is_alphabetic)
            })
    };
    if entries.len() >= CONVINCING && entries.iter().zip(1..).all(is_numbered) {
        for entry in entries {
            entry.refuse(message!("error-numbered-lines"));
        }
    }
}
