//! What a seed means: the questions that a sheet and a seed give. **This folder is frozen.**
//!
//! A seed must give the same questions in every release, so no constant here and no order of draws
//! may change. The fixtures of each release pin them. A new task adds its own draws, and a better
//! way to draw is a new generator.
//!
//! A generator draws the polynomials (`drawn`), `turns` gives each its tasks, and `questions` draws
//! whatever else a task asks about at its `place`, until all are `distinct`. Nothing here imports
//! a method or a task's file, so the working, the wording, the layout and the marks are free to
//! improve, for old seeds too.

mod distinct;
pub(super) mod draw;
mod drawn;
mod generator_1;
mod generator_2;
pub(super) mod place;
pub(super) mod questions;
mod turns;

pub(super) use distinct::{Placed, Questions, draw_questions};
