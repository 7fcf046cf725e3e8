//! Find a polynomial from its graph, on which its zeros and one more point are marked.

use super::build;
use super::description::{Description, Shared, Working};
use super::recipe::{Recipe, RootsWanted, Setting};
use crate::Error;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::resources::message::message;
use crate::trace::{Build, GraphPoint, RationalRoot, Trace};
use crate::worksheet::frozen::draw::Draw;

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

/// A graph shows only whether it crosses or touches, so no root may come more than twice.
const MOST_MULTIPLICITY: usize = 2;
const MOST_UNEVENNESS: i64 = 6;
const MOST_TRIES: usize = 40;

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let whole = &setting.problem.polynomial;
    let mut roots = setting.roots();
    roots.push(RationalRoot {
        value: 0.into(),
        multiplicity: whole.without_zero_roots().0,
    });
    roots.sort_by(|left, right| left.value.cmp(&right.value));
    let copies =
        |root: &RationalRoot| vec![root.value.clone(); root.multiplicity.min(MOST_MULTIPLICITY)];
    let mut shown: Vec<Rational> = roots.iter().flat_map(copies).collect();
    if setting.is_fixed && shown.len() < whole.degree() {
        return Err(setting.refusal("a graph shows only rational roots that come once or twice"));
    }
    if !setting.is_fixed {
        shown = readable(shown, &mut setting.draw);
    }
    let polynomial = if setting.is_fixed {
        whole.clone()
    } else {
        let constant = setting.draw.small(setting.level as i64 + 1);
        let factors: Vec<IntPoly> = shown.iter().map(IntPoly::with_root).collect();
        IntPoly::product(&factors)
            .to_rational()
            .scaled(&constant.into())
    };
    let at = if polynomial.coefficient(0) == 0 {
        setting.draw_no_root_of(&polynomial, 1)
    } else {
        0.into()
    };
    let roots: Vec<Surd> = shown.into_iter().map(Surd::from).collect();
    build::built(setting, &roots, Some(GraphPoint::on(&polynomial, at)))
}

/// Roots with the same multiplicities, in any order, whose humps can all be seen on one scale.
fn readable(roots: Vec<Rational>, draw: &mut Draw) -> Vec<Rational> {
    let mut counts: Vec<usize> = roots.chunk_by(PartialEq::eq).map(<[_]>::len).collect();
    let mut best = (unevenness(&roots), roots);
    for _ in 0..MOST_TRIES {
        if best.0 <= MOST_UNEVENNESS {
            break;
        }
        let turn = draw.below(counts.len());
        counts.rotate_left(turn);
        let mut root = draw.between(-5, -1);
        let mut others = Vec::new();
        for &count in &counts {
            others.extend(vec![Rational::from(root); count]);
            root += draw.between(1, 4);
        }
        best = best.min((unevenness(&others), others));
    }
    best.1
}

/// How many times higher the highest hump, or the point on the y-axis, is than the lowest hump.
fn unevenness(roots: &[Rational]) -> Rational {
    let size_at = |at: Rational| {
        roots
            .iter()
            .fold(Rational::from(1), |size, root| size * (&at - root).abs())
    };
    let gaps = roots.windows(2).filter(|pair| pair[0] != pair[1]);
    let humps: Vec<Rational> = gaps
        .map(|pair| size_at(pair[0].midpoint(&pair[1])))
        .collect();
    let highest = humps.iter().cloned().fold(size_at(0.into()), Rational::max);
    humps
        .iter()
        .min()
        .map_or(1.into(), |lowest| highest / lowest)
}

/// A question bank cannot hold the graph, so there are no boxes.
pub(super) fn describe<'a>(trace: &'a Trace, _: &Build) -> Description<'a> {
    let item = message!("all-graph.item", degree = trace.coefficients.degree());
    Description {
        working: Working::FromGraph,
        ..Description::of_method(Shared::new(message!("all-graph"), item), 4, Vec::new())
    }
}
