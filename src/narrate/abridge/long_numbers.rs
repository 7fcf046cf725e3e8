//! Names for numbers that are too long for a table's cell. They are listed in full after the table.

use super::formulas::MOST_DIGITS_SHOWN;
use crate::document::{Atom, Formula, Part};

/// Names the long numbers in cells wider than `most`, and gives an equation for each name. The
/// names belong to the one table, which may be handed out alone. If the list would have more digits
/// than `digits_left`, nothing changes.
pub(crate) fn name_long_numbers(
    table: &mut Part,
    letter: char,
    most: f64,
    digits_left: &mut usize,
) -> Vec<Formula> {
    let wide = table
        .cells_mut()
        .flat_map(|cell| cell.text.formulas_mut())
        .filter(|formula| formula.width() > most);
    let digits_of = |numbers: &[String]| numbers.iter().map(String::len).sum::<usize>();
    let mut numbers = Vec::new();
    let mut changes = Vec::new();
    for formula in wide {
        changes.push((renamed(formula, letter, &mut numbers), formula));
        if digits_of(&numbers) > *digits_left {
            return Vec::new();
        }
    }
    *digits_left -= digits_of(&numbers);
    for (named, formula) in changes {
        *formula = named;
    }
    let equation = |(number, index): (&String, usize)| {
        Formula::chain([Formula::indexed(letter, index), Formula::number(number)])
    };
    numbers.iter().zip(1..).map(equation).collect()
}

/// The formula with a name for each long whole number. New numbers are added to `numbers`.
fn renamed(formula: &Formula, letter: char, numbers: &mut Vec<String>) -> Formula {
    let mut done = Formula::default();
    for atom in &formula.0 {
        let mut inside = |part: &Formula| renamed(part, letter, numbers);
        done = match atom {
            Atom::Number(digits)
                if digits.len() > MOST_DIGITS_SHOWN && !digits.contains(['.', ',']) =>
            {
                let known = numbers.iter().position(|known| known == digits);
                let index = known.unwrap_or(numbers.len());
                if known.is_none() {
                    numbers.push(digits.clone());
                }
                done.then(Formula::indexed(letter, index + 1))
            }
            Atom::Fraction(top, bottom) => done.then(Atom::Fraction(inside(top), inside(bottom))),
            Atom::Root(index, body) => done.then(Atom::Root(*index, inside(body))),
            Atom::Group(open, body, close) => done.then(Atom::Group(*open, inside(body), *close)),
            _ => done.then(atom.clone()),
        };
    }
    done
}
