//! A quadratic in a power of x: substitute, solve, go back.

use super::extraction::roots_of_power;
use super::formula::by_formula;
use super::inspection;
use crate::document::{Formula, math};
use crate::narrate::answers::roots::written_product;
use crate::narrate::writer::{Writer, say};
use crate::trace::{Field, Substitution};

/// Writes the quadratic in t, solves it by inspection or by the formula, and goes back to x. That
/// gives factors if the step has a product, and else the roots for each value of t.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Substitution, field: Field) {
    let power = Formula::monomial(writer.variable, step.power);
    let quadratic = &step.quadratic;

    say!(
        writer,
        "school-substitution",
        power = &power,
        square = step.power == 2,
        polynomial = writer.polynomial(&step.polynomial),
        quadratic = Formula::polynomial(&quadratic.polynomial, 't')
    );
    match &step.inspection {
        Some(inspected) => inspection::narrate(writer, inspected, 't'),
        None => by_formula(writer, quadratic, 't', field),
    }
    if let Some(product) = &step.product {
        let product = written_product(writer.variable, product);
        return say!(
            writer,
            "school-back",
            power = power,
            polynomial = writer.polynomial(&step.polynomial),
            product = product
        );
    }
    let mut values = quadratic.roots.to_vec();
    values.dedup();
    if step.inspection.is_some() {
        let equations = writer.one_of(values.iter().map(|value| math!("t = @", value)));
        say!(writer, "school-so", equations = equations);
    }
    for value in values
        .iter()
        .filter(|value| value.is_real() && field.holds(value))
    {
        roots_of_power(writer, step.power, value, field);
    }
    if field == Field::Complex && !values[0].is_real() {
        say!(
            writer,
            "school-back-non-real",
            power = power,
            count = step.power
        );
    }
}
