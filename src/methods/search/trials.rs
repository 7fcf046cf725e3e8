//! Division rows by Peletarius or by Briot–Ruffini. After a root, the quotient is the next
//! dividend.
//!
//! Ruffini divides from the leading term down, and the last cell is the remainder. Peletarius
//! divides from the constant term up. The quotient by a true factor has integer coefficients
//! (Gauss's lemma), so his row can stop at the first fraction.

use crate::algebra::work::{Budget, Exhausted};
use crate::algebra::{IntPoly, Integer, RatPoly, Rational, Ring};
use crate::trace::{Divisor, Group, Method, RationalRoot, SolveOptions, Trial, Trials, Verdict};

/// Divides by each candidate in turn, and again after each success, so that a repeated root is
/// counted. Once the quotient needs no more trials, the other candidates are left untried. `budget`
/// pays for the bits of the rows.
pub(crate) fn trials(
    group: Group,
    dividend: IntPoly,
    candidates: Vec<Rational>,
    options: &SolveOptions,
    budget: &mut Budget,
) -> Result<Trials, Exhausted> {
    let mut step = Trials {
        group,
        quotient: dividend.clone(),
        dividend,
        rows: Vec::new(),
        untried: Vec::new(),
        roots: Vec::new(),
    };
    for candidate in candidates {
        if options.stops_at(step.quotient.degree()) {
            step.untried.push(candidate);
            continue;
        }
        let mut multiplicity = 0;
        while !options.stops_at(step.quotient.degree()) {
            let row = skip(&step.quotient, &candidate)
                .unwrap_or_else(|| trial(&step.quotient, &candidate, options));
            budget.spend(row.cells.iter().map(|cell| cell.bits() as u64 + 256).sum())?;
            let quotient = row.quotient(step.quotient.degree());
            step.rows.push(row);
            let Some(quotient) = quotient else { break };
            step.quotient = quotient;
            multiplicity += 1;
        }
        if multiplicity > 0 {
            step.roots.push(RationalRoot {
                value: candidate,
                multiplicity,
            });
        }
    }
    Ok(step)
}

/// The verdict on a candidate p/q that needs no row, as p does not divide this dividend's constant
/// term or q does not divide its leader. `None` if it must be tried.
fn skip(dividend: &IntPoly, candidate: &Rational) -> Option<Trial> {
    let verdict = if !candidate.numerator().divides(&dividend.coefficient(0)) {
        Verdict::SkipConstant
    } else if !candidate.denominator().divides(&dividend.leader()) {
        Verdict::SkipLeader
    } else {
        return None;
    };
    Some(Trial {
        candidate: candidate.clone(),
        cells: Vec::new(),
        verdict,
    })
}

/// One row. The dividend must not be constant, and for Peletarius the candidate must not be 0.
pub(crate) fn trial(dividend: &IntPoly, candidate: &Rational, options: &SolveOptions) -> Trial {
    let monic = options.effective_divisor() == Divisor::Monic;
    match options.method {
        Method::Peletarius => peletarius(dividend, candidate, monic),
        Method::Ruffini => ruffini(&dividend.to_rational(), candidate, monic),
    }
}

/// Peletarius's row, worked from the constant term up as far as the first fraction. Each cell is
/// bₖ = (q·bₖ₋₁ − aₖ)/p, or (bₖ₋₁ − aₖ)/(p/q) for the monic divisor.
fn peletarius(dividend: &IntPoly, candidate: &Rational, monic: bool) -> Trial {
    let (p, q) = (candidate.numerator(), candidate.denominator());
    let mut cells = Vec::with_capacity(dividend.degree());
    let mut last = Some(Integer::from(0));
    for term in &dividend.ascending()[..dividend.degree()] {
        let Some(before) = &last else { break };
        let above = if monic {
            (before - term) * &q
        } else {
            before * &q - term
        };
        last = above.divide_exactly(&p);
        cells.push(
            last.clone()
                .map_or_else(|| Rational::new(above, p.clone()), Rational::from),
        );
    }
    cells.reverse();
    let verdict = match last.map(|last| if monic { last } else { last * q }) {
        None => Verdict::Fraction,
        Some(leader) if leader == dividend.leader() => Verdict::Root,
        Some(_) => Verdict::Mismatch,
    };
    Trial {
        candidate: candidate.clone(),
        cells,
        verdict,
    }
}

/// Horner's row for x − p/q. For qx − p, the quotient's cells are q times smaller.
pub(crate) fn ruffini(dividend: &RatPoly, candidate: &Rational, monic: bool) -> Trial {
    let mut cells: Vec<Rational> = Vec::with_capacity(dividend.degree() + 1);
    for term in dividend.coefficients() {
        cells.push(
            cells
                .last()
                .map_or_else(|| term.clone(), |last| last * candidate + term),
        );
    }
    if !monic {
        let q = Rational::from(candidate.denominator());
        for cell in &mut cells[..dividend.degree()] {
            *cell = &*cell / &q;
        }
    }
    let verdict = if cells.last().is_some_and(Ring::is_zero) {
        Verdict::Root
    } else {
        Verdict::Remainder
    };
    Trial {
        candidate: candidate.clone(),
        cells,
        verdict,
    }
}
