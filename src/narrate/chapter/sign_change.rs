//! A change of sign, the theorem, and a few bisections.

use crate::document::{Align, Table, cells, math};
use crate::narrate::writer::{Writer, conclude, say, text};
use crate::trace::{GraphPoint, SignChange, Trace};

/// Writes the values at the two ends, and a table of any bisections. The answer is an interval with
/// a root, a root that was met exactly, or that the sign does not change.
pub(crate) fn narrate(writer: &mut Writer<'_>, step: &SignChange, _: &Trace) {
    let values = step
        .ends
        .each_ref()
        .map(|end| math!("P(@) = @", writer.point(&end.at), writer.point(&end.value)));
    say!(writer, "school-failures", values = writer.all_of(values));
    let Some([low, high]) = &step.interval else {
        return conclude!(writer, "sign-change-none");
    };
    if step.ends.iter().all(|end| end.value != 0) {
        let [from, to] = step.ends.each_ref().map(|end| writer.point(&end.at));
        say!(writer, "sign-change", from = from, to = to);
    }
    if !step.middles.is_empty() {
        say!(writer, "sign-change-halves");
        writer.arrangement(bisections(writer, step));
    }
    if low == high {
        conclude!(
            writer,
            "task-test.answer",
            number = writer.point(low),
            root = true
        );
    } else {
        conclude!(
            writer,
            "sign-change-result",
            from = writer.point(low),
            to = writer.point(high)
        );
    }
}

fn bisections(writer: &Writer<'_>, step: &SignChange) -> Table {
    let header = cells![text!(writer, "column-interval"), math!("m"), math!("P(m)")];
    let mut table = Table::new(&[Align::Center, Align::Right], header);
    let mut around = step.ends.each_ref().map(|end| end.at.clone());
    for GraphPoint { at, value } in &step.middles {
        table.row(cells![
            writer.interval('(', &around, ')'),
            writer.point(at),
            writer.rounded(value)
        ]);
        around[usize::from(value.sign() != step.ends[0].value.sign())] = at.clone();
    }
    table
}
