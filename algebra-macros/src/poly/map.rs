//! `hom!`, `eval!` and `subst!`: values for variables, by name.

use std::collections::HashSet;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result, Type};

use super::clauses::Clauses;
use super::expand::{Output, run, start};
use super::expression::expression;
use super::lookup::Lookups;
use super::parse::lone_colon;
use super::program::{Program, Step};
use crate::label::Name;
use crate::mention::Mention;
use crate::rust::{Code, variable_in};
use crate::tokens::{Entry, Library, is_punct, ours_at, split, starts_with, stream};

pub fn expand_hom(library: &Library, input: TokenStream) -> TokenStream {
    hom(library, &Vec::from_iter(input)).unwrap_or_else(Error::into_compile_error)
}

pub fn expand_eval(library: &Library, input: TokenStream) -> TokenStream {
    eval(library, &Vec::from_iter(input)).unwrap_or_else(Error::into_compile_error)
}

pub fn expand_subst(library: &Library, input: TokenStream) -> TokenStream {
    subst(library, &Vec::from_iter(input)).unwrap_or_else(Error::into_compile_error)
}

fn hom(library: &Library, tokens: &[TokenTree]) -> Result<TokenStream> {
    const USAGE: &str = "`hom!(P -> T: #x => #t^2, #y => #t^3)`";
    let place = tokens.first().map_or_else(Span::call_site, TokenTree::span);
    let no_rings = || Error::new(place, format!("expected the two rings and a colon first, as in {USAGE}"));
    let colon = lone_colon(tokens).ok_or_else(no_rings)?;
    let is_arrow = |&place: &usize| ['-', '='].iter().any(|&first| starts_with(&tokens[place..colon], [first, '>']));
    let arrow = (0..colon).find(is_arrow).ok_or_else(no_rings)?;
    let ring = |tokens| syn::parse2::<Type>(stream(tokens)).map_err(|_| no_rings());
    let (source, target) = (ring(&tokens[..arrow])?, ring(&tokens[arrow + 2..colon])?);
    let map = Map::parse(&split(&tokens[colon + 1..], &[',', ';']), USAGE)?;
    map.expect_some(tokens[colon].span(), USAGE)?;
    let values =
        map.values(library, &start(library, Some(quote!(#target)), place), Output::list_of(&map.program), true);
    let path = library.path();
    let finish = quote_spanned!(ours_at(tokens[arrow + 2].span())=> __assignment.homomorphism(__values));
    Ok(quote_spanned! {Span::mixed_site()=> {
        let mut __assignment = #path::__private::Assignment::<#source>::start();
        let __values = #values;
        #finish
    }})
}

fn eval(library: &Library, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (subject, map) = subject_and_map(tokens, "`eval!(f, #x = 3, #y = 1/2)`")?;
    if let Some(place) = map.program.lookups.any() {
        return Err(Error::new(
            place,
            "a coordinate is a constant: to put a polynomial in place of a variable, use `subst!`",
        ));
    }
    let builder = quote_spanned!(Span::mixed_site()=> __assignment.coefficients());
    Ok(subject.apply(library, "evaluate", &map.values(library, &builder, Output::Constants, true)))
}

fn subst(library: &Library, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (subject, map) = subject_and_map(tokens, "`subst!(f, #x = #y + 1)`")?;
    let builder = quote_spanned!(Span::mixed_site()=> __assignment.elements());
    Ok(subject.apply(library, "substitute", &map.values(library, &builder, Output::Elements, false)))
}

/// The polynomial that `eval!` or `subst!` works on.
struct Subject {
    code: Code,
    span: Span,
}

fn subject_and_map(tokens: &[TokenTree], usage: &str) -> Result<(Subject, Map)> {
    let entries = split(tokens, &[',', ';']);
    let no_subject =
        |place| Error::new(place, format!("expected a Rust value that is a polynomial, and a comma, as in {usage}"));
    let [first, rest @ ..] = &entries[..] else { return Err(no_subject(Span::call_site())) };
    let is_assignment = first.tokens.iter().any(|token| is_punct(Some(token), '='));
    if first.tokens.is_empty() || is_assignment || variable_in(first.tokens).is_some() {
        return Err(no_subject(first.start()));
    }
    let map = Map::parse(rest, usage)?;
    map.expect_some(first.end, usage)?;
    Ok((Subject { code: Code::assemble(first.tokens), span: first.start() }, map))
}

impl Subject {
    /// A `match` keeps the subject's temporaries alive.
    fn apply(&self, library: &Library, method: &str, values: &TokenStream) -> TokenStream {
        let Code { tokens, warnings } = &self.code;
        let subject = library.call("subject", &quote_spanned!(ours_at(self.span)=> (__value)), self.span);
        let method = Ident::new(method, Span::call_site());
        quote_spanned! {Span::mixed_site()=> (match &(#tokens) {
            __value => {
                #warnings
                let (__subject, mut __assignment) = #subject;
                let __values = #values;
                __assignment.#method(__subject, __values)
            }
        })}
    }
}

/// The variables on the left, and the program of the values on the right.
#[derive(Default)]
struct Map {
    source: Lookups,
    program: Program,
    /// The names whose number of values only the run shows.
    open: HashSet<String>,
}

impl Map {
    fn parse(entries: &[Entry<'_>], usage: &str) -> Result<Self> {
        let (mut map, mut seen) = (Self::default(), HashSet::new());
        let usage = format!("expected a variable and its value, as in {usage}");
        for &entry in entries {
            let (Entry { tokens, end }, clauses) = Clauses::split(entry)?;
            let is_arrow = |place: usize| ['-', '='].iter().any(|&first| starts_with(&tokens[place..], [first, '>']));
            let sign = (0..tokens.len()).find(|&place| is_arrow(place) || is_punct(tokens.get(place), '='));
            let sign = sign.ok_or_else(|| Error::new(entry.start(), &usage))?;
            let variable = Mention::whole(Entry { tokens: &tokens[..sign], end: tokens[sign].span() }, &usage)?;
            match variable.text() {
                Some(text) if clauses.is_none() => {
                    if !seen.insert(text.clone()) {
                        let message = format!("the variable `{text}` is given two values: remove one");
                        return Err(Error::new(variable.name.span, message));
                    }
                }
                _ => _ = map.open.insert(variable.name.text.clone()),
            }
            let (position, value) = (map.source.add(variable), &tokens[sign + 1 + usize::from(is_arrow(sign))..]);
            map.program.repeat(clauses, |program| {
                program.steps.push(Step::Assign(position));
                expression(program, Entry { tokens: value, end }, 0).map(|_| program.end_polynomial())
            })?;
        }
        Ok(map)
    }

    fn expect_some(&self, place: Span, usage: &str) -> Result<()> {
        self.source
            .any()
            .map(drop)
            .ok_or_else(|| Error::new(place, format!("expected the variables and their values, as in {usage}")))
    }

    /// A block that records the variables in `__assignment`, and gives their values.
    fn values(&self, library: &Library, builder: &TokenStream, output: Output, is_total: bool) -> TokenStream {
        let source = self.source.finder(library, "source");
        let preamble = source.preamble(&Ident::new("__assignment", Span::mixed_site()), true);
        let coverage = is_total.then(|| self.coverage(library, &source.labels()));
        let values = run(library, builder, &self.program, output, Some(&source));
        quote!({ #preamble #coverage #values })
    }

    /// A statement that compiles only if no variable is left out. The ring checks its list against a type that has ours.
    fn coverage(&self, library: &Library, labels: &Ident) -> TokenStream {
        let (path, place) = (library.path(), ours_at(self.source.any().unwrap_or_else(Span::call_site)));
        let labels = Ident::new(&labels.to_string(), place);
        let count = |is_open: bool, count: usize| match is_open {
            true => quote!(#path::__private::Computed),
            false => quote!(#path::bounds::Arity<#count>),
        };
        let fixed = self.source.fixed.iter().map(|variable| &variable.0);
        let mut seen = HashSet::new();
        let all = fixed.clone().chain(self.source.computed.iter().map(|variable| &variable.name));
        let gives = all.filter(|name| seen.insert(&name.text)).map(|name: &Name| {
            let label = name.label(path, Span::call_site());
            let count = count(self.open.contains(&name.text), fixed.clone().filter(|it| it.text == name.text).count());
            quote!(impl #path::__private::Gives<#label> for Given { type Me = Self; type Count = #count; })
        });
        let total = count(!self.open.is_empty(), self.source.fixed.len());
        quote_spanned! {place=> {
            use #path::__private::CoversByCount as _;
            enum Given {}
            #(#gives)*
            __assignment.covers(#labels, ::core::marker::PhantomData::<(Given, #total)>);
        }}
    }
}
