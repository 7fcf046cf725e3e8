//! The way into the library for rootsheet.html. `page/worker.js` is the other side.

use wasm_bindgen::prelude::wasm_bindgen;

use super::call::{Call, Reply};
use super::routes;

#[wasm_bindgen(getter_with_clone)]
pub struct Answer {
    pub status: u16,
    pub media_type: String,
    pub notes: String,
    pub body: Vec<u8>,
}

#[wasm_bindgen]
pub fn answer(route: String, language: String, file: String, body: Vec<u8>) -> Answer {
    let Reply {
        status,
        media_type,
        notes,
        body,
    } = routes::answer(&Call {
        route,
        language,
        file,
        body,
    });
    Answer {
        status,
        media_type,
        notes,
        body,
    }
}
