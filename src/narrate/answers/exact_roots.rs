//! The irrational and non-real roots that the working found exactly, for the answer.

use super::polar::{Modulus, conjugates, general_root, polar};
use super::roots::with_multiplicities;
use super::rounded_pairs::conclude_rounded_pairs;
use crate::algebra::{IntPoly, Rational, Ring, Surd};
use crate::document::{Formula, math};
use crate::narrate::classical::reciprocal::inverse_pair;
use crate::narrate::writer::{Writer, conclude, text};
use crate::resources::message::message;
use crate::trace::{Binomial, Field, Quadratic, RealRoot, Reciprocal, Solution, Trace, Trinomial};

/// With more pairs of non-real roots, one formula gives them all.
const MOST_PAIRS_LISTED: usize = 4;

/// What a real root satisfies, by which it is matched with its decimal.
enum Equation {
    /// xᵐ = z, on the side of 0 that the sign gives.
    Power { m: usize, z: Surd, sign: i8 },
    /// x + 1/x = z, and which of its two roots.
    Reciprocal { z: Surd, is_greater: bool },
}

/// The exact roots that have been gathered from the steps of a trace.
struct Found {
    /// The number of places in the decimals beside a non-real root, if it is to have them.
    places: Option<usize>,
    real: Vec<(Equation, Formula)>,
    /// Each stands for one or more pairs, and has a multiplicity.
    non_real: Vec<(Formula, usize)>,
    /// How many roots `non_real` stands for, counted with multiplicity.
    non_real_count: usize,
}

/// The roots of an equation in exact form, as far as they have one.
pub(crate) struct ExactRoots {
    /// The exact form of each of the result's real roots, where it has one.
    pub(crate) real: Vec<Option<Formula>>,
    /// Each stands for one or more pairs, and has a multiplicity.
    pub(crate) non_real: Vec<(Formula, usize)>,
    /// How many non-real roots have no exact form.
    pub(crate) unnamed: usize,
}

pub(crate) fn exact_roots(
    writer: &Writer<'_>,
    trace: &Trace,
    solution: &Solution,
    real: &[RealRoot],
) -> ExactRoots {
    let found = Found::in_steps(writer, trace, solution, None);
    let exact = |root: &RealRoot| match &root.interval {
        [low, high] if low == high => Some(low.into()),
        _ => found.exact(root).cloned(),
    };
    let real_count: usize = real.iter().map(|root| root.multiplicity).sum();
    ExactRoots {
        real: real.iter().map(exact).collect(),
        unnamed: trace
            .coefficients
            .degree()
            .saturating_sub(real_count + found.non_real_count),
        non_real: found.non_real,
    }
}

/// Adds the answer's lines on the roots that are not rational: the irrational ones, and then the
/// non-real ones unless only real roots are wanted.
pub(crate) fn conclude_other_roots(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    let found = Found::in_steps(writer, trace, solution, Some(trace.solve_options().digits));
    let Some(real) = &solution.real_roots else {
        return conclude_without_decimals(writer, trace, solution);
    };
    let irrational: Vec<&RealRoot> = real
        .iter()
        .filter(|root| root.interval[0] != root.interval[1])
        .collect();
    conclude_irrational(writer, &found, &irrational);
    if trace.solve_options().over == Some(Field::Real) {
        if real.is_empty() {
            conclude!(writer, "answer-no-real");
        }
        return;
    }
    let real_count: usize = real.iter().map(|root| root.multiplicity).sum();
    let unnamed = trace
        .coefficients
        .degree()
        .saturating_sub(real_count + found.non_real_count);
    if !found.non_real.is_empty() {
        let repeated = |(value, count): (Formula, usize)| {
            text!(writer, "root-repeated", value = value, count = count)
        };
        let roots = writer.all_of_texts(found.non_real.into_iter().map(repeated).collect());
        conclude!(writer, "answer-complex", roots = roots);
    }
    if conclude_rounded_pairs(writer, trace) {
        return;
    }
    match (unnamed, found.non_real_count) {
        (0, _) => {}
        (_, 0) => conclude!(writer, "answer-non-real", count = unnamed),
        (_, named) => writer.conclude(
            message!("answer-more-non-real", count = unnamed).with_spare("in_all", unnamed + named),
        ),
    }
}

fn conclude_irrational(writer: &mut Writer<'_>, found: &Found, roots: &[&RealRoot]) {
    let exact = |root: &RealRoot| found.exact(root);
    let is_any_exact = roots.iter().any(|root| exact(root).is_some());
    let written = roots.iter().map(|root| {
        let decimal = writer.decimal(&root.decimal);
        let formula = match exact(root) {
            Some(formula) => math!("@ ≈ @", formula, decimal),
            None if is_any_exact => math!("@ ≈ @", writer.variable, decimal),
            None => decimal,
        };
        (formula, root.multiplicity)
    });
    let (count, listed) = (roots.len(), with_multiplicities(writer, written));
    if is_any_exact {
        conclude!(writer, "answer-exact", count = count, roots = listed);
    } else if count > 0 {
        conclude!(writer, "answer-irrational", count = count, roots = listed);
    }
}

