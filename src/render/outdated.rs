//! What an edited template from an earlier release cannot print as it should.

use std::path::Path;

use crate::Error;

use crate::resources::embedded::built_in_folder;
use crate::resources::saved::has_stamp;
use crate::resources::user_files::user_file;

/// The variables that sheets have gained, and what goes wrong in a template that does not know them.
const LATER_VARIABLES: [(&str, &str); 2] = [
    ("block.bare", "empty axes get a caption with the number 0"),
    (
        "block.continued",
        "a problem's number is repeated before each of its parts",
    ),
];

/// A note for each such variable that the user's copy of a template lacks. A stamped copy was saved
/// with the variable, so its owner has chosen to leave it out.
pub(crate) fn notes_on_old_templates(folder: &Path) -> Result<Vec<String>, Error> {
    let mut notes = Vec::new();
    let templates = ["latex", "typst", "html"]
        .into_iter()
        .flat_map(built_in_folder);
    for (path, built_in) in
        templates.filter(|(path, _)| path.contains("/sheet.") || path.contains("/figure."))
    {
        let Some(own) = user_file(Some(folder), &path)?.filter(|own| !has_stamp(&own.text)) else {
            continue;
        };
        for (variable, effect) in LATER_VARIABLES {
            if built_in.contains(variable) && !own.text.contains(variable) {
                notes.push(format!(
                    "{} does not use {variable}, so {effect}; save the templates afresh, and \
                     carry your changes over",
                    own.name
                ));
            }
        }
    }
    Ok(notes)
}
