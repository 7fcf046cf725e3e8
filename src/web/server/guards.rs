//! Who may ask the server, and how many requests it works at once.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Bytes;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::Error;
use crate::web::call::Reply;
use crate::web::limits::Limit;
use crate::web::refusal::Refusal;

const BODY_TIME: Duration = Duration::from_secs(10);
const MOST_OPEN_REQUESTS: usize = 128;
/// How many jobs may run at once. Heavy jobs count among them but are held to a few, so most places
/// are always free for light ones.
const MOST_JOBS: usize = 16;
const MOST_HEAVY_JOBS: usize = 3;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; \
                      connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; \
                      frame-ancestors 'none'";

pub(super) struct Guards {
    on_loopback: bool,
    open: Semaphore,
    jobs: Arc<Semaphore>,
    heavy_jobs: Arc<Semaphore>,
    typesetting: Arc<Semaphore>,
}

impl Guards {
    pub(super) fn new(address: IpAddr) -> Self {
        Self {
            on_loopback: address.is_loopback(),
            open: Semaphore::new(MOST_OPEN_REQUESTS),
            jobs: Arc::new(Semaphore::new(MOST_JOBS)),
            heavy_jobs: Arc::new(Semaphore::new(MOST_HEAVY_JOBS)),
            typesetting: Arc::new(Semaphore::new(1)),
        }
    }

    fn admits(&self, headers: &HeaderMap) -> bool {
        let text_of = |name| {
            headers
                .get(name)
                .map(|value| value.to_str().unwrap_or_default())
        };
        let host = text_of(header::HOST).unwrap_or_default();
        let from_own_page = text_of(header::ORIGIN).is_none_or(|origin| {
            origin
                .split_once("://")
                .is_some_and(|(_, name)| name == host)
        });
        from_own_page && (!self.on_loopback || is_loopback_host(host))
    }

    pub(super) fn enter(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        self.jobs
            .clone()
            .try_acquire_owned()
            .map_err(|_| Refusal::Busy)
    }

    pub(super) fn enter_heavy(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        self.heavy_jobs
            .clone()
            .try_acquire_owned()
            .map_err(|_| Refusal::Busy)
    }

    /// Waits for a turn at typesetting. That takes the most memory and uses every core, so only one
    /// request does it at a time.
    pub(super) async fn wait_to_typeset(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        let turn = self.typesetting.clone().acquire_owned().await;
        turn.map_err(|_| Refusal::Broken)
    }
}

/// Whether a Host header names this computer. A foreign site whose name has been pointed at
/// 127.0.0.1 still sends that name as its Host, and so fails this test.
fn is_loopback_host(host: &str) -> bool {
    let name = host
        .rsplit_once(':')
        .filter(|(_, port)| port.bytes().all(|byte| byte.is_ascii_digit()))
        .map_or(host, |(name, _)| name);
    name.eq_ignore_ascii_case("localhost")
        || name
            .trim_start_matches('[')
            .trim_end_matches(']')
            .parse()
            .is_ok_and(|address: IpAddr| address.is_loopback())
}

/// What every request passes first. It refuses one from another site's page, or one too many, and
/// adds the headers on security and caching to the reply of any that it admits.
pub(super) async fn front_door(
    State(guards): State<Arc<Guards>>,
    request: Request,
    next: Next,
) -> Response {
    if !guards.admits(request.headers()) {
        return (
            StatusCode::FORBIDDEN,
            "rootsheet answers only its own page; open the address that it printed\n",
        )
            .into_response();
    }
    let mut response = match guards.open.try_acquire() {
        Ok(_held) => next.run(request).await,
        Err(_) => Refusal::Busy.into_reply("en", "").into_response(),
    };
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-cache"),
    ] {
        response
            .headers_mut()
            .insert(name, HeaderValue::from_static(value));
    }
    response
}

pub(super) async fn read_body(request: Request) -> Result<Bytes, Refusal> {
    let body = tokio::time::timeout(
        BODY_TIME,
        axum::body::to_bytes(request.into_body(), Limit::Kibibytes.most() << 10),
    )
    .await;
    body.map_err(|_| Error::request("the request did not arrive within 10 s", "try again"))?
        .map_err(|_| Limit::Kibibytes.passed().into())
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let notes = (!self.notes.is_empty()).then_some([("rootsheet-notes", self.notes)]);
        (
            status,
            [(header::CONTENT_TYPE, self.media_type)],
            notes,
            self.body,
        )
            .into_response()
    }
}