/// Adds the answer's lines for when the real roots were not isolated. Only the quadratic formula's
/// roots can then be given.
fn conclude_without_decimals(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    let pair = |step: &Quadratic| {
        Some((
            Formula::surd(&step.roots[1], true),
            multiplicity(solution, &step.polynomial)?,
        ))
    };
    let pairs: Vec<_> = trace.steps_of::<Quadratic>().filter_map(pair).collect();
    if !pairs.is_empty() {
        conclude!(
            writer,
            "answer-surds",
            roots = with_multiplicities(writer, pairs)
        );
    }
    if !trace.solve_options().rational_only {
        conclude!(writer, "skip-real-roots");
    }
}

fn multiplicity(solution: &Solution, polynomial: &IntPoly) -> Option<usize> {
    let factor = solution
        .factors
        .iter()
        .find(|factor| factor.coefficients == *polynomial)?;
    Some(factor.multiplicity)
}

impl Equation {
    /// Whether the root that this equation describes lies strictly inside the interval. It is
    /// decided exactly, by a change of sign between the two ends.
    fn holds_in(&self, [low, high]: &[Rational; 2]) -> bool {
        // The sign of a·z − b.
        let compare = |z: &Surd, a: &Rational, b: Rational| {
            let scaled = z.scaled(a);
            Surd {
                rational: &scaled.rational - b,
                ..scaled
            }
            .sign()
        };
        match self {
            Self::Power { m, z, sign } => {
                let on_side = |end: &Rational| {
                    if end.sign() == *sign {
                        end.pow(*m)
                    } else {
                        0.into()
                    }
                };
                compare(z, &1.into(), on_side(low)) * compare(z, &1.into(), on_side(high)) < 0
            }
            Self::Reciprocal { z, is_greater } => {
                // zx − (x² + 1) is positive between the two roots.
                let [before, after] = [low, high].map(|end| compare(z, end, end.pow(2) + 1));
                before * after < 0 && (before > 0) == *is_greater
            }
        }
    }
}

impl Found {
    /// Gathers the exact roots from the steps that solve a quadratic, or a binomial, trinomial or
    /// reciprocal equation. With `places`, a non-real root may get decimals too.
    fn in_steps(
        writer: &Writer<'_>,
        trace: &Trace,
        solution: &Solution,
        places: Option<usize>,
    ) -> Self {
        let mut found = Self {
            places,
            real: Vec::new(),
            non_real: Vec::new(),
            non_real_count: 0,
        };
        let times = |polynomial: &IntPoly| multiplicity(solution, polynomial).unwrap_or(1);
        // A binomial equation is solved whole, with any quadratic factor that it has.
        let is_covered = |quadratic: &IntPoly| {
            trace
                .steps_of::<Binomial>()
                .any(|step| step.polynomial.cofactor(quadratic).is_some())
        };
        for step in trace
            .steps_of::<Quadratic>()
            .filter(|step| !is_covered(&step.polynomial))
        {
            found.quadratic(writer, &step.roots, times(&step.polynomial));
        }
        for step in trace.steps_of::<Binomial>() {
            found.binomial(
                writer,
                step.rows.len(),
                &step.value.clone().into(),
                times(&step.polynomial),
            );
        }
        for step in trace.steps_of::<Trinomial>() {
            found.trinomial(writer, step, times(&step.polynomial));
        }
        for step in trace.steps_of::<Reciprocal>() {
            for z in &step.values {
                found.reciprocal(z, times(&step.polynomial));
            }
        }
        found
    }

    fn exact(&self, root: &RealRoot) -> Option<&Formula> {
        let known = self
            .real
            .iter()
            .find(|(equation, _)| equation.holds_in(&root.interval));
        known.map(|(_, formula)| formula)
    }

    fn add_pairs(&mut self, written: Formula, pairs: usize, times: usize) {
        self.non_real.push((written, times));
        self.non_real_count += 2 * pairs * times;
    }

    /// Adds the roots of a quadratic factor of multiplicity `times`: two real ones, or one non-real
    /// pair written with ±. A pair whose imaginary part is irrational also gets its decimals, if
    /// they are wanted.
    fn quadratic(&mut self, writer: &Writer<'_>, roots: &[Surd; 2], times: usize) {
        let high = &roots[1];
        if high.is_real() {
            let real = |z: &Surd| {
                (
                    Equation::Power {
                        m: 1,
                        z: z.clone(),
                        sign: z.sign(),
                    },
                    z.into(),
                )
            };
            return self.real.extend(roots.iter().map(real));
        }
        let mut formula = Formula::surd(high, true);
        if let Some(places) = self.places.filter(|_| high.radicand != -1) {
            let square = high.coefficient.pow(2) * Rational::from(-&high.radicand);
            let imaginary = square.rounded_root(2, places);
            let is_short = high
                .rational
                .decimal_places()
                .is_some_and(|needed| needed <= places);
            formula = with_decimals(
                writer,
                places,
                formula,
                &[high.rational.clone(), imaginary],
                is_short,
            );
        }
        self.add_pairs(formula, 1, times);
    }

