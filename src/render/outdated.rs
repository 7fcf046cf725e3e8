//! What an edited template from an earlier release cannot print as it should.

use std::path::Path;

use crate::Error;

use crate::resources::saved::has_stamp;
use crate::resources::user_files::user_file;

/// The templates that have gained a variable, and what goes wrong in a copy that does not know it.
const LATER_VARIABLES: [(&str, &str, &str); 2] = [
    (
        "figure",
        "block.bare",
        "empty axes get a caption with the number 0",
    ),
    (
        "sheet",
        "block.continued",
        "a problem's number is repeated before each of its parts",
    ),
];

/// A note for each such variable that some of the user's templates lack. A stamped copy was saved
/// with the variable, so its owner has chosen to leave it out.
pub(crate) fn notes_on_old_templates(folder: &Path) -> Result<Vec<String>, Error> {
    let mut notes = Vec::new();
    for (stem, variable, effect) in LATER_VARIABLES {
        let mut lacking = Vec::new();
        for path in [
            format!("latex/{stem}.tex"),
            format!("typst/{stem}.typ"),
            format!("html/{stem}.html"),
        ] {
            let own = user_file(Some(folder), &path)?;
            if own.is_some_and(|own| !has_stamp(&own.text) && !own.text.contains(variable)) {
                lacking.push(path);
            }
        }
        if !lacking.is_empty() {
            notes.push(format!(
                "{variable} is missing from your {}, so {effect}; save the templates afresh, and \
                 carry your changes over",
                lacking.join(", ")
            ));
        }
    }
    Ok(notes)
}
