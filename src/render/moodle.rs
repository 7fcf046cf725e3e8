//! A worksheet as a Moodle XML question bank of embedded-answer (cloze) questions.
//!
//! Moodle's numerical boxes do not read fractions, so each box is a short answer that lists the
//! equal ways to write its number.

use tera::{Context, Tera};

use super::fit::fit;
use super::syntax::Syntax;
use super::templates::{Markup, Templates, escaped};
use super::view::{list, map, safe};
use super::written::Written;
use super::{html, latex};
use crate::document::{Block, Field, Formula, QuestionBank};
use crate::narrate::{Subject, question_bank};
use crate::resources::remedy::Remedy;
use crate::{Error, RenderOptions};

const SYNTAX: Syntax = Syntax {
    escape,
    formula,
    strong: ["<strong>", "</strong>"],
};

const MARKUP: Markup = Markup {
    folder: "moodle",
    extensions: &[".html", ".xml"],
    syntax: SYNTAX,
    configure,
};

fn configure(tera: &mut Tera) {
    tera.set_escape_fn(|text, out| escaped(html::escape, text, out));
}

pub(super) fn write(
    subject: Subject<'_>,
    options: &RenderOptions,
) -> Result<Written<String>, Error> {
    let catalogue = options.catalogue()?;
    let (Subject::Sheet(worksheet) | Subject::Key(worksheet)) = subject else {
        return Err(Error::request(
            "only a worksheet can be a Moodle question bank",
            Remedy::WorksheetForQuiz,
        ));
    };
    let bank = question_bank(worksheet, options, &catalogue)?;
    Ok(fill_bank(bank, options)?.into())
}

/// A brace could open a box, and `\(` or `$$` a formula; an empty element parts those pairs for
/// MathJax.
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

fn fill_bank(bank: QuestionBank, options: &RenderOptions) -> Result<String, Error> {
    let templates = Templates::load(&MARKUP, options.templates.as_deref())?;
    let fill = |mut blocks: Vec<Block>, fields: &[Field]| {
        fit(&mut blocks, options);
        let mut context = Context::new();
        context.insert_value("blocks", SYNTAX.blocks(&blocks));
        context.insert_value("fields", list(fields, field));
        templates.fill("moodle/text.html", &context)
    };
    let mut categories = Vec::new();
    for category in bank.categories {
        let mut questions = Vec::new();
        for question in category.questions {
            let text = fill(question.statement, &question.fields)?;
            let feedback = fill(question.feedback, &[])?;
            questions.push(map!(name: question.name, text: text, feedback: feedback));
        }
        let path = format!("$course$/top/{}/{}", in_path(&bank.title), category.name);
        categories.push(map!(path: path, questions: questions));
    }
    let mut context = Context::new();
    context.insert_value("categories", categories.into());
    templates.fill("moodle/bank.xml", &context)
}

fn field(field: &Field) -> tera::Value {
    let cloze = |right: &Vec<String>| safe(&format!("{{1:SHORTANSWER:={}}}", right.join("~=")));
    map!(prompt: SYNTAX.view(&field.prompt), boxes: list(&field.boxes, cloze))
}

/// In a category's path a doubled slash stands for itself. At either end of a name it would run
/// into the slash that separates, so a space comes between.
fn in_path(name: &str) -> String {
    let before = if name.starts_with('/') { " " } else { "" };
    let after = if name.ends_with('/') { " " } else { "" };
    format!("{before}{}{after}", name.replace('/', "//"))
}
