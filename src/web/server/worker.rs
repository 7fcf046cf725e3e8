//! Answers a heavy request in a process of its own.
//!
//! An allocator keeps much of what was freed, but all of a process's memory returns to the system
//! when it ends. A process can also be stopped when nobody waits for its answer any more. The
//! server holds the worker's standard input open, and the worker gives up as soon as that is
//! closed.
//!
//! Each way, there is one line of JSON and then the body.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::process::{Child, ChildStdin, Command, ExitStatus, Stdio};

use axum::body::Body;
use axum::http::header::CONTENT_LENGTH;
use axum::response::{IntoResponse, Response};
use serde::de::DeserializeOwned;

use crate::resources::temporary;
use crate::web::call::{Call, Reply};
use crate::web::routes::answer;

const CHUNK_BYTES: u64 = 64 << 10;

/// The worker's standard input. The work stops when this is dropped.
pub(super) type Leash = ChildStdin;

/// A process that is waited for even if its request is dropped, or it would stay in the system's
/// table.
struct Awaited(Child);

impl Drop for Awaited {
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}

pub(super) struct Worker {
    process: Awaited,
    /// Where the worker writes its reply: a temporary file with no name. The server would keep the
    /// memory of a reply that it held whole.
    output: File,
}

impl Worker {
    /// Starts a worker and sends it the call. The leash comes first in the pair, so that it is
    /// dropped before the worker is waited for.
    pub(super) fn start(call: &Call) -> io::Result<(Leash, Self)> {
        let output = tempfile::tempfile()?;
        let mut process = Command::new(std::env::current_exe()?)
            .args(["serve", "--worker"])
            .stdin(Stdio::piped())
            .stdout(output.try_clone()?)
            .spawn()?;
        let mut leash = process.stdin.take().expect("it is piped");
        let head = serde_json::to_string(&(call, call.body.len()))?;
        // If the call cannot be sent, the worker has ended already, and `finish` reports that.
        let _ = writeln!(leash, "{head}").and_then(|()| leash.write_all(&call.body));
        let process = Awaited(process);
        Ok((leash, Self { process, output }))
    }

    /// Waits for the worker, and gives a response that streams its reply from the file. `None` if
    /// the worker failed or was stopped.
    pub(super) fn finish(mut self) -> Option<Response> {
        self.process.0.wait().ok().filter(ExitStatus::success)?;
        self.output.rewind().ok()?;
        let mut output = BufReader::new(self.output);
        let (reply, length): (Reply, u64) = read_head(&mut output).ok()?;
        let chunks = std::iter::from_fn(move || {
            let mut chunk = Vec::new();
            match output.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk) {
                Ok(0) => None,
                outcome => Some(outcome.map(|_| chunk)),
            }
        });
        let mut response = reply.into_response();
        response.headers_mut().insert(CONTENT_LENGTH, length.into());
        *response.body_mut() = Body::from_stream(futures_util::stream::iter(chunks));
        Some(response)
    }
}

/// What the worker process runs: it reads one call from standard input and writes the reply to
/// standard output. It gives up if its input is closed.
pub(crate) fn work() -> io::Result<()> {
    let (mut call, length): (Call, u64) = read_head(&mut io::stdin().lock())?;
    io::stdin().take(length).read_to_end(&mut call.body)?;
    std::thread::Builder::new().spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        temporary::clear_and(|| std::process::exit(1));
    })?;
    let reply = answer(&call);
    let mut out = io::stdout().lock();
    writeln!(
        out,
        "{}",
        serde_json::to_string(&(&reply, reply.body.len()))?
    )?;
    out.write_all(&reply.body)?;
    out.flush()
}

/// Reads the line of JSON that comes before a body: a call or a reply, and the body's length.
fn read_head<T: DeserializeOwned>(input: &mut impl BufRead) -> io::Result<(T, u64)> {
    let mut head = String::new();
    input.read_line(&mut head)?;
    Ok(serde_json::from_str(&head)?)
}
