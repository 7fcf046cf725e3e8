//! The choices of `explain`.

use crate::algebra::Rational;
use crate::trace::{EliminationMethod, Operation, Scheme, SolveOptions};

/// The choices of [`explain`](crate::explain). Each method reads those that concern it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExplainOptions {
    /// For `divide`.
    pub scheme: Scheme,
    /// The decimal places of approximations, at most 100.
    pub digits: usize,
    /// The points of a sign table, or the two ends of the interval in which to approximate.
    pub points: Vec<Rational>,
    /// How many partial quotients or power sums, at most 40.
    pub terms: Option<usize>,
    /// For `continued-fraction`: go on with several quotients at once.
    pub at_once: bool,
    /// For `newton`: keep only proved decimals, so that each bracket is one unit of its last place.
    pub decimal_form: bool,
    /// For `sturm`: drop the positive factors of f′, and stop at a member that is never 0.
    pub shortcuts: bool,
    /// For `eliminate`.
    pub elimination: EliminationMethod,
    /// For `combine`.
    pub operation: Operation,
    /// The number that the operation needs.
    pub by: Option<Rational>,
    /// The letter of the unknown, where the operands have several letters or none.
    pub variable: Option<char>,
    /// For `gcd`: use Euclid's algorithm even where the polynomials can be factored.
    pub euclid: bool,
    /// For `build`: the roots, parted by commas, as in `2, 2, 1+i`.
    pub roots: Option<String>,
    /// Conditions such as `P(2) = 0`, `x + 2 | P` and `P mod (x - 1) = -6`. For `related`, how the roots
    /// are related.
    pub given: Vec<String>,
    /// How the class divides and solves, for the exercises of a chapter.
    pub working: SolveOptions,
}

impl Default for ExplainOptions {
    fn default() -> Self {
        Self {
            scheme: Scheme::default(),
            digits: 10,
            points: Vec::new(),
            terms: None,
            at_once: false,
            decimal_form: false,
            shortcuts: false,
            elimination: EliminationMethod::default(),
            operation: Operation::default(),
            by: None,
            variable: None,
            roots: None,
            given: Vec::new(),
            euclid: false,
            working: SolveOptions::default(),
        }
    }
}
