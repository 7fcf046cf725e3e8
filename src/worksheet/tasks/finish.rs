//! Solve an equation from one given root.

use super::boxes::{Boxes, Entry, Expected};
use super::description::{Answer, Description, Reach, Room, Working, polynomial};
use super::recipe::{Recipe, RootsWanted, Setting, nonzero_roots};
use crate::Error;
use crate::algebra::{IntPoly, Rational, Surd};
use crate::document::math;
use crate::resources::message::message;
use crate::trace::{GivenRoot, RealRoot, Solution, SolveOptions, Trace};

pub(super) const RECIPE: Recipe = Recipe {
    roots: RootsWanted::SomeRational,
    set,
};

fn set(setting: &mut Setting<'_>) -> Result<Trace, Error> {
    let searched = setting.solved(&setting.search_options());
    let mut roots = nonzero_roots(&searched);
    // A whole root is the easier one to divide by.
    if roots.iter().any(Rational::is_integer) {
        roots.retain(Rational::is_integer);
    }
    if roots.is_empty() {
        return Err(setting.refusal("it has no rational root other than 0"));
    }
    let given = roots.swap_remove(setting.draw.below(roots.len()));
    Ok(setting.solved(&SolveOptions {
        given_root: Some(given),
        rational_only: false,
        // With a root given, schools go on by the quadratic formula, but they first divide by it.
        stop_at_quadratic: searched.normalised().degree() > 2,
        ..setting.key_options.clone()
    }))
}

pub(super) fn describe<'a>(
    trace: &'a Trace,
    GivenRoot { root, solution }: GivenRoot<'a>,
) -> Description<'a> {
    let rows = Room::for_search(trace)
        .rows
        .min(trace.coefficients.degree());
    Description {
        question: message!("task-finish", polynomial = polynomial(trace), number = root),
        room: Room { rows, lines: 5 },
        working: Working::Solving(Reach::RealRoots),
        answer: Answer::Everything(solution),
        boxes: other_roots(trace, root, solution),
    }
}

/// Every root but the given one, each in a form that has one spelling.
fn other_roots(trace: &Trace, given: &Rational, solution: &Solution) -> Vec<Boxes> {
    let (again, others): (Vec<_>, Vec<_>) = solution
        .rational_roots
        .iter()
        .partition(|root| root.value == *given);
    let mut boxes = Vec::new();
    if !others.is_empty() {
        boxes.push(Boxes::numbered(
            message!("quiz-other-roots"),
            trace.variable,
            others.iter().map(|root| &root.value),
        ));
    }
    let factors = || solution.factors.iter().map(|factor| &factor.coefficients);
    let mut pairs: Vec<_> = factors()
        .filter(|factor| factor.degree() == 2)
        .map(pair_of_roots)
        .collect();
    pairs.sort();
    let entries = pairs.iter().flat_map(|pair| {
        ['a', 'b', 'c']
            .into_iter()
            .zip(pair)
            .map(|(letter, value)| Entry::whole(math!("@ =", letter), value.clone()))
    });
    if !pairs.is_empty() {
        boxes.push(Boxes::new(
            message!("quiz-pairs", count = pairs.len()),
            entries,
        ));
    }
    let higher: Vec<&IntPoly> = factors().filter(|factor| factor.degree() > 2).collect();
    boxes.extend(rounded_roots(trace, solution, &higher));
    if boxes.is_empty() {
        let times = again.iter().map(|root| root.multiplicity).sum();
        boxes.push(Boxes::count(message!("quiz-multiplicity"), times));
    }
    boxes
}

/// a, b and c of (a ± √b)/c, with the least c that makes them whole.
fn pair_of_roots(quadratic: &IntPoly) -> [Rational; 3] {
    let [_, root] = Surd::quadratic_roots(quadratic);
    let c = Rational::from(
        root.rational
            .denominator()
            .lcm(&root.coefficient.denominator()),
    );
    [
        &root.rational * &c,
        (&root.coefficient * &c).pow(2) * Rational::from(&root.radicand),
        c,
    ]
}

/// The real roots of the factors that no formula solves, and how many of their roots are not real.
fn rounded_roots(trace: &Trace, solution: &Solution, factors: &[&IntPoly]) -> Vec<Boxes> {
    let Some(real) = solution.real_roots.as_ref().filter(|_| !factors.is_empty()) else {
        return Vec::new();
    };
    let digits = trace.solve_options().digits;
    let places = digits.min(2);
    // Half a unit of the student's last place, and half a unit of ours.
    let within = Rational::decimal(5.into(), places + 1) + Rational::decimal(5.into(), digits + 1);
    let is_theirs = |root: &&RealRoot| {
        factors.iter().any(|factor| {
            let [low, high] = root
                .interval
                .each_ref()
                .map(|end| factor.to_rational().value_at(end).sign());
            low != high
        })
    };
    let entry = |(root, index): (&RealRoot, usize)| {
        Entry::new(
            math!("@_@ ≈", trace.variable, index),
            Expected::Near {
                decimal: root.decimal.clone(),
                within: within.clone(),
            },
        )
    };
    let entries: Vec<Entry> = real.iter().filter(is_theirs).zip(1..).map(entry).collect();
    let non_real = factors.iter().map(|factor| factor.degree()).sum::<usize>() - entries.len();
    let rounded = (!entries.is_empty())
        .then(|| Boxes::new(message!("quiz-rounded", places = places), entries));
    rounded
        .into_iter()
        .chain([Boxes::count(message!("quiz-non-real"), non_real)])
        .collect()
}
