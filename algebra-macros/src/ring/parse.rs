//! The syntax of a ring's declaration.

use proc_macro2::TokenStream;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, Generics, Ident, Result, Token, Type, Visibility, bracketed, token};

use super::variables;
use crate::label::Name;

/// What stands before `=`.
pub struct Head {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    /// The rest, which is parsed apart so that a mistake in it leaves the name declared.
    pub rest: TokenStream,
}

pub struct Definition {
    /// The coefficients, or the whole representation.
    pub base: Type,
    pub form: Form,
    pub variables: Vec<Name>,
}

pub enum Form {
    /// `Q[x, y]` or `Q[x, y], Lex`.
    Sparse { order: Option<Box<Type>> },
    /// `Unipol<Q> as [t]`.
    Relabelled,
}

fn expected(input: ParseStream, what: &str) -> Error {
    Error::new(input.span(), format!("expected {what}, as in `ring!(R = Q[x, y], Lex)`"))
}

impl Parse for Head {
    fn parse(input: ParseStream) -> Result<Self> {
        Ok(Self {
            attributes: input.call(Attribute::parse_outer)?,
            visibility: input.parse()?,
            name: input
                .parse()
                .ok()
                .filter(|name: &Ident| name != "$crate")
                .ok_or_else(|| expected(input, "the name of the ring"))?,
            generics: input.parse()?,
            rest: input.parse()?,
        })
    }
}

impl Parse for Definition {
    fn parse(input: ParseStream) -> Result<Self> {
        input.parse::<Token![=]>().map_err(|_| expected(input, "`=` after the name of the ring"))?;
        if input.is_empty() || input.peek(token::Bracket) {
            return Err(expected(input, "the coefficients"));
        }
        let base = input.call(Type::without_plus)?;
        let relabelled = input.parse::<Option<Token![as]>>()?.is_some();
        if !input.peek(token::Bracket) {
            return Err(expected(input, "the variables in square brackets"));
        }
        let list;
        let brackets = bracketed!(list in input).span.join();
        let variables = variables::parse(list.parse()?, brackets)?;
        if input.peek(Token![/]) {
            return Err(input.error("quotient rings are not supported: reduce by a Gröbner basis of the relations"));
        }
        if input.peek(token::Bracket) {
            return Err(input.error("declare the inner ring first: `ring!(A = Q[t]); ring!(R = A[x, y]);`"));
        }
        let mut order = None;
        if input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            if relabelled {
                return Err(input.error("the representation before `as` has its own order: remove this one"));
            }
            order = Some(input.parse()?);
            input.parse::<Option<Token![,]>>()?;
        }
        input.parse::<Option<Token![;]>>()?;
        if !input.is_empty() {
            return Err(expected(input, "one ring, with at most a comma and an order after its variables"));
        }
        Ok(Self { base, form: if relabelled { Form::Relabelled } else { Form::Sparse { order } }, variables })
    }
}
