//! An interrupt stops TeX and leaves no temporary file.

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use nix::sys::signal::{SIGINT, SIGTERM, Signal, kill};
use nix::unistd::Pid;

use crate::support::*;

fn entries(folder: &Path) -> usize {
    std::fs::read_dir(folder).map_or(0, Iterator::count)
}

fn wait_for(condition: impl Fn() -> bool) {
    let is_met = (0..4000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        condition()
    });
    assert!(is_met, "it never happened");
}

fn interrupt(command: &mut Command, signal: Signal, is_under_way: impl Fn() -> bool) {
    let mut child = command.spawn().unwrap();
    wait_for(is_under_way);
    kill(Pid::from_raw(child.id().cast_signed()), signal).unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(signal as i32));
}

/// Runs where the only TeX notes its process and never ends.
fn with_endless_tex(desk: &Desk, line: &str) -> Command {
    desk.write(
        "bin/pdflatex",
        "#!/bin/sh\necho $$ > \"$NOTE\"\nexec /bin/sleep 600\n",
    );
    std::fs::set_permissions(desk.path("bin/pdflatex"), PermissionsExt::from_mode(0o755)).unwrap();
    std::fs::create_dir(desk.path("tmp")).unwrap();
    let mut command = desk.command(BINARY, &words(line));
    command
        .env("PATH", desk.path("bin"))
        .env("TMPDIR", desk.path("tmp"))
        .env("NOTE", desk.path("pid"));
    command
}

/// `None` until it has started.
fn tex_process(desk: &Desk) -> Option<Pid> {
    let noted = std::fs::read_to_string(desk.path("pid")).ok()?;
    noted.trim().parse().ok().map(Pid::from_raw)
}

#[test]
fn tex_is_stopped_and_its_folder_removed() {
    for signal in [SIGINT, SIGTERM] {
        let desk = Desk::new();
        let mut command = with_endless_tex(&desk, "solve x-1 --engine pdflatex -o out/a.pdf");
        interrupt(&mut command, signal, || tex_process(&desk).is_some());
        assert!(
            kill(tex_process(&desk).unwrap(), None).is_err(),
            "TeX is still running"
        );
        assert_eq!(
            (entries(&desk.path("tmp")), entries(&desk.path("out"))),
            (0, 0)
        );
    }
}

#[test]
#[cfg(feature = "serve")]
fn the_server_stops_work_that_nobody_waits_for() {
    let desk = Desk::new();
    let server =
        crate::server::Server::from_command(&mut with_endless_tex(&desk, "serve --port 0"));
    let waiting = server.send("/api/solve", br#"{"polynomial": "x-1", "format": "pdf"}"#);
    wait_for(|| tex_process(&desk).is_some());
    drop(waiting);
    wait_for(|| kill(tex_process(&desk).unwrap(), None).is_err());
    wait_for(|| entries(&desk.path("tmp")) == 0);
}

#[test]
fn a_half_written_output_is_removed() {
    let desk = Desk::new();
    desk.write("many.txt", format!("{QUARTIC}\n").repeat(2000));
    // Nobody reads the pipe, so the run cannot end.
    let mut command = desk.command(
        BINARY,
        &words("solve -i many.txt --format json -o out/a.jsonl -o -"),
    );
    command.stdout(std::process::Stdio::piped());
    interrupt(&mut command, SIGINT, || entries(&desk.path("out")) > 0);
    assert_eq!(entries(&desk.path("out")), 0);
}
