//! The web page. `routes` answers its requests, whether they come through `server` or from within
//! the browser, where this library runs as WebAssembly.

mod call;
mod fields;
mod forms;
mod idle;
#[cfg(feature = "browser")]
mod in_browser;
mod limits;
mod reading;
mod refusal;
mod reports;
mod routes;
#[cfg(feature = "serve")]
mod server;
mod sheets;
mod tables;
mod wanted;

#[cfg(feature = "serve")]
pub(crate) use server::{serve, work};
