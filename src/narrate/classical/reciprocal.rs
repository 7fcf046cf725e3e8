//! A reciprocal equation.

use crate::algebra::{IntPoly, RatPoly, Rational, Surd};
use crate::document::Align::Center;
use crate::document::{Atom, Formula, Table, cells, math};
use crate::narrate::answers::roots::{factored, with_multiplicities};
use crate::narrate::finish::quadratic;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{Factor, Quadratic, Reciprocal, Trace};

/// Writes the removal of the roots ±1, the equation in z = x + 1/x and its solving, and a table of
/// the two x for each z. The answer has the roots, and any factor in z that is left unsolved.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Reciprocal, _: &Trace) {
    let (x, z) = (writer.variable, 'z');
    let mut roots: Vec<(Formula, usize)> = step
        .removed
        .chunk_by(PartialEq::eq)
        .map(|run| ((&run[0]).into(), run.len()))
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
        solve_reduced(writer, step, z);
    }
    let rows = step
        .values
        .iter()
        .map(|value| cells![Formula::from(value), inverse_pair(value, '±')]);
    writer.table(
        "values",
        text!(writer, "reciprocal-caption", z = z),
        Table::new(&[Center], cells![Formula::from(z), Formula::from(x)]).with_rows(rows),
    );
    let count = roots.len() + 2 * step.values.len();
    for value in &step.values {
        let times = multiplicity(value, &step.reduced);
        match value.to_rational().and_then(rational_pair) {
            Some(pair) => roots.extend(pair.map(|root| ((&root).into(), times))),
            None => roots.push((inverse_pair(value, '±'), times)),
        }
    }
    let roots = with_multiplicities(writer, roots);
    if count > 0 && step.unsolved.degree() > 0 {
        conclude!(writer, "some-roots", count = count, roots = roots);
    } else if count > 0 {
        conclude!(writer, "exact-roots", count = count, roots = roots);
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

/// Shows how the equation in z gives the values of the table.
fn solve_reduced(writer: &mut Writer<'_>, step: &Reciprocal, z: char) {
    let mut factors: Vec<Factor> = Vec::new();
    let mut rest = step.reduced.primitive();
    for value in step
        .values
        .iter()
        .filter(|value| value.coefficient.sign() >= 0)
    {
        let coefficients = value.least_polynomial();
        let multiplicity = multiplicity(value, &step.reduced);
        rest = rest
            .cofactor(&coefficients.pow(multiplicity))
            .unwrap_or(rest);
        factors.push(Factor {
            coefficients,
            multiplicity,
        });
    }
    let quadratics: Vec<IntPoly> = factors
        .iter()
        .map(|factor| factor.coefficients.clone())
        .filter(|factor| factor.degree() == 2)
        .collect();
    factors.extend((rest.degree() > 0).then(|| Factor {
        coefficients: rest.clone(),
        multiplicity: 1,
    }));
    let unknown = std::mem::replace(&mut writer.variable, z);
    match (step.reduced.degree(), &step.values[..]) {
        (1, [value]) => say!(
            writer,
            "linear",
            polynomial = writer.polynomial(&step.reduced),
            root = value
        ),
        (2, _) => quadratic::narrate(writer, &Quadratic::of(step.reduced.primitive())),
        (_, []) => {}
        _ => {
            say!(
                writer,
                "reciprocal-factored",
                product = factored(z, &1.into(), &factors)
            );
            for factor in quadratics {
                quadratic::narrate(writer, &Quadratic::of(factor));
            }
        }
    }
    if rest.degree() > 0 {
        say!(
            writer,
            "reciprocal-no-formula",
            polynomial = writer.polynomial(&rest)
        );
    }
    writer.variable = unknown;
}

fn multiplicity(root: &Surd, polynomial: &IntPoly) -> usize {
    let derivatives =
        std::iter::successors(Some(polynomial.clone()), |last| Some(last.derivative()));
    let vanishes = |derivative: &IntPoly| root.put_into(derivative) == Rational::from(0).into();
    derivatives
        .take(polynomial.degree())
        .take_while(vanishes)
        .count()
}

fn rational_pair(z: &Rational) -> Option<[Rational; 2]> {
    let [low, high] = pair_of(z);
    Some([low.to_rational()?.clone(), high.to_rational()?.clone()])
}

fn pair_of(z: &Rational) -> [Surd; 2] {
    Surd::quadratic_roots(&RatPoly::from_descending([1.into(), -z, 1.into()]).primitive())
}

/// The roots of x² − zx + 1: both for a rational z or the sign ±, and else the one with that sign.
pub(crate) fn inverse_pair(z: &Surd, sign: char) -> Formula {
    if let Some(z) = z.to_rational() {
        let [low, high] = pair_of(z);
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
    math!(
        "‹@ @ @›⁄@",
        &z.scaled(&scale),
        Atom::Symbol(sign),
        root,
        &(scale * 2)
    )
}
