//! The impls that compare a list with another: that of a ring which is to hold its variables, or that of a map's values.
//!
//! In both, each bound is on the result of the one before, so only the first missing variable is reported.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::List;
use crate::family::Family;
use crate::label::{Message, Name};
use crate::variables::Part;

/// The bounds of one impl, and the traits that give their messages.
#[derive(Default)]
struct Chain {
    bounds: Vec<TokenStream>,
    traits: TokenStream,
    length: usize,
}

impl Chain {
    /// The type parameter that is to be bounded, and the next one.
    fn link(&mut self) -> [Ident; 2] {
        self.length += 1;
        [self.length - 1, self.length].map(|place| format_ident!("__L{place}"))
    }

    /// Adds a bound by a trait that has `Then`, and gives the projection that reaches the trait's other items.
    fn push(&mut self, (name, items): (Ident, TokenStream)) -> TokenStream {
        let [before, after] = self.link();
        self.bounds.push(quote!(#before: #name<Then = #after>));
        self.traits.extend(items);
        quote!(<#before as #name>)
    }
}

impl List<'_> {
    fn chained(&self, chain: Chain, name: &str, body: &TokenStream) -> TokenStream {
        let (Chain { bounds, traits, length }, name) = (chain, Ident::new(name, Span::call_site()));
        let (path, list, parameters) = (self.path(), self.name(), self.generics.params.iter());
        let links = (0..=length).map(|place| format_ident!("__L{place}"));
        quote! {
            #traits
            impl<#(#links,)* #(#parameters),*> #path::__private::#name<__L0> for #list where #(#bounds),* { #body }
        }
    }

    pub(super) fn subset(&self) -> TokenStream {
        let (library, path, mut chain) = (self.declaration.library, self.path(), Chain::default());
        let ring = self.declaration.marker();
        let missing = |headline| Message {
            headline,
            fix: format!("this needs every variable of `{ring}` to be declared in `{{Self}}` too"),
            notes: Vec::new(),
        };
        let mut images = Vec::new();
        for part in &self.variables.parts {
            images.push(match part {
                Part::Names(names) => {
                    let message = |name: &Name| missing(format!("`{{Self}}` has no variable `{}`", name.text));
                    let found =
                        Vec::from_iter(names.iter().map(|name| chain.push(name.membership(library, &message(name)))));
                    quote!(Names(&[#(#found::POSITION),*]))
                }
                Part::Family(family) => {
                    let (name, rank) = (&family.name, family.ranges.len());
                    let found = chain.push(name.family_membership(library, rank, &missing(name.missing_family(rank))));
                    self.corners(family, &mut chain);
                    quote!(Family(#found::FAMILY))
                }
            });
        }
        let (arity, parts) = (self.arity_in(&quote!(self)), self.own_parts());
        let positions =
            quote!(#path::__private::positions_of::<#arity>(#parts, &[#(#path::__private::Image::#images),*]));
        self.chained(chain, "SubsetOf", &quote!(const POSITIONS: &'static [::core::primitive::usize] = &#positions;))
    }

    /// A family that has the first and the last member of ours has them all.
    fn corners(&self, family: &Family, chain: &mut Chain) {
        let (path, indices) = (self.path(), self.indices(family));
        for end in [quote!(first), quote!(last())].iter().filter(|_| family.parameter().is_none()) {
            let corner = Vec::from_iter(indices.iter().map(|indices| quote!({ #indices.#end })));
            let (member, [before, after]) = (family.name.member(&corner, path, Span::call_site()), chain.link());
            chain.bounds.push(quote!(#before: #path::bounds::Has<#member, Me = #after>));
        }
    }

    pub(super) fn coverage(&self) -> TokenStream {
        let (path, mut chain) = (self.path(), Chain::default());
        for part in &self.variables.parts {
            match part {
                Part::Names(names) => {
                    for name in names {
                        chain.push(self.given(
                            name,
                            &format!("the variable `{}`", name.text),
                            &format!("add one for `#{}`", name.text),
                        ));
                    }
                }
                Part::Family(family) => {
                    let name = &family.name.text;
                    let fix = format!("give one to each member, as in `#{name}[i] = v[i] for i in 0..4`");
                    let found = chain.push(self.given(&family.name, &format!("the family `{name}`"), &fix));
                    let (fills, part) = (family.name.item("Fills"), self.part(part));
                    let count =
                        family.parameter().map_or_else(|| quote!({ #part.count() }), |parameter| quote!(#parameter));
                    let headline = format!("some of the {{COUNT}} variables of the family `{name}` are given no value");
                    let (message, [before, after]) = (Message { headline, fix, notes: Vec::new() }, chain.link());
                    chain.bounds.push(quote!(#found::Count: #fills<#count, #before, Then = #after>));
                    chain.traits.extend(quote! {
                        #message
                        pub trait #fills<const COUNT: ::core::primitive::usize, G> {
                            type Then;
                        }

                        #[diagnostic::do_not_recommend]
                        impl<const COUNT: ::core::primitive::usize, G, C: #path::__private::MayEqual<COUNT>> #fills<COUNT, G> for C {
                            type Then = <C::Verdict as #path::__private::Before<G>>::Type;
                        }
                    });
                }
            }
        }
        self.chained(chain, "CoveredBy", &quote!())
    }

    /// A trait for the maps that give a value to this name.
    fn given(&self, name: &Name, subject: &str, fix: &str) -> (Ident, TokenStream) {
        let (path, given, ring) = (self.path(), name.item("Gives"), self.declaration.marker());
        let label = name.label(path, Span::call_site());
        let message = Message {
            headline: format!("{subject} of `{ring}` is given no value"),
            fix: fix.into(),
            notes: Vec::new(),
        };
        let items = quote! {
            #message
            pub trait #given {
                type Then;
                type Count;
            }

            #[diagnostic::do_not_recommend]
            impl<G: #path::__private::Gives<#label>> #given for G {
                type Then = G::Me;
                type Count = G::Count;
            }
        };
        (given, items)
    }
}
