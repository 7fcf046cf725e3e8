//! What a question comes to, exactly. The key, the right option, the boxes of a quiz and the
//! JSON's `answer` are all written from it.

use super::chapter::GraphPoint;
use super::options::Field;
use super::real::{Real, Values};
use super::solution::{RationalRoot, Solution};
use crate::algebra::{IntPoly, Integer, RatPoly, Rational};

#[derive(Clone, Debug)]
pub(crate) enum Answer {
    /// Every root in the field.
    Roots {
        solution: Solution,
        field: Field,
        /// A rational root that the question has given away.
        given: Option<Rational>,
    },
    RationalRoots(Vec<RationalRoot>),
    /// The polynomial as a product of factors that are irreducible over the field.
    Factors {
        solution: Solution,
        field: Field,
    },
    /// The possible rational roots: each size with both signs, and perhaps 0.
    Candidates {
        sizes: Vec<Rational>,
        has_zero: bool,
    },
    /// The candidates that no rule excludes.
    Survivors(Vec<Rational>),
    /// Two numbers with every real root other than 0 between them.
    Bounds {
        lower: Integer,
        upper: Integer,
    },
    IsRoot {
        number: Rational,
        is_root: bool,
    },
    /// The blank cells of a table, in the order of reading.
    Cells(Vec<Rational>),
    WrongCell {
        /// The number that its row tries.
        number: Rational,
        /// Its place in that row, from 1.
        place: usize,
        shown: Rational,
        right: Rational,
    },
    Number(Rational),
    Count(usize),
    /// A polynomial, multiplied out.
    Polynomial {
        polynomial: RatPoly,
        /// The highest degree that it could have had, for all that the question says.
        most_degree: usize,
        /// Whether any constant factor would do as well.
        is_any_multiple_right: bool,
    },
    /// The greatest common divisor and the least common multiple.
    DivisorAndMultiple {
        gcd: IntPoly,
        lcm: IntPoly,
    },
    Division {
        quotient: RatPoly,
        remainder: RatPoly,
        divisor_degree: usize,
    },
    /// Each solution for the unknown letters. `None` if there are infinitely many.
    Values(Option<Vec<Values>>),
    /// A set of real numbers.
    Set {
        /// The ends of its intervals, ascending.
        ends: Vec<Real>,
        /// Whether the set has the numbers before the first end, that end, the numbers between it
        /// and the next, and so on.
        holds: Vec<bool>,
    },
    /// The sum of the roots, the sum of their products in pairs, and so on.
    SumsOfProducts(Vec<Rational>),
    /// The most positive roots and the most negative ones that Descartes' rule allows.
    MostRoots([usize; 2]),
    /// The values at two numbers and, if their signs differ, a shorter interval with a root.
    SignChange {
        ends: [GraphPoint; 2],
        interval: Option<[Rational; 2]>,
    },
    /// A graph, which only a person can judge.
    Drawing,
}
