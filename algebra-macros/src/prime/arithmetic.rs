//! The prime of `Fp<...>`, as an expression in integers.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitInt, Result, Token, parenthesized, token};

use super::primality::is_prime;

const MOST_BITS: u64 = 4096;

const TOO_LARGE: &str = "this is too large: a prime has at most 4096 bits";

/// The value of the tokens, which must be prime.
pub fn prime(tokens: TokenStream, place: Span) -> Result<BigUint> {
    let value = size(tokens.clone(), place)?;
    let advice = match prime_power(&value) {
        Some((prime, 1)) => return Ok(prime),
        Some((prime, degree)) => format!("the field of that size is `Gf<{prime}, {degree}>`"),
        None => "use a prime".into(),
    };
    Err(Error::new_spanned(tokens, format!("{value} is not prime, so `Fp` of it is not a field: {advice}")))
}

/// The value of the tokens, as the size of a field.
pub fn size(tokens: TokenStream, place: Span) -> Result<BigInt> {
    let value = (|input: ParseStream| whole(input, place)).parse2(bracketed(tokens.clone()))?;
    if value.bits() > MOST_BITS { Err(Error::new_spanned(tokens, TOO_LARGE)) } else { Ok(value) }
}

/// The prime and the exponent, if a number is a power of one prime.
pub fn prime_power(number: &BigInt) -> Option<(BigUint, u32)> {
    let number = number.to_biguint()?;
    let mut roots = (1..=number.bits() as u32).map(|degree| (number.nth_root(degree), degree));
    roots.find(|(root, degree)| root.pow(*degree) == number && is_prime(root))
}

/// With real brackets round each fragment of the user's macro, because `syn` reads through invisible ones.
fn bracketed(tokens: TokenStream) -> TokenStream {
    let visible = |token| match token {
        TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) => {
            let mut visible = Group::new(Delimiter::Parenthesis, bracketed(group.stream()));
            visible.set_span(group.span());
            visible.into()
        }
        other => other,
    };
    tokens.into_iter().map(visible).collect()
}

fn usage(place: Span) -> Error {
    Error::new(place, "expected a prime written with integers, `+`, `-`, `*` and `^`, as in `Fp<2^255 - 19>`")
}

fn whole(input: ParseStream, place: Span) -> Result<BigInt> {
    let mut sum = product(input, place)?;
    while !input.is_empty() {
        if input.parse::<Option<Token![-]>>()?.is_some() {
            sum -= product(input, place)?;
        } else {
            input.parse::<Token![+]>().map_err(|error| usage(error.span()))?;
            sum += product(input, place)?;
        }
    }
    Ok(sum)
}

fn product(input: ParseStream, place: Span) -> Result<BigInt> {
    let mut product = power(input, place)?;
    while let Some(star) = input.parse::<Option<Token![*]>>()? {
        product *= power(input, place)?;
        if product.bits() > 2 * MOST_BITS {
            return Err(Error::new(star.span, TOO_LARGE));
        }
    }
    Ok(product)
}

fn power(input: ParseStream, place: Span) -> Result<BigInt> {
    let start = if input.is_empty() { place } else { input.span() };
    let base = if input.peek(token::Paren) {
        let inner;
        parenthesized!(inner in input);
        whole(&inner, start)?
    } else {
        // A sign would be read as part of the literal, and so bind tighter than `^`.
        let literal = input.parse::<LitInt>().ok().filter(|literal| literal.suffix().is_empty());
        let value = literal.and_then(|literal| literal.base10_parse::<BigInt>().ok());
        value.filter(|value| !value.is_negative()).ok_or_else(|| usage(start))?
    };
    let Some(caret) = input.parse::<Option<Token![^]>>()? else { return Ok(base) };
    let exponent = power(input, place)?;
    if exponent.is_negative() {
        return Err(Error::new(caret.span, "an exponent cannot be negative"));
    }
    let fits = |exponent: &u32| base.is_one() || u64::from(*exponent) * base.bits() <= 4 * MOST_BITS;
    Ok(base.pow(exponent.to_u32().filter(fits).ok_or_else(|| Error::new(caret.span, TOO_LARGE))?))
}
