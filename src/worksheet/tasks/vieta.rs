//! Write Viète's relations.

use super::boxes::{Boxes, Entry};
use super::description::{
    Answer, Description, Room, Shared, Working, named_polynomials, polynomial,
};
use super::recipe::{AsPart, Reading, Recipe};
use crate::algebra::{Rational, Ring};
use crate::document::{Accepted, Formula, math};
use crate::resources::message::message;
use crate::trace::{Trace, Vieta};

pub(super) use crate::worksheet::mistakes::none as mistakes;

pub(super) const RECIPE: Recipe = Recipe {
    keys: &["polynomial"],
    reading: Reading::Usual,
    as_part: AsPart::Short,
};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Vieta) -> Description<'a> {
    Description {
        question: message!("task-vieta", polynomial = polynomial(trace)),
        shared: Shared::new(message!("all-vieta"), named_polynomials(trace)),
        as_part: None,
        room: Room::lines(2 + trace.coefficients.degree()),
        working: Working::Method(Vec::new()),
        answer: Answer::OfMethod,
        boxes: vec![Boxes::new(
            message!("quiz-sums"),
            step.sums
                .iter()
                .zip(1..)
                .map(|(sum, k)| relation(trace, k, sum)),
        )],
    }
}

/// x₁x₂ + ⋯ + x₃x₄ = □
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
