//! The mathematics of each step. A method has one file here, which returns its step, and files of
//! the same name in `trace`, `verify` and `narrate`. [`solve()`] and [`explain()`] compose steps
//! into a trace.

mod chapter;
mod classical;
mod exercises;
mod explain;
mod explain_limits;

mod finish;
mod operands;
mod rational_roots;
mod refusals;
mod route;
mod school;
pub(crate) mod search;
mod solution;
mod solve;

pub(crate) use chapter::system::system;
pub(crate) use explain::explain_polynomials;
pub use explain::{explain, explain_problems};

pub(crate) use finish::factorisation::factors_of;
pub(crate) use operands::applied;
pub use solve::solve;
