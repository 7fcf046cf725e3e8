//! Ferrari's method: the resolvent, and the two quadratics that its root gives.

use super::cardano;
use super::radicals::{Wanted, decimals, depress, shifted, square_root};
use crate::algebra::lifting::rational_roots;
use crate::algebra::{RatPoly, Rational, Surd};
use crate::document::{Atom, Formula, Text, math};
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Cardano, Ferrari, ResolventRoot, Trace};

/// The sign of √z in the sum of each quadratic's roots.
const SIGNS: [i64; 2] = [1, -1];

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Ferrari, trace: &Trace) {
    working(writer, step, &trace.coefficients.leader());
    let lines = answer(writer, step, Wanted::ALL);
    writer.conclusions.extend(lines);
}

/// The coefficients r, q and p of the reduced quartic y⁴ + py² + qy + r, in that order.
fn coefficients(step: &Ferrari) -> [Rational; 3] {
    [0, 1, 2].map(|power| step.equation.reduced.coefficient(power))
}

/// Writes Ferrari's working: the reduced equation, the resolvent, and then the two quadratics of a
/// rational root or else Cardano's formula for a root. A quadratic in y² with real roots needs no
/// resolvent.
pub(crate) fn working(writer: &mut Writer<'_>, step: &Ferrari, leader: &Rational) {
    let y = depress(writer, &step.equation, leader, writer.variable, 'y');
    let [r, q, p] = coefficients(step);
    if let ResolventRoot::Zero { squares } = &step.way {
        let mut values = squares
            .each_ref()
            .map(|square| math!("@^2 = @", y, square))
            .to_vec();
        values.dedup();
        return say!(
            writer,
            "ferrari-biquadratic",
            y = y,
            values = writer.one_of(values)
        );
    }
    say!(
        writer,
        "ferrari-coefficients",
        y = y,
        p = &p,
        q = &q,
        r = &r
    );
    say!(
        writer,
        "ferrari-resolvent",
        y = y,
        resolvent = Formula::polynomial(&step.resolvent, 'z')
    );
    match &step.way {
        ResolventRoot::Rational {
            root,
            discriminants,
        } => {
            say!(writer, "ferrari-root", root = root);
            let left = RatPoly::from_descending([1.into(), 0.into(), (&p + root) / 2]);
            let size = Surd::square_root(root);
            let right = linear(&size, &size.scaled(&(-q / root / 2)), y);
            say!(
                writer,
                "ferrari-squares",
                equation = math!(
                    "@ = @",
                    Formula::polynomial(&left, y).power(2),
                    right.power(2)
                )
            );
            let quadratics = SIGNS.map(|sign| quadratic(step, root, sign, y));
            say!(
                writer,
                "ferrari-quadratics",
                quadratics = Formula::spaced(quadratics),
                discriminants = writer.all_of(discriminants)
            );
        }
        ResolventRoot::Cardano(cubic) => {
            say!(writer, "ferrari-cardano");
            cardano::working(writer, cubic, &step.resolvent.leader(), 'z', 't');
            writer.end_paragraph();
            say!(
                writer,
                "ferrari-greatest",
                root = greatest_root(writer, cubic),
                y = y
            );
        }
        ResolventRoot::Zero { .. } => {}
    }
}

/// The formula ay + b, where a is a pure root or a rational number.
fn linear(a: &Surd, b: &Surd, y: char) -> Formula {
    let first = match a.to_rational() {
        Some(a) => Formula::sum([(a.clone(), y.into())]),
        // The letter goes before the root, since after it, it would seem to stand under it.
        None => Formula::sum([(a.coefficient.clone(), math!("@√@", y, &a.radicand))]),
    };
    let constant = b.to_rational().is_none_or(|b| *b != 0);
    Formula::run_on([first].into_iter().chain(constant.then(|| b.into())))
}

/// The equation of one of the two quadratics: that whose roots have the sum `sign`·√z.
fn quadratic(step: &Ferrari, z: &Rational, sign: i64, y: char) -> Formula {
    let [_, q, p] = coefficients(step);
    let sum = Surd::square_root(z).scaled(&sign.into());
    let constant = sum.scaled(&(q / z / 2)).shifted(&((p + z) / 2));
    math!(
        "@^2 @ = 0",
        y,
        linear(&sum.scaled(&(-1).into()), &constant, y).signed()
    )
}

