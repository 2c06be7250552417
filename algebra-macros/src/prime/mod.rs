//! The prime of `Fp<...>` in a declaration, where `^` is a power.

mod arithmetic;
mod primality;
mod spelling;

use num_bigint::BigUint;
use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use syn::{Error, Result};

pub use arithmetic::prime;
pub use spelling::with_known_fields;

use crate::tokens::{identifier, is_punct, leaves};

/// The tokens of a type, with each prime that is written as arithmetic replaced by its value. Rust would read
/// `Fp<{2^16 + 1}>` as `Fp<19>`, so any `^` that is left is refused.
pub fn with_values(mut rest: &[TokenTree]) -> Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while let [first, after @ ..] = rest {
        tokens.extend([first.clone()]);
        rest = after;
        if identifier(first).is_some_and(|word| word == "Fp")
            && is_punct(after.first(), '<')
            && let Some(close) = after.iter().position(|token| is_punct(Some(token), '>'))
            && is_arithmetic(&after[1..close])
        {
            tokens.extend([after[0].clone(), word(&after[1..close])?.into()]);
            rest = &after[close..];
        }
    }
    match caret(tokens.clone()) {
        Some(caret) => Err(Error::new(
            caret.span(),
            "here Rust reads `^` as XOR: write a prime without braces, as in `Fp<2^16 + 1>`",
        )),
        None => Ok(tokens),
    }
}

fn caret(tokens: TokenStream) -> Option<TokenTree> {
    leaves(tokens).into_iter().find(|token| is_punct(Some(token), '^'))
}

/// Whether Rust would refuse or misread these tokens as a constant.
fn is_arithmetic(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => caret(group.stream()).is_some(),
        [TokenTree::Group(group), ..] if group.delimiter() == Delimiter::Brace => false,
        [TokenTree::Literal(literal)] => literal.to_string().parse::<BigUint>().is_ok_and(|value| value.bits() > 64),
        [TokenTree::Literal(_) | TokenTree::Group(_), _, ..] => true,
        _ => false,
    }
}

fn word(tokens: &[TokenTree]) -> Result<Literal> {
    const TOO_LARGE: &str = "a prime above 2^64 needs a field of its own, as in `field!(F = Fp<2^255 - 19>)`: use that";
    let (place, tokens) = (tokens[0].span(), TokenStream::from_iter(tokens.iter().cloned()));
    let value = u64::try_from(prime(tokens.clone(), place)?).map_err(|_| Error::new_spanned(tokens, TOO_LARGE))?;
    let mut literal = Literal::u64_unsuffixed(value);
    literal.set_span(place);
    Ok(literal)
}
