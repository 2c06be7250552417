//! The syntax of a ring's declaration.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token, Type, bracketed, parenthesized, token};

use crate::label::Name;
use crate::prime::with_values;
use crate::{poly, variables};

pub struct Definition {
    /// The coefficients, or the whole representation.
    pub base: Type,
    pub form: Form,
    pub variables: Vec<Name>,
    /// What follows `/`.
    pub relations: Option<poly::Input>,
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

pub fn definition(rest: TokenStream) -> Result<Definition> {
    let tokens: Vec<_> = rest.into_iter().collect();
    let is_list =
        |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket);
    let (base, rest) = tokens.split_at(tokens.iter().position(is_list).unwrap_or(0));
    syn::parse2(with_values(base)?.into_iter().chain(rest.iter().cloned()).collect())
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
        let relations = input.parse::<Option<Token![/]>>()?.map(|_| relations(input)).transpose()?;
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
        if input.peek(Token![/]) {
            return Err(input.error("the relations go in one list, before the order: `Q[x, y] / (#x^2, #y^2), Lex`"));
        }
        input.parse::<Option<Token![;]>>()?;
        if !input.is_empty() {
            return Err(expected(input, "one ring, with at most a comma and an order after its variables"));
        }
        let form = if relabelled { Form::Relabelled } else { Form::Sparse { order } };
        Ok(Self { base, form, variables, relations })
    }
}

fn relations(input: ParseStream) -> Result<poly::Input> {
    if !input.peek(token::Paren) {
        let message =
            "expected relations in brackets, as in `Q[x] / (#x^2)`; an ideal in a variable needs `with_quotient!`";
        return Err(input.error(message));
    }
    let list;
    parenthesized!(list in input);
    poly::parse_relations(list.parse()?)
}
