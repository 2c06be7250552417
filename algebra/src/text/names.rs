//! The names of variables.

use super::lexer::digit_run;

/// The characters of a name that a message quotes, or compares with others.
const QUOTED: usize = 40;

fn continues_identifier(c: char) -> bool {
    // Unicode lets the middle dot continue an identifier, but here it multiplies.
    c != '·' && unicode_ident::is_xid_continue(c)
}

/// The name at the start of the text, which is empty if there is none: an identifier, and then any marks.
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

/// The length of an index such as `[1]`, `(1)`, `.1`, `₁` or the `{1}` of `x_{1}`, or of a prime.
fn mark_length(name: &str, rest: &str) -> Option<usize> {
    let closed = |length: usize, close: char| (length > 0 && rest[1 + length..].starts_with(close)).then(|| length + 2);
    match rest.chars().next()? {
        '[' => closed(digit_run(&rest[1..]), ']'),
        '(' => closed(digit_run(&rest[1..]), ')'),
        '{' if name.ends_with('_') => closed(rest[1..].bytes().take_while(u8::is_ascii_alphanumeric).count(), '}'),
        '.' => Some(1 + digit_run(&rest[1..])).filter(|&length| length > 1),
        c @ ('\'' | '′' | '₀'..='₉') => Some(c.len_utf8()),
        _ => None,
    }
}

/// Whether the whole text can name a variable.
pub fn is_name(text: &str) -> bool {
    !text.is_empty() && leading_name(text).len() == text.len()
}

/// The plain digit for a subscript one.
pub fn unsubscripted(c: char) -> char {
    if let '₀'..='₉' = c { char::from(b'0' + (c as u32 - '₀' as u32) as u8) } else { c }
}

fn head(text: &str) -> &str {
    &text[..text.char_indices().nth(QUOTED).map_or(text.len(), |(at, _)| at)]
}

/// Text as a message shows it: short, on one line, and in backticks.
pub fn quoted(text: &str) -> String {
    let shown = head(text).replace(char::is_control, "\u{fffd}");
    format!("`{shown}{}`", if head(text).len() < text.len() { "…" } else { "" })
}

/// Why a name is refused, and what may have been meant.
pub fn undeclared(name: &str, declared: &[&str]) -> String {
    let refusal = format!("{} is not a declared variable", quoted(name));
    if let Some(factors) = factors(name, declared) {
        return format!("{refusal}; for a product, write `{}`", factors.join("*"));
    }
    let folded = |name: &str| -> String { head(name).to_lowercase().chars().map(unsubscripted).collect() };
    let wanted = folded(name);
    match declared.iter().min_by_key(|other| strsim::osa_distance(&wanted, &folded(other))) {
        Some(nearest) => format!("{refusal}; the nearest is {}", quoted(nearest)),
        None => refusal,
    }
}

/// The variables that a short name runs together, as `xy` does.
fn factors<'a>(name: &'a str, declared: &[&'a str]) -> Option<Vec<&'a str>> {
    let (mut rest, mut factors) = (Some(name).filter(|name| name.len() <= QUOTED)?, Vec::new());
    while !rest.is_empty() {
        let longest = declared.iter().copied().filter(|own| rest.starts_with(own)).max_by_key(|own| own.len());
        let factor = longest.or((rest.starts_with('(') && !factors.is_empty()).then_some(rest));
        factors.push(factor.filter(|factor| !factor.is_empty())?);
        rest = &rest[factor?.len()..];
    }
    Some(factors)
}
