//! Sturm's theorem: V(a) − V(b) is the number of distinct roots in (a, b], where V counts the sign
//! changes in the chain. The table has a row for 0, for each point asked for, and for both ends of
//! an interval around each root.
//!
//! Only signs matter. So a factor of f′ that is positive everywhere may be dropped, and the chain
//! may end at any member that is never 0.

use crate::Error;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::sturm::{Counter, chain, chain_from};
use crate::algebra::{IntPoly, Integer};
use crate::methods::finish::real_roots::{isolated_roots, sturm_table};
use crate::methods::lesson::Lesson;
use crate::methods::refusals::too_long;
use crate::trace::operands::Numerical;
use crate::trace::{Factor, Sturm, Trace};

/// The most bits that a coefficient in the chain may have, which is about 100 digits.
const MOST_CHAIN_BITS: usize = 330;

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(sturm(&f.cleared(), asked)?))
}

/// Builds Sturm's chain of the polynomial with each root once, using the shortcuts if they are
/// asked for. Gives its table of signs, and an interval around each real root.
fn sturm(polynomial: &IntPoly, asked: &Numerical) -> Result<Sturm, Error> {
    let simple =
        squarefree_part(polynomial).scaled(&Integer::from(i64::from(polynomial.leader().sign())));
    let dropped = asked.shortcuts.then(|| positive_part(&simple.derivative()));
    let members = match &dropped {
        None => chain(&simple, MOST_CHAIN_BITS),
        Some(factor) => {
            let second = simple
                .derivative()
                .without_content()
                .cofactor(factor)
                .expect("it is a factor");
            chain_from([simple.clone(), second], MOST_CHAIN_BITS, has_no_real_root)
        }
    };
    let members =
        members.ok_or_else(|| too_long("the chain has coefficients of 100 digits or more"))?;
    let roots = isolated_roots(&simple, asked.digits)?;
    let points = roots
        .iter()
        .flat_map(|root| root.interval.clone())
        .chain(asked.points.iter().cloned())
        .chain([0.into()])
        .collect();
    Ok(Sturm {
        table: sturm_table(members, points),
        roots,
        dropped,
    })
}

fn has_no_real_root(polynomial: &IntPoly) -> bool {
    Counter::new(polynomial).all() == 0
}

/// The product of the irreducible factors that have no real root.
fn positive_part(polynomial: &IntPoly) -> IntPoly {
    let factors = Factor::all_of(&polynomial.primitive())
        .into_iter()
        .filter(|factor| has_no_real_root(&factor.coefficients));
    factors.fold(IntPoly::of(&[1]), |product, factor| {
        &product * &factor.coefficients.pow(factor.multiplicity)
    })
}
