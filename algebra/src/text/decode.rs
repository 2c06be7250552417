//! From the bytes of a file to its text.

use std::borrow::Cow;

/// The text of UTF-16 or UTF-8, in which any byte that is not UTF-8 is taken as Latin-1. It cannot fail: damage becomes
/// a character that the parser refuses at its place, unless it is in a comment.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    if let Some(unit) = utf16_order(bytes) {
        let (pairs, odd) = bytes.as_chunks();
        let characters = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok);
        return characters.chain(odd.iter().map(|_| None)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
    }
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    // Windows has its dash, which word processors make of a minus, where Latin-1 has a control character.
    let latin = |&byte: &u8| if byte == 0x96 { '–' } else { char::from(byte) };
    bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(latin))).collect()
}

/// How two bytes make a unit, if the text is UTF-16. Without a byte-order mark, the zero halves of ASCII show it.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let zeros = |half: usize| bytes.as_chunks::<2>().0.iter().filter(|pair| pair[half] == 0).count();
    let is_high = |half: usize| zeros(half) > bytes.len() / 32 + 2 * zeros(1 - half) + 1;
    match bytes {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if !bytes.contains(&0) => None,
        _ if is_high(1) => Some(u16::from_le_bytes),
        _ if is_high(0) => Some(u16::from_be_bytes),
        _ => None,
    }
}
