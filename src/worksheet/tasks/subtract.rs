//! Subtract one polynomial from another.

use super::add;
use super::description::Description;
use crate::resources::message::message;
use crate::trace::{Sum, Trace};

pub(super) fn describe<'a>(trace: &'a Trace, step: &Sum) -> Description<'a> {
    add::described(trace, step, message!("all-subtract"))
}
