//! The web page: static files from the binary, and three routes over the library.

mod guards;
mod memory;
mod requests;

use std::collections::BTreeMap;
use std::sync::Arc;

use axum::Router;
use axum::extract::{Path, Request, State};
use axum::http::header::CONTENT_TYPE;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};

use crate::resources::catalogue::Catalogue;
use crate::resources::languages::{LANGUAGES, Language, language_codes};
use crate::resources::message::message;
use guards::{Guards, Refusal};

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
        .route(
            "/api/solve",
            post(|state, request| answer(state, request, requests::solve)),
        )
        .route(
            "/api/worksheet",
            post(|state, request| answer(state, request, requests::worksheet)),
        )
        .route(
            "/api/problems/{kind}",
            post(|state, Path(kind): Path<String>, request| {
                answer(state, request, move |body: &[u8], guards: &Guards| {
                    requests::problems(&kind, body, guards)
                })
            }),
        )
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

/// Mathematics runs off the thread that serves, so that no request waits for another.
async fn answer(
    State(guards): State<Arc<Guards>>,
    request: Request,
    work: impl FnOnce(&[u8], &Guards) -> Result<Response, Refusal> + Send + 'static,
) -> Response {
    let language = request
        .uri()
        .query()
        .and_then(|query| query.strip_prefix("lang="))
        .unwrap_or("en")
        .to_owned();
    let outcome = async {
        let body = guards::read_body(request).await?;
        let place = guards.enter()?;
        let job = move || {
            let _held = place;
            work(&body, &guards)
        };
        tokio::task::spawn_blocking(job)
            .await
            .unwrap_or(Err(Refusal::Broken))
    };
    outcome
        .await
        .unwrap_or_else(|refusal| refusal.in_language(&language).into_response())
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
