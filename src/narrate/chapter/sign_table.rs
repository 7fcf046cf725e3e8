//! An inequality: its factors, their signs, a number line and the set.

use crate::document::{Align, Atom, BlockKind, Cell, Formula, Mark, Table, cells, math};
use crate::narrate::answers::intervals::{number_line, solution_set};
use crate::narrate::answers::roots::factored;
use crate::narrate::answers::solution_set::{has_rounded_roots, real_root_labels};
use crate::narrate::working::solve;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{Factor, Relation, SignTable, Solution, Step, StepKind, Trace, TypedProduct};

/// Writes the working of an inequality: its factoring, the table of signs and a number line. It
/// leaves the answer in `writer.conclusions`.
pub(crate) fn narrate(writer: &mut Writer<'_>, trace: &Trace) {
    let (Some(relation), Some(solution)) = (trace.relation, &trace.result) else {
        return;
    };
    solve::working(writer, trace, |step| !matches!(step, Step::SignTable(_)));
    let Some(table) = trace.steps_of::<SignTable>().next() else {
        return conclude!(writer, "skip-real-roots");
    };
    writer.kind = BlockKind::Step(StepKind::SignTable);
    let product = factored(writer.variable, &solution.constant, &solution.factors);
    let is_as_typed = trace
        .steps
        .iter()
        .filter_map(Step::split)
        .all(|(whole, _)| whole == trace.coefficients)
        && trace
            .steps_of::<TypedProduct>()
            .any(|step| step.product.constant == solution.constant);
    if product != writer.polynomial(&trace.coefficients) && !is_as_typed {
        say!(
            writer,
            "inequality-factored",
            inequality = math!("@ @ 0", product, Atom::Symbol(relation.symbol()))
        );
    }
    let (roots, holds) = (real_root_labels(writer, trace), table.holds(relation));
    if roots.is_empty() {
        say!(
            writer,
            "inequality-no-root",
            positive = table.product[0] > 0
        );
    } else {
        writer.theorem(
            message!("inequality-table.name"),
            message!("inequality-table.theorem"),
        );
        writer.why(message!("inequality-table.why"));
        say!(writer, "inequality-table");
        writer.arrangement(signs(writer, table, solution, &roots, &holds));
        let wanted = match relation {
            Relation::Less | Relation::LessOrEqual => "negative",
            Relation::Greater | Relation::GreaterOrEqual => "positive",
            Relation::NotEqual => "either",
        };
        say!(
            writer,
            "inequality-read",
            wanted = wanted,
            closed = relation.holds(0)
        );
        number_line(writer, &roots, &holds);
    }
    conclude!(
        writer,
        "equals",
        equation = solution_set(writer, &roots, &holds)
    );
    if has_rounded_roots(writer, trace) {
        conclude!(writer, "inequality-rounded");
    }
}

/// The table of signs, with a row for each factor and a last one for the product. The columns of
/// the solution are marked in that row.
fn signs(
    writer: &Writer<'_>,
    step: &SignTable,
    solution: &Solution,
    roots: &[Formula],
    holds: &[bool],
) -> Table {
    let mut header = cells![Formula::from(writer.variable), Cell::default()];
    header.extend(
        roots
            .iter()
            .flat_map(|root| [root.clone().into(), Cell::default()]),
    );
    let mut table = Table::new(&[Align::Right, Align::Center], header);
    let row = |name: Cell, signs: &[i8]| -> Vec<Cell> {
        [name]
            .into_iter()
            .chain(signs.iter().map(|&sign| Formula::sign(sign).into()))
            .collect()
    };
    if solution.constant.sign() < 0 {
        table.row(row((&solution.constant).into(), &vec![-1; holds.len()]));
    }
    // The factors go in the order of their roots, so that the zeros run down a diagonal.
    let mut factors: Vec<(&Factor, &Vec<i8>)> =
        solution.factors.iter().zip(&step.factors).collect();
    factors.sort_by_key(|(_, signs)| {
        signs
            .iter()
            .position(|&sign| sign == 0)
            .unwrap_or(usize::MAX)
    });
    for (factor, signs) in factors {
        table.row(row(
            writer
                .polynomial(&factor.coefficients)
                .power(factor.multiplicity)
                .into(),
            signs,
        ));
    }
    let mut last = row(text!(writer, "inequality-product").into(), &step.product);
    for (cell, _) in last[1..].iter_mut().zip(holds).filter(|(_, holds)| **holds) {
        cell.mark = Mark::Failed;
    }
    table.divided_row(last);
    table.barred()
}
