//! The list of a ring's variables: names, ranges of names and families, each name once.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Generics, Result};

use crate::MOST_VARIABLES;
use crate::family::{Bound, Family};
use crate::label::Name;
use crate::tokens::{Entry, identifier, inside, is_punct, spelling, split, starts_with, whole_number};
use crate::warning::warning;

pub enum Part {
    Names(Vec<Name>),
    Family(Family),
}

pub struct Variables {
    pub parts: Vec<Part>,
    /// Statements that warn of what the list does not mean.
    pub warnings: TokenStream,
    /// The brackets.
    pub span: Span,
}

impl Variables {
    pub fn parse(list: TokenStream, span: Span, generics: &Generics) -> Result<Self> {
        let (tokens, mut seen) = (Vec::from_iter(list), HashSet::new());
        let mut variables = Self { parts: Vec::new(), warnings: TokenStream::new(), span };
        for entry in split(&tokens, &[',']) {
            let part = variables.part(entry, generics)?;
            let names = match &part {
                Part::Names(names) => &names[..],
                Part::Family(family) => std::slice::from_ref(&family.name),
            };
            if let Some(name) = names.iter().find(|name| !seen.insert(name.text.clone())) {
                return Err(Error::new(
                    name.span,
                    format!("variable `{}` is declared twice: give each its own name", name.text),
                ));
            }
            match (variables.parts.last_mut(), part) {
                (Some(Part::Names(earlier)), Part::Names(names)) => earlier.extend(names),
                (_, part) => variables.parts.push(part),
            }
            if variables.parts.iter().filter_map(Part::count).fold(0, u64::saturating_add) > MOST_VARIABLES as u64 {
                let message = "a ring that is a type has at most 1024 variables: use `algebra::dynamic` for more";
                return Err(Error::new(entry.start(), message));
            }
        }
        if variables.parts.is_empty() {
            return Err(Error::new(span, "a ring needs at least one variable: name one, as in `Q[x]`"));
        }
        variables.check_parameter()?;
        if let Some(order) =
            variables.names().skip(1).last().filter(|last| ["Lex", "Grlex", "Grevlex"].contains(&&*last.text))
        {
            let advice = format!(
                "`{0}` is declared as a variable here: an order follows the brackets, as in `Q[x, y], {0}`",
                order.text
            );
            let warning = warning("OrderIsNoVariable", &advice, order.span);
            variables.warnings.extend(warning);
        }
        Ok(variables)
    }

    /// Stable Rust cannot compute with a generic parameter, so the number of variables must be the parameter itself.
    fn check_parameter(&self) -> Result<()> {
        let has_parameter = |family: &&Family| family.bounds().any(|bound| matches!(bound, Bound::Parameter(_)));
        match self.families().find(has_parameter) {
            Some(family) if self.parts.len() > 1 || family.parameter().is_none() => Err(family.misused_parameter()),
            _ => Ok(()),
        }
    }

