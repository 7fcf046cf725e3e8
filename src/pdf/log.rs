//! What a TeX log says.

/// The first error, with the lines that show where it happened.
pub(super) fn first_error(log: &str) -> Option<String> {
    let lines: Vec<&str> = log
        .lines()
        .skip_while(|line| !line.starts_with("! "))
        .take(24)
        .collect();
    let place = lines.iter().find(|line| {
        line.strip_prefix("l.")
            .is_some_and(|rest| rest.starts_with(|digit: char| digit.is_ascii_digit()))
    });
    let message = lines.first()?.trim_start_matches("! ");
    Some(place.map_or(message.to_owned(), |place| format!("{message}\n  {place}")))
}

/// Whether the error is a package or a font that is not installed.
pub(super) fn is_missing_file(error: &str) -> bool {
    [
        "' not found",
        "not loadable",
        "I can't find file",
        "not found.",
    ]
    .iter()
    .any(|sign| error.contains(sign))
}

/// Whether the log asks for another run. Our documents have no cross-references, so it is enough to
/// look for LaTeX's and longtable's own requests.
pub(super) fn asks_for_rerun(log: &str) -> bool {
    ["Rerun to get", "Rerun LaTeX", "Table widths have changed"]
        .iter()
        .any(|request| log.contains(request))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_error_comes_with_its_line() {
        let log = "(./a.tex\n! Undefined control sequence.\nl.12 \\oops\n\n! Emergency stop.\n";
        assert_eq!(
            first_error(log).unwrap(),
            "Undefined control sequence.\n  l.12 \\oops"
        );
        assert_eq!(first_error("all is well"), None);
    }

    #[test]
    fn a_missing_package_is_told_from_a_mistake() {
        assert!(is_missing_file(
            "LaTeX Error: File `booktabs.sty' not found."
        ));
        assert!(!is_missing_file("Undefined control sequence."));
    }
}
