//! The short notation in which code and catalogues write fixed formulas. Results and users' text
//! enter it only as ready-made slots, so they are never parsed.

use std::iter::Peekable;
use std::str::Chars;

use super::formula::{Atom, Formula};

/// In a catalogue's message, slot k is written as this private-use character plus k.
const FIRST_SLOT: u32 = 0xE000;

pub(crate) fn slot(index: usize) -> char {
    char::from_u32(FIRST_SLOT + index as u32).unwrap_or('?')
}

pub(crate) fn slot_index(character: char) -> Option<usize> {
    u32::from(character)
        .checked_sub(FIRST_SLOT)
        .filter(|&index| index < 256)
        .map(|index| index as usize)
}

/// A formula from notation, in which each `@` takes the next argument. A wrong number of arguments
/// does not compile.
macro_rules! math {
    ($notation:literal $(, $argument:expr)* $(,)?) => {{
        const PLACES: usize = $crate::document::notation::count_places($notation);
        let arguments: [$crate::document::Formula; PLACES] =
            [$($crate::document::Formula::from($argument)),*];
        $crate::document::notation::read($notation, &arguments)
    }};
}
pub(crate) use math;

/// How many `@` the notation has.
pub(crate) const fn count_places(notation: &str) -> usize {
    let mut rest = notation.as_bytes();
    let mut count = 0;
    while let [first, later @ ..] = rest {
        if *first == b'@' {
            count += 1;
        }
        rest = later;
    }
    count
}

/// Reads notation into a formula, with `slots` in the places left for them. `_` and `^` attach one
/// item, `‹…›` makes one item of many, `⁄` builds a fraction, `√` a root, `"cos"` an upright word
/// and `~` a wide gap.
pub(crate) fn read(notation: &str, slots: &[Formula]) -> Formula {
    Reader {
        rest: notation.chars().peekable(),
        slots,
        next_slot: 0,
    }
    .until_closer()
    .0
}

struct Reader<'a> {
    rest: Peekable<Chars<'a>>,
    slots: &'a [Formula],
    next_slot: usize,
}

impl Reader<'_> {
    fn until_closer(&mut self) -> (Formula, char) {
        let mut items: Vec<Formula> = Vec::new();
        while let Some(character) = self.rest.next() {
            match character {
                ')' | ']' | '}' | '›' => return (Formula::joined(items, &[]), character),
                '⁄' => {
                    let top = items.pop().unwrap_or_default();
                    items.push(Atom::Fraction(top, self.operand()).into());
                }
                _ => items.push(self.item(character)),
            }
        }
        (Formula::joined(items, &[]), ')')
    }

    fn operand(&mut self) -> Formula {
        self.rest
            .next()
            .map(|character| self.item(character))
            .unwrap_or_default()
    }

    /// Reads the item that starts with `first`: a slot, a group, a script, a root, a word, a number
    /// or a single character. A space gives an empty formula.
    fn item(&mut self, first: char) -> Formula {
        if let Some(index) = slot_index(first).or((first == '@').then_some(self.next_slot)) {
            self.next_slot = index + 1;
            return self.slots.get(index).cloned().unwrap_or_default();
        }
        Formula::of(match first {
            ' ' | '\n' => return Formula::default(),
            '‹' => return self.until_closer().0,
            '(' | '[' | '{' => {
                let (body, closer) = self.until_closer();
                Atom::Group(first, body, closer)
            }
            '_' => Atom::Subscript(self.operand()),
            '^' => Atom::Superscript(self.operand()),
            '′' | '″' | '‴' => {
                // The three characters follow each other in Unicode.
                let count = first as usize - '′' as usize + 1;
                Atom::Superscript(Formula(vec![Atom::Symbol('′'); count]))
            }
            '√' => Atom::Root(2, self.operand()),
            '"' => Atom::Word(self.rest.by_ref().take_while(|&next| next != '"').collect()),
            '~' => Atom::Space,
            '-' => Atom::Symbol('−'),
            '0'..='9' => {
                let mut digits = String::from(first);
                while let Some(digit) = self.rest.next_if(char::is_ascii_digit) {
                    digits.push(digit);
                }
                Atom::Number(digits)
            }
            _ if crate::resources::letters::is_variable(first) => Atom::Letter(first),
            _ => Atom::Symbol(first),
        })
    }
}
