//! Temporary files and child processes, kept on one list so that an interrupt can clear them away.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const POLL_EVERY: Duration = Duration::from_millis(4);
const TELL_EVERY: Duration = Duration::from_millis(250);

struct Pending {
    paths: Vec<PathBuf>,
    children: BTreeMap<u32, Child>,
    /// Whether we answer interrupts. If not, children stay in our group, where Ctrl-C reaches them.
    #[cfg(unix)]
    is_guarded: bool,
}

static PENDING: Mutex<Pending> = Mutex::new(Pending {
    paths: Vec::new(),
    children: BTreeMap::new(),
    #[cfg(unix)]
    is_guarded: false,
});

fn pending() -> MutexGuard<'static, Pending> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps a path on the list until it is dropped.
pub(crate) struct Listed(PathBuf);

impl Drop for Listed {
    fn drop(&mut self) {
        pending().paths.retain(|path| *path != self.0);
    }
}

/// Makes a temporary file or folder and lists it, with no moment for an interrupt in between.
pub(crate) fn listed<T: AsRef<Path>>(
    make: impl FnOnce() -> io::Result<T>,
) -> io::Result<(Listed, T)> {
    let mut pending = pending();
    let made = make()?;
    pending.paths.push(made.as_ref().to_owned());
    Ok((Listed(made.as_ref().to_owned()), made))
}

/// Does the work while holding the list, so that an interrupt waits until it is done.
pub(crate) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    let _held = pending();
    work()
}

/// Runs a program to its end. `None` if it was stopped at the deadline. `meanwhile` is called now
/// and then.
pub(crate) fn run_until(
    command: &mut Command,
    deadline: Instant,
    meanwhile: impl Fn(),
) -> io::Result<Option<ExitStatus>> {
    let id = pending().start(command)?;
    let mut told = Instant::now();
    loop {
        let mut pending = pending();
        let child = pending
            .children
            .get_mut(&id)
            .expect("only this call takes it off the list");
        match child.try_wait() {
            Ok(None) if Instant::now() < deadline => drop(pending),
            outcome => {
                if !matches!(outcome, Ok(Some(_))) {
                    stop(child);
                }
                pending.children.remove(&id);
                return outcome;
            }
        }
        std::thread::sleep(POLL_EVERY);
        if told.elapsed() > TELL_EVERY {
            meanwhile();
            told = Instant::now();
        }
    }
}

impl Pending {
    fn start(&mut self, command: &mut Command) -> io::Result<u32> {
        #[cfg(unix)]
        if self.is_guarded {
            std::os::unix::process::CommandExt::process_group(command, 0);
        }
        let child = command.spawn()?;
        let id = child.id();
        self.children.insert(id, child);
        Ok(id)
    }
}

/// Kills a child and waits for it. If it leads a group, whatever it has started is killed too. A
/// failure means that it has ended already, and is ignored.
fn stop(child: &mut Child) {
    #[cfg(unix)]
    let _ = nix::sys::signal::killpg(
        nix::unistd::Pid::from_raw(child.id().cast_signed()),
        nix::sys::signal::SIGKILL,
    );
    let _ = child.kill();
    let _ = child.wait();
}

/// Stops every child and removes every path. The list stays locked while `end` ends the program,
/// so that no other thread adds to it.
#[cfg(any(unix, feature = "serve"))]
pub(crate) fn clear_and(end: impl FnOnce()) {
    let mut pending = pending();
    pending.children.values_mut().for_each(stop);
    for path in &pending.paths {
        let _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path));
    }
    end();
}

/// From now on, Ctrl-C and SIGTERM clear the list before they end the program.
#[cfg(unix)]
pub(crate) fn clear_on_interrupt() -> io::Result<()> {
    use signal_hook::consts::{SIGINT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGINT, SIGTERM])?;
    std::thread::Builder::new().spawn(move || {
        let signal = signals.forever().next().unwrap_or(SIGINT);
        clear_and(|| {
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            std::process::exit(128 + signal);
        });
    })?;
    pending().is_guarded = true;
    Ok(())
}
