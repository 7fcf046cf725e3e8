//! The start and the end of Cardano's and Ferrari's methods.

use crate::algebra::{Rational, Surd};
use crate::document::{Atom, Formula, Text, math};
use crate::narrate::finish::complex_roots::class_pair;
use crate::narrate::writer::{Writer, say, text};
use crate::trace::{Depressed, IsolatedRoot, RoundedRoots};

/// What the lines of an answer are to hold, beside the real roots in exact form.
#[derive(Clone, Copy)]
pub(crate) struct Wanted {
    pub(crate) non_real: bool,
    /// Off where other lines of the answer have listed the roots, and may have numbered them.
    pub(crate) decimals: bool,
}

impl Wanted {
    pub(super) const ALL: Self = Self {
        non_real: true,
        decimals: true,
    };

    pub(super) fn name(self, variable: char, place: usize) -> Formula {
        if self.decimals {
            Formula::indexed(variable, place)
        } else {
            variable.into()
        }
    }

    pub(super) fn with_decimal(self, exact: Formula, decimal: Formula) -> Formula {
        if self.decimals {
            math!("@ ≈ @", exact, decimal)
        } else {
            exact
        }
    }
}

/// Says how the equation in `unknown` is reduced, and gives the letter of the reduced one. `leader`
/// is that of the equation on the page, of which the step has only a multiple.
pub(super) fn depress(
    writer: &mut Writer<'_>,
    step: &Depressed,
    leader: &Rational,
    unknown: char,
    new: char,
) -> char {
    let letter = if step.shift == 0 { unknown } else { new };
    let equation = math!("@ = 0", Formula::polynomial(&step.reduced, letter));
    if *leader != 1 {
        say!(writer, "radicals-divide", leader = leader);
    }
    let term = Formula::monomial(unknown, step.polynomial.degree() - 1);
    if step.shift == 0 {
        say!(writer, "radicals-reduced", term = term);
    } else {
        let moved = Formula::sum([
            (1.into(), new.into()),
            (step.shift.clone(), Formula::default()),
        ]);
        say!(
            writer,
            "radicals-shift",
            substitution = math!("@ = @", unknown, moved),
            term = term,
            equation = equation
        );
    }
    letter
}

/// The formula `shift` + `rest`, which turns a root of the reduced equation into one of the given
/// equation. A shift of 0 is left out.
pub(super) fn shifted(shift: &Rational, rest: Formula) -> Formula {
    match rest.0.first() {
        _ if *shift == 0 => rest,
        Some(Atom::Symbol('±')) => Formula::from(shift).then(rest),
        _ => Formula::from(shift).then(rest.signed()),
    }
}

/// The square root of a real number, with i for a negative one.
pub(super) fn square_root(value: &Surd) -> Formula {
    match value.to_rational() {
        Some(value) => (&Surd::square_root(value)).into(),
        None if value.sign() < 0 => math!("i√@", &value.scaled(&(-1).into())),
        None => math!("√@", value),
    }
}

/// The line of the answer with the decimals, if they are wanted.
pub(super) fn decimals(
    writer: &Writer<'_>,
    rounded: &RoundedRoots,
    wanted: Wanted,
) -> Option<Text> {
    let real = rounded
        .real
        .iter()
        .map(|root| real_decimal(writer, rounded, root));
    let enclosed = rounded
        .complex
        .iter()
        .filter(|_| wanted.non_real)
        .flat_map(|step| &step.roots);
    let others = enclosed.map(|root| class_pair(writer, &root.decimals, '±'));
    let values: Vec<Formula> = real.chain(others).collect();
    (wanted.decimals && !values.is_empty())
        .then(|| text!(writer, "solutions-decimals", values = writer.all_of(values)))
}

/// A real root's decimal, with as many places as tell it from the other roots.
pub(super) fn real_decimal(
    writer: &Writer<'_>,
    all: &RoundedRoots,
    root: &IsolatedRoot,
) -> Formula {
    writer.class_decimal_among(
        &root.decimal,
        all.real.iter().map(|other| other.decimal.as_str()),
    )
}
