//! Cardano's and Ferrari's methods within a solved equation.

use crate::algebra::IntPoly;
use crate::narrate::classical::radicals::Wanted;
use crate::narrate::classical::{cardano, ferrari};
use crate::narrate::writer::{Writer, conclude, say};
use crate::resources::message::message;
use crate::trace::{Field, Step, Topic, Trace};

/// The heading and the first words of a method of `explain` within a solved equation.
pub(crate) fn open_method(writer: &mut Writer<'_>, topic: Topic, polynomial: &IntPoly) {
    writer.section(message!("topic-{topic}"));
    writer.theorem(
        message!("topic-{topic}.name"),
        message!("topic-{topic}.theorem"),
    );
    say!(
        writer,
        "special-form",
        polynomial = writer.polynomial(polynomial)
    );
}

/// Writes a step of Cardano's or Ferrari's method, under its own heading. Any other step is passed
/// over.
pub(crate) fn working(writer: &mut Writer<'_>, step: &Step) {
    let (topic, equation) = match step {
        Step::Cardano(step) => (Topic::Cardano, &step.equation),
        Step::Ferrari(step) => (Topic::Ferrari, &step.equation),
        _ => return,
    };
    writer.end_paragraph();
    open_method(writer, topic, &equation.polynomial);
    let leader = &equation.polynomial.leader().into();
    match step {
        Step::Cardano(step) => cardano::working(writer, step, leader, writer.variable, 'y'),
        Step::Ferrari(step) => ferrari::working(writer, step, leader),
        _ => {}
    }
}

/// Adds to the answer the roots of each factor that Cardano's or Ferrari's method has solved.
pub(crate) fn conclude_radicals(writer: &mut Writer<'_>, trace: &Trace) {
    let field = trace.solve_options().roots_in();
    // The lines above these have given the decimals.
    let wanted = Wanted {
        non_real: field == Field::Complex,
        decimals: false,
    };
    for step in trace.steps.iter().filter(|_| field > Field::Rational) {
        let (equation, lines) = match step {
            Step::Cardano(step) => (&step.equation, cardano::answer(writer, step, wanted)),
            Step::Ferrari(step) => (&step.equation, ferrari::answer(writer, step, wanted)),
            _ => continue,
        };
        if !lines.is_empty() {
            conclude!(
                writer,
                "answer-radicals",
                polynomial = writer.polynomial(&equation.polynomial)
            );
            writer.conclusions.extend(lines);
        }
    }
}
