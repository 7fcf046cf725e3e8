//! The controls of each form, with their choices from the library's tables.

use clap::ValueEnum;

use super::fields::{Choice, Field, Kind, folded};
use crate::resources::languages::LANGUAGES;
use crate::resources::message::message;
use crate::trace::{
    self, BoundRule, Divisor, EliminationMethod, Exclude, MAX_PLACES, Method, OPTION_COUNTS,
    Operation, Scheme, TaskKind,
};
use crate::worksheet::MOST_LINES;
use crate::{
    Course, Degrees, Detail, ExplainOptions, Leftover, Level, Paper, Presence, Route, Section,
    Space, Topic,
};

fn course() -> Field {
    let choice = |name: String| Choice::worded(&name, format!("course.{name}"));
    Field::among("course", Course::names().into_iter().map(choice))
        .or_none()
        .wide(true)
}

fn numbers(key: &'static str, values: impl Iterator<Item = usize>) -> Field {
    Field::among(key, values.map(|value| Choice::labelled(value, value)))
}

fn flags<const N: usize>(keys: [&'static str; N]) -> [Field; N] {
    keys.map(|key| Field::new(key, Kind::Flag))
}

/// The folded fields for a document's heading, language and paper. `own` is a field that only this
/// form's heading has.
fn heading(own: Option<Field>) -> Vec<Field> {
    let texts = ["title", "institution", "author", "date"].map(|key| Field::new(key, Kind::Text));
    let languages = LANGUAGES.iter().map(|language| {
        Choice::labelled(
            language.code.as_str(),
            language.setting(message!("language-name")),
        )
    });
    let paper = [
        Field::among("lang", languages),
        Field::choice::<Paper>("paper"),
    ];
    folded("heading", texts.into_iter().chain(own).chain(paper))
}

/// How equations are worked, in a report or a key.
fn working() -> Vec<Field> {
    let mut fields = vec![
        Field::choice::<trace::Field>("over"),
        Field::choice::<Method>("method"),
        Field::choice::<BoundRule>("bounds"),
        Field::choice::<Exclude>("exclude"),
        Field::choice::<Divisor>("divisor"),
    ];
    fields.extend(flags(["no-shortcuts", "stop-at-quadratic"]));
    fields
}

fn detail(usual: Detail) -> Field {
    Field::choice::<Detail>("detail").usually(usual)
}

/// What guides the solving of one equation.
pub(super) fn search() -> Vec<Field> {
    let own = [
        Field::new("given-root", Kind::Formula).wide(false),
        Field::number("digits", 0, Some(MAX_PLACES)),
    ];
    own.into_iter()
        .chain(working())
        .chain(flags(["radicals"]))
        .collect()
}

pub(super) fn solve() -> Vec<Field> {
    let mut fields = vec![
        course(),
        Field::new("polynomial", Kind::Formula),
        detail(Detail::Full).wide(true),
    ];
    fields.extend(folded("steps", search()));
    fields.extend(heading(None));
    fields
}

/// The form for `explain`. It has the fields of every method, and the page is told separately which
/// of them each method does not read.
pub(super) fn explain() -> Vec<Field> {
    let choice = |topic: &Topic| {
        let group = topic.profile().group.to_lowercase().replace(' ', "-");
        Choice {
            group: Some(format!("topic.{group}")),
            ..Choice::worded(topic, format!("topic-{topic}"))
        }
    };
    let (topics, usual) = (Topic::by_heading(), ExplainOptions::default());
    let mut fields = vec![
        course(),
        Field::among("topic", topics.iter().map(choice))
            .usually(topics[0])
            .wide(true),
        Field::new("polynomial", Kind::Formula),
        Field::new("second", Kind::Formula),
        Field::new("roots", Kind::Formula),
        Field::new("at", Kind::Formula),
        Field::new("given", Kind::Lines),
        Field::choice::<Scheme>("scheme"),
        Field::choice::<EliminationMethod>("elimination").usually(usual.elimination),
        Field::choice::<Operation>("operation").usually(usual.operation),
        Field::new("by", Kind::Formula).wide(false),
        Field::new("variable", Kind::Formula).wide(false),
        Field::number("terms", 0, None),
        Field::number("digits", 0, None).usually(usual.digits),
        detail(Detail::Full),
    ];
    fields.extend(flags(["euclid", "shortcuts", "decimal-form", "at-once"]));
    fields.extend(heading(None));
    fields
}

pub(super) fn worksheet() -> Vec<Field> {
    let mut fields = vec![
        course(),
        Field::number("versions", 1, None).usually(1),
        Field::choice::<Space>("space").usually(Space::default()),
    ];
    fields.extend(heading(Some(Field::new("instructions", Kind::Text))));
    fields.extend(folded("class", [Field::new("students", Kind::Lines)]));
    let layout = [
        numbers("columns", 1..=2),
        Field::number("lines", 0, Some(MOST_LINES)),
    ];
    fields.extend(folded(
        "layout",
        layout.into_iter().chain(flags(["tables", "duplex"])),
    ));
    let key = [detail(Detail::Brief)].into_iter().chain(working());
    fields.extend(folded("key", key));
    fields.extend(folded("again", [Field::number("seed", 0, None)]));
    fields
}

fn degrees() -> impl Iterator<Item = Choice> {
    let (least, most) = (Degrees::LEAST, Degrees::MOST);
    let ranges = (least..most).flat_map(move |low| {
        (low + 1..=most)
            .map(move |high| Choice::labelled(format!("{low}..{high}"), format!("{low}–{high}")))
    });
    (least..=most)
        .map(|degree| Choice::labelled(degree, degree))
        .chain(ranges)
}

/// The form for one section of a worksheet: how many problems, how hard and with what tasks, and
/// then, folded away, the kinds of root and the marking.
pub(super) fn section() -> Vec<Field> {
    let usual = Section::default();
    let task = |task: &TaskKind| Choice::worded(task, format!("task-{task}"));
    let mut fields = vec![
        Field::number("count", 0, None).usually(usual.generated()),
        Field::choice::<Level>("level").usually(usual.level),
        Field::new("tasks", Kind::Tasks).offering(TaskKind::value_variants().iter().map(task)),
    ];
    let presence = |key| Field::of_enum::<Presence>(key, "fractions").usually(Presence::default());
    let roots = [
        Field::among("degree", degrees()),
        presence("fractions"),
        presence("repeated"),
        presence("zero"),
        Field::choice::<Leftover>("leftover").usually(usual.leftover),
        Field::choice::<Route>("route").or_none(),
    ];
    fields.extend(folded("kinds", roots));
    let marking = [
        Field::new("points", Kind::Text).wide(false),
        numbers("choices", OPTION_COUNTS).or_none(),
        Field::new("title", Kind::Text).called("section-title"),
        Field::new("instructions", Kind::Text),
        Field::number("lines", 0, Some(MOST_LINES)),
    ];
    fields.extend(folded("marking", marking));
    fields
}
