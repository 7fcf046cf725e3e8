//! Cardano's formula, and its trigonometric form.

use super::radicals::{Wanted, decimals, depress, real_decimal, shifted};
use crate::algebra::{Rational, Surd};
use crate::document::{Atom, Formula, Text, math};
use crate::narrate::finish::complex_roots::class_pair;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Cardano, Trace};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Cardano, trace: &Trace) {
    working(
        writer,
        step,
        &trace.coefficients.leader(),
        writer.variable,
        'y',
    );
    let lines = answer(writer, step, Wanted::ALL);
    writer.conclusions.extend(lines);
}

/// Writes Cardano's working for an equation in `unknown`: the reduced equation, D, the two cubes,
/// and the case that the sign of D gives. `new` is the letter for the reduced equation.
pub(crate) fn working(
    writer: &mut Writer<'_>,
    step: &Cardano,
    leader: &Rational,
    unknown: char,
    new: char,
) {
    let y = depress(writer, &step.equation, leader, unknown, new);
    let [q, p] = [0, 1].map(|power| step.equation.reduced.coefficient(power));
    say!(writer, "cardano-coefficients", y = y, p = &p, q = &q);
    if writer.is_full() {
        say!(writer, "cardano-idea", y = y);
    } else {
        say!(writer, "cardano-idea-brief", y = y);
    }
    let sum = Formula::addition([&(q.pow(2) / 4), &(p.pow(3) / 27)]);
    let discriminant = Formula::chain([
        math!("D"),
        math!("‹q^2›⁄4 + ‹p^3›⁄27"),
        sum,
        (&step.discriminant).into(),
    ]);
    say!(
        writer,
        "cardano-cubes",
        discriminant = discriminant,
        first = &step.cubes[0],
        second = &step.cubes[1]
    );
    match &step.cosine {
        Some(cosine) => three_real_roots(writer, step, cosine, y),
        None if step.discriminant == 0 => say!(
            writer,
            "cardano-repeated",
            parts = Formula::spaced(parts(step)),
            y = y
        ),
        None => say!(
            writer,
            "cardano-one-real",
            parts = Formula::spaced(parts(step)),
            y = y
        ),
    }
}

/// Writes the case D < 0, in which cosines give the three real roots. It adds the angle if that is
/// a known one, and Bombelli's cube roots if the cubic has a rational root.
fn three_real_roots(writer: &mut Writer<'_>, step: &Cardano, cosine: &Surd, y: char) {
    let roots = math!(
        "@ = 2√‹-p⁄3› \"cos\" ‹θ + 2kπ›⁄3 = @",
        y,
        trigonometric(step, math!("‹θ + 2kπ›⁄3"))
    );
    say!(writer, "cardano-three-real", cosine = cosine, roots = roots);
    if let Some(angle) = known_angle(cosine) {
        say!(writer, "cardano-angle", angle = Formula::angle(&angle));
    }
    if let Some(simplified) = &step.simplified {
        let [u, v] = &simplified.parts;
        let cube = math!(
            "@ = @",
            Formula::from(u).bracketed().power(3),
            &step.cubes[0]
        );
        say!(
            writer,
            "cardano-bombelli",
            cube = cube,
            root = math!("@ = u + v = @", y, &(&u.rational + &v.rational))
        );
    }
}

/// The angle that has this cosine, as a multiple of π, if it is one whose cosine is known exactly.
fn known_angle(cosine: &Surd) -> Option<Rational> {
    (1..12)
        .map(|twelfths| Rational::from(twelfths) / 12)
        .find(|angle| Surd::cosine(angle).as_ref() == Some(cosine))
}

/// 2√(−p/3) times the cosine of the angle.
fn trigonometric(step: &Cardano, angle: Formula) -> Formula {
    let size = Surd::square_root(&(step.equation.reduced.coefficient(1) * -4 / 3));
    let factor = if size.to_rational().is_some_and(|size| *size == 1) {
        Formula::default()
    } else {
        (&size).into()
    };
    math!("@ \"cos\" @", factor, angle)
}

