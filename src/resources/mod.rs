//! What every other folder draws on: the embedded and the user's templates and catalogues, the
//! decoding of text, and the names that users type. Nothing here knows what they are used for.

pub(crate) mod catalogue;
pub(crate) mod choice;
pub(crate) mod decode;
pub(crate) mod embedded;
pub(crate) mod error;
pub(crate) mod languages;
pub(crate) mod letters;
pub(crate) mod message;
pub(crate) mod remedy;
pub(crate) mod saved;
pub(crate) mod temporary;
pub(crate) mod user_files;