/// The greatest root of the resolvent, exact and then rounded: z = … ≈ ….
fn greatest_root(writer: &Writer<'_>, cubic: &Cardano) -> Formula {
    let exact = match &cubic.simplified {
        Some(simplified) => (&simplified.roots[2]).into(),
        None => cardano::real_roots(cubic).swap_remove(0),
    };
    let rounded = cubic
        .rounded
        .real
        .last()
        .map(|root| writer.class_decimal(&root.decimal));
    math!("z = @ ≈ @", exact, rounded.unwrap_or_default())
}

/// The formula shift + (sum ± root)/2, for the two roots of one quadratic.
fn halved(shift: &Rational, sum: Formula, root: Formula) -> Formula {
    let top = math!("@ ± @", sum, root);
    shifted(
        shift,
        if top.is_tall() {
            math!("1⁄2(@)", top)
        } else {
            Atom::Fraction(top, 2.into()).into()
        },
    )
}

/// The roots of each quadratic, and whether they are real.
fn pairs(step: &Ferrari) -> [(Formula, bool); 2] {
    let (shift, [_, q, p]) = (&step.equation.shift, coefficients(step));
    let around = |middle: &Rational, square: &Rational| match Surd::around(middle, square) {
        [high, low] if high.to_rational().is_some() && high != low => Formula::list([&low, &high]),
        [high, _] => Formula::surd(&high, true),
    };
    [0, 1].map(|index| match &step.way {
        ResolventRoot::Zero { squares } => {
            let square = &squares[index];
            let roots = square.to_rational().map_or_else(
                || shifted(shift, math!("± @", square_root(square))),
                |square| around(shift, square),
            );
            (roots, square.sign() >= 0)
        }
        ResolventRoot::Rational {
            root,
            discriminants,
        } => {
            let (sum, discriminant) = (
                Surd::square_root(root).scaled(&SIGNS[index].into()),
                &discriminants[index],
            );
            let roots = match sum.to_rational() {
                Some(sum) => around(&(shift + sum / 2), &(&discriminant.rational / 4)),
                None => halved(shift, (&sum).into(), square_root(discriminant)),
            };
            (roots, discriminant.sign() >= 0)
        }
        ResolventRoot::Cardano(_) => {
            // If just two roots are real, both belong to the quadratic with the greater
            // discriminant.
            let is_real = step.rounded.complex.as_ref().is_none_or(|found| {
                found.roots.len() == 1 && !step.rounded.real.is_empty() && &q * SIGNS[index] < 0
            });
            (
                in_terms_of_z(shift, [&p, &q], SIGNS[index], is_real),
                is_real,
            )
        }
    })
}

fn in_terms_of_z(shift: &Rational, [p, q]: [&Rational; 2], sign: i64, is_real: bool) -> Formula {
    let size = Rational::from(if is_real { 1 } else { -1 });
    let twice = q.abs() * 2;
    let below = Formula::sum([(twice.denominator().into(), math!("√z"))]);
    let fraction = Atom::Fraction((&twice.numerator()).into(), below);
    let inside = Formula::sum([
        (-&size, 'z'.into()),
        (p * -2 * &size, Formula::default()),
        (size * (-sign * i64::from(q.sign())), fraction.into()),
    ]);
    let root = if is_real {
        math!("√@", inside)
    } else {
        math!("i√@", inside)
    };
    halved(shift, Formula::sum([(sign.into(), math!("√z"))]), root)
}

/// The lines of the answer: the exact roots of each quadratic, what z is if they are written in it,
/// and decimals unless all are rational.
pub(crate) fn answer(writer: &Writer<'_>, step: &Ferrari, wanted: Wanted) -> Vec<Text> {
    let shown = pairs(step)
        .into_iter()
        .filter(|(_, is_real)| wanted.non_real || *is_real);
    let mut lines: Vec<Text> = shown
        .map(|(roots, _)| {
            text!(
                writer,
                "equals",
                equation = math!("@ = @", writer.variable, roots)
            )
        })
        .collect();
    lines.dedup();
    if let ResolventRoot::Cardano(cubic) = &step.way
        && !lines.is_empty()
    {
        lines.push(text!(
            writer,
            "ferrari-where",
            root = greatest_root(writer, cubic)
        ));
        lines.extend(cardano::angle_line(writer, cubic));
    }
    let needs_decimals = step.rounded.complex.is_some()
        || rational_roots(&step.equation.polynomial).len() < step.rounded.real.len();
    lines.extend(decimals(writer, &step.rounded, wanted).filter(|_| needs_decimals));
    lines
}
