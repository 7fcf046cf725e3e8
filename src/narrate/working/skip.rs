//! Why a stage was left out.

use crate::narrate::writer::Writer;
use crate::resources::message::message;
use crate::trace::{Skip, SkipReason, Stage};

pub(crate) fn narrate(writer: &mut Writer<'_>, step: &Skip) {
    if step.stage == Stage::Candidates {
        writer.section(message!("section-candidates"));
    }
    let phrase = match (step.stage, step.reason) {
        (Stage::Candidates, SkipReason::ConstantUnfactored) => message!("skip-constant"),
        (Stage::Candidates, SkipReason::LeaderUnfactored) => message!("skip-leader"),
        (Stage::Candidates, SkipReason::TooMany) => message!(
            "skip-too-many",
            count = &step.candidates.clone().unwrap_or_default()
        ),
        (Stage::Candidates, _) => message!("skip-long-trials"),
        (Stage::Bounds, SkipReason::TooMuchWork) => message!("skip-bounds-work"),
        (Stage::SchoolRoute, _) => message!("skip-school"),
        (Stage::RealRoots, _) => message!("skip-real-roots"),
        (Stage::Radicals, _) => message!("skip-radicals"),
        (Stage::ComplexRoots, _) => message!("skip-complex-roots"),
        _ if !writer.is_full() => return,
        (Stage::Bounds, _) => message!("skip-bounds"),
        (Stage::Exclusion, SkipReason::Option) => message!("skip-exclusion"),
        (Stage::Exclusion, _) => message!("skip-exclusion-empty"),
    };
    writer.say(phrase);
}
