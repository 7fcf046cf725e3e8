//! Shortens a formula that is too long to read: first its long numbers, then its middle terms.

use crate::document::{Atom, Class, Formula, atom_width};

/// A longer number is named or shortened.
pub(super) const MOST_DIGITS_SHOWN: usize = 72;
const DIGITS_AT_EACH_END: usize = 10;
const DECIMALS_KEPT: usize = 30;
/// What is left of a formula that loses its middle, in em: four to six lines.
const ELIDED_WIDTHS: std::ops::Range<f64> = 180.0..260.0;

/// Brings the width down to about `most` em. True if anything was left out.
pub(crate) fn shorten(formula: &mut Formula, most: f64) -> bool {
    if formula.width() <= most {
        return false;
    }
    let lost_digits = shorten_numbers(formula);
    let before = formula.width();
    elide(formula, most.clamp(ELIDED_WIDTHS.start, ELIDED_WIDTHS.end));
    lost_digits || formula.width() < before
}

/// Shortens each long number in the formula. True if there was any.
fn shorten_numbers(formula: &mut Formula) -> bool {
    let mut shortened = false;
    for mut atom in std::mem::take(&mut formula.0) {
        match &mut atom {
            Atom::Number(digits) if digits.len() > MOST_DIGITS_SHOWN => {
                formula.0.extend(by_its_ends(digits));
                shortened = true;
                continue;
            }
            Atom::Fraction(top, bottom) => {
                shortened |= shorten_numbers(top);
                shortened |= shorten_numbers(bottom);
            }
            Atom::Root(_, body) | Atom::Group(_, body, _) => shortened |= shorten_numbers(body),
            _ => {}
        }
        formula.0.push(atom);
    }
    shortened
}

/// A long whole part as its first and last digits and its length, and long decimals cut off.
fn by_its_ends(digits: &str) -> Vec<Atom> {
    let (whole, decimals) = digits.split_at(digits.find(['.', ',']).unwrap_or(digits.len()));
    let mut atoms = if whole.len() > MOST_DIGITS_SHOWN {
        vec![
            Atom::Number(whole[..DIGITS_AT_EACH_END].into()),
            Atom::Symbol('…'),
            Atom::Number(whole[whole.len() - DIGITS_AT_EACH_END..].into()),
            Atom::Subscript(Atom::Group('[', whole.len().into(), ']').into()),
        ]
    } else {
        vec![Atom::Number(whole.into())]
    };
    if !decimals.is_empty() {
        atoms.push(Atom::Number(decimals.chars().take(DECIMALS_KEPT).collect()));
    }
    if decimals.len() > DECIMALS_KEPT {
        atoms.push(Atom::Symbol('…'));
    }
    atoms
}

/// A place between two terms, entries or factors.
struct Cut {
    index: usize,
    /// The width of all that stands before it.
    offset: f64,
}

fn cuts(formula: &Formula) -> Vec<Cut> {
    let mut cuts = Vec::new();
    let mut offset = 0.0;
    for (index, (atom, class)) in formula.classified().enumerate() {
        let starts_factor = index > 0 && matches!(atom, Atom::Group(..));
        if class == Class::Operator || matches!(atom, Atom::Symbol(',' | ';')) || starts_factor {
            cuts.push(Cut { index, offset });
        }
        offset += atom_width(atom, class);
    }
    cuts
}

/// Puts dots for the middle of what is wider than `most`. Its wide brackets share the room first.
fn elide(formula: &mut Formula, most: f64) {
    let least_share = most / 8.0;
    let is_wide =
        |atom: &&Atom| matches!(atom, Atom::Group(_, body, _) if body.width() > least_share);
    let wide_groups = formula.0.iter().filter(is_wide).count();
    let share = (most * 0.8 / wide_groups.max(1) as f64).max(least_share);
    for atom in &mut formula.0 {
        if let Atom::Group(_, body, _) = atom {
            elide(body, share);
        }
    }
    let total = formula.width();
    if total <= most {
        return;
    }
    // The head keeps twice as much as the tail, as a reader starts from the leading terms.
    let cuts = cuts(formula);
    let start = cuts.iter().rfind(|cut| cut.offset <= 0.6 * most);
    let end = cuts.iter().find(|cut| total - cut.offset <= 0.3 * most);
    if let (Some(start), Some(end)) = (start.or(cuts.first()), end.or(cuts.last()))
        && start.index + 1 < end.index
    {
        let class = formula.0[start.index].class();
        let dots = if class == Class::Separator {
            '…'
        } else {
            '⋯'
        };
        // The sign or comma before the dots stays.
        let first_lost = start.index + usize::from(class != Class::Ordinary);
        formula
            .0
            .splice(first_lost..end.index, [Atom::Symbol(dots)]);
    }
}
