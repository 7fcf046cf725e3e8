//! What a request may cost, who may ask, and how a refusal is worded.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::body::Bytes;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, SemaphorePermit};

use crate::resources::catalogue::Catalogue;
use crate::resources::message::{Message, message};
use crate::{Error, InputError};

const MOST_BODY_BYTES: usize = 256 << 10;
const BODY_TIME: Duration = Duration::from_secs(10);
const MOST_OPEN_REQUESTS: usize = 128;
/// Heavy jobs count among all jobs, so most places are always free for light ones.
const MOST_JOBS: usize = 16;
const MOST_HEAVY_JOBS: usize = 3;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; \
                      connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; \
                      frame-ancestors 'none'";

pub(super) struct Guards {
    on_loopback: bool,
    open: Semaphore,
    jobs: Arc<Semaphore>,
    heavy_jobs: Semaphore,
}

pub(super) enum Refusal {
    Library(Error),
    /// With the library's reason, whose own hint names choices that the page does not have.
    NoSheet(String),
    TooLarge,
    Busy,
    Broken,
}

impl<T: Into<Error>> From<T> for Refusal {
    fn from(error: T) -> Self {
        Self::Library(error.into())
    }
}

impl Guards {
    pub(super) fn new(address: IpAddr) -> Self {
        Self {
            on_loopback: address.is_loopback(),
            open: Semaphore::new(MOST_OPEN_REQUESTS),
            jobs: Arc::new(Semaphore::new(MOST_JOBS)),
            heavy_jobs: Semaphore::new(MOST_HEAVY_JOBS),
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

    pub(super) fn enter_heavy(&self) -> Result<SemaphorePermit<'_>, Refusal> {
        self.heavy_jobs.try_acquire().map_err(|_| Refusal::Busy)
    }
}

/// A site whose name has been pointed at 127.0.0.1 still sends that name as its Host.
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
        Err(_) => Refusal::Busy.in_language("en").into_response(),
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
        axum::body::to_bytes(request.into_body(), MOST_BODY_BYTES),
    )
    .await;
    body.map_err(|_| Error::request("the request did not arrive within 10 s", "try again"))?
        .map_err(|_| Refusal::TooLarge)
}

impl Refusal {
    pub(super) fn in_language(self, language: &str) -> (StatusCode, axum::Json<Value>) {
        let catalogue = Catalogue::load(language, None).unwrap_or_else(|_| Catalogue::english());
        let worded = |cause: Message| {
            let hint = catalogue.words(cause.hint()).ok();
            vec![json!({"message": catalogue.words(cause).ok(), "hint": hint})]
        };
        let placed = |error: &InputError| {
            let (message, hint) = error.words(&catalogue);
            json!({
                "message": message,
                "hint": hint,
                "line": error.line(),
                "column": error.column(),
                "excerpt": error.excerpt(),
            })
        };
        let (status, errors) = match self {
            Self::TooLarge => (
                StatusCode::PAYLOAD_TOO_LARGE,
                worded(message!("web-too-large")),
            ),
            Self::Busy => (
                StatusCode::SERVICE_UNAVAILABLE,
                worded(message!("web-busy")),
            ),
            Self::NoSheet(reason) => (
                StatusCode::BAD_REQUEST,
                [
                    worded(message!("web-no-sheet")),
                    vec![json!({"message": reason, "hint": ""})],
                ]
                .concat(),
            ),
            Self::Library(Error::Input(errors)) => (
                StatusCode::UNPROCESSABLE_ENTITY,
                errors.iter().take(100).map(placed).collect(),
            ),
            Self::Library(Error::Request { message, hint, .. }) => (
                StatusCode::BAD_REQUEST,
                vec![json!({"message": message, "hint": hint})],
            ),
            Self::Library(error) => (
                StatusCode::INTERNAL_SERVER_ERROR,
                vec![json!({"message": error.to_string(), "hint": ""})],
            ),
            Self::Broken => (
                StatusCode::INTERNAL_SERVER_ERROR,
                vec![json!({
                    "message": "rootsheet failed on this request",
                    "hint": "please report it, with the page's address",
                })],
            ),
        };
        (status, axum::Json(json!({"errors": errors})))
    }
}
