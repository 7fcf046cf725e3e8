//! Works a problem as it was read: an equation, an inequality or a division.

use super::chapter::overlap::solve_comparison;
use super::classical::divide::divide;
use super::solve::{solve_given, suited};
use crate::algebra::RatPoly;
use crate::input::Problem;
use crate::trace::{Division, Scheme, SolveOptions, Topic, Trace};

/// Solves an equation or an inequality, and records the working. It cannot fail: what would take
/// more than a fixed amount of work is done another way, or is recorded as left undone. A problem
/// that is a division gives the trace of [`explain`](crate::explain), which has no `result`.
///
/// ```
/// use rootsheet::{SolveOptions, parse, solve};
///
/// let trace = solve(&parse("4x^3 - 2x^2 - 8x + 4")?, &SolveOptions::default());
/// let result = trace.result.expect("a solved equation has a result");
/// assert_eq!(result.rational_roots[0].value.to_string(), "1/2");
/// assert_eq!(result.real_roots.unwrap()[0].decimal, "-1.4142135624");
/// # Ok::<(), rootsheet::InputError>(())
/// ```
pub fn solve(problem: &Problem, options: &SolveOptions) -> Trace {
    let trace = match (problem.divisor(), problem.comparison()) {
        (Some(divisor), _) => divided(problem, divisor, options),
        (_, Some(comparison)) => solve_comparison(&comparison, options),
        // Reading the typed shape takes time, and only the school route uses it.
        _ if suited(None, options).school.is_none() => {
            solve_given(problem.expanded(), None, options)
        }
        _ => solve_given(problem.given(), None, options),
    };
    Trace {
        label: problem.label.clone(),
        ..trace
    }
}

/// The trace of a problem that is a division. A class that knows synthetic division uses it
/// wherever it can, and any other division is a long one.
fn divided(problem: &Problem, divisor: &RatPoly, options: &SolveOptions) -> Trace {
    let is_synthetic = options.school.is_some() && !options.long_division && divisor.degree() == 1;
    let synthetic = is_synthetic
        .then(|| divide(&problem.polynomial, divisor, Scheme::Synthetic).ok())
        .flatten();
    let step = synthetic.unwrap_or_else(|| Division::long(&problem.polynomial, divisor));
    Trace {
        topic: Some(Topic::Divide),
        second: Some(divisor.clone()),
        ..Trace::new(
            problem.variable,
            problem.polynomial.clone(),
            vec![step.into()],
        )
    }
}
