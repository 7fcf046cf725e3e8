//! Subtract a second polynomial, which is drawn as for a sum.

use super::add;
use super::description::Description;
use super::recipe::Recipe;
use crate::resources::message::message;
use crate::trace::{Sum, Trace};

pub(super) const RECIPE: Recipe = add::RECIPE;

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sum) -> Description<'a> {
    add::described(trace, step, message!("all-subtract"))
}
