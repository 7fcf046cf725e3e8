//! Why a stage was left out.

use super::writer::{Writer, say};
use crate::trace::{Skip, SkipReason, Stage};

pub(super) fn narrate(writer: &mut Writer<'_>, step: &Skip) {
    if step.stage == Stage::Candidates {
        writer.section("section-candidates");
    }
    let key = match (step.stage, step.reason) {
        (Stage::Candidates, SkipReason::ConstantUnfactored) => "skip-constant",
        (Stage::Candidates, SkipReason::LeaderUnfactored) => "skip-leader",
        (Stage::Candidates, SkipReason::TooMany) => "skip-too-many",
        (Stage::Candidates, _) => "skip-long-trials",
        (Stage::Bounds, SkipReason::TooMuchWork) => "skip-bounds-work",
        (Stage::RealRoots, _) => "skip-real-roots",
        _ if !writer.is_full() => return,
        (Stage::Bounds, _) => "skip-bounds",
        (Stage::Exclusion, SkipReason::Option) => "skip-exclusion",
        (Stage::Exclusion, _) => "skip-exclusion-empty",
    };
    say!(
        writer,
        key,
        count = &step.candidates.clone().unwrap_or_default()
    );
}
