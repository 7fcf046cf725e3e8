//! The working of an exercise of a school chapter.

use crate::narrate::chapter::{
    build, gcd, multiplicity, related, remainder, sign_change, sketch, symmetric, unknowns, value,
};
use crate::narrate::writer::Writer;
use crate::trace::{StepType, Topic, Trace};

/// Writes the blocks, and leaves the lines of the answer in `writer.conclusions`.
pub(crate) fn working(writer: &mut Writer<'_>, topic: Topic, trace: &Trace) {
    match topic {
        Topic::Value => value::narrate(writer, step(trace), &trace.coefficients),
        Topic::Multiplicity => multiplicity::narrate(writer, step(trace), trace),
        Topic::SignChange => sign_change::narrate(writer, step(trace)),
        Topic::Gcd => gcd::narrate(writer, step(trace), trace),
        Topic::Build => build::narrate(writer, step(trace), &trace.coefficients),
        Topic::Sketch => sketch::narrate(writer, step(trace), &trace.coefficients),
        Topic::Unknowns => unknowns::narrate(writer, step(trace)),
        Topic::Remainder => remainder::narrate(writer, step(trace), &trace.coefficients),
        Topic::Symmetric => symmetric::narrate(writer, step(trace), &trace.coefficients),
        Topic::Related => related::narrate(writer, step(trace)),
        _ => unreachable!("not a topic of the chapter"),
    }
}

/// The one step of the trace, as the type that its method's narration takes.
pub(crate) fn step<T: StepType>(trace: &Trace) -> &T {
    trace
        .steps_of()
        .next()
        .expect("`verify` has found the method's step")
}

/// The box of the answer, and any graph that belongs to it.
pub(crate) fn answer(writer: &mut Writer<'_>, trace: &Trace) {
    writer.answer();
    if let Some(step) = trace.steps_of().next() {
        sketch::draw(writer, step, &trace.coefficients);
    }
}
