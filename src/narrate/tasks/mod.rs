//! A worksheet's problem: its question, its options and the tables that it shows.

pub(super) mod choices;
pub(super) mod class_table;
pub(super) mod exercise;
mod key_answer;
pub(super) mod mistakes;
pub(super) mod read_graph;
pub(super) mod task_table;
