//! The characters that have a meaning, in all their spellings.

pub const TIMES: [char; 7] = ['*', '·', '×', '⋅', '∙', '∗', '\u{2062}'];
pub const MINUS: [char; 5] = ['-', '−', '–', '‐', '‑'];
pub const SLASH: [char; 4] = ['/', '÷', '∕', '⁄'];
pub const RAISED: [char; 12] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁺', '⁻'];

/// White space, and the invisible marks that editors and pastes leave: a byte-order mark, zero-width spaces, marks of
/// direction, and the end-of-file mark of DOS.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{200e}' | '\u{200f}' | '\u{1a}')
}

/// Whether no name can hold it: it is an operator, a separator, a quotation mark or damage.
pub fn is_reserved(c: char) -> bool {
    is_blank(c)
        || c.is_control()
        || "+^=,#;\"`\u{fffd}".contains(c)
        || [&TIMES[..], &MINUS, &SLASH, &RAISED].iter().any(|spellings| spellings.contains(&c))
}

pub fn digit_run(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// A superscript in plain characters.
pub fn lowered(superscript: &str) -> String {
    let places = superscript.chars().filter_map(|c| RAISED.iter().position(|&raised| raised == c));
    places.map(|place| char::from(b"0123456789+-"[place])).collect()
}
