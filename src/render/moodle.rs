//! A worksheet as a Moodle XML question bank of embedded-answer (cloze) questions.
//!
//! Moodle's numerical boxes do not read fractions, so each box is a short answer that lists the
//! equal ways to write its number.

use tera::Context;

use super::fit::fit;
use super::templates::{Markup, Templates};
use super::view::{list, map, safe};
use super::{Syntax, html, latex};
use crate::document::Formula;
use crate::narrate::title::sheet_title;
use crate::narrate::{Question, question};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::{Error, Rational, RenderOptions, Trace, Worksheet};

pub(super) const SYNTAX: Syntax = Syntax {
    escape,
    formula,
    strong: ["<strong>", "</strong>"],
};

/// A brace could open a box, and `\(` or `$$` a formula; an empty element parts those pairs for MathJax.
fn escape(text: &str, out: &mut String) {
    let mut written = String::new();
    html::escape(text, &mut written);
    out.push_str(
        &written
            .replace('{', "&#123;")
            .replace('}', "&#125;")
            .replace('\\', "<span>&#92;</span>")
            .replace('$', "<span>&#36;</span>"),
    );
}

/// TeX for Moodle's MathJax filter, which has no `\penalty`.
fn formula(formula: &Formula, displayed: bool, out: &mut String) {
    for (index, run) in formula
        .0
        .split(|atom| matches!(atom, crate::document::Atom::Break { .. }))
        .enumerate()
    {
        let mut tex = String::new();
        latex::atoms(&Formula(run.to_vec()), &mut tex);
        out.extend([
            if index > 0 { "<wbr>" } else { "" },
            if displayed {
                r"\(\displaystyle "
            } else {
                r"\("
            },
        ]);
        html::escape(&tex.replace(latex::WIDE_SPACE, r"\;"), out);
        out.push_str(r"\)");
    }
}

/// The ways to write a number, the plainest first.
fn spellings(value: &Rational) -> Vec<String> {
    let size = value.abs();
    let mut unsigned = vec![size.to_string()];
    if !size.is_integer() {
        unsigned.push(size.to_string().replace('/', " / "));
    }
    for places in size
        .decimal_places()
        .into_iter()
        .flat_map(|places| places.max(1)..=places.max(1) + 1)
    {
        let decimal = size.to_decimal(places);
        unsigned.extend(
            decimal
                .strip_prefix("0.")
                .map(|digits| format!(".{digits}")),
        );
        unsigned.extend([decimal.replace('.', ","), decimal]);
    }
    let signs: &[&str] = if value.sign() < 0 {
        &["-", "−", "- "]
    } else {
        &["", "+"]
    };
    signs
        .iter()
        .flat_map(|sign| unsigned.iter().map(move |digits| format!("{sign}{digits}")))
        .collect()
}

fn answer_box(value: &Rational) -> tera::Value {
    safe(&format!(
        "{{1:SHORTANSWER:={}}}",
        spellings(value).join("~=")
    ))
}

pub(crate) fn question_bank(
    worksheet: &Worksheet,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<String, Error> {
    let templates = Templates::load(Markup::Moodle, options.templates.as_deref())?;
    let fill = |blocks: &[crate::document::Block], fields: tera::Value| {
        let mut context = Context::new();
        context.insert_value("blocks", SYNTAX.blocks(blocks));
        context.insert_value("fields", fields);
        templates.fill("moodle/text.html", &context)
    };

    let one_question = |trace: &Trace,
                        Question {
                            statement,
                            fields,
                            feedback,
                        }: &Question|
     -> Result<tera::Value, Error> {
        let name = format!(
            "{}, {}",
            catalogue.words(message!("problem", number = trace.number.unwrap_or(0)))?,
            catalogue.words(message!("version", version = trace.version.unwrap_or(0)))?
        );
        let fields = list(
            fields,
            |(prompt, values)| map!(prompt: SYNTAX.view(prompt), boxes: list(values, answer_box)),
        );
        Ok(
            map!(name: name, text: fill(statement, fields)?, feedback: fill(feedback, Vec::<tera::Value>::new().into())?),
        )
    };
    // In a category's path, a doubled slash stands for itself, unless it ends the name.
    let title = sheet_title(options, catalogue)?.replace('/', "//");
    let mut categories = Vec::new();
    for index in 0..worksheet.sheet.problem_count() {
        let traces = worksheet
            .versions()
            .map(|version| &version[index])
            .filter_map(|trace| Some((trace, trace.task.as_ref()?)));
        let questions = traces
            .map(|(trace, task)| {
                let mut question = question(trace, task, options, catalogue)?;
                fit(&mut question.statement, options);
                fit(&mut question.feedback, options);
                one_question(trace, &question)
            })
            .collect::<Result<Vec<_>, _>>()?;
        let padding = [title.starts_with('/'), title.ends_with('/')]
            .map(|needed| if needed { " " } else { "" });
        categories.push(map!(path: format!("$course$/top/{}{title}{}/{}", padding[0], padding[1], catalogue.words(message!("problem", number = index + 1))?), questions: questions));
    }
    let mut context = Context::new();
    context.insert_value("categories", categories.into());
    templates.fill("moodle/bank.xml", &context)
}
