//! A trinomial equation.

use crate::algebra::forms::as_quadratic;
use crate::algebra::{Integer, Rational, Ring, Surd};
use crate::document::{Formula, Text, math};
use crate::narrate::answers::polar::{Modulus, general_root, polar};
use crate::narrate::answers::roots::factored;
use crate::narrate::finish::quadratic::discriminant_working;
use crate::narrate::writer::{Writer, conclude, say};
use crate::trace::{Trace, Trinomial};

/// Writes the quadratic in z = xᵐ and its two values. The answer has the roots of xᵐ = z for each
/// real z, or else all the roots in polar form, and then any factorisation.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Trinomial, _: &Trace) {
    let Some(quadratic) = as_quadratic(&step.polynomial) else {
        return;
    };
    let (x, z, m) = (writer.variable, 'z', step.power);
    let values = match &step.values {
        [low, high] if low.to_rational().is_some() && low != high => {
            math!("@_1 = @, ~ @_2 = @", z, low, z, high)
        }
        [_, high] => math!("@ = @", z, Formula::surd(high, true)),
    };
    say!(
        writer,
        "trinomial",
        substitution = math!("@ = @", z, Formula::monomial(x, m)),
        quadratic = Formula::polynomial(&quadratic, z),
        working = discriminant_working(&quadratic),
        discriminant = &step.discriminant,
        values = values
    );
    if let Some(cosine) = &step.cosine {
        let ends = Rational::new(quadratic.coefficient(0), quadratic.leader());
        let (modulus, angle) = (
            Modulus::root_of(&ends, 2 * m),
            if m == 1 {
                math!("θ")
            } else {
                math!("‹θ + 2kπ›⁄@", m)
            },
        );
        let factor = Formula::sum([
            (1.into(), Formula::monomial(x, 2)),
            modulus.times(-2, math!("@ \"cos\" @", x, &angle)),
        ])
        .then(modulus.squared.clone().signed());
        say!(
            writer,
            "trinomial-complex",
            modulus = Formula::root_of(&ends, 2 * m),
            cosine = cosine,
            factor = factor
        );
        conclude!(
            writer,
            "trinomial-roots",
            roots = general_root(writer, &modulus, &angle, '±', 0..m),
            cosine = cosine
        );
    } else {
        for value in &step.values[usize::from(step.discriminant.is_zero())..] {
            conclude!(
                writer,
                "trinomial-binomial",
                equation = math!("@ = @", Formula::monomial(x, m), value),
                roots = roots_of_real(writer, value, m)
            );
        }
    }
    if step
        .factors
        .iter()
        .map(|factor| factor.multiplicity)
        .sum::<usize>()
        > 1
    {
        conclude!(
            writer,
            "answer-factors",
            product = math!(
                "@ = @",
                writer.polynomial(&step.polynomial),
                factored(x, &1.into(), &step.factors)
            )
        );
    }
}

/// The roots of xᵐ = z for a real z.
fn roots_of_real(writer: &Writer<'_>, z: &Surd, m: usize) -> Text {
    let modulus = Modulus::of_real(z, m);
    let angles: Vec<Rational> = (0..m)
        .map(|k| {
            Rational::new(
                Integer::from_count(2 * k + usize::from(z.sign() < 0)),
                Integer::from_count(m),
            )
        })
        .collect();
    let one_formula = match m {
        1 => z.into(),
        2 => math!("± @", polar(writer, &modulus, &angles[0])),
        3 | 4 => return writer.all_of(angles.iter().map(|angle| polar(writer, &modulus, angle))),
        _ => general_root(
            writer,
            &modulus,
            &if z.sign() < 0 {
                math!("‹(2k + 1)π›⁄@", m)
            } else {
                math!("‹2kπ›⁄@", m)
            },
            '+',
            0..m,
        ),
    };
    one_formula.into()
}
