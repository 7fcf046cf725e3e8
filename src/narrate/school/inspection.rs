//! A quadratic factored at sight.

use super::grouping::groups;
use crate::algebra::IntPoly;
use crate::document::Formula;
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::Inspection;

/// Writes the quadratic and its factors. If the leader is not 1, full working also splits the
/// middle term and groups. `letter` is the unknown, or the one that stands for its power.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Inspection, letter: char) {
    let [c, b, a] = [0, 1, 2].map(|power| step.polynomial.coefficient(power));
    let [m, n] = &step.numbers;
    let mut sides = vec![Formula::polynomial(&step.polynomial, letter)];
    writer.why(message!(
        "school-inspection.why",
        first = m,
        second = n,
        product = &(&a * &c),
        sum = &b,
        monic = a == 1
    ));
    if writer.is_full() && a != 1 {
        // The middle term is split, and the four terms group.
        let terms = [(&a, 2), (m, 1), (n, 1), (&c, 0)];
        sides.push(Formula::sum(terms.map(|(term, power)| {
            (term.into(), Formula::monomial(letter, power))
        })));
        let common = IntPoly::from_descending([a.clone(), m.clone()]).primitive();
        sides.extend(
            step.polynomial
                .cofactor(&common)
                .map(|taken| groups(letter, &taken, &common)),
        );
    }
    sides.push(written_product(letter, &step.product));
    say!(writer, "school-inspection", working = Formula::chain(sides));
}
