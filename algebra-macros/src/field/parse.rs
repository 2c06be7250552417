//! The syntax of a field's declaration.

use num_bigint::BigUint;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::{Error, Generics, Result, Type};

use crate::poly;
use crate::prime::{prime, with_known_fields, with_values};
use crate::tokens::{identifier, is_punct};
use crate::variables::Variables;

pub enum Definition {
    /// `Fp<2^255 - 19>`.
    Prime(BigUint),
    /// `Q[a] / (#a^2 - 2)`.
    Algebraic { base: Type, generator: Variables, modulus: Box<poly::Input> },
    /// `Q(s, t)`.
    Fraction { base: Type, variables: Variables },
}

fn usage(place: Span) -> Error {
    Error::new(place, "expected a field, as in `K = Q[a] / (#a^2 - 2)`, `K = Q(s, t)` or `K = Fp<2^255 - 19>`")
}

pub fn definition(rest: TokenStream, name: Span) -> Result<Definition> {
    let mut tokens: Vec<_> = rest.into_iter().collect();
    tokens.pop_if(|last| is_punct(Some(last), ';'));
    // A whole type, such as `Fp<7>`, may come as one fragment of the user's macro.
    if let [_, TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        let inner = group.stream();
        tokens.splice(1.., inner);
    }
    let tokens = with_known_fields(&tokens)?;
    if !is_punct(tokens.first(), '=') {
        return Err(usage(tokens.first().map_or(name, TokenTree::span)));
    }
    let is = |token: &TokenTree, symbol| is_punct(Some(token), symbol);
    let base = |tokens: &[TokenTree]| {
        syn::parse2(with_values(tokens)?).map_err(|_| usage(tokens.first().map_or(name, TokenTree::span)))
    };
    match &tokens[1..] {
        [below @ .., TokenTree::Group(list), slash, TokenTree::Group(modulus)]
            if list.delimiter() == Delimiter::Bracket
                && is(slash, '/')
                && modulus.delimiter() == Delimiter::Parenthesis =>
        {
            let generator = Variables::parse(list.stream(), list.span(), &Generics::default())?;
            if let Some(second) = generator.names().nth(1).or(generator.families().next().map(|family| &family.name)) {
                let message = "a field adjoins one root: declare `K = Q[a] / (...)`, and then `L = K[b] / (...)`";
                return Err(Error::new(second.span, message));
            }
            let relations = Box::new(poly::parse_relations(modulus.stream())?);
            if relations.starts.len() != 1 || relations.has_family {
                let place = relations.starts.get(1).copied().unwrap_or(modulus.span());
                return Err(Error::new(place, "a field has one modulus, as in `Q[a] / (#a^2 - 2)`"));
            }
            Ok(Definition::Algebraic { base: base(below)?, generator, modulus: relations })
        }
        [below @ .., TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
            Ok(Definition::Fraction {
                base: base(below)?,
                variables: Variables::parse(list.stream(), list.span(), &Generics::default())?,
            })
        }
        [word, open, number @ .., close]
            if identifier(word).is_some_and(|word| word == "Fp") && is(open, '<') && is(close, '>') =>
        {
            prime(number.iter().cloned().collect(), close.span()).map(Definition::Prime)
        }
        other => Err(usage(other.last().map_or(name, TokenTree::span))),
    }
}
