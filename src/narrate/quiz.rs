//! A worksheet as questions that a program can mark: their answers are numbers in a stated order.

use super::exercise;
use super::exercise::task_of;
use super::title::sheet_title;
use super::writer::Writer;
use crate::Error;
use crate::algebra::Rational;
use crate::document::{BlockKind, Category, Field, Question, QuestionBank, RenderOptions};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::trace::Trace;
use crate::worksheet::Worksheet;

/// Each problem becomes a category, with one question for each version.
pub(crate) fn question_bank(
    worksheet: &Worksheet,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<QuestionBank, Error> {
    let names = Writer::for_worksheet(catalogue, options, BlockKind::Title);
    let mut categories = Vec::new();
    for index in 0..worksheet.sheet.problem_count() {
        let name = names.word(message!("problem", number = index + 1));
        let mut questions = Vec::new();
        for (traces, version) in worksheet.versions().zip(1_usize..) {
            let version = names.word(message!("version", version = version));
            questions.push(question(
                format!("{name}, {version}"),
                &traces[index],
                options,
                catalogue,
            )?);
        }
        categories.push(Category { name, questions });
    }
    names.finish()?;
    Ok(QuestionBank {
        title: sheet_title(options, catalogue)?,
        categories,
    })
}

fn question(
    name: String,
    trace: &Trace,
    options: &RenderOptions,
    catalogue: &Catalogue,
) -> Result<Question, Error> {
    let task = &task_of(trace);
    let new_writer = || {
        let mut writer = Writer::for_worksheet(catalogue, options, BlockKind::Problem);
        writer.variable = trace.variable;
        writer
    };
    let (mut statement, mut feedback) = (new_writer(), new_writer());
    exercise::ask(&mut statement, trace, task);
    exercise::solution(&mut feedback, trace, task);
    let fields = task.boxes.iter().map(|boxes| Field {
        prompt: statement.text(boxes.prompt.clone()),
        boxes: boxes.values.iter().map(spellings).collect(),
    });
    Ok(Question {
        name,
        fields: fields.collect(),
        statement: statement.finish()?,
        feedback: feedback.finish()?,
    })
}

/// The ways to write a number, the plainest first.
fn spellings(value: &Rational) -> Vec<String> {
    let size = value.abs();
    let mut unsigned = vec![size.to_string()];
    if !size.is_integer() {
        unsigned.push(size.to_string().replace('/', " / "));
    }
    if let Some(needed) = size.decimal_places() {
        // As in 0.5 and 0.50, or 2.0 and 2.00.
        for places in [needed.max(1), needed.max(1) + 1] {
            let decimal = size.to_decimal(places);
            if let Some(digits) = decimal.strip_prefix("0.") {
                unsigned.push(format!(".{digits}"));
            }
            unsigned.extend([decimal.replace('.', ","), decimal]);
        }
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
