//! The bounds on the real roots, and the candidates within them.

use crate::algebra::{Integer, Rational};
use crate::document::Align::Right;
use crate::document::{Atom, Cell, Formula, Mark, Phrase, Row, Table, cells, math};
use crate::narrate::writer::{Writer, say, text};
use crate::resources::message::message;
use crate::trace::{Bound, BoundRule, Bounds};

/// The name of the polynomial that gives the lower bound: P(−x), or −P(−x) where that makes its
/// leader positive.
fn reflected_name(writer: &Writer<'_>, bound: &Bound) -> Formula {
    let name = math!("@(-@)", &writer.name, writer.variable);
    if bound.polynomial.degree().is_multiple_of(2) {
        name
    } else {
        math!("-@", name)
    }
}

/// Writes the section on bounds: the rule, the upper and the lower bound, and how many candidates
/// lie between them. Full working shows each search and lists those candidates.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Bounds) {
    let rule = step.upper.rule;
    writer.section(message!("section-bounds"));
    writer.theorem(
        message!("rule-{rule}.name"),
        message!("rule-{rule}.theorem"),
    );
    let names = [
        math!("@(@)", &writer.name, writer.variable),
        reflected_name(writer, &step.lower),
    ];
    if writer.is_full() {
        // The theorem of a rule without rows has said all of it.
        if !(writer.is_tutorial() && step.upper.rows.is_empty()) {
            say!(writer, "rule-{rule}.how");
        }
        side(writer, &step.upper, &names[0], "upper");
        say!(
            writer,
            "bounds-lower",
            name = &names[1],
            polynomial = writer.polynomial(&step.lower.polynomial)
        );
        side(writer, &step.lower, &names[1], "lower");
    } else {
        writer.say(in_brief(step, &names[1]));
    }
    if step.upper.value == 0 && step.lower.value == 0 {
        return say!(writer, "bounds-no-root");
    }
    let count = step.integers.len() + step.fractions.len();
    say!(
        writer,
        "bounds-result",
        range = Formula::between(&-&step.lower.value, writer.variable, &step.upper.value),
        count = count
    );
    if writer.is_full() && count > 0 {
        say!(
            writer,
            "bounds-sets",
            integers = paired(&step.integers),
            fractions = paired(&step.fractions)
        );
    }
}

/// A set by growing size, with ± where both signs are in it.
fn paired(ascending: &[Rational]) -> Formula {
    let mut sizes: Vec<Rational> = ascending.iter().map(Rational::abs).collect();
    sizes.sort();
    let entry = |run: &[Rational]| {
        if run.len() == 2 {
            math!("± @", &run[0])
        } else if ascending.binary_search(&run[0]).is_ok() {
            (&run[0]).into()
        } else {
            (&-&run[0]).into()
        }
    };
    Formula::set(sizes.chunk_by(PartialEq::eq).map(entry))
}

/// One line that shows where a bound comes from.
pub(crate) fn working(bound: &Bound) -> Formula {
    let Some(ratio) = &bound.ratio else {
        return bound.rows.last().map_or(math!("L = 0"), |row| {
            math!(
                "L = @ ⇒ @",
                &row.at,
                Formula::enclosed('(', &row.cells, ')')
            )
        });
    };
    let quotient = if ratio.against == 1 {
        (&ratio.size).into()
    } else {
        math!("@⁄@", &ratio.size, &ratio.against)
    };
    let exact = (&bound.value - 1).pow(ratio.index) * &ratio.against == ratio.size;
    math!(
        "1 + @ @ @",
        if ratio.index == 1 {
            quotient
        } else {
            Atom::Root(ratio.index, quotient).into()
        },
        Atom::Symbol(if exact { '=' } else { '<' }),
        &bound.value
    )
}

/// Writes the full working of one bound: a line for a formula, or a table with a row for each
/// integer shown. The cell that fails a row is marked, and so is the integer that passes.
fn side(writer: &mut Writer<'_>, bound: &Bound, name: &Formula, label: &str) {
    if bound.rows.is_empty() {
        return say!(
            writer,
            "bounds-formula",
            working = working(bound),
            applies = bound.ratio.is_some()
        );
    }
    if writer.is_tutorial() && bound.rule == BoundRule::Laguerre {
        let row = &bound.rows[0];
        let steps = row
            .cells
            .windows(2)
            .zip(bound.polynomial.coefficients().skip(1))
            .map(|(pair, term)| {
                math!(
                    "@ · @ @ = @",
                    &pair[0],
                    &row.at,
                    Formula::from(term).signed(),
                    &pair[1]
                )
            });
        say!(
            writer,
            "bounds-first-row",
            at = &row.at,
            leader = &bound.polynomial.leader(),
            steps = Formula::spaced(steps)
        );
    }
    let degree = bound.polynomial.degree();
    let mut table = Table::new(&[Right], cells![math!("L")]);
    if bound.rule == BoundRule::Newton {
        table
            .header
            .extend((0..=degree).map(|order| Formula::derivative('f', order).into()));
    } else {
        table
            .header
            .extend(bound.polynomial.coefficients().map(Cell::from));
    }
    let mut expected = Integer::from(1);
    for row in &bound.rows {
        if row.at != expected {
            table.rows.push(Row::dots());
        }
        expected = &row.at + 1;
        let ends_row = |index: usize| {
            !row.passes
                && if row.cells.iter().all(|cell| cell.sign() >= 0)
                    && bound.rule == BoundRule::Newton
                {
                    index == 0
                } else {
                    index + 1 == row.cells.len()
                }
        };
        let entries = row
            .cells
            .iter()
            .enumerate()
            .map(|(index, cell)| Cell::from(cell).marked_if(ends_row(index), Mark::Failed));
        table.row(
            [Cell::from(&row.at).marked_if(row.passes, Mark::Found)]
                .into_iter()
                .chain(entries)
                .collect(),
        );
    }
    let rule = bound.rule;
    let caption = text!(
        writer,
        "bounds-caption",
        rule = message!("rule-{rule}"),
        name = name,
        derivatives = bound.rule == BoundRule::Newton
    );
    writer.table(label, caption, table.barred());
}

/// Both bounds in one sentence, with the last row of each if the rule works with rows. `reflected`
/// is the name of the polynomial whose upper bound gives the lower one.
fn in_brief(step: &Bounds, reflected: &Formula) -> Phrase {
    let rule = step.upper.rule;
    let without_rows = message!(
        "bounds-brief",
        rule = message!("rule-{rule}"),
        upper = working(&step.upper),
        name = reflected,
        lower = working(&step.lower)
    );
    let (Some(upper), Some(lower)) = (step.upper.rows.last(), step.lower.rows.last()) else {
        return without_rows;
    };
    let [upper_row, lower_row] =
        [upper, lower].map(|row| Formula::spaced(row.cells.iter().map(Formula::from)));
    message!(
        "bounds-brief-rows",
        derivatives = rule == BoundRule::Newton,
        upper = &upper.at,
        upper_row = upper_row,
        name = reflected,
        lower = &lower.at,
        lower_row = lower_row
    )
    .with_spare("without_rows", without_rows)
}
