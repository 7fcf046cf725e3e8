//! That a factor has no rational root, by lifting its roots modulo a prime.

use crate::trace::NoRationalRoot;
use crate::verify::check::{Check, same};
use crate::verify::known_roots::roots_with_repeats;

pub(crate) fn check(step: &NoRationalRoot) -> Check {
    same(
        "the rational roots",
        &[][..],
        &roots_with_repeats(&step.polynomial)[..],
    )
}
