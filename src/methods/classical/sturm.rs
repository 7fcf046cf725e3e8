//! Sturm's theorem: V(a) − V(b) is the number of distinct roots in (a, b], where V counts the sign
//! changes in the chain. The table has a row for 0, for each point asked for, and for both ends of
//! an interval around each root.

use crate::Error;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::sturm::chain;
use crate::algebra::{IntPoly, Integer};
use crate::methods::explain_options::ExplainOptions;
use crate::methods::finish::real_roots::{isolated_roots, sturm_table};
use crate::methods::refusals::too_long;
use crate::trace::Sturm;

/// About 100 digits.
const MOST_CHAIN_BITS: usize = 330;

pub(crate) fn sturm(polynomial: &IntPoly, options: &ExplainOptions) -> Result<Sturm, Error> {
    let simple =
        squarefree_part(polynomial).scaled(&Integer::from(i64::from(polynomial.leader().sign())));
    let members = chain(&simple, MOST_CHAIN_BITS)
        .ok_or_else(|| too_long("the chain has coefficients of 100 digits or more"))?;
    let roots = isolated_roots(&simple, options.digits)?;
    let points = roots
        .iter()
        .flat_map(|root| root.interval.clone())
        .chain(options.points.iter().cloned())
        .chain([0.into()])
        .collect();
    Ok(Sturm {
        table: sturm_table(members, points),
        roots,
    })
}
