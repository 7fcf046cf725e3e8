//! Any bytes, as any kind of problem file. The first byte picks the kind.
#![no_main]

use rootsheet::{FileKind, ProblemSet};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((kind, content)) = bytes.split_first() else {
        return;
    };
    let kind = [
        FileKind::Text,
        FileKind::Delimited,
        FileKind::Toml,
        FileKind::Workbook,
        FileKind::Latex,
        FileKind::Markdown,
    ][usize::from(kind % 6)];
    let mut set = ProblemSet::default();
    set.add_bytes("file", kind, content);
    assert!(
        set.errors
            .iter()
            .all(|error| error.to_string().contains("hint: "))
    );
    assert!(set.problems.len() + set.errors.len() + set.notes.len() > 0);
});
