//! The names of variables.

use std::borrow::Cow;

use super::characters::{digit_run, is_reserved};

/// A free name is shorter than this, in characters, so that looking for one at each word takes linear time.
const FREE_LENGTH: usize = 256;

fn continues_identifier(c: char) -> bool {
    // Unicode lets the middle dot continue an identifier, but here it multiplies.
    c != '·' && unicode_ident::is_xid_continue(c)
}

/// The plain name at the start of the text, which is empty if there is none: an identifier, and then any marks.
pub fn leading_name(text: &str) -> &str {
    if !text.starts_with(|c| c == '_' || unicode_ident::is_xid_start(c)) {
        return "";
    }
    let mut length = text.find(|c| !continues_identifier(c)).unwrap_or(text.len());
    while let Some(mark) = mark_length(&text[..length], &text[length..]) {
        length += mark;
    }
    &text[..length]
}

/// The length of an index such as `[1]`, `[1,2]`, `(1)`, `(1,2)`, `.1`, `₁` or the `{1}` of `x_{1}`, or of a prime.
fn mark_length(name: &str, rest: &str) -> Option<usize> {
    let closed = |length: usize, close: char| (length > 0 && rest[1 + length..].starts_with(close)).then(|| length + 2);
    match rest.chars().next()? {
        '[' => closed(indices_length(&rest[1..]), ']'),
        '(' => closed(indices_length(&rest[1..]), ')'),
        '{' if name.ends_with('_') => {
            let word = rest[1..].bytes().take_while(u8::is_ascii_alphanumeric).count();
            closed(word, '}').or_else(|| closed(indices_length(&rest[1..]), '}'))
        }
        '.' => Some(1 + digit_run(&rest[1..])).filter(|&length| length > 1),
        c @ ('\'' | '′' | '₀'..='₉') => Some(c.len_utf8()),
        _ => None,
    }
}

/// The length of whole numbers with commas between them, and any spaces beside a comma.
fn indices_length(text: &str) -> usize {
    let mut length = digit_run(text);
    while length > 0
        && let Some(next) = text[length..].trim_start_matches(' ').strip_prefix(',')
        && let next = next.trim_start_matches(' ')
        && let digits @ 1.. = digit_run(next)
    {
        length = text.len() - next.len() + digits;
    }
    length
}

/// The name as it is declared and printed: `a[1, 2]` is `a[1,2]`.
pub fn without_spaces(name: &str) -> Cow<'_, str> {
    if name.contains(' ') && leading_name(name) == name { name.replace(' ', "").into() } else { name.into() }
}

/// The free name at the start of the text, which is empty if there is none. msolve takes anything between two operators
/// as a name, such as `y$`, `@x` or `x[a]`; here it is one if it is declared, and could be nothing else.
pub fn leading_free_name(text: &str) -> &str {
    if text.starts_with(|c: char| c.is_ascii_digit() || ".([{".contains(c)) {
        return "";
    }
    let (mut depth, mut length) = (0, 0);
    for (count, (at, c)) in (1..).zip(text.char_indices()) {
        match c {
            _ if count == FREE_LENGTH => return "",
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth > 0 => depth -= 1,
            ')' | ']' | '}' => break,
            _ if is_reserved(c) => break,
            _ => {}
        }
        if depth == 0 {
            length = at + c.len_utf8();
        }
    }
    // The `…` of a list and the `variables:` before one are prose.
    Some(&text[..length])
        .filter(|name| name.contains(char::is_alphanumeric) && !name.ends_with([':', '.']))
        .unwrap_or("")
}

/// Whether the whole text can name a variable.
pub fn is_name(text: &str) -> bool {
    !text.is_empty() && (leading_name(text) == text || leading_free_name(text) == text)
}

/// The plain digit for a subscript one.
pub fn unsubscripted(c: char) -> char {
    if let '₀'..='₉' = c { char::from(b'0' + (c as u32 - '₀' as u32) as u8) } else { c }
}
