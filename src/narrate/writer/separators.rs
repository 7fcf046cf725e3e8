//! Commas between numbers, in a language whose decimal mark is also the comma.

use crate::document::{Atom, Formula};

/// Rewrites the commas of a list so that none looks like a decimal mark. Decimals and whatever
/// stands in round or square brackets are parted by semicolons, and other whole numbers by a comma
/// with a wider space.
pub(crate) fn avoid_decimal_commas(formula: &mut Formula, in_brackets: bool) {
    const COMMA: Atom = Atom::Symbol(',');
    let atoms = std::mem::take(&mut formula.0);
    let is_decimal = |atom: &Atom| matches!(atom, Atom::Number(digits) if digits.contains(','));

    // A continued fraction has a semicolon of its own, after its whole part.
    let is_tuple = in_brackets && !atoms.contains(&Atom::Symbol(';'));
    let needs_semicolons = is_tuple || atoms.iter().any(is_decimal);
    let digits_meet = atoms
        .windows(3)
        .any(|run| matches!(run, [Atom::Number(_), Atom::Symbol(','), Atom::Number(_)]));
    let mut atoms = atoms.into_iter().peekable();
    while let Some(mut atom) = atoms.next() {
        if let Atom::Group(open, body, _) = &mut atom {
            avoid_decimal_commas(body, *open != '{');
        }
        // A comma at the very end belongs to the sentence.
        match atoms.peek().filter(|_| atom == COMMA) {
            Some(_) if needs_semicolons => formula.0.push(Atom::Symbol(';')),
            Some(next) if digits_meet && *next != Atom::Space => {
                formula.0.extend([COMMA, Atom::Space])
            }
            _ => formula.0.push(atom),
        }
    }
}
