//! Works an exercise of a school chapter into a trace. Each reads its own operands, as some have
//! several letters and some have none.

use super::chapter::{
    build, gcd, multiplicity, related, remainder, sign_change, sketch, symmetric, unknowns, value,
};
use crate::Error;
use crate::input::ExplainOptions;
use crate::trace::{Topic, Trace};

pub(super) fn work(topic: Topic, texts: &[&str], options: &ExplainOptions) -> Result<Trace, Error> {
    let trace = match topic {
        Topic::Value => value::value(texts[0], options)?,
        Topic::Multiplicity => multiplicity::multiplicity(texts[0], options)?,
        Topic::SignChange => sign_change::sign_change(texts[0], options)?,
        Topic::Gcd => gcd::gcd(texts, options)?,
        Topic::Build => build::build(options)?,
        Topic::Sketch => sketch::sketch(texts[0], options)?,
        Topic::Unknowns => unknowns::unknowns(texts[0], options)?,
        Topic::Remainder => remainder::remainder(texts[0], options)?,
        Topic::Symmetric => symmetric::symmetric(texts)?,
        Topic::Related => related::related(texts[0], options)?,
        _ => unreachable!("not a topic of the chapter"),
    };
    Ok(Trace {
        topic: Some(topic),
        ..trace
    }
    .with_answer())
}
