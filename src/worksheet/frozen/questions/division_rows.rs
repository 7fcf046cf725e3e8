//! Draws the division rows that the tasks `test`, `complete` and `mistake` are about.
//!
//! Which cells are drawn depends on the rows, so this file has its own copy of the two divisions.

use super::setting::{Setting, unsuited};
use crate::Error;
use crate::algebra::divisors::{factorisation, fraction_count};
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};
use crate::trace::operands::DivisionTable;
use crate::trace::{Divisor, Method, SolveOptions, TaskKind};

const MOST_TABLE_ROWS: usize = 3;
/// The highest degree of a table to complete or correct, which must fit one line of the sheet.
const MOST_TABLE_DEGREE: usize = 10;
const MOST_TABLE_BITS: usize = 24;
const LARGEST_OTHER_NUMBER: i64 = 6;
/// With more candidates than this, the numbers that are no roots are not taken from among them.
const MOST_CANDIDATES: i64 = 10_000;

/// What the first row of a table divides: the polynomial with coprime whole coefficients, and
/// without the root 0.
pub(crate) fn table_dividend(task: TaskKind, polynomial: &RatPoly) -> Result<IntPoly, Error> {
    let (_, dividend) = polynomial.primitive().without_zero_roots();
    if (1..=MOST_TABLE_DEGREE).contains(&dividend.degree()) && dividend.bits() <= MOST_TABLE_BITS {
        return Ok(dividend);
    }
    Err(unsuited(
        task,
        "its table needs a degree from 1 to 10 without the root 0, and coefficients of at most \
         7 digits",
    ))
}

/// A problem that suits a table, with the numbers that its rows may try.
pub(super) struct RowSource {
    dividend: IntPoly,
    /// The rational roots other than 0, ascending.
    pub(super) roots: Vec<Rational>,
    /// Some numbers that are no roots.
    pub(super) others: Vec<Rational>,
}

impl RowSource {
    pub(super) fn new(setting: &Setting<'_>) -> Result<Self, Error> {
        let dividend = table_dividend(setting.kind, &setting.problem.polynomial)?;
        let roots = setting.ascending_roots();
        Ok(Self {
            others: other_numbers(&dividend, &roots),
            roots,
            dividend,
        })
    }

    /// A table for a run of the roots, or of other numbers if there is no root, and the cells of
    /// each of its rows.
    pub(super) fn draw_table(
        &self,
        setting: &mut Setting<'_>,
    ) -> (DivisionTable, Vec<Vec<Rational>>) {
        let has_roots = !self.roots.is_empty();
        let offered = if has_roots { &self.roots } else { &self.others };
        // A long division is a whole exercise by itself.
        let most = if setting.key_options.long_division {
            1
        } else {
            MOST_TABLE_ROWS
        };
        let run = offered
            .iter()
            .cycle()
            .skip(setting.draw.below(offered.len()));
        let numbers: Vec<Rational> = run.take(offered.len().min(most)).cloned().collect();

        let (mut dividend, mut rows) = (self.dividend.to_rational(), Vec::new());
        for number in &numbers {
            let row = cells(&dividend, number, setting.key_options);
            if has_roots {
                dividend = RatPoly::from_descending(row[..dividend.degree()].iter().cloned());
            }
            rows.push(row);
        }
        (
            DivisionTable {
                given: setting.whole(),
                numbers,
            },
            rows,
        )
    }
}

/// The cells of the row that tries p/q, highest degree first. The divisor is x − p/q or qx − p.
fn cells(dividend: &RatPoly, number: &Rational, class: &SolveOptions) -> Vec<Rational> {
    let leader: Rational = match (class.divisor, class.method) {
        (Some(Divisor::Monic), _) | (None, Method::Ruffini) => 1.into(),
        _ => number.denominator().into(),
    };
    let (mut cells, mut last) = (Vec::new(), Rational::default());
    if class.method == Method::Ruffini {
        for (term, place) in dividend.coefficients().zip(0..) {
            last = last * number + term;
            let is_remainder = place == dividend.degree();
            cells.push(if is_remainder {
                last.clone()
            } else {
                &last / &leader
            });
        }
        return cells;
    }
    // Peletarius works from the constant term up, and stops at the first fraction.
    for term in &dividend.ascending()[..dividend.degree()] {
        last = (last * &leader - term) / (number * &leader);
        cells.insert(0, last.clone());
        if !last.is_integer() {
            break;
        }
    }
    cells
}

/// Numbers to try that are no roots: the small integer candidates or, failing those, two numbers
/// from 2 up. Fractions are left out, as the entries of their rows soon grow.
fn other_numbers(polynomial: &IntPoly, roots: &[Rational]) -> Vec<Rational> {
    let constant = polynomial.coefficient(0);
    let primes = factorisation(&constant).zip(factorisation(&polynomial.leader()));
    let has_candidates = polynomial.degree() > 1
        && primes.is_some_and(|(top, bottom)| fraction_count(&top, &bottom) <= MOST_CANDIDATES);
    let is_no_root = |value: &Rational| !roots.contains(value);
    let candidates: Vec<Rational> = (-LARGEST_OTHER_NUMBER..=LARGEST_OTHER_NUMBER)
        .filter(|&value| has_candidates && Integer::from(value).divides(&constant))
        .map(Rational::from)
        .filter(is_no_root)
        .collect();
    if candidates.is_empty() {
        (2..)
            .map(Rational::from)
            .filter(is_no_root)
            .take(2)
            .collect()
    } else {
        candidates
    }
}
