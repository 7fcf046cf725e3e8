//! The candidates in order, on one line for each step that removed some.

use std::collections::{BTreeSet, HashSet};

use super::writer::{Writer, text};
use crate::algebra::Rational;
use crate::document::{Align, Formula, LineStyle, MarkStyle, Shape};
use crate::trace::{Bounds, Candidates, Exclusion, Solution, Trace};

const WIDTH: f64 = 130.0;
const MARGIN: f64 = 6.0;
const LANE_HEIGHT: f64 = 8.5;
const LABEL_ROWS: [f64; 2] = [5.2, 1.8];
/// Millimetres to the em of a label.
const EM: f64 = 2.9;
/// The message and the mark of each lane.
const LANES: [(&str, MarkStyle); 4] = [
    ("lane-bounds", MarkStyle::Tick),
    ("lane-exclusion", MarkStyle::Cross),
    ("lane-trials", MarkStyle::Ring),
    ("lane-roots", MarkStyle::Dot),
];

pub(super) fn number_line(writer: &mut Writer<'_>, trace: &Trace, solution: &Solution) {
    let Some(all) = trace.steps_of::<Candidates>().next().map(Candidates::all) else {
        return;
    };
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
    let lane_of = |candidate: &Rational| {
        let tests = [
            inside
                .as_ref()
                .is_some_and(|inside| !inside.contains(candidate)),
            excluded.contains(candidate),
            solution
                .rational_roots
                .iter()
                .all(|root| root.value != *candidate),
        ];
        tests.iter().position(|&removed| removed).unwrap_or(3)
    };
    let lanes: Vec<usize> = all.iter().map(lane_of).collect();
    let used: BTreeSet<usize> = lanes.iter().copied().collect();
    let place =
        |index: usize| MARGIN + (WIDTH - 2.0 * MARGIN) * (index as f64 + 0.5) / all.len() as f64;
    let axis = LABEL_ROWS[0] + 3.0;
    let height = axis + LANE_HEIGHT * used.len() as f64 + 2.0;
    let mut shapes = vec![Shape::Line {
        style: LineStyle::Axis,
        points: vec![[0.0, axis], [WIDTH, axis]],
    }];
    for (&lane, row) in used.iter().rev().zip(0..) {
        let y = axis + 3.5 + LANE_HEIGHT * f64::from(row);
        let members: Vec<usize> = (0..all.len())
            .filter(|&index| lanes[index] == lane)
            .collect();
        shapes.push(Shape::Line {
            style: LineStyle::Guide,
            points: vec![[0.0, y], [WIDTH, y]],
        });
        shapes.push(Shape::Label {
            align: Align::Left,
            at: [0.0, y + 3.4],
            text: text!(writer, LANES[lane].0, count = members.len()),
        });
        let mut places: Vec<f64> = members.into_iter().map(place).collect();
        places.dedup_by(|later, earlier| *later - *earlier < 0.9);
        shapes.extend(places.into_iter().map(|x| Shape::Mark {
            style: LANES[lane].1,
            at: [x, y],
        }));
    }
    // Roots and the two ends are labelled first. A fragment's figure may be squeezed into a column.
    let em = if writer.options.fragment {
        1.6 * EM
    } else {
        EM
    };
    let mut taken: [Vec<[f64; 2]>; 2] = Default::default();
    for index in (0..all.len())
        .filter(|&index| lanes[index] == 3)
        .chain([0, all.len() - 1])
        .chain(0..all.len())
        .collect::<Vec<_>>()
        .into_iter()
        .scan(HashSet::new(), |seen, index| {
            Some(seen.insert(index).then_some(index))
        })
        .flatten()
    {
        let (x, label) = (place(index), Formula::slashed(&all[index]));
        let half = label.width() * em / 2.0 + if all.len() > 60 { 2.0 } else { 0.3 };
        let is_free = |row: &usize| {
            x >= half - 0.3
                && x + half - 0.3 <= WIDTH
                && taken[*row]
                    .iter()
                    .all(|[from, to]| x + half <= *from || *to <= x - half)
        };
        let crowded = place(1) - place(0) < 7.0;
        if let Some(row) = (if crowded {
            [index % 2, 1 - index % 2]
        } else {
            [0, 1]
        })
        .into_iter()
        .take(if all.len() > 60 && lanes[index] != 3 {
            1
        } else {
            2
        })
        .find(is_free)
        {
            taken[row].push([x - half, x + half]);
            shapes.push(Shape::Line {
                style: LineStyle::Axis,
                points: vec![
                    [x, axis + 0.7],
                    [x, axis - if row == 0 { 1.0 } else { 1.6 }],
                ],
            });
            shapes.push(Shape::Label {
                align: Align::Center,
                at: [x, LABEL_ROWS[row]],
                text: label.into(),
            });
        }
    }
    writer.figure(
        "candidates",
        text!(writer, "number-line-caption"),
        [WIDTH, height],
        shapes,
    );
}