/// The real cube root, with its sign in front.
fn cube_root(cube: &Surd) -> Formula {
    let size = cube.scaled(&i64::from(cube.sign()).into());
    let root = match size.to_rational() {
        Some(size) => Formula::root_of(size, 3),
        None => Atom::Root(3, (&size).into()).into(),
    };
    Formula::sum([(i64::from(cube.sign()).into(), root)])
}

/// The equations for u and v, when they are real.
fn parts(step: &Cardano) -> [Formula; 2] {
    [0, 1].map(|index| {
        let simple = step
            .simplified
            .as_ref()
            .map(|simplified| Formula::from(&simplified.parts[index]));
        Formula::chain(
            [['u', 'v'][index].into(), cube_root(&step.cubes[index])]
                .into_iter()
                .chain(simple),
        )
    })
}

/// The exact formulas of the real roots, from the greatest down: three cosines if D < 0, and
/// otherwise one sum of cube roots.
pub(super) fn real_roots(step: &Cardano) -> Vec<Formula> {
    let shift = &step.equation.shift;
    let Some(cosine) = &step.cosine else {
        let mut cubes: Vec<&Surd> = step.cubes.iter().filter(|cube| cube.sign() != 0).collect();
        cubes.sort_by_key(|cube| -cube.sign());
        return vec![shifted(
            shift,
            Formula::run_on(cubes.into_iter().map(cube_root)),
        )];
    };
    let root = |turns: usize| {
        let angle = match known_angle(cosine) {
            Some(angle) => Formula::angle(&((angle + Rational::from_count(2 * turns)) / 3)),
            None if turns == 0 => math!("θ⁄3"),
            None => math!("‹θ + @π›⁄3", 2 * turns),
        };
        shifted(shift, trigonometric(step, angle))
    };
    [0, 2, 1].map(root).into()
}

/// What θ is, if the roots are given by it.
pub(super) fn angle_line(writer: &Writer<'_>, step: &Cardano) -> Option<Text> {
    let cosine = step
        .cosine
        .as_ref()
        .filter(|cosine| known_angle(cosine).is_none() && step.simplified.is_none())?;
    Some(text!(writer, "cardano-where-angle", cosine = cosine))
}

/// The lines of the answer: the exact roots and their decimals. A cubic with a rational root lists
/// its non-real pair in exact form, even if that is not wanted.
pub(crate) fn answer(writer: &Writer<'_>, step: &Cardano, wanted: Wanted) -> Vec<Text> {
    let x = writer.variable;
    let line = |equation: Formula| text!(writer, "equals", equation = equation);
    let numbered = |(root, place): (Formula, usize)| math!("@ = @", wanted.name(x, place), root);
    if let Some(simplified) = &step.simplified {
        let roots = simplified
            .roots
            .iter()
            .map(Formula::from)
            .zip(1..)
            .map(numbered);
        let is_rational = simplified.roots[1].to_rational().is_some();
        let rounded = decimals(writer, &step.rounded, wanted).filter(|_| !is_rational);
        return [line(Formula::spaced(roots))]
            .into_iter()
            .chain(rounded)
            .collect();
    }
    let rounded = step
        .rounded
        .real
        .iter()
        .rev()
        .map(|root| real_decimal(writer, &step.rounded, root));
    let real = real_roots(step).into_iter().zip(1..).map(numbered);
    let mut lines: Vec<Text> = real
        .zip(rounded)
        .map(|(root, decimal)| line(wanted.with_decimal(root, decimal)))
        .collect();
    if !wanted.decimals {
        // The lines above list them from the least.
        lines.reverse();
    }
    lines.extend(angle_line(writer, step));
    let mut names = vec![wanted.name(x, 2), wanted.name(x, 3)];
    names.dedup();
    let enclosed = step
        .rounded
        .complex
        .iter()
        .filter(|_| wanted.non_real)
        .flat_map(|found| &found.roots);
    for root in enclosed {
        let exact = shifted(&step.equation.shift, math!("-‹u + v›⁄2 ± ‹√3›⁄2(u - v)i"));
        let rounded = class_pair(writer, &root.decimals, '±');
        lines.push(text!(
            writer,
            "cardano-pair",
            roots = math!(
                "@ = @",
                Formula::list(&names),
                wanted.with_decimal(exact, rounded)
            ),
            parts = writer.all_of(parts(step))
        ));
    }
    lines
}
