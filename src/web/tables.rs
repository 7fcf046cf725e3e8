//! All that the page needs before it can show itself: its words, and the choices that it offers.

use std::collections::BTreeMap;

use clap::ValueEnum;
use serde_json::{Map, Value, json};

use super::forms;
use crate::render::formats::{FORMATS, JSON, MOODLE, PDF};
use crate::resources::catalogue::Catalogue;
use crate::resources::embedded::built_in;
use crate::resources::languages::{LANGUAGES, language_codes};
use crate::resources::message::message;
use crate::{Course, FileKind, Topic};

/// The reply to the route `page`: the languages and their words, the courses, the forms, an example
/// of each method, and the kinds of file that can be downloaded and uploaded.
pub(super) fn tables() -> Value {
    let languages = LANGUAGES.iter().map(|language| {
        json!({"code": language.code, "name": language.setting(message!("language-name"))})
    });
    let courses = Course::names().into_iter().filter_map(|name| {
        let language = Course::load(&name, None).ok()?.render_options().language?;
        Some(json!({"name": name, "lang": language}))
    });
    let topics = Topic::value_variants().iter().map(|&topic| {
        (
            topic.to_string(),
            json!({"unread": unread(topic), "example": example(topic)}),
        )
    });
    let uploads = FileKind::EXTENSIONS.map(|(extension, _)| format!(".{extension}"));
    json!({
        "languages": languages.collect::<Value>(),
        "words": words(),
        "courses": courses.collect::<Value>(),
        "forms": {
            "solve": forms::solve(),
            "explain": forms::explain(),
            "worksheet": forms::worksheet(),
            "section": forms::section(),
        },
        "topics": topics.collect::<Value>(),
        "formats": formats(),
        "uploads": uploads.join(","),
    })
}

/// The formats that have a button for downloading. PDF is not among them when the library runs in a
/// browser: there is no typesetter there, and the browser's Print makes the PDF.
fn formats() -> Value {
    let has_pdf = !cfg!(target_arch = "wasm32");
    let offered = FORMATS.iter().copied().filter(|&format| {
        format.media_type.is_some() && format != &JSON && (has_pdf || format != &PDF)
    });
    offered
        .map(|format| {
            json!({
                "name": format.name,
                "word": format!("download.{}", format.name),
                "extension": format.extensions[0],
                "reports": format != &MOODLE,
                "keys": format.has_key,
            })
        })
        .collect()
}

/// The fields of the `explain` form that this method does not read.
fn unread(topic: Topic) -> Vec<&'static str> {
    let inputs = *topic.profile().inputs.end();
    let is_read = |key: &str| match key {
        "polynomial" => inputs > 0,
        "second" => inputs > 1,
        _ => topic.reads(key),
    };
    let keys = forms::explain().into_iter().map(|field| field.key);
    keys.filter(|key| !is_read(key)).collect()
}

/// The example of the help, as the fields of a request.
fn example(topic: Topic) -> Map<String, Value> {
    let (mut fields, mut given) = (Map::new(), Vec::new());
    let mut words = topic.profile().example.iter().copied();
    let mut operands = ["polynomial", "second"].into_iter();
    while let Some(word) = words.next() {
        let Some(flag) = word.strip_prefix("--") else {
            fields.extend(operands.next().map(|key| (key.to_owned(), word.into())));
            continue;
        };
        match flag.split_once('=') {
            Some(("given", condition)) => given.push(condition),
            Some(("terms", count)) => {
                _ = fields.insert("terms".into(), json!(count.parse::<usize>().ok()))
            }
            Some((key, value)) => _ = fields.insert(key.into(), value.into()),
            None if flag == "given" => given.extend(words.next()),
            None => _ = fields.insert(flag.into(), true.into()),
        }
    }
    if !given.is_empty() {
        fields.insert("given".into(), given.into());
    }
    fields
}

/// The keys of the page's messages, such as `level` and `level.easy`.
fn word_keys() -> Vec<String> {
    let (mut keys, mut message) = (Vec::new(), None);
    for line in built_in("locales/en.ftl").unwrap_or_default().lines() {
        let Some((name, _)) = line.split_once(" =") else {
            continue;
        };
        if name.trim_start().starts_with('.') {
            keys.extend(message.map(|message| format!("{message}{}", name.trim_start())));
        } else if !name.starts_with(' ') {
            message = name.strip_prefix("web-");
            keys.extend(message.map(str::to_owned));
        }
    }
    keys
}

/// The page's words in each language, by their keys. A message that takes arguments is the
/// library's own, and is left out.
pub(super) fn words() -> BTreeMap<&'static str, BTreeMap<String, String>> {
    let keys = word_keys();
    let in_language = |language| {
        let catalogue = Catalogue::load(language, None).ok()?;
        let own = keys
            .iter()
            .map(|page_word| (page_word.clone(), message!("web-{page_word}")));
        let titles = Topic::value_variants()
            .iter()
            .map(|topic| (format!("topic-{topic}"), message!("topic-{topic}")));
        let worded = own
            .chain(titles)
            .filter_map(|(key, message)| Some((key, catalogue.words(message).ok()?)));
        Some((language, worded.collect()))
    };
    language_codes()
        .into_iter()
        .filter_map(in_language)
        .collect()
}
