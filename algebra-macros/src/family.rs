//! A family of variables where it is declared: `x[0..4]` or `a[1..=2, 1..=N]`.

use std::ops::RangeInclusive;

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Error, Expr, Generics, Result, Type};

use crate::label::Name;
use crate::rust::Code;
use crate::tokens::{
    Entry, identifier, inside, is_punct, is_word, leaves, mentions, spelling, split, starts_with, stream, whole_number,
};

pub enum Bound {
    Literal(u64),
    /// A generic parameter of the ring.
    Parameter(Ident),
    /// Any other expression, which the compiler evaluates in the user's scope.
    Constant(TokenStream),
}

pub struct Range {
    pub first: Bound,
    pub bound: Bound,
    pub is_inclusive: bool,
}

pub struct Family {
    pub name: Name,
    pub ranges: Vec<Range>,
}

impl Family {
    /// `a[0..2][0..3]` is `a[0..2, 0..3]`.
    pub fn parse(name: Name, lists: &[TokenTree], generics: &Generics) -> Result<Self> {
        let mut family = Self { name, ranges: Vec::new() };
        for list in lists {
            let tokens = inside(Some(list), Delimiter::Bracket).unwrap_or_default();
            let mut entries = split(&tokens, &[',']);
            entries.extend(entries.is_empty().then(|| Entry { tokens: &[], end: list.span() }));
            for entry in entries {
                let range = family.range(entry, generics)?;
                if range.count() == Some(0) {
                    return Err(Error::new(entry.start(), "this range holds no index: count upwards, as in `x[0..4]`"));
                }
                family.ranges.push(range);
            }
        }
        Ok(family)
    }

    fn range(&self, entry: Entry<'_>, generics: &Generics) -> Result<Range> {
        // A whole range may come as one fragment of the user's macro.
        let fragment = inside(entry.tokens.first().filter(|_| entry.tokens.len() == 1), Delimiter::None);
        let (tokens, name) = (fragment.as_deref().unwrap_or(entry.tokens), &self.name.text);
        let Some(dots) = (0..tokens.len()).find(|&place| starts_with(&tokens[place..], ['.', '.'])) else {
            let is_count =
                syn::parse2::<Expr>(stream(tokens)).is_ok() && whole_number(tokens).is_none_or(|count| count > 1);
            let count = if is_count { spelling(tokens) } else { "4".into() };
            let message =
                format!("a family needs the range of each index: write `{name}[0..{count}]` or `{name}[1..={count}]`");
            return Err(Error::new(entry.start(), message));
        };
        let is_inclusive = is_punct(tokens.get(dots + 2), '=');
        let bound = |bound| self.bound(Entry { tokens: bound, end: tokens[dots].span() }, generics);
        Ok(Range {
            first: bound(&tokens[..dots])?,
            bound: bound(&tokens[dots + 2 + usize::from(is_inclusive)..])?,
            is_inclusive,
        })
    }

    fn bound(&self, entry: Entry<'_>, generics: &Generics) -> Result<Bound> {
        let (tokens, code) = (entry.tokens, stream(entry.tokens));
        let parameter = tokens.first().filter(|_| tokens.len() == 1).and_then(identifier);
        let message = match whole_number(tokens) {
            Some(number) => return Ok(Bound::Literal(number)),
            None if let Some(name) = parameter.filter(|name| mentions(name, generics)) => {
                let is_usize = |ty: &Type| leaves(ty.to_token_stream()).iter().any(|word| is_word(Some(word), "usize"));
                if generics.const_params().any(|it| it.ident == name && is_usize(&it.ty)) {
                    return Ok(Bound::Parameter(name));
                }
                "declare this parameter as a constant, as in `ring!(R<const N: usize> = Q[x[0..N]])`"
            }
            None if mentions(&code, generics) => return Err(self.misused_parameter()),
            None if is_punct(tokens.first(), '-') => "an index cannot be negative: shift the range to start at 0",
            None if leaves(code.clone()).iter().any(|token| is_punct(Some(token), '^')) => {
                "here Rust reads `^` as XOR: write a power as `1 << 3` or `2usize.pow(3)`"
            }
            None if syn::parse2::<Expr>(code.clone()).is_ok() => {
                return Ok(Bound::Constant(Code::assemble(tokens).tokens));
            }
            None => "a range has two ends with `..` or `..=` between them, as in `x[0..4]` or `x[1..=4]`",
        };
        Err(Error::new(entry.start(), message))
    }

    pub fn misused_parameter(&self) -> Error {
        let name = &self.name.text;
        let message = format!(
            "a generic parameter must be the number of all the ring's variables: write `[{name}[0..N]]` or \
             `[{name}[1..=N]]` alone, or use a `const` item as the bound"
        );
        Error::new(self.name.span, message)
    }

    pub fn bounds(&self) -> impl Iterator<Item = &Bound> {
        self.ranges.iter().flat_map(|range| [&range.first, &range.bound])
    }

    /// The number of members, if literals give it.
    pub fn count(&self) -> Option<u64> {
        self.ranges.iter().try_fold(1u64, |count, range| Some(count.saturating_mul(range.count()?)))
    }

    /// The generic parameter that is the number of members.
    pub fn parameter(&self) -> Option<&Ident> {
        match &self.ranges[..] {
            [Range { first: Bound::Literal(first), bound: Bound::Parameter(name), is_inclusive }] => {
                (*first == u64::from(*is_inclusive)).then_some(name)
            }
            _ => None,
        }
    }
}

impl Range {
    /// The indices, if literals give them.
    pub fn literals(&self) -> Option<RangeInclusive<u64>> {
        let Bound::Literal(first) = self.first else { return None };
        Some(first..=first + self.count()?.checked_sub(1)?)
    }

    fn count(&self) -> Option<u64> {
        let (Bound::Literal(first), Bound::Literal(bound)) = (&self.first, &self.bound) else { return None };
        Some(bound.checked_sub(*first).map_or(0, |difference| difference.saturating_add(self.is_inclusive.into())))
    }
}
