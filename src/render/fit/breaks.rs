//! Marks where a line may end inside a formula. The typesetter chooses among the marks.

use super::products::settle_products;
use crate::document::{Atom, Class, Formula, atom_width, math};

const DIGITS_BETWEEN_BREAKS: usize = 5;
/// In em: room beside a piece for a sign before it, and for a power and an operator after it.
const ROOM_AROUND: f64 = 3.0;
/// In em: a narrower bracket after a letter is a function's argument, and stays with its name.
const MOST_ARGUMENT_WIDTH: f64 = 2.5;

/// Marks where lines may end in a formula wider than `unit`. A bracket, a root or a product stays
/// whole unless it is wider than `room`.
pub(super) fn allow_breaks(formula: &mut Formula, unit: f64, room: f64) {
    if formula.width() > unit {
        for atom in std::mem::take(&mut formula.0) {
            push_breakable(&mut formula.0, atom, room);
        }
        settle_products(formula, room);
        break_after(formula, Class::Relation, &[Class::Separator], room);
        break_after(
            formula,
            Class::Operator,
            &[Class::Separator, Class::Relation],
            room,
        );
    }
}

/// Adds a break after each sign of this class, within each stretch between `bounds` that is wider
/// than `room`. So a statement breaks at its relations first, and a side only if it must.
fn break_after(formula: &mut Formula, class: Class, bounds: &[Class], room: f64) {
    let classified: Vec<(Atom, Class)> = formula
        .classified()
        .map(|(atom, class)| (atom.clone(), class))
        .collect();
    formula.0.clear();
    for stretch in classified.split_inclusive(|(_, own)| bounds.contains(own)) {
        let is_wide = stretch
            .iter()
            .map(|(atom, own)| atom_width(atom, *own))
            .sum::<f64>()
            > room;
        for (index, (atom, own)) in stretch.iter().enumerate() {
            formula.0.push(atom.clone());
            let has_none = stretch
                .get(index + 1)
                .is_some_and(|(next, _)| !matches!(next, Atom::Break { .. }));
            if is_wide && *own == class && has_none {
                formula.0.push(Atom::Break {
                    reluctant: class == Class::Operator,
                });
            }
        }
    }
}

/// Lets a chain of equals signs break after each of them, for a narrow column. A side that fits in
/// `room` stays whole.
pub(super) fn break_between_sides(formula: &mut Formula, room: f64) {
    let atoms = std::mem::take(&mut formula.0);
    let sides = atoms.split(|atom| *atom == Atom::Symbol('=')).map(|atoms| {
        let mut side = Formula(atoms.to_vec());
        allow_breaks(&mut side, room, room);
        side
    });
    *formula = Formula::joined(
        sides,
        &[Atom::Symbol('='), Atom::Break { reluctant: false }],
    );
}

/// Adds an atom to `done`, after a break if a line may end there. An atom too wide for `room` is
/// opened up first: a number into runs of digits, a group into its brackets and contents, a
/// fraction into a/b, and a root into a power.
fn push_breakable(done: &mut Vec<Atom>, atom: Atom, room: f64) {
    if let Some(mark) = done.last().and_then(|last| break_between(last, &atom)) {
        done.push(mark);
    }
    if atom_width(&atom, Class::Ordinary) <= room - ROOM_AROUND {
        return done.push(atom);
    }
    let opened = match atom {
        Atom::Number(digits) => return done.extend(in_runs(&digits).0),
        Atom::Group(open, body, close) => {
            let bracket = if body.is_tall() {
                Atom::TallBracket
            } else {
                Atom::Symbol
            };
            Formula::of(bracket(open)).then(body).then(bracket(close))
        }
        Atom::Fraction(top, bottom) if bottom.0.len() > 1 => {
            math!("@/(@)", top.bracketed(), bottom)
        }
        Atom::Fraction(top, bottom) => math!("@/@", top.bracketed(), bottom),
        Atom::Root(index, body) => math!("(@)^‹1/@›", body, index),
        other => return done.push(other),
    };
    for atom in opened.0 {
        push_breakable(done, atom, room);
    }
}

/// The break between two atoms, if a line may end there. A line ends gladly after a comma or
/// between two brackets, and reluctantly inside a product.
fn break_between(last: &Atom, next: &Atom) -> Option<Atom> {
    let follows_value = last.class() == Class::Ordinary
        && !matches!(last, Atom::Symbol('−' | '±' | '√') | Atom::Word(_));
    let reluctant = match (last, next) {
        (_, Atom::Space) => return None,
        _ if last.class() == Class::Separator => false,
        (Atom::Letter(_) | Atom::Subscript(_) | Atom::Superscript(_), Atom::Group(_, body, _))
            if body.width() < MOST_ARGUMENT_WIDTH =>
        {
            return None;
        }
        _ if !follows_value => return None,
        (_, Atom::Group(..)) => false,
        (Atom::Subscript(_), Atom::Letter(_))
        | (_, Atom::Number(_) | Atom::Root(..) | Atom::Fraction(..)) => true,
        _ => return None,
    };
    Some(Atom::Break { reluctant })
}

fn in_runs(digits: &str) -> Formula {
    let runs = digits
        .as_bytes()
        .chunks(DIGITS_BETWEEN_BREAKS)
        .map(|run| Atom::Number(String::from_utf8_lossy(run).into()));
    Formula::joined(runs, &[Atom::Break { reluctant: true }])
}
