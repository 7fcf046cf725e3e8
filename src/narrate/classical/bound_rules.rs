//! The rules for bounds, side by side.

use crate::algebra::Integer;
use crate::document::Align::{Center, Left, Right};
use crate::document::{Cell, Formula, Table, cells, math};
use crate::narrate::search::bounds::working;
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::resources::message::message;
use crate::trace::{BoundRules, Trace};

/// Writes one table with each rule's working for f(x) and for f(−x). The answer has the best bound
/// on each side, and how near to 0 a positive or a negative root can be.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &BoundRules, trace: &Trace) {
    let f = &trace.coefficients;
    if step.polynomial.to_rational() != *f {
        say!(
            writer,
            "works-with",
            polynomial = writer.polynomial(&step.polynomial)
        );
    }
    let mut table = Table::new(
        &[Left, Left, Left, Center, Right],
        cells![
            text!(writer, "column-rule"),
            text!(writer, "column-for"),
            text!(writer, "column-working"),
            text!(writer, "column-interval")
        ],
    );
    table
        .header
        .extend(step.candidates.map(|_| text!(writer, "column-left").into()));
    for found in &step.rules {
        let rule = found.upper.rule;
        writer.theorem(
            message!("rule-{rule}.name"),
            message!("rule-{rule}.theorem"),
        );
        let interval = if found.lower.value == 0 && found.upper.value == 0 {
            math!("∅")
        } else {
            Formula::enclosed('(', [&-&found.lower.value, &found.upper.value], ')')
        };
        let mut row = cells![
            text!(writer, "rule-{rule}.short"),
            math!("f(@)", writer.variable),
            working(&found.upper),
            interval
        ];
        row.extend(found.candidates_left.map(Cell::from));
        table.divided_row(row);
        table.row(cells![
            Cell::default(),
            math!("f(-@)", writer.variable),
            working(&found.lower)
        ]);
    }
    if let Some(count) = step.candidates {
        say!(writer, "bound-rules-candidates", count = count);
    }
    writer.table("bounds", text!(writer, "topic-bounds"), table);
    let best = |side: fn(&crate::trace::RuleBounds) -> &Integer| {
        step.rules
            .iter()
            .map(side)
            .min()
            .cloned()
            .unwrap_or_default()
    };
    let (low, high) = (
        -best(|rule| &rule.lower.value),
        best(|rule| &rule.upper.value),
    );
    // If the bounds leave no room for a root, the range is left out, and the answer's next two
    // lines say that there is none.
    if low < high {
        conclude!(
            writer,
            "bound-rules-result",
            range = Formula::between(&low, writer.variable, &high)
        );
    }
    for (smallest, positive) in step.smallest.iter().zip([true, false]) {
        match smallest {
            Some(size) => conclude!(
                writer,
                "bound-rules-smallest",
                positive = positive,
                size = size
            ),
            None => conclude!(writer, "bound-rules-none", positive = positive),
        }
    }
}
