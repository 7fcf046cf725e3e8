//! `rootsheet serve`: the page's files from the binary, and its routes over HTTP.

mod guards;
mod weight;
mod worker;

use std::sync::Arc;

use axum::Router;
use axum::extract::rejection::QueryRejection;
use axum::extract::{Path, Query, Request, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::call::{Call, Reply, unreadable};
use super::refusal::Refusal;
use super::{routes, tables};

use guards::Guards;
use weight::{Weight, weight};
use worker::Worker;
pub(crate) use worker::work;

static PAGE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/src/web/page");

pub(crate) fn serve(listener: std::net::TcpListener) -> std::io::Result<()> {
    let guards = Arc::new(Guards::new(listener.local_addr()?.ip()));
    let router = Router::new()
        .route("/", get(|| page_file(Path("index.html".into()))))
        .route("/{name}", get(page_file))
        .route("/fonts/{name}", get(font))
        .route("/words.json", get(|| async { axum::Json(tables::words()) }))
        .route("/api/{*route}", post(answer))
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

async fn page_file(Path(name): Path<String>) -> Result<Reply, StatusCode> {
    let file = PAGE.get_file(&name).ok_or(StatusCode::NOT_FOUND)?;
    let kind = match name.rsplit('.').next() {
        Some("js") => "javascript",
        ending => ending.unwrap_or_default(),
    };
    Ok(Reply::new(
        &format!("text/{kind}; charset=utf-8"),
        file.contents(),
    ))
}

async fn font(Path(name): Path<String>) -> Result<Reply, StatusCode> {
    let file = crate::pdf::font_file(&name).ok_or(StatusCode::NOT_FOUND)?;
    Ok(Reply::new("font/otf", file))
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Asker {
    lang: String,
    file: String,
}

/// Answers a request to a route. Whatever goes wrong, the refusal is JSON.
async fn answer(
    State(guards): State<Arc<Guards>>,
    Path(route): Path<String>,
    asker: Result<Query<Asker>, QueryRejection>,
    request: Request,
) -> Response {
    let Asker { lang, file } = match asker {
        Ok(Query(asker)) => asker,
        Err(cause) => {
            return Refusal::from(unreadable(cause))
                .into_reply("", "")
                .into_response();
        }
    };
    let outcome = async {
        let call = Call {
            route,
            language: lang.clone(),
            file: file.clone(),
            body: guards::read_body(request).await?.into(),
        };
        work_on(Arc::new(call), &guards).await
    };
    outcome
        .await
        .unwrap_or_else(|refusal| refusal.into_reply(&lang, &file).into_response())
}

/// Answers a call if there is room for it: a light one on a thread, and any other in a worker. If
/// the browser goes away this is dropped, and that stops the worker. Each job keeps its places
/// until it has really ended.
async fn work_on(call: Arc<Call>, guards: &Guards) -> Result<Response, Refusal> {
    let mut places = vec![guards.enter()?];
    let weight = off_thread(&call, weight).await?;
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
    let (_leash, worker) = started.unzip();
    let job = move |call: &Call| {
        let _held = places;
        worker.map_or_else(
            || Some(routes::answer(call).into_response()),
            Worker::finish,
        )
    };
    off_thread(&call, job).await?.ok_or(Refusal::Broken)
}

/// Runs a job on another thread. Nothing slow runs on the thread that serves, so that no request
/// waits for another.
async fn off_thread<T: Send + 'static>(
    call: &Arc<Call>,
    job: impl FnOnce(&Call) -> T + Send + 'static,
) -> Result<T, Refusal> {
    let call = call.clone();
    tokio::task::spawn_blocking(move || job(&call))
        .await
        .map_err(|_| Refusal::Broken)
}