    /// Adds the roots of xᵐ = z for a real z. The non-real pairs are listed if they are few, and
    /// else given by one formula in k.
    fn binomial(&mut self, writer: &Writer<'_>, m: usize, z: &Surd, times: usize) {
        let modulus = Modulus::of_real(z, m);
        let angles = (usize::from(z.sign() < 0)..=m).step_by(2);
        let (real, others): (Vec<Rational>, Vec<Rational>) = angles
            .map(|half_turns| Rational::from_count(half_turns) / Rational::from_count(m))
            .partition(Rational::is_integer);
        for angle in real {
            let sign = if angle.is_zero() { 1 } else { -1 };
            self.real.push((
                Equation::Power {
                    m,
                    z: z.clone(),
                    sign,
                },
                polar(writer, &modulus, &angle),
            ));
        }
        if others.len() > MOST_PAIRS_LISTED {
            let (angle, first) = if z.sign() < 0 {
                (math!("‹(2k + 1)π›⁄@", m), 0)
            } else {
                (math!("‹2kπ›⁄@", m), 1)
            };
            let all = general_root(writer, &modulus, &angle, '±', first..first + others.len());
            return self.add_pairs(all, others.len(), times);
        }
        for angle in others {
            let mut formula = conjugates(writer, &modulus, &angle);
            if let Some(places) = self.places
                && let Some(parts) = z
                    .to_rational()
                    .and_then(|z| rounded_parts(z, m, &angle, places))
            {
                formula = with_decimals(writer, places, formula, &parts, parts[0].is_integer());
            }
            self.add_pairs(formula, 1, times);
        }
    }

    fn trinomial(&mut self, writer: &Writer<'_>, step: &Trinomial, times: usize) {
        let m = step.power;
        let Some(cosine) = &step.cosine else {
            return step
                .values
                .iter()
                .for_each(|z| self.binomial(writer, m, z, times));
        };
        let ends = Rational::new(step.polynomial.coefficient(0), step.polynomial.leader());
        let roots = general_root(
            writer,
            &Modulus::root_of(&ends, 2 * m),
            &math!("‹θ + 2kπ›⁄@", m),
            '±',
            0..m,
        );
        self.add_pairs(math!("@, ~ \"cos\" θ = @", roots, cosine), m, times);
    }

    fn reciprocal(&mut self, z: &Surd, times: usize) {
        if z.is_real() && z.put_into(&IntPoly::of(&[1, 0, -4])).sign() > 0 {
            for (is_greater, sign) in [(false, '−'), (true, '+')] {
                self.real.push((
                    Equation::Reciprocal {
                        z: z.clone(),
                        is_greater,
                    },
                    inverse_pair(z, sign),
                ));
            }
        } else {
            self.add_pairs(inverse_pair(z, '±'), 1, times);
        }
    }
}

/// The rounded parts of an m-th root of z, where each is a root of a rational number and not
/// both are rational.
fn rounded_parts(z: &Rational, m: usize, angle: &Rational, places: usize) -> Option<[Rational; 2]> {
    let cosine = Surd::cosine(angle)?;
    let square = (&cosine.rational + &cosine.coefficient).pow(2) * Rational::from(&cosine.radicand);
    let powers = [square.pow(m), (Rational::from(1) - square).pow(m)].map(|part| part * z.pow(2));
    if powers
        .iter()
        .all(|power| power.is_zero() || power.exact_root(2 * m).is_some())
    {
        return None;
    }
    let [real, imaginary] = powers.map(|power| power.rounded_root(2 * m, places));
    Some([real * i64::from(cosine.sign()), imaginary])
}

/// A non-real pair followed by its rounded value, as in `exact` ≈ a ± bi. `is_exact` says that the
/// real part is not rounded, and so needs no zeros to fill its places.
fn with_decimals(
    writer: &Writer<'_>,
    places: usize,
    exact: Formula,
    [real, imaginary]: &[Rational; 2],
    is_exact: bool,
) -> Formula {
    let decimal = |part: &Rational| writer.decimal(&part.to_decimal(places));
    let real = if real.is_zero() {
        Formula::default()
    } else if is_exact {
        writer.point(real)
    } else {
        decimal(real)
    };
    math!("@ ≈ @ ± @ i", exact, real, decimal(imaginary))
}
