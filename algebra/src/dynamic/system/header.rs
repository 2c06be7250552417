//! The variables and the field.

use crate::control::error::{LINE_BREAKS, ParseError};
use crate::dynamic::field;
use crate::dynamic::ring::{OTHER_FIELDS, checked_names, objection_to_characteristic, objection_to_names};
use crate::dynamic::{Any, Order, Ring};
use crate::text::{is_blank, is_name, leading_name, quoted};

/// The ring, and the offset at which the polynomials start. Without all fields, the field is a characteristic below 2^64.
pub fn read(text: &str, has_all_fields: bool) -> Result<(Ring<Any>, usize), ParseError> {
    // Every part is a slice of the text.
    let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let error = |part: &str, cause: String| ParseError::at(text, offset(part), cause);
    let uncommented = text.split(LINE_BREAKS).map(|line| line.split('#').next().unwrap_or(line).trim_matches(is_blank));
    let mut lines = uncommented.filter(|line| !line.is_empty()).peekable();

    let first = lines.next().ok_or_else(|| {
        error(text, if text.contains('#') { "the file is empty but for comments" } else { "the file is empty" }.into())
    })?;
    // msolve prints a basis with its ring in comments.
    let comment =
        |key: &str| text[..offset(first)].split(LINE_BREAKS).find_map(|line| line.trim_start().strip_prefix(key));
    if let (Some(names), Some(field), true) =
        (comment("#variable order:"), comment("#field characteristic:"), first.starts_with('['))
    {
        let names = Vec::from_iter(names_in(names));
        if let Some((place, objection)) = objection_to_names(&names) {
            return Err(error(names[place], objection));
        }
        return Ok((ring(text, names, field.trim(), has_all_fields)?, offset(first)));
    }
    let mut list = vec![first];
    while let Some(more) =
        lines.next_if(|next| list[list.len() - 1].ends_with(',') && names_in(next).next().is_some_and(is_name))
    {
        list.push(more);
    }
    let names: Vec<&str> = list.iter().flat_map(|line| names_in(line)).collect();
    if let Some((place, objection)) = objection_to_names(&names) {
        return Err(error(names[place], objection + advice(first)));
    }
    for line in &list {
        // The word before `vars x, y` would be one more variable, and add one to the dimension.
        let entries = without_last_commas(line);
        if let Some(second) = split(entries, is_comma)
            .find_map(|entry| names_in(entry).nth(1))
            .filter(|_| split(entries, is_comma).count() > 1)
        {
            return Err(error(
                second,
                "a missing comma between variables: the line holds their names, and nothing else".into(),
            ));
        }
        if let Some(after) = text[offset(line) + line.len()..].strip_prefix('#')
            && after.starts_with(|c: char| c.is_ascii_digit())
            && !line.ends_with(',')
        {
            let cause = "ambiguous: a name cannot hold a `#`, and a comment here needs a space before it";
            return Err(error(&line[line.len()..], cause.into()));
        }
    }
    let line = list[list.len() - 1];
    let line = lines
        .next()
        .ok_or_else(|| error(&line[line.len()..], "the characteristic must follow on the next line".into()))?;
    let rest = &text[offset(line)..];
    Ok((ring(text, names, line, has_all_fields)?, offset(line) + rest.find(LINE_BREAKS).unwrap_or(rest.len())))
}

/// The ring with these variables, over the field that a line of the text spells.
fn ring(text: &str, names: Vec<&str>, line: &str, has_all_fields: bool) -> Result<Ring<Any>, ParseError> {
    let (spelling, start) = (without_last_commas(line), line.as_ptr().addr() - text.as_ptr().addr());
    let error = |cause: String| ParseError::at(text, start, cause);
    if !has_all_fields {
        check_basic(spelling).map_err(error)?;
    }
    let field = field::read(text, start..start + spelling.len())?;
    checked_names(names)
        .and_then(|names| Ring::checked(names, field, Order::Grevlex))
        .map_err(|fault| error(fault.to_string()))
}

/// What may have gone wrong in a first line that is no list of names.
fn advice(line: &str) -> &'static str {
    if line.contains(['+', '-', '*', '^', '=', ':', '[']) || line.starts_with(|c: char| c.is_ascii_digit()) {
        ": a file starts with its variables, such as `x, y`"
    } else if line.contains([';', '"']) {
        ": write the names with commas and no quotes, such as `x, y`"
    } else {
        ""
    }
}

fn without_last_commas(line: &str) -> &str {
    line.trim_end_matches(|c| c == ',' || is_blank(c))
}

/// The names between commas or spaces. Two commas with nothing between them give an empty name.
fn names_in(line: &str) -> impl Iterator<Item = &str> {
    split(without_last_commas(line), is_comma).flat_map(|entry| {
        let entry = entry.trim_matches(is_blank);
        split(entry, is_blank).filter(move |name| !name.is_empty() || entry.is_empty())
    })
}

fn is_comma(c: char) -> bool {
    c == ','
}

/// Splits at separators, but not at those inside a name such as `a[1, 2]`.
fn split(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let (text, mut at) = (rest?, 0);
        while let Some(c) = text[at..].chars().next().filter(|&c| !is_separator(c)) {
            at += leading_name(&text[at..]).len().max(c.len_utf8());
        }
        rest = text[at..].strip_prefix(is_separator);
        Some(&text[..at])
    })
}

fn check_basic(line: &str) -> Result<(), String> {
    if line.is_empty() || !line.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!(
            "expected the characteristic, in digits on a line of its own: 0 or a prime; {OTHER_FIELDS}"
        ));
    }
    let characteristic = line.parse().map_err(|_| {
        format!("the characteristic {} passes the limit: it must be below 2^64; {OTHER_FIELDS}", quoted(line))
    })?;
    objection_to_characteristic(characteristic).map_or(Ok(()), Err)
}
