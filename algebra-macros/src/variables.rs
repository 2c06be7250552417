//! The list of a ring's variables: names and ranges, each name once.

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Result};

use crate::MOST_VARIABLES;
use crate::label::Name;
use crate::tokens::is_punct;

pub fn parse(list: TokenStream, brackets: Span) -> Result<Vec<Name>> {
    let tokens: Vec<_> = list.into_iter().collect();
    let (mut variables, mut seen) = (Vec::new(), HashSet::new());
    for entry in tokens.split_inclusive(|token| is_punct(Some(token), ',')) {
        let entry = match entry {
            [entry @ .., comma] if !entry.is_empty() && is_punct(Some(comma), ',') => entry,
            last => last,
        };
        for name in names(entry, brackets)? {
            if !seen.insert(name.text.clone()) {
                return Err(Error::new(name.span, format!("variable `{}` is declared twice", name.text)));
            }
            if variables.len() == MOST_VARIABLES {
                let message = "a ring that is a type has at most 1024 variables: use `algebra::dynamic` for more";
                return Err(Error::new(name.span, message));
            }
            variables.push(name);
        }
    }
    if variables.is_empty() {
        return Err(Error::new(brackets, "a ring needs at least one variable: name one, as in `Q[x]`"));
    }
    Ok(variables)
}

fn names(entry: &[TokenTree], brackets: Span) -> Result<Vec<Name>> {
    let is = |place: usize, symbol| is_punct(entry.get(place), symbol);
    match entry {
        [name] => Ok(vec![Name::parse(name)?]),
        [hash, ..] if is(0, '#') => Err(Error::new(hash.span(), "a variable is declared without `#`: write `Q[x, y]`")),
        [first, _, _, end] if is(1, '.') && is(2, '.') => range(Name::parse(first)?, Name::parse(end)?, false),
        [first, _, _, _, last] if is(1, '.') && is(2, '.') && is(3, '=') => {
            range(Name::parse(first)?, Name::parse(last)?, true)
        }
        _ => Err(Error::new(
            entry.get(1).map_or(brackets, TokenTree::span),
            "expected names and ranges with commas between them, as in `Q[x, y, a0..=a9]`",
        )),
    }
}

fn range(first: Name, end: Name, inclusive: bool) -> Result<Vec<Name>> {
    let ((stem, start), (end_stem, stop)) = (numbered(&first)?, numbered(&end)?);
    // Leading zeros, as in `x01..=x12`, set the width.
    let width = first.text.len() - stem.len();
    let spell = |number: u64| format!("{stem}{number:0width$}");
    if end.text != spell(stop) && (stem != end_stem || start <= stop) {
        return Err(Error::new(
            end.span,
            format!("the ends of a range differ only in their number: `{}`", spell(stop)),
        ));
    }
    let numbers = start..stop + u64::from(inclusive);
    if numbers.is_empty() {
        return Err(Error::new(end.span, "this range holds no variable: count upwards, as in `a0..=a9`"));
    }
    Ok(numbers.take(MOST_VARIABLES + 1).map(|number| Name { text: spell(number), span: first.span }).collect())
}

fn numbered(name: &Name) -> Result<(&str, u64)> {
    let stem = name.text.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name.text[stem.len()..];
    match digits.parse::<u32>() {
        Ok(number) if digits.len() < 10 => Ok((stem, number.into())),
        _ => Err(Error::new(name.span, "each end of a range needs a number of one to nine digits, as in `a0..=a9`")),
    }
}
