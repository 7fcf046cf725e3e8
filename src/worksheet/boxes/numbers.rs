//! The answers that are a few numbers, each with a name of its own, as boxes.

use super::entry::{Boxes, Entry};
use crate::algebra::{Rational, Ring};
use crate::document::{Accepted, Formula, math};
use crate::resources::message::message;
use crate::trace::{GraphPoint, Trace};

/// The most and the fewest roots of each sign, the positive ones first.
pub(super) fn possible_roots(most: [usize; 2]) -> Vec<Boxes> {
    let possible = |(most, positive): (usize, bool)| {
        Boxes::new(
            message!("quiz-possible", positive = positive),
            [
                Entry::count(message!("quiz-at-most"), most),
                Entry::count(message!("quiz-at-least"), most % 2),
            ],
        )
    };
    most.into_iter().zip([true, false]).map(possible).collect()
}

/// The values at the two ends, and the ends of the last interval if there is one.
pub(super) fn sign_change(ends: &[GraphPoint; 2], interval: Option<&[Rational; 2]>) -> Vec<Boxes> {
    let value = |end: &GraphPoint| Entry::number(math!("P(@) =", &end.at), &end.value);
    let mut boxes = vec![Boxes::new(message!("quiz-ends"), ends.iter().map(value))];
    if let Some([low, high]) = interval {
        let entries = [
            Entry::number(message!("quiz-from"), low),
            Entry::number(message!("quiz-to"), high),
        ];
        boxes.push(Boxes::new(message!("quiz-last-interval"), entries));
    }
    boxes
}

pub(super) fn sums_of_products(trace: &Trace, sums: &[Rational]) -> Boxes {
    let entries = sums.iter().zip(1..).map(|(sum, k)| relation(trace, k, sum));
    Boxes::new(message!("quiz-sums"), entries)
}

/// The box for the sum of the products of k roots, as in x₁x₂ + ⋯ + x₃x₄ = □. The quotient of two
/// coefficients is accepted as it stands, without being reduced.
fn relation(trace: &Trace, k: usize, sum: &Rational) -> Entry {
    let (f, n) = (&trace.coefficients, trace.coefficients.degree());
    let product = |first: usize| {
        Formula::joined(
            (first..first + k).map(|index| Formula::indexed(trace.variable, index)),
            &[],
        )
    };
    let label = match n {
        _ if k == n => math!("@ =", product(1)),
        2 => math!("@ + @ =", product(1), product(2)),
        _ => math!("@ + ⋯ + @ =", product(1), product(n - k + 1)),
    };
    let top = f.coefficient(n - k).alternate(k) * i64::from(f.leader().sign());
    let unreduced = (top.is_integer() && f.leader().is_integer())
        .then(|| format!("{top}/{}", f.leader().abs()));
    Entry::new(
        label,
        Accepted::Number {
            value: sum.clone(),
            unreduced,
        },
    )
}
