//! A worksheet as questions that a program can mark: their answers are numbers in a stated order.

use super::exercise;
use super::exercise::task_of;
use super::title::sheet_title;
use super::unknown::{reveal, with_unknown};
use super::writer::Writer;
use crate::Error;
use crate::algebra::Rational;
use crate::document::{BlockKind, Category, Field, Question, QuestionBank, RenderOptions};
use crate::resources::catalogue::Catalogue;
use crate::resources::message::message;
use crate::trace::Trace;
use crate::worksheet::Worksheet;
use crate::worksheet::tasks::description::Boxes;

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
    let new_writer = || Writer::for_worksheet(catalogue, options, BlockKind::Problem);
    let (mut statement, mut feedback) = (new_writer(), new_writer());
    let mut fields: Vec<Field> = with_unknown(&mut statement, trace, |statement, trace| {
        let task = task_of(trace);
        exercise::ask(statement, trace, &task);
        let field = |boxes: &Boxes| Field {
            prompt: statement.text(boxes.prompt.clone()),
            boxes: boxes.values.iter().map(spellings).collect(),
        };
        task.boxes.iter().map(field).collect()
    });
    for field in &mut fields {
        reveal(&mut field.prompt, trace.variable);
    }
    with_unknown(&mut feedback, trace, |feedback, trace| {
        exercise::solution(feedback, trace, &task_of(trace))
    });
    Ok(Question {
        name,
        fields,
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
