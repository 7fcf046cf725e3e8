//! Bytes to text: the one place that knows of encodings and line ends.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The bytes are not text in an encoding that we read.
#[derive(Debug)]
pub(crate) struct NotText {
    /// The line of the first bad character, from 1.
    pub(crate) line: usize,
}

/// Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. Lines end in `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, NotText> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if let Some(place) =
        text.find(|character| character == '\0' || damaged && character == '\u{fffd}')
    {
        let line = text[..place].matches('\n').count() + 1;
        return Err(NotText { line });
    }
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    Ok(if text.contains('\r') {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text.to_owned()
    })
}

/// The likely encoding of a file with no byte-order mark. UTF-16 shows itself in that every other
/// byte of Latin text is 0.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let mostly_zero = |first| {
        4 * sample
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            > sample.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_err() && looks_western(bytes) {
        WINDOWS_1252
    } else {
        UTF_8
    }
}

/// Whether the bytes look like Windows-1252. Western text has few accented letters in a row, and
/// next to no pairs that are letters in UTF-8. Anything else is another code page or damaged UTF-8,
/// which is refused rather than garbled.
fn looks_western(bytes: &[u8]) -> bool {
    let has_long_run = bytes
        .windows(4)
        .any(|run| run.iter().all(|&byte| byte >= 0xb4));
    // The first two bytes, in UTF-8, of an accented Latin letter or of a typographic sign.
    let has_utf8 = bytes.windows(2).any(|pair| {
        matches!(pair, [0xc3, 0x80..=0x91 | 0x95..=0x9f | 0xa1..=0xbf])
            || matches!(pair, [0xe2, 0x80..=0x88])
    });
    !has_long_run && !has_utf8
}
