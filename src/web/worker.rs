//! Answers a heavy request in a process of its own.
//!
//! An allocator keeps much of what was freed, but all of a process's memory returns to the system
//! when it ends. A process can also be stopped when nobody waits for its answer any more. The server
//! holds the worker's standard input open, and the worker gives up as soon as that is closed.
//!
//! Each way, there is one line of JSON and then the body.

use std::io::{self, BufRead, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};

use super::call::{Call, Reply};
use super::requests::answer;
use crate::resources::temporary;

/// The work stops when this is dropped.
pub(super) type Leash = ChildStdin;

pub(super) fn start(call: &Call) -> io::Result<(Child, Leash)> {
    let mut worker = Command::new(std::env::current_exe()?)
        .args(["serve", "--worker"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut leash = worker.stdin.take().expect("it is piped");
    let head = serde_json::to_string(&(call, call.body.len()))?;
    // A worker that could not be told has ended, which `finish` reports.
    let _ = writeln!(leash, "{head}").and_then(|()| leash.write_all(&call.body));
    Ok((worker, leash))
}

/// `None` if the worker failed or was stopped.
pub(super) fn finish(worker: Child) -> Option<Reply> {
    let output = worker.wait_with_output().ok();
    let mut body = output.filter(|output| output.status.success())?.stdout;
    let head_length = body.iter().position(|&byte| byte == b'\n')? + 1;
    let reply = serde_json::from_slice(&body[..head_length]).ok()?;
    body.drain(..head_length);
    Some(Reply { body, ..reply })
}

/// The worker's side.
pub(crate) fn work() -> io::Result<()> {
    let call = read_call(&mut io::stdin().lock())?;
    std::thread::Builder::new().spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        temporary::clear_and(|| std::process::exit(1));
    })?;
    let reply = answer(&call);
    let mut out = io::stdout().lock();
    writeln!(out, "{}", serde_json::to_string(&reply)?)?;
    out.write_all(&reply.body)?;
    out.flush()
}

fn read_call(input: &mut impl BufRead) -> io::Result<Call> {
    let mut head = String::new();
    input.read_line(&mut head)?;
    let (mut call, length): (Call, u64) = serde_json::from_str(&head)?;
    input.take(length).read_to_end(&mut call.body)?;
    Ok(call)
}
