//! The one handler of the page's requests. No request can name a file, a template or an engine.

use super::call::{Call, Reply};
use super::refusal::Refusal;
use super::{reading, reports, sheets, tables};

pub(super) fn answer(call: &Call) -> Reply {
    let outcome = match call.route.as_str() {
        "page" => Ok(Reply::json(&tables::tables())),
        "solve" => reports::solve(call),
        "explain" => reports::explain(call),
        "sheet" => sheets::from_sheet_file(call),
        "worksheet" => sheets::from_few_choices(call),
        "read/problems" => reading::problems(call),
        "read/names" => reading::names(call),
        "read/sheet" => reading::sheet(call),
        "read/course" => reading::course(call),
        other => match other.strip_prefix("problems/") {
            Some(extension) => reading::problems_as_lines(extension, call),
            None => Err(Refusal::NoRoute),
        },
    };
    outcome.unwrap_or_else(|refusal| refusal.into_reply(&call.language, &call.file))
}
