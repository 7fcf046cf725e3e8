//! Names for numbers that are too long for a table's cell. They are listed in full after the table.

use crate::document::measure::MOST_DIGITS;
use crate::document::{Atom, Formula, Table};

/// Names the long numbers in cells wider than `most`, and gives an equation for each name. The names belong to
/// the one table, which may be handed out alone. If `digits_left` cannot pay for the list, nothing changes.
pub(super) fn name_long_numbers(
    table: &mut Table,
    letter: char,
    most: f64,
    digits_left: &mut usize,
) -> Vec<Formula> {
    let wide = table
        .cells_mut()
        .flat_map(|cell| cell.text.formulas_mut())
        .filter(|formula| formula.width() > most);
    let (mut numbers, mut changes, mut digits) = (Vec::new(), Vec::new(), 0);
    for formula in wide {
        changes.push((renamed(formula, letter, &mut numbers), formula));
        digits = numbers.iter().map(String::len).sum();
        if digits > *digits_left {
            return Vec::new();
        }
    }
    *digits_left -= digits;
    changes
        .into_iter()
        .for_each(|(named, formula)| *formula = named);
    let equation = |(number, index): (&String, usize)| {
        Formula::chain([Formula::indexed(letter, index), Formula::number(number)])
    };
    numbers.iter().zip(1..).map(equation).collect()
}

fn renamed(formula: &Formula, letter: char, numbers: &mut Vec<String>) -> Formula {
    formula
        .0
        .iter()
        .fold(Formula::default(), |done, atom| match atom {
            Atom::Number(digits) if digits.len() > MOST_DIGITS && !digits.contains(['.', ',']) => {
                let index = numbers
                    .iter()
                    .position(|known| known == digits)
                    .unwrap_or_else(|| {
                        numbers.push(digits.clone());
                        numbers.len() - 1
                    });
                done.then(Formula::indexed(letter, index + 1))
            }
            Atom::Fraction(top, bottom) => done.then(Atom::Fraction(
                renamed(top, letter, numbers),
                renamed(bottom, letter, numbers),
            )),
            Atom::Root(index, body) => {
                done.then(Atom::Root(*index, renamed(body, letter, numbers)))
            }
            Atom::Group(open, body, close) => {
                done.then(Atom::Group(*open, renamed(body, letter, numbers), *close))
            }
            _ => done.then(atom.clone()),
        })
}
