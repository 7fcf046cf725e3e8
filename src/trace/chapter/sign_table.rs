//! The signs of a product along the real line.

use crate::resources::choice::choices;

choices!(
    /// How the two sides of an inequality compare.
    pub enum Relation {
        /// The left side is less
        Less,
        /// It is less or equal
        LessOrEqual,
        /// It is greater
        Greater,
        /// It is greater or equal
        GreaterOrEqual,
        /// The two differ
        NotEqual,
    }
);

records!(
    /// The signs (−1, 0 or 1) before the first real root, at it, between it and the next, and so on.
    pub struct SignTable {
        /// One row for each factor of the result, raised to its multiplicity.
        pub factors: Vec<Vec<i8>>,
        /// The row of the whole polynomial.
        pub product: Vec<i8>,
    }
);

impl Relation {
    /// Whether a number of this sign stands in the relation to 0.
    pub(crate) fn holds(self, sign: i8) -> bool {
        match self {
            Self::Less => sign < 0,
            Self::LessOrEqual => sign <= 0,
            Self::Greater => sign > 0,
            Self::GreaterOrEqual => sign >= 0,
            Self::NotEqual => sign != 0,
        }
    }

    /// The relation when the two sides change places.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::LessOrEqual => Self::GreaterOrEqual,
            Self::Greater => Self::Less,
            Self::GreaterOrEqual => Self::LessOrEqual,
            Self::NotEqual => Self::NotEqual,
        }
    }

    /// Whether the two point the same way, and so can stand in one chain.
    pub(crate) fn runs_with(self, other: Self) -> bool {
        self != Self::NotEqual
            && [-1, 1]
                .iter()
                .all(|&sign| self.holds(sign) == other.holds(sign))
    }

    pub(crate) fn symbol(self) -> char {
        match self {
            Self::Less => '<',
            Self::LessOrEqual => '≤',
            Self::Greater => '>',
            Self::GreaterOrEqual => '≥',
            Self::NotEqual => '≠',
        }
    }
}

impl SignTable {
    /// For each column, whether it belongs to the solution.
    pub(crate) fn holds(&self, relation: Relation) -> Vec<bool> {
        self.product
            .iter()
            .map(|&sign| relation.holds(sign))
            .collect()
    }
}

/// An interval whose ends are real roots, each given by its place among them, from 0. An end that
/// is `None` is infinite.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Span {
    pub(crate) from: Option<usize>,
    pub(crate) to: Option<usize>,
    pub(crate) closed: [bool; 2],
}

/// The intervals of a solution, one for each run of columns of the sign table that belong to it.
/// Root k has the column 2k + 1.
pub(crate) fn spans(holds: &[bool]) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut first = 0_usize;
    for run in holds.chunk_by(PartialEq::eq) {
        let last = first + run.len() - 1;
        if run[0] {
            spans.push(Span {
                from: first.checked_sub(1).map(|before| before / 2),
                to: (last + 1 < holds.len()).then_some(last / 2),
                closed: [first % 2 == 1, last % 2 == 1],
            });
        }
        first = last + 1;
    }
    spans
}
