//! What a request may cost the server.

use crate::render::formats::PDF;
use crate::web::call::Call;
use crate::web::limits::{Limit, coefficient_bits};

const MOST_LIGHT_DEGREE: usize = 12;
const MOST_LIGHT_BITS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Weight {
    Light,
    Heavy,
    Typesetting,
}

pub(super) fn weight(call: &Call) -> Weight {
    let fields: serde_json::Value = call.fields().unwrap_or_default();
    let is_small_equation = || {
        let typed = fields["polynomial"].as_str().unwrap_or_default();
        // An equation that will be refused costs little too.
        Limit::Typed.check(typed.len()).is_err()
            || crate::parse(typed).map_or(true, |problem| {
                problem.polynomial.degree() <= MOST_LIGHT_DEGREE
                    && coefficient_bits(&problem) <= MOST_LIGHT_BITS
            })
    };
    match call.route.as_str() {
        _ if fields["format"] == PDF.name => Weight::Typesetting,
        "page" => Weight::Light,
        "solve" if fields["digits"].is_null() && is_small_equation() => Weight::Light,
        _ => Weight::Heavy,
    }
}
