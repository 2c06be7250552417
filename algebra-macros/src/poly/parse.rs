//! The lists around polynomials: the ring before the colon, entries, equations and families of them.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::{Error, Result, Type};

use super::clauses::Clauses;
use super::expression::expression;
use super::program::{Operator, Program};
use crate::tokens::{Entry, inside, is_punct, is_word, spelling, split, starts_with, stream, whole_number};
use crate::variables::Variables;

pub struct Input {
    pub ring: Option<Type>,
    pub program: Program,
    /// The first token of each entry.
    pub starts: Vec<Span>,
    /// Whether an entry has clauses, and so gives any number of polynomials.
    pub has_family: bool,
}

impl Input {
    /// Fails at the first name that is not among those of the ring or field that is being declared.
    pub fn check_variables(&self, owner: &Ident, declared: &Variables) -> Result<()> {
        let mut plain = self.program.lookups.fixed.iter().filter(|used| used.1.is_empty()).map(|used| &used.0);
        let Some(stranger) = plain.find(|used| declared.names().all(|own| own.text != used.text)) else {
            return Ok(());
        };
        let fix = format!("use one of `{}`, or declare it", declared.summary());
        Err(Error::new(stranger.span, format!("`{owner}` has no variable `{}`: {fix}", stranger.text)))
    }
}

/// The input of `poly!`.
pub fn parse_polynomial(input: TokenStream) -> Result<Input> {
    let tokens = Vec::from_iter(input);
    let (ring, tokens) = ring_and_rest(&tokens)?;
    match split(tokens, &[',', ';'])[..] {
        [] => Err(Error::new(Span::call_site(), "expected a polynomial; zero is `poly!(0)`")),
        [entry] => {
            let mut program = Program::default();
            expression(&mut program, entry, 0)?;
            program.end_polynomial();
            Ok(Input { ring, program, starts: vec![entry.start()], has_family: false })
        }
        [first, second, ..] => Err(Error::new(first.end, second_entry(first, second))),
    }
}

/// What a comma in `poly!` may have been meant for.
fn second_entry(first: Entry<'_>, second: Entry<'_>) -> String {
    let number = |token: Option<&TokenTree>| token.and_then(|token| whole_number(std::slice::from_ref(token)));
    if let Some(ring) = [first, second].iter().find(|entry| is_ring(entry.tokens)) {
        format!("a ring goes first, before a colon: write `poly!({}: ...)`", spelling(ring.tokens))
    } else if number(first.tokens.last()).and(number(second.tokens.first())).is_some() {
        "this comma stands between digits: write a decimal with a point, as `1.5`, and thousands as `1_000`".into()
    } else if second.tokens.is_empty()
        || ['+', '*', '/', '^'].iter().any(|&sign| is_punct(second.tokens.first(), sign))
        || matches!(first.tokens.last(), None | Some(TokenTree::Punct(_)))
    {
        "this separator cuts the polynomial in two: remove it".into()
    } else {
        "`poly!` takes one polynomial: put an operator in place of this separator, or use `ideal!` for several".into()
    }
}

/// Whether tokens are a type whose name is capitalised.
fn is_ring(tokens: &[TokenTree]) -> bool {
    syn::parse2::<syn::TypePath>(stream(tokens)).is_ok_and(|ty| {
        ty.path.segments.last().is_some_and(|last| last.ident.to_string().starts_with(char::is_uppercase))
    })
}

/// The input of `ideal!`.
pub fn parse_system(input: TokenStream) -> Result<Input> {
    let tokens = Vec::from_iter(input);
    let (ring, tokens) = ring_and_rest(&tokens)?;
    let list = inside(tokens.first().filter(|_| tokens.len() == 1), Delimiter::Bracket);
    let mut input = Input { ring, program: Program::default(), starts: Vec::new(), has_family: false };
    for entry in split(list.as_deref().unwrap_or(tokens), &[',', ';']) {
        let (body, clauses) = Clauses::split(entry)?;
        input.has_family |= clauses.is_some();
        input.program.repeat(clauses, |program| equation(program, body))?;
        input.starts.push(entry.start());
    }
    Ok(input)
}

/// The relations after the `/` of a declaration.
pub fn parse_relations(input: TokenStream) -> Result<Input> {
    let relations = parse_system(input)?;
    match &relations.ring {
        Some(ring) => Err(Error::new(ring.span(), "the relations are in the ring that is declared: remove this name")),
        None => Ok(relations),
    }
}

/// A polynomial, or an equation as its left side less its right.
fn equation(program: &mut Program, entry: Entry<'_>) -> Result<()> {
    let (left, right) = sides(entry);
    let facts = expression(program, left, 0)?;
    if let Some(right) = right {
        if let (first, Some(_)) = sides(right) {
            expression(program, first, 0)?;
            return Err(Error::new(first.end, "a second `=` in one equation: write `a = b, b = c`, with a comma"));
        }
        let other = expression(program, right, 0)?;
        program.apply(facts, Operator::Subtract, left.end, other)?;
    }
    program.end_polynomial();
    Ok(())
}

/// What stands before and after the first `=` or `==`.
fn sides(entry: Entry<'_>) -> (Entry<'_>, Option<Entry<'_>>) {
    let tokens = entry.tokens;
    let is_sign = |&place: &usize| {
        let ends = |first| place > 0 && starts_with(&tokens[place - 1..], [first, '=']);
        !['<', '>', '!', '.'].into_iter().any(ends) && !starts_with(&tokens[place..], ['=', '>'])
    };
    let Some(place) = tokens.iter().position(|token| is_punct(Some(token), '=')).filter(is_sign) else {
        return (entry, None);
    };
    let length = 1 + usize::from(starts_with(&tokens[place..], ['=', '=']));
    (
        Entry { tokens: &tokens[..place], end: tokens[place].span() },
        Some(Entry { tokens: &tokens[place + length..], ..entry }),
    )
}

/// The ring before the colon, if there is one, and what follows it.
pub fn ring_and_rest(tokens: &[TokenTree]) -> Result<(Option<Type>, &[TokenTree])> {
    let Some(colon) = lone_colon(tokens) else { return Ok((None, tokens)) };
    let is_declaration = inside(tokens[..colon].last(), Delimiter::Bracket).is_some();
    let message = match is_declaration {
        true => "declare the ring first, as in `ring!(R = Q[x, y]);`, and write its name before the `:`",
        false => "a ring goes first, before a colon, as in `poly!(R: #x + 1)`",
    };
    let ring = syn::parse2(stream(&tokens[..colon])).map_err(|_| Error::new(tokens[colon].span(), message))?;
    Ok((Some(ring), &tokens[colon + 1..]))
}

/// The first colon before any clause that is not part of `::`.
pub fn lone_colon(tokens: &[TokenTree]) -> Option<usize> {
    let mut place = 0;
    while !is_word(tokens.get(place), "for") {
        if let TokenTree::Punct(punct) = tokens.get(place)?
            && punct.as_char() == ':'
        {
            if punct.spacing() == Spacing::Alone || !is_punct(tokens.get(place + 1), ':') {
                return Some(place);
            }
            place += 1;
        }
        place += 1;
    }
    None
}
