//! The candidates in order, on one line for each step that removed some.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use crate::algebra::Rational;
use crate::document::{Align, Formula, LineStyle, MarkStyle, Phrase, Shape};
use crate::narrate::writer::{Writer, text};
use crate::resources::message::message;
use crate::trace::{Bounds, Candidates, Exclusion, Group, Trace, Trials};

// All lengths are in millimetres.
const WIDTH: f64 = 130.0;
const MARGIN: f64 = 6.0;
const LANE_HEIGHT: f64 = 8.5;
/// The heights of the two rows of labels under the axis.
const LABEL_ROWS: [f64; 2] = [5.2, 1.8];
const AXIS: f64 = LABEL_ROWS[0] + 3.0;
/// The em of a label.
const EM: f64 = 2.9;
/// Closer marks would run together.
const LEAST_MARK_DISTANCE: f64 = 0.9;
/// Closer candidates take the two rows of labels in turn.
const CROWDED_BELOW: f64 = 7.0;
/// With more candidates, labels keep further apart, and only roots may change rows.
const MANY_CANDIDATES: usize = 60;

/// What settled a candidate. Each has a line of its own, from the top down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Lane {
    Bounds,
    Exclusion,
    Trials,
    /// The search ended before its turn.
    Untried,
    Root,
}

impl Lane {
    fn title(self, count: usize) -> Phrase {
        match self {
            Self::Bounds => message!("lane-bounds", count = count),
            Self::Exclusion => message!("lane-exclusion", count = count),
            Self::Trials => message!("lane-trials", count = count),
            Self::Untried => message!("lane-untried", count = count),
            Self::Root => message!("lane-roots", count = count),
        }
    }

    fn mark(self) -> MarkStyle {
        match self {
            Self::Bounds | Self::Untried => MarkStyle::Tick,
            Self::Exclusion => MarkStyle::Cross,
            Self::Trials => MarkStyle::Ring,
            Self::Root => MarkStyle::Dot,
        }
    }
}

struct Placed {
    value: Rational,
    lane: Lane,
    x: f64,
}

/// Draws the candidates along an axis, with a line of marks for each way in which some were
/// settled, such as by the bounds or as roots. There is no figure if no candidates were listed.
pub(crate) fn number_line(writer: &mut Writer<'_>, trace: &Trace) {
    let Some(listed) = trace.steps_of::<Candidates>().next() else {
        return;
    };
    let candidates = placed(listed.all(), trace);
    let lanes: BTreeSet<Lane> = candidates.iter().map(|candidate| candidate.lane).collect();
    let mut shapes = vec![across(LineStyle::Axis, AXIS)];
    for (&lane, row) in lanes.iter().rev().zip(0..) {
        let y = AXIS + 3.5 + LANE_HEIGHT * f64::from(row);
        let members = candidates.iter().filter(|candidate| candidate.lane == lane);
        let mut places: Vec<f64> = members.map(|candidate| candidate.x).collect();
        shapes.push(across(LineStyle::Guide, y));
        shapes.push(Shape::Label {
            align: Align::Left,
            at: [0.0, y + 3.4],
            text: writer.text(lane.title(places.len())),
        });
        places.dedup_by(|later, earlier| *later - *earlier < LEAST_MARK_DISTANCE);
        shapes.extend(places.into_iter().map(|x| Shape::Mark {
            style: lane.mark(),
            at: [x, y],
        }));
    }
    // A fragment's figure may be squeezed into a column, while its labels keep their size.
    let em = if writer.options.fragment {
        1.6 * EM
    } else {
        EM
    };
    shapes.extend(labels(&candidates, em));
    let height = AXIS + LANE_HEIGHT * lanes.len() as f64 + 2.0;
    let caption = text!(writer, "number-line-caption");
    writer.figure("candidates", caption, [WIDTH, height], shapes);
}

fn across(style: LineStyle, y: f64) -> Shape {
    Shape::Line {
        style,
        points: vec![[0.0, y], [WIDTH, y]],
    }
}

/// Each candidate with what settled it and its place along the axis. They are evenly spaced, not to
/// scale, as most of them lie near 0.
fn placed(ascending: Vec<Rational>, trace: &Trace) -> Vec<Placed> {
    let inside: Option<HashSet<&Rational>> = trace
        .steps_of::<Bounds>()
        .next()
        .map(|step| step.integers.iter().chain(&step.fractions).collect());
    let excluded: HashSet<&Rational> = trace
        .steps_of::<Exclusion>()
        .flat_map(|step| &step.rows)
        .filter(|row| !row.passes)
        .map(|row| &row.candidate)
        .collect();
    let roots = trace.roots_among_candidates();
    let tried: HashSet<&Rational> = trace
        .steps_of::<Trials>()
        .filter(|step| step.group != Group::Given)
        .flat_map(|step| &step.rows)
        .map(|row| &row.candidate)
        .collect();
    let lane_of = |value: &Rational| {
        if inside
            .as_ref()
            .is_some_and(|inside| !inside.contains(value))
        {
            Lane::Bounds
        } else if excluded.contains(value) {
            Lane::Exclusion
        } else if roots.contains(value) {
            Lane::Root
        } else if tried.contains(value) {
            Lane::Trials
        } else {
            Lane::Untried
        }
    };
    let count = ascending.len() as f64;
    let place = |(index, value): (usize, Rational)| Placed {
        lane: lane_of(&value),
        x: MARGIN + (WIDTH - 2.0 * MARGIN) * (index as f64 + 0.5) / count,
        value,
    };
    ascending.into_iter().enumerate().map(place).collect()
}

/// The order in which candidates get room for a label: the roots, then the two ends, then the
/// others from the left.
fn by_importance(candidates: &[Placed]) -> Vec<usize> {
    let last = candidates.len() - 1;
    let mut order: Vec<usize> = (0..=last).collect();
    order.sort_by_key(|&index| match candidates[index].lane {
        Lane::Root => 0,
        _ if index == 0 || index == last => 1,
        _ => 2,
    });
    order
}

/// A tick and a label for each candidate that has room for one.
fn labels(candidates: &[Placed], em: f64) -> Vec<Shape> {
    let are_many = candidates.len() > MANY_CANDIDATES;
    let is_crowded = candidates[1].x - candidates[0].x < CROWDED_BELOW;
    let mut taken: [Vec<Range<f64>>; 2] = Default::default();
    let mut shapes = Vec::new();
    for index in by_importance(candidates) {
        let Placed { ref value, lane, x } = candidates[index];
        let label = Formula::slashed(value);
        let half = label.width() * em / 2.0 + if are_many { 2.0 } else { 0.3 };
        let span = x - half..x + half;
        if x < half - 0.3 || span.end - 0.3 > WIDTH {
            continue;
        }
        let usual_row = if is_crowded { index % 2 } else { 0 };
        let is_free = |row: usize| {
            taken[row]
                .iter()
                .all(|other| span.end <= other.start || other.end <= span.start)
        };
        let may_change_row = !are_many || lane == Lane::Root;
        let row = if is_free(usual_row) {
            usual_row
        } else if may_change_row && is_free(1 - usual_row) {
            1 - usual_row
        } else {
            continue;
        };
        taken[row].push(span);
        let tick_length = if row == 0 { 1.0 } else { 1.6 };
        shapes.push(Shape::Line {
            style: LineStyle::Axis,
            points: vec![[x, AXIS + 0.7], [x, AXIS - tick_length]],
        });
        shapes.push(Shape::Label {
            align: Align::Center,
            at: [x, LABEL_ROWS[row]],
            text: label.into(),
        });
    }
    shapes
}
