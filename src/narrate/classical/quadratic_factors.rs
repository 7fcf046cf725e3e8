//! The rational quadratic factors.

use crate::algebra::RatPoly;
use crate::document::Align::{Left, Right};
use crate::document::{Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{QuadraticFactors, Trace};

/// Writes the two conditions on p and q, the equation in p, and a table of the rational pairs. The
/// answer gives each product once, though a quartic's is found from both of its factors.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &QuadraticFactors, _: &Trace) {
    let [first, second] = step
        .conditions
        .each_ref()
        .map(|condition| Formula::bivariate(condition, 'q', 'p'));
    say!(
        writer,
        "quadratic-factors",
        first = first,
        second = second,
        eliminant = Formula::polynomial(&step.eliminant, 'p'),
        count = step.values.len(),
        values = writer.all_of(&step.values)
    );
    let mut table = Table::new(
        &[Right, Right, Left],
        cells![
            math!("p"),
            math!("q"),
            text!(writer, "column-factor"),
            text!(writer, "column-cofactor")
        ],
    );
    let mut products: Vec<[Formula; 2]> = Vec::new();
    for pair in &step.pairs {
        let [factor, cofactor] = [
            &RatPoly::from_descending([1.into(), pair.p.clone(), pair.q.clone()]),
            &pair.cofactor,
        ]
        .map(|polynomial| writer.polynomial(polynomial));
        table.row(cells![&pair.p, &pair.q, factor.clone(), cofactor.clone()]);
        if !products.contains(&[cofactor.clone(), factor.clone()]) {
            products.push([factor, cofactor]);
        }
    }
    writer.table("pairs", text!(writer, "topic-quadratic-factors"), table);
    for factors in products {
        conclude!(
            writer,
            "equals",
            equation = math!(
                "f(@) = @",
                writer.variable,
                Formula::product(&1.into(), factors.map(|factor| (factor, 1)).into())
            )
        );
    }
    if step.pairs.is_empty() {
        conclude!(writer, "quadratic-factors-none");
    }
}
