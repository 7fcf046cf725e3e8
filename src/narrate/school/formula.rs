//! The quadratic formula, as a class writes it.

use crate::document::{Formula, math};
use crate::narrate::finish::quadratic::{discriminant_working, with_numbers};
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Field, Quadratic, QuadraticFormula};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &QuadraticFormula, field: Field) {
    writer.theorem(
        message!("section-quadratic.name"),
        message!("section-quadratic.theorem"),
    );
    let equation = math!("@ = 0", writer.polynomial(&step.quadratic.polynomial));
    say!(writer, "school-formula-for", equation = equation);
    by_formula(writer, &step.quadratic, writer.variable, field);
}

/// States a quadratic's roots without the working, as an earlier part has worked them out.
pub(crate) fn recall(writer: &mut Writer<'_>, step: &Quadratic, field: Field) {
    let equation = math!("@ = 0", writer.polynomial(&step.polynomial));
    let [low, high] = &step.roots;
    if !field.holds(low) {
        return say!(
            writer,
            "school-formula-known-none",
            equation = equation,
            negative = !low.is_real()
        );
    }
    let mut values = vec![Formula::surd(high, true)];
    if low.to_rational().is_some() && low != high {
        values.insert(0, low.into());
    }
    let roots = values
        .into_iter()
        .map(|value| math!("@ = @", writer.variable, value));
    let roots = writer.one_of(roots);
    say!(
        writer,
        "school-formula-known",
        equation = equation,
        roots = roots
    );
}

/// The discriminant, and then the values of `letter` that are in the field.
pub(super) fn by_formula(writer: &mut Writer<'_>, step: &Quadratic, letter: char, field: Field) {
    let discriminant = math!(
        "@ = @",
        discriminant_working(&step.polynomial),
        &step.discriminant
    );
    let [low, high] = &step.roots;
    if !field.holds(low) {
        return say!(
            writer,
            "school-formula-none",
            discriminant = discriminant,
            negative = !low.is_real()
        );
    }
    let mut sides = vec![letter.into()];
    if writer.is_full() {
        sides.push(math!("‹-b ± √‹b^2 - 4ac››⁄‹2a›"));
    }
    sides.extend(with_numbers(step));
    let is_pair = low.to_rational().is_some() && low != high;
    if !is_pair {
        sides.push(Formula::surd(high, true));
    }
    say!(
        writer,
        "school-formula",
        discriminant = discriminant,
        roots = Formula::chain(sides)
    );
    if is_pair {
        let values = writer.one_of([low, high].map(|root| math!("@ = @", letter, root)));
        say!(writer, "school-so", equations = values);
    }
}
