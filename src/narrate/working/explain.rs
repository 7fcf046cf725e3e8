//! The narration of `explain`: the question, the method's working, and its conclusions.

use super::exercises::{self, step};
use crate::document::{BlockKind, Detail, Formula, math};
use crate::narrate::classical::{
    add, approximation, binomial, bound_rules, budan, cardano, combine, continued_fraction,
    descartes, divide, divisors, eliminate, ferrari, fourier, multiply, power_sums,
    quadratic_factors, reciprocal, resultant, rolle, squared_differences, sturm, trinomial, vieta,
};
use crate::narrate::finish::squarefree;
use crate::narrate::writer::{Writer, say};
use crate::resources::message::message;
use crate::trace::{Elimination, Topic, Trace};
use crate::worksheet::tasks::describe_topic;

pub(crate) fn report(writer: &mut Writer<'_>, trace: &Trace) {
    ask(writer, trace);
    let (asked, shortened) = (writer.blocks.len(), writer.shortened);
    working(writer, trace);
    if writer.detail == Detail::Answer {
        writer.blocks.truncate(asked);
        writer.shortened = shortened;
    }
    exercises::answer(writer, trace);
}

pub(crate) fn ask(writer: &mut Writer<'_>, trace: &Trace) {
    let Some(classical) = trace.topic else { return };
    if let Some(task) = describe_topic(trace) {
        writer.say(task.question);
        return writer.end_paragraph();
    }
    let named = [('f', &trace.coefficients)]
        .into_iter()
        .chain(trace.second.iter().map(|second| ('g', second)));
    let given = match trace.steps_of::<Elimination>().next() {
        Some(step) => Formula::spaced(step.system.iter().map(|equation| {
            math!(
                "@ = 0",
                Formula::bivariate(equation, trace.variable, step.second_variable)
            )
        })),
        None => Formula::spaced(named.map(|(name, polynomial)| {
            math!(
                "@(@) = @",
                name,
                trace.variable,
                writer.polynomial(polynomial)
            )
        })),
    };
    say!(writer, "topic-{classical}.ask", given = given);
    writer.end_paragraph();
}

/// Writes the blocks, and leaves the lines of the answer in `writer.conclusions`.
pub(crate) fn working(writer: &mut Writer<'_>, trace: &Trace) {
    let (Some(topic), Some(first)) = (trace.topic, trace.steps.first()) else {
        return;
    };
    let f = &trace.coefficients;
    let g = trace.second.as_ref().unwrap_or(f);

    writer.kind = BlockKind::Step(first.step_kind());
    writer.name = if topic.is_of_chapter() { 'P' } else { 'f' }.into();
    writer.theorem(
        message!("topic-{topic}.name"),
        message!("topic-{topic}.theorem"),
    );
    writer.why(message!("topic-{topic}.how"));
    match topic {
        Topic::Add => add::narrate(writer, step(trace), f, g, false),
        Topic::Subtract => add::narrate(writer, step(trace), f, g, true),
        Topic::Multiply => multiply::narrate(writer, step(trace), f, g),
        Topic::Divide => divide::narrate(writer, step(trace), f, g),
        Topic::Vieta => vieta::narrate(writer, step(trace), f),
        Topic::Bounds => bound_rules::narrate(writer, step(trace), f),
        Topic::Descartes => descartes::narrate(writer, step(trace), f),
        Topic::Divisors => divisors::narrate(writer, step(trace)),
        Topic::Sturm => sturm::narrate(writer, step(trace), f),
        Topic::Budan => budan::narrate(writer, step(trace), f),
        Topic::Fourier => fourier::narrate(writer, step(trace), f),
        Topic::Rolle => rolle::narrate(writer, step(trace), f),
        Topic::Squarefree => squarefree::explain(writer, step(trace), f),
        Topic::Newton | Topic::SecondOrder => approximation::narrate(writer, step(trace), f),
        Topic::ContinuedFraction => continued_fraction::narrate(writer, step(trace), f),
        Topic::QuadraticFactors => quadratic_factors::narrate(writer, step(trace)),
        Topic::Reciprocal => reciprocal::narrate(writer, step(trace)),
        Topic::Binomial => binomial::narrate(writer, step(trace)),
        Topic::Trinomial => trinomial::narrate(writer, step(trace)),
        Topic::Cardano => cardano::narrate(writer, step(trace)),
        Topic::Ferrari => ferrari::narrate(writer, step(trace)),
        Topic::PowerSums => power_sums::narrate(writer, step(trace), f),
        Topic::SquaredDifferences => squared_differences::narrate(writer, step(trace)),
        Topic::Resultant | Topic::Discriminant => resultant::narrate(writer, step(trace), f),
        Topic::Eliminate => eliminate::narrate(writer, step(trace)),
        Topic::Combine => combine::narrate(writer, step(trace)),
        _ => exercises::working(writer, topic, trace),
    }
}
