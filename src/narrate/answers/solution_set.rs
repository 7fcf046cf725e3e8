//! The solutions of an equation, written as a class writes them.

use clap::ValueEnum;

use super::exact_roots::{ExactRoots, exact_roots};
use super::roots::{conclude_rational_roots, with_multiplicities};
use super::rounded_pairs::{conclude_rounded_pairs, rounded_pairs};
use crate::algebra::Surd;
use crate::document::{AnswerForm, Atom, Formula, Text, math};
use crate::narrate::writer::{Writer, conclude, text};
use crate::resources::message::message;
use crate::trace::{Field, RealRoot, Solution, Trace};

struct Listed {
    value: Formula,
    is_exact: bool,
    multiplicity: usize,
}

/// The form in which solutions are written: as asked, or else by the language's custom.
pub(crate) fn answer_form(writer: &Writer<'_>) -> AnswerForm {
    let custom = || AnswerForm::from_str(&writer.word(message!("layout-answer")), true).ok();
    writer
        .options
        .answer
        .or_else(custom)
        .unwrap_or(AnswerForm::List)
}

/// Adds the solutions to the answer, as far as they lie in the field that was asked for: the real
/// roots ascending, and then the non-real ones.
pub(crate) fn conclude_solutions(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    let field = trace.solve_options().roots_in();
    let Some(real) = solution
        .real_roots
        .as_ref()
        .filter(|_| field > Field::Rational)
    else {
        let rational = solution.rational_roots.iter();
        let roots: Vec<Listed> = rational
            .map(|root| Listed::exact((&root.value).into(), root.multiplicity))
            .collect();
        if field == Field::Rational {
            return conclude_all(writer, &roots, field);
        }
        conclude_rational_roots(writer, &solution.rational_roots);
        return conclude!(writer, "skip-real-roots");
    };
    let ExactRoots {
        real: exact,
        non_real,
        unnamed,
    } = exact_roots(writer, trace, solution, real);
    let listed = |(root, exact): (&RealRoot, Option<Formula>)| Listed {
        is_exact: exact.is_some(),
        value: exact.unwrap_or_else(|| rounded_root(writer, trace, root)),
        multiplicity: root.multiplicity,
    };
    let mut roots: Vec<Listed> = real.iter().zip(exact).map(listed).collect();

    let pairs = rounded_pairs(trace);
    if field == Field::Real {
        conclude_all(writer, &roots, field);
    } else if (unnamed == 0 || !pairs.is_empty()) && !non_real.iter().any(is_family) {
        for (pair, multiplicity) in non_real {
            roots
                .extend(['−', '+'].map(|sign| Listed::exact(with_sign(&pair, sign), multiplicity)));
        }
        for pair in pairs {
            roots.extend(['−', '+'].map(|sign| Listed {
                value: pair.written(writer, sign),
                is_exact: false,
                multiplicity: pair.multiplicity,
            }));
        }
        conclude_all(writer, &roots, field);
    } else {
        conclude_apart(
            writer,
            &roots,
            non_real,
            if pairs.is_empty() { unnamed } else { 0 },
        );
        conclude_rounded_pairs(writer, trace);
    }
}

/// A real root's decimal, with as many places as tell it from the other roots.
fn rounded_root(writer: &Writer<'_>, trace: &Trace, root: &RealRoot) -> Formula {
    let all = trace
        .result
        .iter()
        .flat_map(|result| result.real_roots.iter().flatten());
    writer.class_decimal_among(&root.decimal, all.map(|other| other.decimal.as_str()))
}

/// The decimals of the irrational roots that the answer gives exactly.
pub(crate) fn conclude_decimals(writer: &mut Writer<'_>, trace: &Trace) {
    let irrational = with_exact_forms(writer, trace)
        .into_iter()
        .filter(|(root, _)| root.interval[0] != root.interval[1]);
    let rounded = |(root, exact): (&RealRoot, Option<Formula>)| {
        Some(math!("@ ≈ @", exact?, rounded_root(writer, trace, root)))
    };
    let values: Vec<Formula> = irrational.filter_map(rounded).collect();
    if !values.is_empty() && trace.solve_options().roots_in() > Field::Rational {
        conclude!(writer, "solutions-decimals", values = writer.all_of(values));
    }
}

impl Listed {
    fn exact(value: Formula, multiplicity: usize) -> Self {
        Self {
            value,
            is_exact: true,
            multiplicity,
        }
    }

    fn equation(&self, name: impl Into<Formula>) -> Formula {
        let relation = Atom::Symbol(if self.is_exact { '=' } else { '≈' });
        name.into().then(relation).then(&self.value)
    }

    fn told(&self, writer: &Writer<'_>, written: Formula) -> Text {
        text!(
            writer,
            "solution-repeated",
            value = written,
            count = self.multiplicity
        )
    }
}

fn conclude_all(writer: &mut Writer<'_>, roots: &[Listed], field: Field) {
    match answer_form(writer) {
        AnswerForm::Set => conclude_set(writer, roots),
        _ if roots.is_empty() => {
            conclude!(writer, "solutions-none", real = field > Field::Rational)
        }
        form => conclude!(writer, "equals", equation = in_a_row(writer, roots, form)),
    }
}

