//! Draws the division rows that the tasks `test`, `complete` and `mistake` are about.

use super::recipe::{Setting, nonzero_roots};
use crate::Error;
use crate::algebra::divisors::{factorisation, fraction_count};
use crate::algebra::{IntPoly, Integer, Rational};
use crate::methods::search::trials::trial;
use crate::trace::{Trace, Trial};
use crate::worksheet::frozen::draw::Draw;

const MOST_TABLE_ROWS: usize = 3;
/// A table to complete or correct must fit one line of the sheet.
const MOST_TABLE_DEGREE: usize = 10;
const MOST_TABLE_BITS: usize = 24;
const LARGEST_OTHER_NUMBER: i64 = 6;
/// With more candidates than this, the other numbers are not taken from among them.
const MOST_CANDIDATES: i64 = 10_000;

/// A solved problem that suits a table, with the numbers that its rows may try.
pub(super) struct RowSource {
    pub(super) trace: Trace,
    /// The rational roots other than 0.
    pub(super) roots: Vec<Rational>,
    /// Some numbers that are no roots.
    pub(super) others: Vec<Rational>,
}

impl RowSource {
    pub(super) fn new(setting: &Setting<'_>) -> Result<Self, Error> {
        let trace = setting.solved(&setting.search_options());
        let polynomial = trace.normalised();
        if !(1..=MOST_TABLE_DEGREE).contains(&polynomial.degree())
            || polynomial.bits() > MOST_TABLE_BITS
        {
            return Err(setting.refusal(
                "its table needs a degree from 1 to 10 without the root 0, and \
                 coefficients of at most 7 digits",
            ));
        }
        let roots = nonzero_roots(&trace);
        Ok(Self {
            others: other_numbers(&polynomial, &roots),
            roots,
            trace,
        })
    }

    /// The row of one number on the whole polynomial.
    pub(super) fn row(&self, number: &Rational) -> Trial {
        trial(
            &self.trace.normalised(),
            number,
            &self.trace.solve_options(),
        )
    }

    /// Rows for a run of the roots, or of other numbers if there is no root. After a root, the next
    /// row divides the quotient.
    pub(super) fn draw_rows(&self, draw: &mut Draw) -> Vec<Trial> {
        let numbers = if self.roots.is_empty() {
            &self.others
        } else {
            &self.roots
        };
        let run = numbers.iter().cycle().skip(draw.below(numbers.len()));
        let options = self.trace.solve_options();
        let mut dividend = self.trace.normalised();
        let mut rows = Vec::new();
        // A long division is a whole exercise by itself.
        let most = if options.long_division {
            1
        } else {
            MOST_TABLE_ROWS
        };
        for number in run.take(numbers.len().min(most)) {
            let row = trial(&dividend, number, &options);
            dividend = row.quotient(dividend.degree()).unwrap_or(dividend);
            rows.push(row);
        }
        rows
    }
}

/// The small integer candidates that are no roots, as a fraction's row soon grows; failing those,
/// two numbers from 2 up. They do not come from the trace, so that no change to the solver can
/// change what a seed draws.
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
