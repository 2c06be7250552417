//! The expansion: a statement for each Rust value, a loop for each `for`, an entry for each distinct variable, and the
//! program as text.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Error;

use super::lookup::Finder;
use super::parse::{Input, parse_polynomial, parse_system};
use super::program::{Form, Program, Step};
use crate::label::Name;
use crate::rust::Code;
use crate::tokens::{Library, ours_at};

/// What a program gives.
#[derive(Clone, Copy, PartialEq)]
pub enum Output {
    Polynomial,
    Ideal,
    /// A `Vec` of elements.
    Elements,
    /// The same from a program without variables, in any commutative ring.
    Constants,
}

impl Output {
    pub fn list_of(program: &Program) -> Self {
        if program.lookups.any().is_some() { Self::Elements } else { Self::Constants }
    }
}

pub fn expand_polynomial(library: &Library, input: TokenStream) -> TokenStream {
    parse_polynomial(input)
        .map_or_else(Error::into_compile_error, |input| build(library, None, &input, Output::Polynomial))
}

pub fn expand_ideal(library: &Library, input: TokenStream) -> TokenStream {
    parse_system(input).map_or_else(Error::into_compile_error, |input| build(library, None, &input, Output::Ideal))
}

/// A block that computes the output. The ring is `within`, or the input's, or else inferred.
pub fn build(library: &Library, within: Option<&TokenStream>, input: &Input, output: Output) -> TokenStream {
    let ring = within.cloned().or_else(|| input.ring.as_ref().map(|ring| quote!(#ring)));
    run(library, &start(library, ring, input.program.place()), &input.program, output, None)
}

/// An expression for a new builder in a ring, which may be left to inference.
pub fn start(library: &Library, ring: Option<TokenStream>, place: Span) -> TokenStream {
    let path = library.path();
    match ring {
        Some(ring) => quote!(#path::__private::Builder::<#ring>::start()),
        None => library.call("Builder", &quote_spanned!(ours_at(place)=> ::inferred(0)), place),
    }
}

/// A block that runs a program on a builder. `source` finds the variables that a map gives values to.
pub fn run(
    library: &Library,
    builder: &TokenStream,
    program: &Program,
    output: Output,
    source: Option<&Finder<'_>>,
) -> TokenStream {
    let finder = program.lookups.finder(library, "ring");
    let steps = Steps { library, program, finder: &finder, source }.expand(&program.steps, 0);
    let check = match program.dividing_variable {
        Some(place) => Some(("divides_by_variable", place)),
        None => program
            .division
            .map(|place| (if output == Output::Constants { "divides_constants" } else { "divides" }, place)),
    };
    let division = check.map(|(method, place)| call(method, place, &TokenStream::new()));
    let primes = small_factors(&program.divisors).into_iter();
    let vanishing = primes.map(|prime| quote_spanned!(Span::mixed_site()=> __builder.divides_by::<#prime, _>(0);));
    let (place, text, positions) = (ours_at(program.place()), &program.text, finder.positions());
    let path = library.path();
    let finish = match output {
        Output::Polynomial => {
            let labels = match program.lookups.any() {
                Some(_) => Ident::new(&finder.labels().to_string(), place).into_token_stream(),
                None => quote_spanned!(place=> ::core::marker::PhantomData::<()>),
            };
            quote_spanned!(place=> __builder.poly_needs_a_let_or_a_lazy_lock(#labels, #text, #positions))
        }
        Output::Ideal => {
            let arguments = quote_spanned!(place=> (__wanted, __builder, #text, #positions));
            library.call("ideal_needs_a_let_or_a_lazy_lock", &arguments, program.place())
        }
        Output::Elements => quote_spanned!(place=> __builder.elements(#text, #positions)),
        Output::Constants => quote_spanned!(place=> __builder.constants(#text, #positions)),
    };
    let preamble = finder.preamble(&Ident::new("__builder", Span::mixed_site()), false);
    let mutable = program.steps.iter().any(|step| !matches!(step, Step::Assign(_))).then(|| quote!(mut));

    let block = quote_spanned! {Span::mixed_site()=> {
        let #mutable __builder = #builder;
        #preamble
        #steps
        #division
        #(#vanishing)*
        #finish
    }};
    if output != Output::Ideal {
        return block;
    }
    quote_spanned! {Span::mixed_site()=> {
        let __wanted = ::core::marker::PhantomData;
        if false { #path::__private::wanted(__wanted) } else #block
    }}
}

/// Some primes that may divide these numbers. Each costs the compiler a little, so there are few.
fn small_factors(numbers: &BTreeSet<u64>) -> BTreeSet<u64> {
    const MOST: usize = 16;
    let mut factors = BTreeSet::new();
    for mut rest in numbers.iter().copied().take(MOST) {
        for divisor in 2..256 {
            while rest > 1 && rest.is_multiple_of(divisor) {
                rest /= divisor;
                factors.insert(divisor);
            }
        }
        factors.extend((rest > 1).then_some(rest));
    }
    factors
}

/// A call of one of the builder's methods, whose error points at `place`.
fn call(method: &str, place: Span, argument: &TokenStream) -> TokenStream {
    let method = Ident::new(method, ours_at(place));
    quote_spanned!(ours_at(place)=> __builder.#method(#argument);)
}

struct Steps<'a> {
    library: &'a Library,
    program: &'a Program,
    finder: &'a Finder<'a>,
    source: Option<&'a Finder<'a>>,
}

impl Steps<'_> {
    fn expand(&self, steps: &[Step], depth: usize) -> TokenStream {
        steps.iter().map(|step| self.step(step, depth)).collect()
    }

    fn step(&self, step: &Step, depth: usize) -> TokenStream {
        match step {
            Step::Value { number, code: Code { tokens, warnings }, span, form } => {
                let borrow = |place: Span| quote_spanned!(ours_at(place)=> &(#tokens));
                let call = match (self.program.exponents.get(number), form) {
                    (Some(&place), _) => call("exponent", place, &borrow(place)),
                    // Beside `#x`, or in a map, a plain `x` is meant.
                    (None, Form::Name(name)) if self.source.is_none() && !self.program.lookups.has(name) => {
                        self.named(name, &borrow(*span))
                    }
                    (None, Form::Quotient) if warnings.is_empty() => call("quotient", *span, &borrow(*span)),
                    (None, _) => call("value", *span, &borrow(*span)),
                };
                quote!(#warnings #call)
            }
            Step::Variable(position) => call("variable", Span::call_site(), &self.finder.position(position)),
            Step::Assign(position) => {
                let position = self.source.map(|source| source.position(position));
                quote_spanned!(Span::mixed_site()=> __assignment.variable(#position);)
            }
            Step::Piece(text) => call("piece", Span::call_site(), &quote!(#text)),
            Step::Loop(clauses, body) => clauses.around(&self.expand(body, depth + 1), depth),
        }
    }

    /// Takes a plain name, with a warning if it is an integer and the ring has a variable of that name.
    fn named(&self, name: &Name, value: &TokenStream) -> TokenStream {
        let (text, label) = (&name.text, name.label(self.library.path(), Span::call_site()));
        let advice = format!(
            "`{text}` is a Rust integer here, and not the ring's variable: for the variable write `#{text}`, and for the \
             integer `{{{text}}}`"
        );
        let call = call("named", name.span, &quote!(#value, ::core::marker::PhantomData::<(#label, MissingHash)>, 0));
        quote!({
            #[must_use = #advice]
            struct MissingHash {}
            impl ::core::default::Default for MissingHash { fn default() -> Self { Self {} } }
            #call
        })
    }
}
