//! The work that a task takes on a polynomial, and its answer. The versions of a problem have the
//! same work and, as far as they can, different answers.

use super::anatomy::{Anatomy, Fraction, discriminant, is_square, quotient, times};
use super::opening::{Opening, places};
use crate::algebra::IntPoly;
use crate::algebra::sturm::chain;
use crate::trace::{Field, SolveOptions, TaskKind};
use crate::worksheet::frozen::generator_1::effort;

/// Counts are taken in bands of these widths, since few polynomials agree exactly.
const FIRST_FAILURES_BAND: usize = 2;
const ALL_FAILURES_BAND: usize = 3;
const ROWS_BAND: usize = 2;

/// A measure of the work that a task takes by hand. Less work compares as less.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Work {
    /// The first move, for a task that follows the school route.
    opening: Option<Opening>,
    counts: Vec<usize>,
}

/// Measures the work that the task takes on this polynomial. Each task counts what makes it long,
/// such as failed trials, candidates or the rows for the bounds; by default that is the number of
/// terms.
pub(super) fn work(task: TaskKind, anatomy: &Anatomy, options: &SolveOptions) -> Work {
    let core = &anatomy.core;
    let counts = match task {
        TaskKind::Solve | TaskKind::Roots | TaskKind::Factor => return solving(anatomy, options),
        TaskKind::Finish if gives_pair(anatomy, options) => {
            let linear = anatomy
                .roots
                .iter()
                .fold(vec![1], |product, root| times(&product, &[root.q, -root.p]));
            return solving(&Anatomy::of(&linear), options);
        }
        TaskKind::Finish => {
            let rest = given_root(anatomy).and_then(|root| quotient(core, root));
            return solving(&Anatomy::of(rest.as_ref().unwrap_or(core)), options);
        }
        TaskKind::Inequality | TaskKind::Sketch => {
            return solving(anatomy, &options.clone().for_real_factors());
        }
        TaskKind::Candidates => vec![anatomy.candidates.len()],
        TaskKind::Bounds => vec![bounds(core).iter().sum::<i64>() as usize / ROWS_BAND],
        TaskKind::Exclusion => vec![anatomy.candidates.len(), within_bounds(anatomy) / ROWS_BAND],
        TaskKind::Sturm => {
            vec![chain(&IntPoly::of(core), usize::MAX).map_or(0, |chain| chain.len())]
        }
        _ => vec![places(core).len()],
    };
    Work {
        opening: None,
        counts,
    }
}

fn solving(anatomy: &Anatomy, options: &SolveOptions) -> Work {
    let core = &anatomy.core;
    let Some(school) = options.school else {
        let (effort, _) = effort::count(core, options);
        return Work {
            opening: None,
            counts: vec![effort.trials / ROWS_BAND, effort.candidates],
        };
    };
    let opening = if school.no_shortcuts && core.len() > 3 {
        Opening::Search
    } else {
        Opening::of(core)
    };
    let counts = if opening == Opening::Search {
        searching(anatomy)
    } else {
        places(core)
    };
    Work {
        opening: Some(opening),
        counts,
    }
}

/// The failed trials, the divisions by a fraction, and the way to solve the quadratic that is left.
fn searching(anatomy: &Anatomy) -> Vec<usize> {
    let rounds = anatomy.core.len() - 3;
    let divided = &anatomy.roots[..rounds.min(anatomy.roots.len())];
    let failures: usize = anatomy.failures.iter().take(rounds).sum();
    let mut counts = vec![
        failures / ALL_FAILURES_BAND,
        anatomy.failures[0] / FIRST_FAILURES_BAND,
        divided.iter().filter(|root| root.q > 1).count(),
    ];
    let left = divided
        .iter()
        .try_fold(anatomy.core.clone(), |rest, &root| quotient(&rest, root));
    if let Some(quadratic) = left.filter(|left| left.len() == 3) {
        let delta = discriminant(&quadratic);
        counts.extend([quadratic[1] == 0, delta == 0, is_square(delta)].map(usize::from));
    }
    counts
}

/// Whether the task `finish` gives a root of the pair.
fn gives_pair(anatomy: &Anatomy, options: &SolveOptions) -> bool {
    let least_field = || {
        if discriminant(&anatomy.rest) < 0 {
            Field::Complex
        } else {
            Field::Real
        }
    };
    options.school.is_some() && anatomy.rest.len() == 3 && options.roots_in() >= least_field()
}

/// The root that the task `finish` gives when it gives none of a pair: the greatest whole root, or
/// else the greatest fraction.
fn given_root(anatomy: &Anatomy) -> Option<Fraction> {
    let order = |a: &Fraction, b: &Fraction| {
        (a.q == 1)
            .cmp(&(b.q == 1))
            .then((a.p * b.q).cmp(&(b.p * a.q)))
    };
    anatomy.roots.iter().copied().max_by(order)
}

/// P(x) and P(−x), each with a positive leader.
fn both_sides(core: &[i64]) -> [Vec<i64>; 2] {
    let signs = [1, -1].into_iter().cycle();
    [
        core.to_vec(),
        core.iter()
            .zip(signs)
            .map(|(term, sign)| term * sign)
            .collect(),
    ]
}

/// Laguerre's upper bounds of the two sides. Each is also the number of rows that finds it.
fn bounds(core: &[i64]) -> [i64; 2] {
    both_sides(core).map(|side| {
        let passes = |&point: &i64| {
            let last = side.iter().try_fold(0_i128, |last, &term| {
                Some(last * i128::from(point) + i128::from(term)).filter(|&entry| entry >= 0)
            });
            last > Some(0)
        };
        (1..).find(passes).unwrap_or(0)
    })
}

fn within_bounds(anatomy: &Anatomy) -> usize {
    let [upper, lower] = bounds(&anatomy.core);
    anatomy
        .candidates
        .iter()
        .filter(|&&Fraction { p, q }| -lower * q < p && p < upper * q)
        .count()
}

/// A few numbers that stand for the task's answer. Two polynomials with the same numbers here count
/// as having the same answer.
pub(super) fn answer(task: TaskKind, anatomy: &Anatomy) -> Vec<i64> {
    let core = &anatomy.core;
    let roots = || {
        anatomy
            .distinct_roots()
            .into_iter()
            .flat_map(|root| [root.p, root.q])
    };
    let sign_changes = |side: Vec<i64>| {
        let signs: Vec<bool> = side
            .iter()
            .filter(|&&term| term != 0)
            .map(|&term| term > 0)
            .collect();
        signs.windows(2).filter(|pair| pair[0] != pair[1]).count() as i64
    };
    match task {
        TaskKind::Candidates => vec![core[0], core[core.len() - 1].abs()],
        TaskKind::Bounds => bounds(core).to_vec(),
        TaskKind::Roots | TaskKind::Exclusion | TaskKind::Inequality => roots().collect(),
        TaskKind::Solve | TaskKind::Finish => roots().chain(anatomy.rest.iter().copied()).collect(),
        TaskKind::Descartes => both_sides(core).map(sign_changes).to_vec(),
        TaskKind::Sturm => vec![i64::from(
            anatomy.rest.len() == 3 && discriminant(&anatomy.rest) < 0,
        )],
        _ => core.clone(),
    }
}
