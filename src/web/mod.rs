//! The web page: static files from the binary, and three routes over the library.

mod call;
mod guards;
mod refusal;
mod requests;
mod worker;

use std::collections::BTreeMap;
use std::sync::Arc;

use axum::Router;
use axum::extract::{Request, State};
use axum::http::header::CONTENT_TYPE;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};

use crate::resources::catalogue::Catalogue;
use crate::resources::languages::{LANGUAGES, Language, language_codes};
use crate::resources::message::message;
use call::Call;
use guards::Guards;
use refusal::Refusal;
use requests::Weight;
use worker::Worker;
pub(crate) use worker::work;

pub(crate) fn serve(listener: std::net::TcpListener) -> std::io::Result<()> {
    let guards = Arc::new(Guards::new(listener.local_addr()?.ip()));
    let file = |kind: &'static str, content: &'static str| {
        get(move || async move { ([(CONTENT_TYPE, kind)], content) })
    };
    let router = Router::new()
        .route("/", get(|| async { Html(index()) }))
        .route(
            "/page.css",
            file("text/css; charset=utf-8", include_str!("page/page.css")),
        )
        .route(
            "/page.js",
            file(
                "text/javascript; charset=utf-8",
                include_str!("page/page.js"),
            ),
        )
        .route("/words.json", get(|| async { axum::Json(words()) }))
        .route("/api/solve", post(answer))
        .route("/api/worksheet", post(answer))
        .route("/api/problems/{kind}", post(answer))
        .layer(axum::middleware::from_fn_with_state(
            guards.clone(),
            guards::front_door,
        ))
        .with_state(guards);
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .thread_stack_size(8 << 20)
        .build()?;
    runtime
        .block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })
}

async fn answer(State(guards): State<Arc<Guards>>, request: Request) -> Response {
    let route = request.uri().path().trim_start_matches("/api/").to_owned();
    let language = request
        .uri()
        .query()
        .and_then(|query| query.strip_prefix("lang="))
        .unwrap_or("en")
        .to_owned();
    let outcome = async {
        let call = Call {
            route,
            language: language.clone(),
            body: guards::read_body(request).await?.into(),
        };
        work_on(Arc::new(call), &guards).await
    };
    outcome
        .await
        .unwrap_or_else(|refusal| refusal.in_language(&language).into_response())
}

/// If the browser goes away this is dropped, and that stops a worker. Each job keeps its places
/// until it has really ended.
async fn work_on(call: Arc<Call>, guards: &Guards) -> Result<Response, Refusal> {
    let mut places = vec![guards.enter()?];
    let weight = off_thread(&call, requests::weight).await?;
    if weight != Weight::Light {
        places.push(guards.enter_heavy()?);
    }
    if weight == Weight::Typesetting {
        places.push(guards.wait_to_typeset().await?);
    }
    // Where no worker can be started, the server does the work itself.
    let started = match weight {
        Weight::Light => None,
        _ => off_thread(&call, Worker::start).await?.ok(),
    };
    let (worker, _leash) = started.unzip();
    let job = move |call: &Call| {
        let _held = places;
        worker.map_or_else(
            || Some(requests::answer(call).into_response()),
            Worker::finish,
        )
    };
    off_thread(&call, job).await?.ok_or(Refusal::Broken)
}

/// Nothing slow runs on the thread that serves, so that no request waits for another.
async fn off_thread<T: Send + 'static>(
    call: &Arc<Call>,
    job: impl FnOnce(&Call) -> T + Send + 'static,
) -> Result<T, Refusal> {
    let call = call.clone();
    tokio::task::spawn_blocking(move || job(&call))
        .await
        .map_err(|_| Refusal::Broken)
}

/// The page, with each built-in language in its menu.
fn index() -> String {
    let option = |language: &Language| {
        let (code, name) = (&language.code, language.setting(message!("language-name")));
        format!(r#"<option value="{code}" lang="{code}">{name}</option>"#)
    };
    let options: Vec<String> = LANGUAGES.iter().map(option).collect();
    include_str!("page/index.html").replace("<!-- languages -->", &options.join("\n      "))
}

/// The page's own words, by language.
fn words() -> BTreeMap<&'static str, BTreeMap<&'static str, String>> {
    let english = crate::resources::embedded::built_in("locales/en.ftl").unwrap_or_default();
    let keys = || {
        english
            .lines()
            .filter_map(|line| Some(line.strip_prefix("web-")?.split_once(" =")?.0))
    };
    let in_language = |language| {
        let catalogue = Catalogue::load(language, None).ok()?;
        Some((
            language,
            keys()
                .filter_map(|page_word| {
                    Some((
                        page_word,
                        catalogue.words(message!("web-{page_word}")).ok()?,
                    ))
                })
                .collect(),
        ))
    };
    language_codes()
        .into_iter()
        .filter_map(in_language)
        .collect()
}
