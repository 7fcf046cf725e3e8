//! A set of real numbers, as each class writes it and on a number line.

use super::solution_set::answer_form;
use crate::document::{Align, AnswerForm, Atom, Formula, LineStyle, MarkStyle, Shape, Text, math};
use crate::narrate::writer::{Writer, text};
use crate::resources::message::message;
use crate::trace::{Span, spans};

/// The width and height of a number line, in millimetres. It fits one of two columns.
const LINE: [f64; 2] = [72.0, 11.0];
const AXIS: f64 = 6.5;
const LABEL_EM: f64 = 2.4;
/// More roots would crowd the line.
const MOST_MARKS: usize = 7;

/// The solutions of an inequality, as intervals, inequalities or a set, according to the form of
/// the class's answers. `holds` says where it is true, with an entry for each interval and each
/// root in turn.
pub(crate) fn solution_set(writer: &Writer<'_>, roots: &[Formula], holds: &[bool]) -> Text {
    let (x, spans) = (writer.variable, spans(holds));
    let is_all = !holds.contains(&false);
    match answer_form(writer) {
        AnswerForm::Set if spans.is_empty() => math!("S = ∅").into(),
        AnswerForm::Set if is_all => math!("S = ℝ").into(),
        _ if spans.is_empty() => text!(writer, "inequality-never"),
        AnswerForm::Or if is_all => text!(writer, "inequality-always"),
        AnswerForm::Or => writer.one_of(conditions(x, roots, holds)),
        AnswerForm::Set => {
            // Words and formulas take turns, so that a long set can break.
            let opening = Text::from(math!("S = @ @ ∈ ℝ ∣", Atom::Symbol('{'), x));
            let conditions = conditions(x, roots, holds).into_iter().map(Text::from);
            let or = format!(" {} ", writer.word(message!("list-or")));
            opening
                .then(" ", Text::joined(conditions, &or))
                .then("", Formula::of(Atom::Symbol('}')).into())
        }
        _ => Formula::joined(
            spans.iter().map(|span| interval(span, roots)),
            &[Atom::Symbol('∪')],
        )
        .into(),
    }
}

fn interval(span: &Span, roots: &[Formula]) -> Formula {
    let end = |place: Option<usize>, infinite: Formula| {
        place.map_or(infinite, |place| roots[place].clone())
    };
    match span.from {
        Some(point) if span.from == span.to => Formula::set([&roots[point]]),
        _ => Formula::enclosed(
            if span.closed[0] { '[' } else { '(' },
            [end(span.from, math!("-∞")), end(span.to, math!("∞"))],
            if span.closed[1] { ']' } else { ')' },
        ),
    }
}

/// The set as conditions on x, one for each of its intervals or lone points, such as 1 < x ≤ 3. A
/// set that lacks only some roots is one condition instead, such as x ≠ 1, x ≠ 3.
fn conditions(x: char, roots: &[Formula], holds: &[bool]) -> Vec<Formula> {
    let missing: Vec<usize> = (0..holds.len()).filter(|&column| !holds[column]).collect();
    if missing.iter().all(|column| column % 2 == 1) {
        return vec![Formula::spaced(
            missing
                .iter()
                .map(|column| math!("@ ≠ @", x, &roots[column / 2])),
        )];
    }
    let less = |closed| Atom::Symbol(if closed { '≤' } else { '<' });
    let condition = |Span { from, to, closed }| match (from, to) {
        (Some(from), Some(to)) if from == to => math!("@ = @", x, &roots[to]),
        (Some(from), Some(to)) => math!(
            "@ @ @ @ @",
            &roots[from],
            less(closed[0]),
            x,
            less(closed[1]),
            &roots[to]
        ),
        (Some(from), None) => math!(
            "@ @ @",
            x,
            Atom::Symbol(if closed[0] { '≥' } else { '>' }),
            &roots[from]
        ),
        (None, to) => math!("@ @ @", x, less(closed[1]), &roots[to.unwrap_or(0)]),
    };
    spans(holds).into_iter().map(condition).collect()
}

/// Draws the set on a number line, unless plots are off or the labels would not fit. The roots are
/// evenly spaced. A dot belongs to the set, and a ring does not.
pub(crate) fn number_line(writer: &mut Writer<'_>, roots: &[Formula], holds: &[bool]) {
    let gap = LINE[0] / (roots.len() + 1) as f64;
    if roots.len() > MOST_MARKS
        || roots.iter().any(|root| root.width() * LABEL_EM > gap)
        || writer.options.plots == Some(false)
    {
        return;
    }
    let place = |root: usize| (root + 1) as f64 * gap;
    let stroke = |style, from: f64, to: f64, y: f64| Shape::Line {
        style,
        points: vec![[from, y], [to, y]],
    };
    let mut shapes = vec![stroke(LineStyle::Axis, 0.0, LINE[0], AXIS)];
    for span in spans(holds) {
        let (from, to) = (span.from.map_or(0.0, place), span.to.map_or(LINE[0], place));
        // Several curves side by side make a stroke that cannot be taken for the axis.
        shapes.extend(
            [-0.4, -0.2, 0.0, 0.2, 0.4]
                .map(|offset| stroke(LineStyle::Curve, from, to, AXIS + offset)),
        );
    }
    for (index, root) in roots.iter().enumerate() {
        let style = if holds[2 * index + 1] {
            MarkStyle::Dot
        } else {
            MarkStyle::Ring
        };
        shapes.push(Shape::Mark {
            style,
            at: [place(index), AXIS],
        });
        shapes.push(Shape::Label {
            align: Align::Center,
            at: [place(index), AXIS - 4.0],
            text: root.clone().into(),
        });
    }
    writer.drawing(text!(writer, "inequality-line"), LINE, shapes);
}
