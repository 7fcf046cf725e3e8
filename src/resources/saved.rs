//! Tells a saved copy of a built-in file from one that the user has edited.
//!
//! `rootsheet templates` saves every file, and most are never touched. Such a copy must not hold a
//! later release back, so it counts as absent.

const STAMP: &str = "Saved by rootsheet ";

/// The files of the releases that wrote no stamp: a fingerprint and a path on each line.
const UNSTAMPED: &str = include_str!("unstamped.txt");

/// What opens and closes a comment in a file. Those of Tera also take the line's end with them, so
/// that the stamp adds nothing to a document.
fn comment_marks(path: &str) -> Option<(&'static str, &'static str)> {
    match path.split('/').next()? {
        "latex" | "typst" => Some(("<# ", " -#>")),
        "html" | "docx" | "moodle" => Some(("{# ", " -#}")),
        "locales" => Some(("### ", "")),
        _ => None,
    }
}

/// An FNV-1a hash. It leaves out carriage returns, which Git and editors may add.
fn fingerprint(text: &str) -> String {
    let bytes = text.bytes().filter(|byte| *byte != b'\r');
    let hash = bytes.fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    });
    format!("{hash:016x}")
}

/// A built-in file as it is saved: with a last line that names this release.
pub(crate) fn stamped(path: &str, text: &str) -> String {
    match comment_marks(path) {
        Some((open, close)) => {
            let (release, hash) = (
                env!("CARGO_PKG_VERSION"),
                fingerprint(&format!("{path}{text}")),
            );
            format!("{text}{open}{STAMP}{release}, {hash}{close}\n")
        }
        None => text.to_owned(),
    }
}

/// Whether the text is just what some release saved under this path.
pub(crate) fn is_unedited(path: &str, text: &str) -> bool {
    let Some((open, close)) = comment_marks(path) else {
        return false;
    };
    match text.rsplit_once(&format!("{open}{STAMP}")) {
        Some((body, stamp)) => {
            // The path counts, as a copy under another name is the user's own file.
            let (stamp, hash) = (stamp.trim_end(), fingerprint(&format!("{path}{body}")));
            !stamp.contains('\n') && stamp.ends_with(&format!(", {hash}{close}"))
        }
        None => {
            let listed = format!("{} {path}", fingerprint(text));
            UNSTAMPED.lines().any(|line| line == listed)
        }
    }
}

pub(crate) fn has_stamp(text: &str) -> bool {
    text.contains(STAMP)
}
