//! The syntax of a field's declaration.

use num_bigint::BigUint;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Ident, Result, Type, Visibility};

use super::number::prime;
use crate::label::Name;
use crate::ring::variables;
use crate::tokens::{identifier, is_punct};

/// What stands before `=`.
pub struct Head {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// The rest, which is parsed apart so that a mistake in it leaves the name declared.
    pub rest: TokenStream,
}

pub enum Definition {
    /// `Fp<2^255 - 19>`.
    Prime(BigUint),
    /// `Q[a] / (#a^2 - 2)`.
    Algebraic { base: Type, generator: Name, modulus: TokenStream },
    /// `Q(s, t)`.
    Fraction { base: Type, variables: Vec<Name> },
}

impl Parse for Head {
    fn parse(input: ParseStream) -> Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let name = input.parse().ok().filter(|name: &Ident| name != "$crate");
        let name = name.ok_or_else(|| input.error("expected the name of the field, as in `field!(K = Q(t))`"))?;
        Ok(Self { attributes, visibility, name, rest: input.parse()? })
    }
}

fn usage(place: Span) -> Error {
    Error::new(place, "expected a field, as in `K = Q[a] / (#a^2 - 2)`, `K = Q(s, t)` or `K = Fp<2^255 - 19>`")
}

pub fn definition(rest: TokenStream, name: Span) -> Result<Definition> {
    let mut tokens: Vec<_> = rest.into_iter().collect();
    tokens.pop_if(|last| is_punct(Some(last), ';'));
    if is_punct(tokens.first(), '<') {
        return Err(Error::new(tokens[0].span(), "a field has no parameters: declare one for each field below"));
    }
    if !is_punct(tokens.first(), '=') {
        return Err(usage(tokens.first().map_or(name, TokenTree::span)));
    }
    let is = |token: &TokenTree, symbol| is_punct(Some(token), symbol);
    let base = |tokens: &[TokenTree]| {
        syn::parse2(tokens.iter().cloned().collect()).map_err(|_| usage(tokens.first().map_or(name, TokenTree::span)))
    };
    match &tokens[1..] {
        [below @ .., TokenTree::Group(list), slash, TokenTree::Group(modulus)]
            if list.delimiter() == Delimiter::Bracket
                && is(slash, '/')
                && modulus.delimiter() == Delimiter::Parenthesis =>
        {
            let mut names = variables::parse(list.stream(), list.span())?;
            if let Some(second) = names.get(1) {
                let message = "a field adjoins one root: declare `K = Q[a] / (...)`, and then `L = K[b] / (...)`";
                return Err(Error::new(second.span, message));
            }
            Ok(Definition::Algebraic { base: base(below)?, generator: names.remove(0), modulus: modulus.stream() })
        }
        [below @ .., TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
            Ok(Definition::Fraction { base: base(below)?, variables: variables::parse(list.stream(), list.span())? })
        }
        [word, open, number @ .., close]
            if identifier(word).is_some_and(|word| word == "Fp") && is(open, '<') && is(close, '>') =>
        {
            prime(number.iter().cloned().collect(), close.span()).map(Definition::Prime)
        }
        other => Err(usage(other.last().map_or(name, TokenTree::span))),
    }
}
