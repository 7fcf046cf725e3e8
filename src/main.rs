//! The `rootsheet` command.

// Solving and typesetting both make many small allocations on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    rootsheet::run_command_line()
}
