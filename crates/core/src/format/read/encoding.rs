//! Bytes to text. The one table is 32 characters long, so the page carries no code pages.

use serde::{Deserialize, Serialize};

use crate::{
    error::{Error, Result},
    format::check_length,
};

/// The text of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Decoded {
    /// Without a byte-order mark.
    pub text: String,
    /// Names the encoding, unless it was UTF-8.
    pub note: Option<String>,
}

/// The bytes 0x80 to 0x9F of Windows-1252. All its others are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The first bytes of files that hold masks but are not text.
const BINARY_FILES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a workbook or an archive; save the sheet as CSV, or copy its cells"),
    (b"\xd0\xcf\x11\xe0", "a workbook; save the sheet as CSV, or copy its cells"),
    (b"MATLAB 5", "a MAT-file; copy what mat2str prints"),
    (b"\x93NUMPY", "a NumPy file; copy what tolist() gives"),
    (b"%PDF-", "a PDF; copy the mask out of it"),
];

/// Reads UTF-8, UTF-16 or UTF-32, with a byte-order mark or without, and anything else as
/// Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Decoded> {
    check_length(bytes.len())?;
    if let Some((_, kind)) = BINARY_FILES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::input(format!("this is not text but {kind}")));
    }
    let (text, encoding) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => (utf32(bytes, u32::from_le_bytes), "UTF-32"),
        [0, 0, ..] => (utf32(bytes, u32::from_be_bytes), "UTF-32"),
        [0xff, 0xfe, ..] => (utf16(bytes, u16::from_le_bytes), "UTF-16"),
        [0xfe, 0xff, ..] => (utf16(bytes, u16::from_be_bytes), "UTF-16"),
        _ if is_mostly_zero(bytes, 1) => (utf16(bytes, u16::from_le_bytes), "UTF-16"),
        _ if is_mostly_zero(bytes, 0) => (utf16(bytes, u16::from_be_bytes), "UTF-16"),
        _ => match str::from_utf8(bytes) {
            Ok(text) => (Some(text.to_owned()), "UTF-8"),
            Err(_) if bytes.starts_with(b"\xef\xbb\xbf") => (None, "UTF-8"),
            Err(_) => (Some(windows_1252(bytes)), "Windows-1252"),
        },
    };
    let text =
        text.ok_or_else(|| Error::input(format!("the file begins as {encoding}, but is damaged or not text")))?;
    // DOS ends a file with Ctrl-Z, and some programs pad it with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Error::input("the file is not text: it holds zero bytes"));
    }
    Ok(Decoded { text: text.to_owned(), note: (encoding != "UTF-8").then(|| format!("Read as {encoding}.")) })
}

/// In UTF-16 every other byte of a digit or a Latin letter is zero.
fn is_mostly_zero(bytes: &[u8], parity: usize) -> bool {
    let zeros = bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    bytes.len().is_multiple_of(2) && 8 * zeros > bytes.len() && bytes.iter().take(16).any(|&byte| byte == 0)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().copied().map(unit).map(char::from_u32).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let special: Vec<char> = WINDOWS_1252.chars().collect();
    bytes.iter().map(|&byte| *special.get(usize::from(byte).wrapping_sub(0x80)).unwrap_or(&byte.into())).collect()
}
