//! Newton's exclusion rules, and the test modulo 3.

use crate::algebra::Rational;
use crate::document::Align::{Left, Right};
use crate::document::{Atom, Cell, Formula, Mark, Table, cells, math};
use crate::narrate::writer::{Writer, say, text};
use crate::resources::message::message;
use crate::trace::{Exclusion, ModuloThree, TestPoint};

pub(crate) fn modulo_three(writer: &mut Writer<'_>, step: &ModuloThree) {
    let values = step
        .values
        .iter()
        .zip(-1..)
        .map(|(value, at)| math!("@(@) = @", &writer.name, &Rational::from(at), value));
    say!(writer, "modulo-three", values = writer.all_of(values));
}

impl TestPoint {
    /// p − aq for this point a, which must divide P(a) if p/q is a root.
    pub(crate) fn divisor(&self) -> Formula {
        Formula::sum([(1.into(), 'p'.into()), ((-&self.at).into(), 'q'.into())])
    }
}

/// Writes the section on exclusion: the two tests, a table with a column for each candidate, and
/// the candidates that pass. A tutorial spells out the tests of the first one.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Exclusion) {
    writer.section(message!("section-exclusion"));
    writer.theorem(
        message!("section-exclusion.name"),
        message!("section-exclusion.theorem"),
    );
    if !step.roots_met.is_empty() {
        say!(
            writer,
            "exclusion-roots-met",
            count = step.roots_met.len(),
            roots = writer.all_of(&step.roots_met)
        );
    }
    let [first, second] = step.points.each_ref().map(|point| {
        text!(
            writer,
            "exclusion-rule",
            divisor = point.divisor(),
            at = &point.at,
            value = &point.value
        )
    });
    say!(writer, "exclusion", first = first, second = second);
    writer.why(message!("exclusion-table"));
    if let Some(row) = step.rows.first().filter(|_| writer.is_tutorial()) {
        let tests = row
            .divisors
            .iter()
            .zip(&step.points)
            .map(|(divisor, point)| {
                math!(
                    "@ = @, @ @ @",
                    point.divisor(),
                    divisor,
                    divisor,
                    Atom::Symbol(if divisor.divides(&point.value) {
                        '∣'
                    } else {
                        '∤'
                    }),
                    &point.value
                )
            });
        say!(
            writer,
            "exclusion-first",
            candidate = &row.candidate,
            p = &row.candidate.numerator(),
            q = &row.candidate.denominator(),
            tests = Formula::joined(tests, &[Atom::Symbol(';'), Atom::Space])
        );
    }
    let mut table = Table::new(&[Left, Right], cells![math!("p/q")]);
    table.header.extend(
        step.rows
            .iter()
            .map(|row| Cell::from(&row.candidate).marked_if(row.passes, Mark::Found)),
    );
    for (index, point) in step
        .points
        .iter()
        .enumerate()
        .filter(|(index, _)| step.rows.iter().any(|row| row.divisors.len() > *index))
    {
        let entry = |row: &crate::trace::ExclusionRow| {
            row.divisors
                .get(index)
                .map(Cell::from)
                .unwrap_or_default()
                .marked_if(!row.passes && index + 1 == row.divisors.len(), Mark::Failed)
        };
        table.row(
            [point.divisor().into()]
                .into_iter()
                .chain(step.rows.iter().map(entry))
                .collect(),
        );
    }
    writer.table("exclusion", text!(writer, "exclusion-caption"), table);
    let survivors = step.survivors();
    say!(
        writer,
        "exclusion-result",
        count = survivors.len(),
        set = writer.all_of(survivors)
    );
    if step.rows.iter().any(|row| row.passes) {
        writer.why(message!("exclusion-not-sufficient"));
    }
}
