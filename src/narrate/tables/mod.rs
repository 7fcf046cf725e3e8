//! The layouts of arithmetic: polynomials in columns, and divisions.

pub(super) mod class_division;
pub(super) mod columns;
pub(super) mod division_rows;
pub(super) mod long_division;
pub(super) mod synthetic;
