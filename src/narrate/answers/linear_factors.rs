//! The factors over ℂ of a polynomial whose roots the working has all found exactly.

use super::exact_roots::{ExactRoots, exact_roots};
use super::solution_set::{is_family, with_sign};
use crate::document::{Atom, Formula, math};
use crate::narrate::writer::Writer;
use crate::trace::{Field, Solution, Trace};

/// The leader times x − r for each root r. `None` if the field is not ℂ, if the quadratic formula
/// splits every factor anyway, or if some root has no exact form of its own.
pub(crate) fn split_by_roots(
    writer: &Writer<'_>,
    trace: &Trace,
    solution: &Solution,
    field: Field,
) -> Option<Formula> {
    let has_higher = solution
        .factors
        .iter()
        .any(|factor| factor.coefficients.degree() > 2);
    let real_roots = solution
        .real_roots
        .as_ref()
        .filter(|_| has_higher && field == Field::Complex)?;
    let ExactRoots {
        real,
        non_real,
        unnamed,
    } = exact_roots(writer, trace, solution, real_roots);
    if unnamed > 0 || non_real.iter().any(is_family) {
        return None;
    }
    let mut factors = Vec::new();
    for (exact, root) in real.into_iter().zip(real_roots) {
        factors.push((with_root(writer.variable, exact?), root.multiplicity));
    }
    for (pair, multiplicity) in non_real {
        factors.extend(['+', '−'].map(|sign| {
            (
                with_root(writer.variable, with_sign(&pair, sign)),
                multiplicity,
            )
        }));
    }
    Some(Formula::product(&trace.coefficients.leader(), factors))
}

/// x − r.
fn with_root(variable: char, root: Formula) -> Formula {
    let has_sign = |atoms: &[Atom]| {
        atoms
            .iter()
            .any(|atom| matches!(atom, Atom::Symbol('+' | '−')))
    };
    match &root.0[..] {
        [Atom::Number(digits)] if digits == "0" => variable.into(),
        [Atom::Symbol('−'), size @ ..] if !has_sign(size) => {
            math!("@ + @", variable, Formula(size.to_vec()))
        }
        atoms if has_sign(atoms) => math!("@ - @", variable, root.grouped()),
        _ => math!("@ - @", variable, root),
    }
}
