//! Gives a heavy job's memory back to the system.
//!
//! The allocator keeps what a thread has freed for as long as that thread lives, and returns the rest
//! only after a short delay, at its next large request. An idle server has no such request.

use std::time::Duration;

/// Longer than the allocator's delay.
const DELAY: Duration = Duration::from_millis(300);
/// More than the allocator serves from a thread's own store. It is never touched, so it costs nothing.
const LARGE_REQUEST: usize = 64 << 20;
const STACK: usize = 8 << 20;

/// Does the work on threads that end with it.
pub(super) fn on_own_threads<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let Ok(pool) = rayon::ThreadPoolBuilder::new().stack_size(STACK).build() else {
        return work();
    };
    let outcome = pool.install(work);
    drop(pool);
    // If no thread can be started, the memory is only reused and not returned.
    let _ = std::thread::Builder::new().spawn(|| {
        for _ in 0..2 {
            std::thread::sleep(DELAY);
            drop(std::hint::black_box(Vec::<u8>::with_capacity(
                LARGE_REQUEST,
            )));
        }
    });
    outcome
}
