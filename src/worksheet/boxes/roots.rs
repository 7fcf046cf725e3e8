//! The roots and the factors of a polynomial as boxes, each in a form that has one spelling.

use super::entry::{Boxes, Entry};
use crate::algebra::{IntPoly, Rational, Surd};
use crate::document::{Accepted, Atom, math};
use crate::resources::message::message;
use crate::trace::{Factor, Field, RealRoot, Solution, Trace};

/// The boxes for every root that is sought, other than a given one. If there is no such root, one
/// box asks how often the given root occurs, or else how many roots there are.
pub(super) fn all_roots(
    trace: &Trace,
    given: Option<&Rational>,
    solution: &Solution,
    field: Field,
) -> Vec<Boxes> {
    let (again, others): (Vec<_>, Vec<_>) = solution
        .rational_roots
        .iter()
        .partition(|root| Some(&root.value) == given);
    let mut boxes = Vec::new();
    if !others.is_empty() {
        let prompt = if given.is_some() {
            message!("quiz-other-roots")
        } else {
            message!("quiz-roots")
        };
        boxes.push(Boxes::numbered(
            prompt,
            trace.variable,
            others.iter().map(|root| &root.value),
        ));
    }
    boxes.extend(pairs_of_roots(solution, field));
    let factors = solution.factors.iter().map(|factor| &factor.coefficients);
    let higher: Vec<&IntPoly> = factors.filter(|factor| factor.degree() > 2).collect();
    if field > Field::Rational {
        boxes.extend(rounded_roots(trace, solution, &higher));
    }
    if boxes.is_empty() {
        let prompt = match (given, field) {
            (Some(_), _) => message!("quiz-multiplicity"),
            (None, Field::Rational) => message!("quiz-root-count"),
            (None, _) => message!("quiz-real-count"),
        };
        boxes.push(Boxes::count(
            prompt,
            again.iter().map(|root| root.multiplicity).sum(),
        ));
    }
    boxes
}

/// The roots of the quadratic factors, if any are in the field.
pub(super) fn pairs_of_roots(solution: &Solution, field: Field) -> Option<Boxes> {
    let factors = solution.factors.iter().map(|factor| &factor.coefficients);
    let roots = factors
        .filter(|factor| factor.degree() == 2)
        .map(Surd::quadratic_roots);
    let mut pairs: Vec<_> = roots
        .filter(|[root, _]| field.holds(root))
        .map(|[_, root]| whole_parts(&root))
        .collect();
    pairs.sort();
    let entries = pairs.iter().flat_map(|pair| {
        let named = ['a', 'b', 'c'].into_iter().zip(pair);
        named.map(|(letter, value)| Entry::whole(math!("@ =", letter), value.clone()))
    });
    (!pairs.is_empty()).then(|| Boxes::new(message!("quiz-pairs", count = pairs.len()), entries))
}

/// The numbers a, b and c that write the root as (a ± √b)/c, with the least c that makes them
/// whole.
fn whole_parts(root: &Surd) -> [Rational; 3] {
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
    // Both numbers are rounded, so they may differ by half a unit of the student's last place and
    // half a unit of ours.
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
            Accepted::Near {
                decimal: root.decimal.clone(),
                within: within.clone(),
            },
        )
    };
    let entries: Vec<Entry> = real.iter().filter(is_theirs).zip(1..).map(entry).collect();
    let non_real = factors.iter().map(|factor| factor.degree()).sum::<usize>() - entries.len();
    let rounded = (!entries.is_empty())
        .then(|| Boxes::new(message!("quiz-rounded", places = places), entries));
    let is_sought = trace.solve_options().roots_in() == Field::Complex;
    let counted = is_sought.then(|| Boxes::count(message!("quiz-non-real"), non_real));
    rounded.into_iter().chain(counted).collect()
}

/// The boxes of a factorisation, P(x) = □(□x + □)(□x + □)…. The factors go by degree and then by
/// coefficients, which is the one order that the prompt allows.
pub(super) fn factorisation(variable: char, solution: &Solution) -> Boxes {
    let mut factors: Vec<&Factor> = solution.factors.iter().collect();
    factors.sort_by_cached_key(|Factor { coefficients, .. }| {
        (
            coefficients.degree(),
            coefficients.coefficients().cloned().collect::<Vec<_>>(),
        )
    });
    let mut entries = vec![Entry::number(math!("P(@) =", variable), &solution.constant)];
    for Factor {
        coefficients,
        multiplicity,
    } in factors
    {
        for _ in 0..*multiplicity {
            let mut terms = Entry::terms(
                Atom::Symbol('(').into(),
                &coefficients.to_rational(),
                coefficients.degree(),
                variable,
            );
            terms.last_mut().expect("a factor has terms").after = Atom::Symbol(')').into();
            entries.extend(terms);
        }
    }
    Boxes::new(message!("quiz-factors"), entries)
}
