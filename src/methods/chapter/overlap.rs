//! A chain of inequalities holds where both do. Each has its own table of signs, and the two tables
//! are walked side by side, along the roots of both.

use crate::algebra::gcd::squarefree_part;
use crate::algebra::real::sign_at;
use crate::methods::solve::solve_given;
use crate::trace::operands::{Comparison, Given};
use crate::trace::{Overlap, RealRoot, SignTable, SolveOptions, Trace};

/// Solves an inequality, or both of a chain and then their overlap.
pub(crate) fn solve_comparison(asked: &Comparison, options: &SolveOptions) -> Trace {
    let solved = |one: &Comparison| solve_given(one.given.clone(), Some(one.relation), options);
    let mut first = solved(asked);
    let Some(second) = asked.chained.as_deref().map(solved) else {
        return first;
    };
    let both = Given::expanded(first.variable, &first.coefficients * &second.coefficients);
    let plain = SolveOptions {
        digits: options.digits,
        ..SolveOptions::default()
    };
    let product = solve_given(both, None, &plain.for_real_factors());
    let roots = product
        .result
        .as_ref()
        .and_then(|result| result.real_roots.as_ref());
    let holds = roots.and_then(|roots| {
        let (own, other) = (holds_along(&first, roots)?, holds_along(&second, roots)?);
        Some(
            own.iter()
                .zip(other)
                .map(|(&own, other)| own && other)
                .collect(),
        )
    });
    let step = Overlap {
        second: second.into(),
        product: product.into(),
        holds: holds.unwrap_or_default(),
    };
    first.steps.push(step.into());
    first.with_answer()
}

/// Where one inequality holds, with a column for each of these roots and for the stretches between
/// them. They include its own roots.
fn holds_along(trace: &Trace, roots: &[RealRoot]) -> Option<Vec<bool>> {
    let own = trace.steps_of::<SignTable>().next()?.holds(trace.relation?);
    let simple = squarefree_part(&trace.coefficients.primitive());
    let (mut holds, mut column) = (vec![own[0]], 0);
    for root in roots {
        let [before, after] = root.interval.each_ref().map(|end| sign_at(&simple, end));
        if before * after <= 0 {
            holds.extend(own.get(column + 1..column + 3)?);
            column += 2;
        } else {
            holds.extend([own[column]; 2]);
        }
    }
    Some(holds)
}
