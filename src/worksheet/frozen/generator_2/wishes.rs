//! How well a kind of polynomial suits what the teacher asked for, the level and the task.

use super::kind::{Kind, Rest};
use super::levels::limits;
use crate::trace::{Field, TaskKind};
use crate::worksheet::frozen::questions::{RootsWanted, roots_wanted};
use crate::worksheet::level::Level;
use crate::worksheet::sheet::{Leftover, Presence, Section};

pub(super) struct Wishes<'a> {
    pub(super) section: &'a Section,
    pub(super) task: TaskKind,
    pub(super) field: Field,
}

impl Wishes<'_> {
    /// How far the kind is from what the level describes: 0 if it fits, and `None` if it is ruled
    /// out. What the teacher asks for may leave only kinds that fit less well.
    pub(super) fn misfit(&self, kind: Kind) -> Option<usize> {
        let section = self.section;
        if !self.allows(kind) {
            return None;
        }
        let limits = limits(section.level);
        let mut misfit = limits.features.start().saturating_sub(kind.features());
        // A route leaves so few polynomials that it takes them with whatever roots they have.
        if section.route.is_none() {
            misfit += kind.features().saturating_sub(*limits.features.end());
            misfit += kind
                .fractions
                .max(kind.repeats)
                .saturating_sub(limits.most_of_one_feature);
        }
        let lacks_start = match section.level {
            Level::Hard => kind.integers + kind.fractions == 0,
            Level::Easy | Level::Medium => kind.integers + kind.zeros == 0,
        };
        let is_out_of_field = kind.rest == Rest::Complex && self.field < Field::Complex;
        let gives_count_away = self.task == TaskKind::Sturm && kind.rest != Rest::EitherPair;
        Some(
            misfit
                + usize::from(lacks_start)
                + usize::from(is_out_of_field)
                + usize::from(gives_count_away),
        )
    }

    /// Whether the kind may be set at all: it has the roots and the leftover that the section asks
    /// for, and the task can be done on it.
    fn allows(&self, kind: Kind) -> bool {
        let section = self.section;
        let wanted = roots_wanted(self.task);
        let has_root = kind.integers + kind.fractions > 0;
        let rest_suits = match (section.leftover, kind.rest) {
            (Leftover::NoRoots, rest) => !has_root && rest != Rest::EitherPair,
            (Leftover::Any | Leftover::Nothing, Rest::Nothing)
            | (Leftover::Irrational, Rest::Irrational)
            | (Leftover::Complex, Rest::Complex) => true,
            (Leftover::Any, Rest::EitherPair) => {
                self.task == TaskKind::Sturm && section.level != Level::Easy
            }
            (Leftover::Any, Rest::Irrational | Rest::Complex) => section.level != Level::Easy,
            _ => false,
        };
        // A graph shows its roots, so they are rational. Those that must be read off it are whole.
        let is_drawable = match self.task {
            TaskKind::Sketch => kind.rest == Rest::Nothing || section.leftover != Leftover::Any,
            TaskKind::Graph => kind.rest == Rest::Nothing && kind.fractions == 0,
            _ => true,
        };
        let zero_suits = wanted == RootsWanted::Any && section.leftover != Leftover::NoRoots
            || section.zero == Presence::Always;
        rest_suits
            && is_drawable
            && kind.degree >= kind.zeros + 2
            && (kind.zeros == 0 || zero_suits)
            && (has_root || wanted != RootsWanted::SomeRational)
            && agrees(section.zero, kind.zeros > 0)
            && agrees(section.fractions, kind.fractions > 0)
            && agrees(section.repeated, kind.has_repeated_root())
    }
}

fn agrees(wish: Presence, is_present: bool) -> bool {
    match wish {
        Presence::Sometimes => true,
        Presence::Always => is_present,
        Presence::Never => !is_present,
    }
}
