//! LaTeX files: the formulas of items, questions and parts, and displayed formulas.

use super::harvest::Harvest;
use super::numbering::Numbering;
use super::unprinted;
use crate::input::files::set::ProblemSet;
use crate::input::files::text;
use crate::input::pattern::pattern;

const LISTS: &str = "enumerate|itemize|description|questions|(?:sub)*parts|tasks|alineas|\
    compactenum|compactitem|inparaenum";

/// What the text up to the next command of a list belongs to.
enum Stretch {
    Paragraph,
    Item(Option<String>),
}

pub(in crate::input::files) fn read(name: &str, source: &str, set: &mut ProblemSet) {
    let mut harvest = Harvest::new(name, source);
    unprinted::erase(&mut harvest);
    let before = set.problems.len();
    if pattern!(r"\\(?:begin|item|question|section)\b|\\\[|\$\$").is_match(source) {
        walk(&mut harvest);
    } else {
        text::read(name, &harvest.text, set);
    }
    harvest.finish(set, before);
}

/// Goes through the commands that open lists, items and sections, numbering the items as LaTeX
/// would. The text between two commands is read as an item or as a paragraph.
fn walk(harvest: &mut Harvest<'_>) {
    let structure = pattern!(
        r"\\(?:(?<edge>begin|end)\{(?<list>",
        LISTS,
        r")\*?\}",
        r"|(?<item>item|(?:bonus)?(?:question|(?:sub)*part)|task)\b\*?",
        r"|setcounter\{(?:enum[iv]+|question|partno)\}\{(?<count>\d{1,6})\}",
        r"|(?:sub)*section\b|chapter\b)",
        r"(?:\s*\[(?<option>[^\[\]]*)\])?(?:\(\d\))?",
    );
    let text = harvest.text.clone();
    let mut numbering = Numbering::default();
    let (mut stretch, mut start) = (Stretch::Paragraph, 0);
    for found in structure.captures_iter(&text) {
        let group = |name| found.name(name).map(|part| part.as_str());
        let command = found.get(0).expect("it is the match").range();
        match std::mem::replace(&mut stretch, Stretch::Paragraph) {
            Stretch::Paragraph => harvest.paragraph(start..command.start),
            Stretch::Item(label) => {
                harvest.labelled_item(start..command.start, label, group("edge") == Some("begin"));
            }
        }
        start = command.end;
        match (group("edge"), group("item")) {
            (Some("begin"), _) => numbering.begin(&found["list"], group("option").unwrap_or("")),
            (Some(_), _) => numbering.end(),
            (_, Some("part")) if !numbering.is_in_parts() => {}
            (_, Some("item" | "task")) => stretch = Stretch::Item(numbering.next(group("option"))),
            // In the exam class, the option gives the marks.
            (_, Some(_)) => stretch = Stretch::Item(numbering.next(None)),
            (None, None) => {
                if let Some(count) = group("count").and_then(|count| count.parse().ok()) {
                    numbering.set_count(count);
                }
            }
        }
    }
    match stretch {
        Stretch::Paragraph => harvest.paragraph(start..text.len()),
        Stretch::Item(label) => harvest.labelled_item(start..text.len(), label, false),
    }
}
