//! Breaks between factors. A line that ends in a factor, or starts with one, would read as a whole
//! side of an equation. So a product stays on one line if it can, and else shows its dots.

use crate::document::{Atom, Class, Formula};

/// In em: a coefficient narrower than this never leaves its bracket.
const MOST_COEFFICIENT_WIDTH: f64 = 3.0;

/// Takes the breaks out of each product that fits in `room`, and marks those of a wider one.
pub(super) fn settle_products(formula: &mut Formula, room: f64) {
    let classes: Vec<Class> = formula.classified().map(|(_, class)| class).collect();
    let (mut done, mut product) = (Vec::new(), Vec::new());
    for (atom, class) in std::mem::take(&mut formula.0).into_iter().zip(classes) {
        let ends_product = matches!(class, Class::Operator | Class::Relation | Class::Separator);
        let follows_its_sign = product.is_empty() && matches!(atom, Atom::Break { .. });
        if ends_product || follows_its_sign {
            done.extend(settled(std::mem::take(&mut product), room));
            done.push(atom);
        } else {
            product.push(atom);
        }
    }
    done.extend(settled(product, room));
    formula.0 = done;
}

fn settled(atoms: Vec<Atom>, room: f64) -> Vec<Atom> {
    let product = Formula(atoms);
    let fits = product.width() <= room;
    let mut done = Vec::new();
    for piece in product.0.split(|atom| matches!(atom, Atom::Break { .. })) {
        if let (Some(next), false) = (piece.first(), fits) {
            done.extend(between(&done, next));
        }
        done.extend_from_slice(piece);
    }
    done
}

/// What stands between the start of a wide product and its next piece.
fn between(before: &[Atom], next: &Atom) -> Vec<Atom> {
    let is_bracket = matches!(next, Atom::Group(..)) || next.class() == Class::Opening;
    let is_short = || Formula(before.to_vec()).width() < MOST_COEFFICIENT_WIDTH;
    match (before.last(), next) {
        (None, _) => Vec::new(),
        // The digits of one long number, or what a slash or dots lead on to.
        (Some(Atom::Number(_)), Atom::Number(_)) | (Some(Atom::Symbol('/' | '…' | '⋯')), _) => {
            vec![Atom::Break { reluctant: true }]
        }
        // A function's name and its argument.
        (Some(Atom::Letter(_) | Atom::Subscript(_)), _) if is_bracket => Vec::new(),
        (Some(Atom::Superscript(script)), _) if is_bracket && script.is_primes() => Vec::new(),
        _ if is_bracket && before.len() < 5 && is_short() => Vec::new(),
        _ => vec![Atom::Symbol('·'), Atom::Break { reluctant: true }],
    }
}
