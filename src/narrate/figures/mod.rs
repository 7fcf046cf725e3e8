//! Graphs, number lines and the complex plane.

pub(super) mod axes;
pub(super) mod complex_plane;
pub(super) mod graph;
pub(super) mod number_line;
mod respaced;
pub(super) mod small_graph;
