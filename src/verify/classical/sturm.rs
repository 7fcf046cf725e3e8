//! Sturm's chain, its signs, and the intervals that they give.

use crate::algebra::gcd::squarefree_part;
use crate::trace::{Sturm, Trace};
use crate::verify::check::Check;
use crate::verify::finish::real_roots::{isolated, sturm_table};

pub(crate) fn check(step: &Sturm, trace: &Trace) -> Check {
    let polynomial = &trace.coefficients.cleared();
    let simple = squarefree_part(polynomial).scaled(&i64::from(polynomial.leader().sign()).into());
    let count = sturm_table(&step.table, &simple, step.dropped.as_ref(), &step.roots)?;
    isolated(&step.roots, &simple, count, None)
}
