//! The steps of the exercises of a school chapter.

mod build;
mod gcd;
mod multiplicity;
mod overlap;
mod related;
mod remainder;
mod sign_change;
mod sign_table;
mod sketch;
mod symmetric;
mod system;
mod unknowns;
mod value;

pub use build::*;
pub use gcd::*;
pub use multiplicity::*;
pub use overlap::*;
pub use related::*;
pub use remainder::*;
pub use sign_change::*;
pub use sign_table::*;
pub use sketch::*;
pub use symmetric::*;
pub use system::*;
pub use unknowns::*;
pub use value::*;
