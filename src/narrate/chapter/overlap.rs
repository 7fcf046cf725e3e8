//! A chain of inequalities: each by itself, and then the numbers that satisfy both.

use super::sign_table;
use crate::document::BlockKind;
use crate::narrate::answers::intervals::{number_line, solution_set};
use crate::narrate::answers::solution_set::{has_rounded_roots, real_root_labels};
use crate::narrate::writer::{Naming, Writer, conclude, say};
use crate::trace::{Overlap, StepKind, Trace};
use crate::worksheet::tasks::description::statement;

/// Writes the working of an inequality or of a chain, and leaves the answer in `writer.conclusions`.
pub(crate) fn narrate(writer: &mut Writer<'_>, trace: &Trace) {
    let Some(step) = trace.steps_of::<Overlap>().next() else {
        return sign_table::narrate(writer, trace);
    };
    let both = [trace, &step.second].map(|one| statement(one, writer.variable));
    say!(writer, "chain-both", inequalities = writer.all_of(both));
    one_link(writer, trace, 'P');
    one_link(writer, &step.second, 'R');

    writer.kind = BlockKind::Step(StepKind::Overlap);
    if step.holds.is_empty() {
        return conclude!(writer, "skip-real-roots");
    }
    let roots = real_root_labels(writer, &step.product);
    writer.end_paragraph();
    say!(writer, "chain-overlap");
    if !roots.is_empty() {
        number_line(writer, &roots, &step.holds);
    }
    conclude!(
        writer,
        "equals",
        equation = solution_set(writer, &roots, &step.holds)
    );
    if has_rounded_roots(writer, &step.product) {
        conclude!(writer, "inequality-rounded");
    }
}

/// One of the two inequalities, whose solutions are a sentence of the working. `letter` names its
/// polynomial.
fn one_link(writer: &mut Writer<'_>, trace: &Trace, letter: char) {
    writer.end_paragraph();
    say!(
        writer,
        "chain-link",
        inequality = statement(trace, writer.variable)
    );
    let outer = std::mem::replace(
        &mut writer.naming,
        Naming {
            letter,
            is_given: false,
        },
    );
    let earlier = std::mem::take(&mut writer.conclusions);
    sign_table::narrate(
        writer,
        &Trace {
            variable: writer.variable,
            ..trace.clone()
        },
    );
    let mut lines = std::mem::replace(&mut writer.conclusions, earlier).into_iter();
    if let Some(solutions) = lines.next() {
        say!(writer, "chain-link.solutions", solutions = solutions);
    }
    writer.naming = outer;
}
