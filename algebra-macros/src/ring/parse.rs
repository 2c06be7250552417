//! The syntax of a ring's declaration.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Generics, Ident, LitStr, Result, Token, Type, bracketed, parenthesized, token};

use crate::poly;
use crate::prime::{with_known_fields, with_values};
use crate::tokens::{Library, identifier, inside, is_punct, spelling};
use crate::variables::Variables;

pub struct Definition {
    /// The coefficients, or the whole representation.
    pub base: Type,
    pub form: Form,
    pub variables: Variables,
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

pub fn definition(library: &Library, rest: TokenStream, generics: &Generics) -> Result<Definition> {
    let tokens = with_known_fields(&Vec::from_iter(rest))?;
    let list = tokens.iter().position(|token| inside(Some(token), Delimiter::Bracket).is_some());
    let (base, rest) = tokens.split_at(list.unwrap_or(0));
    if let Some(error) = foreign_form(&tokens[..list.unwrap_or(tokens.len())], list.is_some()) {
        return Err(error);
    }
    let parse = |input: ParseStream| Definition::parse(input, library, generics);
    parse.parse2(with_values(base)?.into_iter().chain(rest.iter().cloned()).collect())
}

/// The fix for coefficients in a form that only another system reads. `tokens` stop before any square brackets.
fn foreign_form(tokens: &[TokenTree], has_list: bool) -> Option<Error> {
    let [equals, base @ ..] = tokens else { return None };
    let message = match base {
        _ if !is_punct(Some(equals), '=') => return None,
        [TokenTree::Literal(_), ..] => {
            "name the coefficients: `Q` for characteristic 0, or `Fp<7>`, as in `ring!(R = Q[x, y])`".into()
        }
        [.., name, last] if identifier(name).is_some() || is_punct(Some(name), '>') => {
            let arguments = inside(Some(last), Delimiter::Parenthesis)?;
            if !has_list {
                "the variables go in square brackets after the coefficients, as in `ring!(R = Q[x, y], Lex)`".into()
            } else if arguments.first().is_none_or(|first| identifier(first).is_none())
                || arguments.iter().any(|it| matches!(it, TokenTree::Group(_)))
            {
                "name the coefficients, as `Q` or `Fp<7>`; for a root, declare `field!(K = Q[a] / (#a^2 - 2));` first"
                    .into()
            } else {
                let field = spelling(base);
                format!(
                    "declare these coefficients first: `field!(K = {field}); ring!(R = K[x, y]);`; a constant prime goes in `Fp<P>`"
                )
            }
        }
        _ => return None,
    };
    Some(Error::new(base[0].span(), message))
}

/// The order after the comma. One in quotes, or after `order =`, may have the name that another system gives it.
fn order(input: ParseStream, library: &Library) -> Result<Type> {
    let is_keyword =
        input.peek(Ident) && (input.peek2(Token![=]) || input.peek2(Token![:]) && !input.peek2(Token![::]));
    if is_keyword {
        input.parse::<Ident>()?;
        while input.peek(Token![=]) || input.peek(Token![:]) || input.peek(Token![>]) {
            input.parse::<TokenTree>()?;
        }
    }
    let usage = |place: Span| Error::new(place, "expected an order, such as `Grevlex`, `Grlex`, `Lex` or `Elim<2>`");
    let place = input.span();
    let name = match input.fork().parse::<Ident>() {
        _ if input.peek(LitStr) => Some(input.fork().parse::<LitStr>()?.value()),
        Ok(name) if is_keyword && name.to_string().starts_with(char::is_lowercase) => Some(name.to_string()),
        _ => None,
    };
    let known = match name.as_deref() {
        Some("Dp") => "Grlex",
        Some(name) => match name.to_lowercase().as_str() {
            "lex" | "lp" | "plex" => "Lex",
            "grlex" | "deglex" | "glex" => "Grlex",
            "grevlex" | "degrevlex" | "dp" | "drl" => "Grevlex",
            _ => return Err(usage(place)),
        },
        None => return input.parse().ok().filter(|_| !input.peek(token::Paren)).ok_or_else(|| usage(place)),
    };
    input.parse::<TokenTree>()?;
    let (path, known) = (library.at(place), Ident::new(known, place));
    Ok(Type::Verbatim(quote_spanned!(place=> #path::order::#known)))
}

impl Definition {
    fn parse(input: ParseStream, library: &Library, generics: &Generics) -> Result<Self> {
        input.parse::<Token![=]>().map_err(|_| expected(input, "`=` after the name of the ring"))?;
        if input.is_empty() || input.peek(token::Bracket) {
            return Err(expected(input, "the coefficients"));
        }
        let base = input.call(Type::without_plus).map_err(|_| expected(input, "the coefficients"))?;
        let relabelled = input.parse::<Option<Token![as]>>()?.is_some();
        if !input.peek(token::Bracket) {
            return Err(expected(input, "the variables in square brackets"));
        }
        let list;
        let brackets = bracketed!(list in input).span.join();
        let variables = Variables::parse(list.parse()?, brackets, generics)?;
        let relations = input.parse::<Option<Token![/]>>()?.map(|_| relations(input)).transpose()?;
        if input.peek(token::Bracket) {
            return Err(input.error("declare the inner ring first: `ring!(A = Q[t]); ring!(R = A[x, y]);`"));
        }
        let mut order = None;
        if input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
            if relabelled {
                return Err(input.error("the representation before `as` has its own order: remove this one"));
            }
            order = Some(Box::new(self::order(input, library)?));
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
        let message = "expected relations in round brackets, as in `Q[x] / (#x^2)`; an ideal in a variable needs `with_quotient!`";
        return Err(input.error(message));
    }
    let list;
    parenthesized!(list in input);
    poly::parse_relations(list.parse()?)
}