    /// The variables that are in no family.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.parts.iter().flat_map(|part| if let Part::Names(names) = part { &names[..] } else { &[] })
    }

    pub fn families(&self) -> impl Iterator<Item = &Family> {
        self.parts.iter().filter_map(|part| if let Part::Family(family) = part { Some(family) } else { None })
    }

    /// The first few, for a message.
    pub fn summary(&self) -> String {
        const SHOWN: usize = 12;
        let families = self.families().map(|family| format!("{}[..]", family.name.text));
        let mut names = Vec::from_iter(self.names().map(|name| name.text.clone()).chain(families).take(SHOWN + 1));
        names.iter_mut().skip(SHOWN).for_each(|name| *name = "...".into());
        names.join(", ")
    }

    fn part(&mut self, entry: Entry<'_>, generics: &Generics) -> Result<Part> {
        let tokens = &entry.tokens[usize::from(is_punct(entry.tokens.first(), '#') && entry.tokens.len() > 1)..];
        let is_range = tokens.len() > 1 && starts_with(&tokens[1..], ['.', '.']);
        match tokens {
            [TokenTree::Literal(text)] => {
                Err(Error::new(text.span(), "a variable is a name without quotes, as in `Q[x, y]`"))
            }
            [name] => Ok(Part::Names(vec![Name::parse(name)?])),
            [name, lists @ ..] if lists.iter().all(|list| inside(Some(list), Delimiter::Bracket).is_some()) => {
                Family::parse(Name::parse(name)?, lists, generics).map(Part::Family)
            }
            [first, _, _, end] if is_range && identifier(end).is_some() => self.range(first, end, false),
            [first, _, _, sign, last] if is_range && is_punct(Some(sign), '=') && identifier(last).is_some() => {
                self.range(first, last, true)
            }
            _ => Err(Error::new(tokens.get(1).map_or(entry.start(), TokenTree::span), misspelt(tokens))),
        }
    }

    fn range(&mut self, first: &TokenTree, end: &TokenTree, inclusive: bool) -> Result<Part> {
        let (first, end) = (Name::parse(first)?, Name::parse(end)?);
        let names = range(&first, &end, inclusive)?;
        if let Some(family) = matrix(&first, &end).filter(|_| inclusive) {
            let advice = format!(
                "this range counts through {} variables, from `{}` to `{}`: for the entries of a matrix, write `{family}`",
                names.len(),
                first.text,
                end.text
            );
            self.warnings.extend(warning("RangeIsNoMatrix", &advice, first.span));
        }
        Ok(Part::Names(names))
    }
}

impl Part {
    /// The number of variables, if literals give it.
    pub fn count(&self) -> Option<u64> {
        match self {
            Self::Names(names) => Some(names.len() as u64),
            Self::Family(family) => family.count(),
        }
    }
}

/// The family that a range such as `a11..=a33` seems to mean.
fn matrix(first: &Name, last: &Name) -> Option<String> {
    let (stem, start) = [("11", 1), ("00", 0)]
        .into_iter()
        .find_map(|(digits, start)| Some((first.text.strip_suffix(digits)?, start)))?;
    let digits = Vec::from_iter(last.text.strip_prefix(stem)?.chars().filter_map(|c| c.to_digit(10)));
    let [rows, columns] = digits[..] else { return None };
    // A range from `x00` is as likely to be padded with zeros.
    let is_likely = rows > start && columns > start && (start == 1 || rows == columns && rows < 9);
    (is_likely && !stem.ends_with(|c: char| c.is_ascii_digit()))
        .then(|| format!("{stem}[{start}..={rows}, {start}..={columns}]"))
}

/// The fix for an entry that is no name, range or family.
fn misspelt(tokens: &[TokenTree]) -> String {
    let name = tokens.first().and_then(identifier).map_or("x".into(), |name| name.to_string());
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if let Some(indices) = [Delimiter::Parenthesis, Delimiter::Brace].iter().find_map(|&it| inside(tokens.last(), it)) {
        let indices = spelling(&indices).replace("..=", "..").replace("..", "..=");
        format!("a family has its ranges in square brackets, as in `{}[{indices}]`", stem.trim_end_matches('_'))
    } else if let Some(last) =
        tokens.last().filter(|_| tokens.len() > 3).and_then(|it| whole_number(std::slice::from_ref(it)))
    {
        format!("each end of a range is a name: write `{name}..={stem}{last}`, or a family, as in `{stem}[1..={last}]`")
    } else if tokens.iter().any(|token| is_punct(Some(token), '.') || is_punct(Some(token), '-')) {
        "write a range as `x1..=x5`, or a family as `x[1..=5]`".into()
    } else if tokens.iter().any(|token| is_punct(Some(token), '>')) {
        "the first variable is the greatest: list them with commas, as in `Q[x, y]`".into()
    } else {
        "expected names, ranges and families with commas between them, as in `Q[x, a0..=a9, b[0..4]]`".into()
    }
}

fn range(first: &Name, end: &Name, inclusive: bool) -> Result<Vec<Name>> {
    let ((stem, start), (end_stem, stop)) = (numbered(first)?, numbered(end)?);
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
        _ => Err(Error::new(
            name.span,
            "each end of a range needs a number of one to nine digits, as in `a0..=a9`; list letters one by one",
        )),
    }
}