fn in_a_row(writer: &Writer<'_>, roots: &[Listed], form: AnswerForm) -> Text {
    let x = writer.variable;
    let is_all_exact = roots.iter().all(|root| root.is_exact);
    let entry = |(index, root): (usize, &Listed)| {
        let written = match form {
            AnswerForm::List if is_all_exact && index > 0 => root.value.clone(),
            AnswerForm::Indexed if roots.len() > 1 => root.equation(Formula::indexed(x, index + 1)),
            _ => root.equation(x),
        };
        root.told(writer, written)
    };
    let entries: Vec<Text> = roots.iter().enumerate().map(entry).collect();
    match form {
        AnswerForm::Or => writer.one_of_texts(entries),
        _ => Text::joined(
            entries,
            if writer.decimal_comma && !is_all_exact {
                "; "
            } else {
                ", "
            },
        ),
    }
}

/// Adds the solutions to the answer as a set S. A set holds no rounded number and no repeat, so a
/// rounded root gets a name, and its value and any multiplicities are told afterwards.
fn conclude_set(writer: &mut Writer<'_>, roots: &[Listed]) {
    let (mut members, mut rounded, mut repeated) = (Vec::new(), Vec::new(), Vec::new());
    for root in roots {
        let mut member = root.value.clone();
        if !root.is_exact {
            member = Formula::indexed(writer.variable, rounded.len() + 1);
            rounded.push(root.equation(&member));
        }
        if root.multiplicity > 1 {
            repeated.push((member.clone(), root.multiplicity));
        }
        members.push(member);
    }
    let set = math!("S = @", Formula::set(members));
    if rounded.is_empty() {
        conclude!(writer, "equals", equation = set);
    } else {
        conclude!(
            writer,
            "solutions-where",
            set = set,
            values = writer.all_of(rounded)
        );
    }
    if !repeated.is_empty() {
        conclude!(
            writer,
            "solutions-repeated",
            count = repeated.len(),
            roots = with_multiplicities(writer, repeated)
        );
    }
}

/// Adds the real and the non-real roots to the answer on separate lines. This is for when the
/// non-real ones cannot be listed one by one.
fn conclude_apart(
    writer: &mut Writer<'_>,
    real: &[Listed],
    non_real: Vec<(Formula, usize)>,
    unnamed: usize,
) {
    if !real.is_empty() {
        let roots = in_a_row(writer, real, AnswerForm::List);
        conclude!(writer, "solutions-real", count = real.len(), roots = roots);
    }
    let is_any_named = !real.is_empty() || !non_real.is_empty();
    if !non_real.is_empty() {
        conclude!(
            writer,
            "answer-complex",
            roots = with_multiplicities(writer, non_real)
        );
    }
    match unnamed {
        0 => {}
        count if is_any_named => conclude!(writer, "answer-more-non-real", count = count),
        count => conclude!(writer, "answer-non-real", count = count),
    }
}

/// Whether this is a formula with a k, which stands for many roots and cannot be one entry among
/// others.
pub(super) fn is_family((pair, _): &(Formula, usize)) -> bool {
    pair.0.contains(&Atom::Space)
}

/// One number of a pair that is written with ±.
pub(super) fn with_sign(pair: &Formula, sign: char) -> Formula {
    let inner = |part: &Formula| with_sign(part, sign);
    let atom = |(index, atom): (usize, &Atom)| match atom {
        Atom::Symbol('±') => (index > 0 || sign == '−').then_some(Atom::Symbol(sign)),
        Atom::Fraction(top, bottom) => Some(Atom::Fraction(inner(top), bottom.clone())),
        Atom::Group(open, body, close) => Some(Atom::Group(*open, inner(body), *close)),
        other => Some(other.clone()),
    };
    Formula(pair.0.iter().enumerate().filter_map(atom).collect())
}

/// The real roots ascending, each exact if it has an exact form.
pub(crate) fn real_root_labels(writer: &Writer<'_>, trace: &Trace) -> Vec<Formula> {
    let label = |(root, exact): (&RealRoot, Option<Formula>)| {
        exact.unwrap_or_else(|| rounded_root(writer, trace, root))
    };
    with_exact_forms(writer, trace)
        .into_iter()
        .map(label)
        .collect()
}

pub(crate) fn has_rounded_roots(writer: &Writer<'_>, trace: &Trace) -> bool {
    with_exact_forms(writer, trace)
        .iter()
        .any(|(_, exact)| exact.is_none())
}

fn with_exact_forms<'a>(
    writer: &Writer<'_>,
    trace: &'a Trace,
) -> Vec<(&'a RealRoot, Option<Formula>)> {
    let Some(solution) = &trace.result else {
        return Vec::new();
    };
    let real = solution.real_roots.as_deref().unwrap_or_default();
    real.iter()
        .zip(exact_roots(writer, trace, solution, real).real)
        .collect()
}

/// Distinct roots in the class's form, with no full stop.
pub(crate) fn listed_roots(writer: &Writer<'_>, roots: &[Surd], field: Field) -> Text {
    let listed: Vec<Listed> = roots
        .iter()
        .map(|root| Listed::exact(root.into(), 1))
        .collect();
    match answer_form(writer) {
        AnswerForm::Set => math!("S = @", Formula::set(roots)).into(),
        _ if roots.is_empty() => text!(writer, "solutions-none", real = field > Field::Rational),
        form => in_a_row(writer, &listed, form),
    }
}
