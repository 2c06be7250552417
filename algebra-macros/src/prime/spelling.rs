//! Finite fields as other systems spell them: `GF(7)`, `GF(2^8)` and `ZZ/7`.

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Error, Result};

use super::arithmetic::{prime, prime_power, size};
use crate::tokens::{inside, is_punct, is_word, stream};

/// What follows the name in a declaration, with such a field after the `=` spelt our way. None of them is a Rust type.
pub fn with_known_fields(tokens: &[TokenTree]) -> Result<Vec<TokenTree>> {
    let [equals, name, rest @ ..] = tokens else { return Ok(tokens.to_vec()) };
    let is_among = |words: &[&str]| words.iter().any(|word| is_word(Some(name), word));
    let is_number = |tokens: &[TokenTree]| matches!(tokens.first(), Some(TokenTree::Literal(_)));
    let argument = inside(rest.first(), Delimiter::Parenthesis).or_else(|| inside(rest.first(), Delimiter::Bracket));
    let argument = argument.filter(|argument| is_number(argument));
    let (field, length) = match (argument, rest) {
        (Some(argument), _) if is_among(&["GF", "Gf", "FF", "Fq", "FiniteField"]) => (galois(&argument, name)?, 1),
        (Some(argument), _) if is_among(&["Fp", "F"]) => (prime_field(&argument, name)?, 1),
        (Some(argument), _) if is_among(&["Zp", "Zmod", "Integers"]) => (residues(&argument, name)?, 1),
        (_, [slash, modulus, ..]) if is_among(&["Z", "ZZ"]) && is_punct(Some(slash), '/') => {
            // In `Z/7Z`, Rust takes the second `Z` for a suffix of the number.
            let mut bare =
                modulus.to_string().trim_end_matches('Z').parse::<Literal>().map_or(modulus.clone(), Into::into);
            bare.set_span(modulus.span());
            (residues(&[bare], name)?, 2)
        }
        _ => return Ok(tokens.to_vec()),
    };
    Ok([equals.clone()].into_iter().chain(field).chain(rest[length..].iter().cloned()).collect())
}

fn prime_field(number: &[TokenTree], name: &TokenTree) -> Result<TokenStream> {
    let prime: Literal = prime(stream(number), name.span())?.to_string().parse()?;
    Ok(quote_spanned!(name.span()=> Fp<#prime>))
}

fn residues(number: &[TokenTree], name: &TokenTree) -> Result<TokenStream> {
    let modulus = size(stream(number), name.span())?;
    let message =
        format!("{modulus} is not prime, so the integers modulo it are not a field: use a prime, or compute over `Z`");
    prime_field(number, name).map_err(|_| Error::new_spanned(stream(number), message))
}

fn galois(number: &[TokenTree], name: &TokenTree) -> Result<TokenStream> {
    if number.iter().any(|token| is_punct(Some(token), ',')) {
        return Err(Error::new(name.span(), "a finite field is `Fp<7>`, or `Gf<2, 8>` for that of size 2^8"));
    }
    let size = size(stream(number), name.span())?;
    match prime_power(&size) {
        Some((_, 1)) => prime_field(number, name),
        Some((prime, degree)) => {
            let (prime, degree): (Literal, _) = (prime.to_string().parse()?, Literal::u32_unsuffixed(degree));
            Ok(quote_spanned!(name.span()=> Gf<#prime, #degree>))
        }
        None => Err(Error::new_spanned(
            stream(number),
            format!("no field has {size} elements: use a prime or a power of one"),
        )),
    }
}
