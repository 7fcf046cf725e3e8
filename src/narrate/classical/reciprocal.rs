//! A reciprocal equation.

use crate::algebra::{IntPoly, RatPoly, Rational, Surd};
use crate::document::Align::Center;
use crate::document::{Formula, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::Reciprocal;

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Reciprocal) {
    let (x, z) = (writer.variable, 'z');
    let mut roots: Vec<Formula> = step
        .removed
        .chunk_by(PartialEq::eq)
        .map(|run| (&run[0]).into())
        .collect();
    if !step.removed.is_empty() {
        let factors = step
            .removed
            .chunk_by(PartialEq::eq)
            .map(|run| (writer.polynomial(&IntPoly::with_root(&run[0])), run.len()));
        say!(
            writer,
            "reciprocal-removed",
            factors = Formula::product(&1.into(), factors.collect()),
            palindrome = writer.polynomial(&step.palindrome)
        );
    }
    if !step.substitutions.is_empty() {
        let substitutions = step.substitutions.iter().zip(1..).map(|(polynomial, k)| {
            math!(
                "@ + 1⁄@ = @",
                Formula::monomial(x, k),
                Formula::monomial(x, k),
                Formula::polynomial(polynomial, z)
            )
        });
        say!(
            writer,
            "reciprocal-reduced",
            power = Formula::monomial(x, step.substitutions.len()),
            substitutions = Formula::spaced(substitutions),
            reduced = Formula::polynomial(&step.reduced, z),
            z = z
        );
    }
    let rows = step
        .values
        .iter()
        .map(|value| cells![Formula::from(value), inverse_pair(value)]);
    writer.table(
        "values",
        text!(writer, "reciprocal-caption", z = z),
        Table::new(&[Center], cells![Formula::from(z), Formula::from(x)]).with_rows(rows),
    );
    roots.extend(step.values.iter().map(inverse_pair));
    if !roots.is_empty() {
        conclude!(writer, "exact-roots", roots = Formula::spaced(roots));
    }
    if step.unsolved.degree() > 0 {
        conclude!(
            writer,
            "reciprocal-unsolved",
            z = z,
            polynomial = Formula::polynomial(&step.unsolved, z)
        );
    }
}

/// Both roots of x² − zx + 1.
fn inverse_pair(z: &Surd) -> Formula {
    if let Some(z) = z.to_rational() {
        let [low, high] =
            Surd::quadratic_roots(&RatPoly::from_descending([1.into(), -z, 1.into()]).primitive());
        return if low.to_rational().is_some() {
            Formula::list([&low, &high])
        } else {
            Formula::surd(&high, true)
        };
    }
    let scale = Rational::from(z.rational.denominator().lcm(&z.coefficient.denominator()));
    let radicand = z.put_into(&IntPoly::of(&[1, 0, -4])).scaled(&scale.pow(2));
    let root = if radicand.is_real() && radicand.sign() < 0 {
        math!("i √@", &radicand.scaled(&(-1).into()))
    } else {
        math!("√@", &radicand)
    };
    math!("‹@ ± @›⁄@", &z.scaled(&scale), root, &(scale * 2))
}
