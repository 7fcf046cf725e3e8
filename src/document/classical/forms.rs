//! Quadratic factors, and reciprocal, binomial and trinomial equations.

use crate::algebra::forms::as_quadratic;
use crate::algebra::{IntPoly, Integer, RatPoly, Rational, Ring, Surd};
use crate::document::formula::{Atom, Formula};
use crate::document::notation::math;
use crate::document::solve::factored;
use crate::document::solve::factors::discriminant_working;
use crate::document::table::{Cell, Table, cells};
use crate::document::writer::{Writer, conclude, say, text};
use crate::trace::{Binomial, QuadraticFactors, Reciprocal, Step, Trinomial};

pub(super) fn any(writer: &mut Writer<'_>, step: &Step) {
    match step {
        Step::Reciprocal(step) => reciprocal(writer, step),
        Step::Binomial(step) => binomial(writer, step),
        Step::Trinomial(step) => trinomial(writer, step),
        _ => {}
    }
}

pub(super) fn quadratic_factors(writer: &mut Writer<'_>, step: &QuadraticFactors) {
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
        values = Formula::list(&step.values)
    );
    let mut table = Table::new(
        "rrl",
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

fn reciprocal(writer: &mut Writer<'_>, step: &Reciprocal) {
    let (x, z) = (writer.variable, writer.letter('z'));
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
        Table::new("c", cells![Formula::from(z), Formula::from(x)]).with_rows(rows),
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

/// The size of a root: rational, or a formula.
struct Modulus {
    rational: Rational,
    radical: Formula,
    squared: Formula,
}

impl Modulus {
    fn root_of(value: &Rational, index: usize) -> Self {
        let squared = Formula::root_of(&value.pow(2), index);
        match value.exact_root(index) {
            Some(rational) => Self {
                rational,
                radical: Formula::default(),
                squared,
            },
            None => Self {
                rational: 1.into(),
                radical: Formula::root_of(value, index),
                squared,
            },
        }
    }

    /// `factor` times the modulus times `rest`.
    fn times(&self, factor: i64, rest: Formula) -> (Rational, Formula) {
        let dot = matches!(
            self.radical.0.first(),
            Some(Atom::Number(_) | Atom::Fraction(..))
        ) && factor.abs() != 1;
        (
            &self.rational * factor,
            if dot {
                math!("· @ @", &self.radical, rest)
            } else {
                math!("@ @", &self.radical, rest)
            },
        )
    }
}

fn trigonometric(writer: &Writer<'_>, angle: &Formula, sign: char) -> Formula {
    math!(
        "(\"cos\" @ @ i @ @)",
        angle,
        Atom::Symbol(sign),
        Atom::Word(writer.word("sine")),
        angle
    )
}

/// r(cos θ + i sin θ) for θ = `angle`·π, with radicals where the angle has them.
fn polar(writer: &Writer<'_>, modulus: &Modulus, angle: &Rational) -> Formula {
    let Some((cosine, sine)) =
        Surd::cosine(angle).zip(Surd::cosine(&(angle - Rational::from(1) / 2)))
    else {
        let unit = trigonometric(writer, &Formula::angle(angle), '+');
        return match (
            &unit.0[..],
            modulus.rational == 1 && modulus.radical.0.is_empty(),
        ) {
            ([Atom::Group(_, inside, _)], true) => inside.clone(),
            _ => Formula::sum([modulus.times(1, unit)]),
        };
    };
    let term = |part: &Surd, unit: Formula| {
        let root = if part.radicand == 1 {
            Formula::default()
        } else {
            math!("√@", &part.radicand)
        };
        (
            (&part.rational + &part.coefficient) * &modulus.rational,
            unit.then(root),
        )
    };
    let terms = [term(&cosine, Formula::default()), term(&sine, math!("i"))];
    if let Some(only) = terms
        .iter()
        .position(|(size, _)| size.is_zero())
        .map(|zero| &terms[1 - zero])
    {
        return Formula::sum([(only.0.clone(), math!("@ @", &only.1, &modulus.radical))]);
    }
    let denominator = Rational::from(terms[0].0.denominator().lcm(&terms[1].0.denominator()));
    let top = Formula::sum(terms.map(|(size, body)| (size * &denominator, body)));
    let unit = if denominator == 1 {
        top
    } else {
        math!("@⁄@", top, &denominator)
    };
    if modulus.radical.0.is_empty() {
        unit
    } else {
        math!("@ · @", &modulus.radical, unit.bracketed())
    }
}

/// x ∓ r, or Cotes's x² − 2r cos θ x + r², for θ from 0 to π.
fn real_factor(x: char, modulus: &Modulus, angle: &Rational) -> Formula {
    if angle.is_integer() {
        return Formula::sum([
            (1.into(), x.into()),
            modulus.times(if angle.is_zero() { -1 } else { 1 }, Formula::default()),
        ]);
    }
    let middle = match Surd::cosine(angle) {
        Some(cosine) => {
            let root = if cosine.radicand == 1 {
                Formula::default()
            } else {
                math!("√@", &cosine.radicand)
            };
            modulus.times(
                ((cosine.rational + cosine.coefficient) * -2)
                    .to_i64()
                    .unwrap_or(0),
                root.then(x),
            )
        }
        None => modulus.times(-2, math!("@ \"cos\" @", x, Formula::angle(angle))),
    };
    Formula::sum([(1.into(), Formula::monomial(x, 2)), middle])
        .then(modulus.squared.clone().signed())
}

fn binomial(writer: &mut Writer<'_>, step: &Binomial) {
    let (x, n) = (writer.variable, step.rows.len());
    let modulus = Modulus::root_of(&step.value, n);
    say!(
        writer,
        "binomial",
        equation = math!("@ = @", Formula::monomial(x, n), &step.value),
        modulus = Formula::root_of(&step.value, n),
        n = n,
        primitive = step.primitive_count
    );
    if step.turns.len() > 1 && writer.is_full() {
        say!(
            writer,
            "binomial-turns",
            product = math!(
                "@ = @",
                n,
                Formula::joined(
                    step.turns
                        .iter()
                        .map(|turn| Formula::from(&turn.denominator())),
                    &[Atom::Symbol('·')]
                )
            ),
            turns = Formula::addition(&step.turns),
            n = n
        );
    }
    let row = |(k, row): (usize, &crate::trace::UnitRoot)| {
        let factor = if row.angle <= 1 {
            real_factor(x, &modulus, &row.angle).into()
        } else {
            Cell::default()
        };
        cells![k, polar(writer, &modulus, &row.angle), row.order, factor]
    };
    let table = Table::new(
        "rlrl",
        cells![
            math!("k"),
            math!("@_k", x),
            text!(writer, "column-order"),
            text!(writer, "column-real-factor")
        ],
    )
    .with_rows(step.rows.iter().enumerate().map(row));
    writer.table(
        "binomial",
        text!(
            writer,
            "binomial-caption",
            equation = math!("@ = @", Formula::monomial(x, n), &step.value)
        ),
        table,
    );
    let general = general_root(
        writer,
        &modulus,
        &if step.value.sign() < 0 {
            math!("‹(2k + 1)π›⁄@", n)
        } else {
            math!("‹2kπ›⁄@", n)
        },
        '+',
        n,
    );
    let exact = step
        .rows
        .iter()
        .all(|row| Surd::cosine(&row.angle).is_some());
    conclude!(
        writer,
        "exact-roots",
        roots = if exact {
            Formula::spaced(
                step.rows
                    .iter()
                    .map(|row| polar(writer, &modulus, &row.angle)),
            )
        } else {
            general
        }
    );
}

fn general_root(
    writer: &Writer<'_>,
    modulus: &Modulus,
    angle: &Formula,
    sign: char,
    count: usize,
) -> Formula {
    let indices = if count <= 3 {
        Formula::list(0..count)
    } else {
        math!("0, …, @", count - 1)
    };
    math!(
        "@, ~ k = @",
        Formula::sum([modulus.times(1, trigonometric(writer, angle, sign))]),
        indices
    )
}

/// The roots of xᵐ = z for a real z.
fn roots_of_real(writer: &Writer<'_>, z: &Surd, m: usize) -> Formula {
    let size = z.scaled(&i64::from(z.sign()).into());
    let modulus = size.to_rational().map_or_else(
        || Modulus {
            rational: 1.into(),
            radical: Atom::Root(m, (&size).into()).into(),
            squared: Formula::default(),
        },
        |size| Modulus::root_of(size, m),
    );
    let angles: Vec<Rational> = (0..m)
        .map(|k| {
            Rational::new(
                Integer::from_count(2 * k + usize::from(z.sign() < 0)),
                Integer::from_count(m),
            )
        })
        .collect();
    match m {
        1 => z.into(),
        2 => math!("± @", polar(writer, &modulus, &angles[0])),
        3 | 4 => Formula::spaced(angles.iter().map(|angle| polar(writer, &modulus, angle))),
        _ => general_root(
            writer,
            &modulus,
            &if z.sign() < 0 {
                math!("‹(2k + 1)π›⁄@", m)
            } else {
                math!("‹2kπ›⁄@", m)
            },
            '+',
            m,
        ),
    }
}

fn trinomial(writer: &mut Writer<'_>, step: &Trinomial) {
    let Some(quadratic) = as_quadratic(&step.polynomial) else {
        return;
    };
    let (x, z, m) = (writer.variable, writer.letter('z'), step.power);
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
            roots = general_root(writer, &modulus, &angle, '±', m),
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
