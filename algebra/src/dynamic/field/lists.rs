//! The brackets and the lists of names in the spelling of a field.

use std::ops::Range;

use super::build::MOST_PARAMETERS;
use crate::text::is_blank;

/// What stands between the bracket that starts a text and its partner, and what follows that.
pub fn bracketed<'a>(text: &'a str, &[open, close]: &[u8; 2]) -> Option<(&'a str, &'a str)> {
    let (inside, mut depth) = (text.strip_prefix(char::from(open))?, 1);
    let end = inside.bytes().position(|byte| {
        depth += isize::from(byte == open) - isize::from(byte == close);
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// The entries between commas, where those inside square brackets do not count.
pub fn split_list(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0isize;
    let separates = move |c| {
        depth += isize::from(c == '[') - isize::from(c == ']');
        c == ',' && depth == 0
    };
    list.split_terminator(separates).map(|entry| entry.trim_matches(is_blank))
}

/// The names in a list, with each member of a family such as `a[0..3]` or `b[1..=2, 1..=2]`.
pub fn parameters(list: &str) -> Result<Vec<String>, String> {
    const FAMILY: &str = "a family of parameters is written as `a[0..3]` or `a[1..=2, 1..=3]`";
    let mut names = Vec::new();
    for entry in split_list(list) {
        let Some((stem, ranges)) =
            entry.strip_suffix(']').and_then(|entry| entry.split_once('[')).filter(|parts| parts.1.contains(".."))
        else {
            names.push(entry.to_owned());
            continue;
        };
        let mut members = vec![format!("{stem}[")];
        for range in ranges.split(',') {
            let indices = range_of(range).filter(|indices| !indices.is_empty()).ok_or(FAMILY)?;
            if indices.len().saturating_mul(members.len()).saturating_add(names.len()) > MOST_PARAMETERS {
                return Err(format!("the parameters pass the limit of {MOST_PARAMETERS}"));
            }
            members =
                members.iter().flat_map(|start| indices.clone().map(move |index| format!("{start}{index},"))).collect();
        }
        names.extend(members.iter().map(|member| format!("{}]", member.trim_end_matches(','))));
    }
    Ok(names)
}

fn range_of(text: &str) -> Option<Range<usize>> {
    let number = |digits: &str| digits.trim_matches(is_blank).parse::<usize>().ok();
    let (start, end) = text.split_once("..")?;
    Some(number(start)?..end.strip_prefix('=').map_or_else(|| number(end), |last| number(last)?.checked_add(1))?)
}
