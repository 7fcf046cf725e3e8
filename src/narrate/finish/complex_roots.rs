//! The non-real roots of a higher factor, and why they are right.

use crate::algebra::Rational;
use crate::document::Align::Right;
use crate::document::{Atom, Formula, Table, cells, math};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::ComplexRoots;

/// Writes a factor's non-real roots as a table of rounded pairs. Full working adds the
/// approximations that they come from, and why a root lies near each.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &ComplexRoots) {
    writer.end_paragraph();
    say!(
        writer,
        "complex-roots-subject",
        polynomial = writer.polynomial(&step.polynomial),
        count = step.roots.len()
    );
    let rounded = step.roots.iter().map(|root| {
        pair(
            root.decimals.each_ref().map(|part| writer.decimal(part)),
            '±',
        )
    });
    let rounded: Vec<Formula> = rounded.collect();
    let heading = text!(writer, "column-rounded-pair");
    let table = if writer.is_full() {
        say!(
            writer,
            "complex-roots-proof",
            degree = step.polynomial.degree(),
            radius = radius(writer, &step.radius),
            count = step.roots.len()
        );
        let parts = step.roots.iter().flat_map(|root| &root.centre);
        let places = parts
            .filter_map(Rational::decimal_places)
            .max()
            .unwrap_or(0);
        let centres = step.roots.iter().map(|root| {
            pair(
                root.centre
                    .each_ref()
                    .map(|part| writer.decimal(&part.to_decimal(places))),
                '+',
            )
        });
        Table::new(&[Right], cells![math!("z"), heading]).with_rows(
            centres
                .zip(rounded)
                .map(|(centre, root)| cells![centre, root]),
        )
    } else {
        Table::new(&[Right], cells![heading])
            .with_rows(rounded.into_iter().map(|root| cells![root]))
    };
    writer.table("complex", text!(writer, "complex-roots-caption"), table);
}

/// a + bi, a − bi or a ± bi.
fn pair([real, imaginary]: [Formula; 2], sign: char) -> Formula {
    math!("@ @ @ i", real, Atom::Symbol(sign), imaginary)
}

/// The same, from rounded parts, with as many places as the class writes.
pub(crate) fn class_pair(writer: &Writer<'_>, decimals: &[String; 2], sign: char) -> Formula {
    pair(
        decimals.each_ref().map(|part| writer.class_decimal(part)),
        sign,
    )
}

fn radius(writer: &Writer<'_>, value: &Rational) -> Formula {
    match value.decimal_places() {
        Some(places) if *value == Rational::decimal(1.into(), places) => math!("10^‹-@›", places),
        _ => writer.point(value),
    }
}
