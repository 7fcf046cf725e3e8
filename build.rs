//! Tells Cargo of the files that `include_dir!` embeds, and asks the linker for a smaller program.

use std::env::var;
use std::path::Path;
use std::process::{Command, Stdio};

/// Keeps identical functions once.
const SMALLER: &str = "-Wl,--icf=all";

fn main() {
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=src/web/page");
    let is_native_release =
        var("PROFILE").is_ok_and(|profile| profile == "release") && var("HOST") == var("TARGET");
    if is_native_release && cfg!(target_os = "linux") && works(SMALLER).is_some() {
        println!("cargo::rustc-link-arg-bins={SMALLER}");
    }
}

/// Not every linker knows the flag, so a small program is linked and run with it.
fn works(flag: &str) -> Option<()> {
    let program = Path::new(&var("OUT_DIR").ok()?).join("probe");
    let source = program.with_extension("rs");
    std::fs::write(&source, "fn main() { println!() }").ok()?;
    let mut compile = Command::new(var("RUSTC").ok()?);
    compile
        .arg(source)
        .arg("-o")
        .arg(&program)
        .arg(format!("-Clink-arg={flag}"));
    compile.args(
        var("CARGO_ENCODED_RUSTFLAGS")
            .ok()?
            .split_terminator('\u{1f}'),
    );
    compile.args(var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    let succeeds = |command: &mut Command| {
        command
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .is_ok_and(|status| status.success())
    };
    (succeeds(&mut compile) && succeeds(&mut Command::new(program))).then_some(())
}
