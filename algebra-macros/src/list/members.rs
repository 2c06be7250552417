//! The impls by which a list finds each of its variables.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::{List, literal};
use crate::MOST_VARIABLES;
use crate::family::Family;
use crate::label::{Message, Name};
use crate::variables::Part;

impl List<'_> {
    pub(super) fn members(&self) -> TokenStream {
        let items = self.variables.parts.iter().enumerate().map(|(place, part)| match part {
            Part::Names(names) => self.names(place, names),
            Part::Family(family) => self.family(place, family),
        });
        items.collect()
    }

    fn names(&self, place: usize, names: &[Name]) -> TokenStream {
        let (path, list, parts, parameters) =
            (self.path(), self.name(), self.own_parts(), self.generics.split_for_impl().0);
        let labels = names.iter().map(|name| name.label(path, Span::call_site()));
        let positions = (0..names.len()).map(|offset| match place {
            0 => quote!(#offset),
            _ => quote!(#path::__private::start_of(#parts, #place) + #offset),
        });
        quote!(#(
            #[diagnostic::do_not_recommend]
            impl #parameters #path::bounds::Has<#labels> for #list {
                const POSITION: ::core::primitive::usize = #positions;
                type Me = Self;
            }
        )*)
    }

    fn family(&self, place: usize, family: &Family) -> TokenStream {
        let (path, list, parts, rank) = (self.path(), self.name(), self.own_parts(), family.ranges.len());
        let parameters = Vec::from_iter(&self.generics.params);
        let indices = Vec::from_iter((0..rank).map(|place| format_ident!("__I{place}")));
        let (label, member) =
            (family.name.label(path, Span::call_site()), family.name.member(&indices, path, Span::call_site()));
        let own = quote!(<Self as #path::bounds::HasFamily<#label, #rank>>::FAMILY);
        let places = 0..rank;
        // Each bound is on the result of the one before, so only the first wrong index is reported.
        let links = Vec::from_iter((0..rank).map(|place| format_ident!("__L{place}")));
        let before = [quote!(Self)].into_iter().chain(links.iter().map(|link| quote!(#link)));
        let last = &links[rank - 1];
        let ranges = (0..rank).map(|place| self.range(family, place, &own));
        quote! {
            #[diagnostic::do_not_recommend]
            impl<#(#parameters),*> #path::bounds::HasFamily<#label, #rank> for #list {
                const FAMILY: #path::__private::Family = #path::__private::Family::at(#parts, #place);
                type Me = Self;
            }

            #[diagnostic::do_not_recommend]
            impl<#(const #indices: ::core::primitive::usize,)* #(#parameters),*> #path::__private::MayHave<#member> for #list {
                type Verdict = ();
            }

            impl<#(const #indices: ::core::primitive::usize,)* #(#links,)* #(#parameters),*> #path::bounds::Has<#member> for #list
            where
                #(#before: #path::bounds::HasIndex<#label, #places, #indices, Me = #links>),*
            {
                const POSITION: ::core::primitive::usize = #own.position(&[#(#indices),*]);
                type Me = #last;
            }

            #(#ranges)*
        }
    }

    /// The impl for one index. It has no bound where the range is a generic parameter: then the build checks the index.
    fn range(&self, family: &Family, place: usize, own: &TokenStream) -> TokenStream {
        let (path, list, label) = (self.path(), self.name(), family.name.label(self.path(), Span::call_site()));
        let parameters = self.generics.params.iter();
        let (items, clause, me) = match family.parameter() {
            Some(_) => (quote!(), quote!(), quote!(Self)),
            None => {
                let (bound, items) = self.within(family, place);
                (items, quote!(where (): #bound), quote!(<() as #bound>::Then))
            }
        };
        quote! {
            #items

            impl<const __INDEX: ::core::primitive::usize, #(#parameters),*>
                #path::bounds::HasIndex<#label, #place, __INDEX> for #list #clause
            {
                const CHECKED: () = #own.check(#place, __INDEX);
                type Me = #me;
            }
        }
    }

    /// A bound that holds if `__INDEX` is in one range of a family, and its trait, whose message gives that range.
    /// It is asked of `()`: if it were asked of the list, the compiler would show the message of `Has`.
    fn within(&self, family: &Family, place: usize) -> (TokenStream, TokenStream) {
        let (path, name, range) = (self.path(), family.name.item(&format!("Index{place}")), &family.ranges[place]);
        let (first, bound, word) =
            (self.bound(&range.first), self.bound(&range.bound), quote!(::core::primitive::usize));
        let impls = match range.literals() {
            Some(indices) => {
                let indices = indices.take(MOST_VARIABLES).map(literal);
                quote!(#(#[diagnostic::do_not_recommend] impl<L> #name<L, #indices, #first, #bound> for () { type Then = L; })*)
            }
            None => {
                let indices = &self.indices(family)[place];
                let span = quote!(#path::__private::Span<{ #first }, { #indices.last() }, { #indices.last() <= #MOST_VARIABLES }>);
                quote! {
                    #[diagnostic::do_not_recommend]
                    impl<L, const INDEX: #word> #name<L, INDEX, { #first }, { #bound }> for ()
                    where
                        #span: #path::__private::MayContain<INDEX>,
                    {
                        type Then = L;
                    }
                }
            }
        };
        let message = outside(family, place);
        let items = quote!(#message pub trait #name<L, const INDEX: #word, const FIRST: #word, const BOUND: #word> { type Then; } #impls);
        (quote!(#name<Self, __INDEX, { #first }, { #bound }>), items)
    }
}

fn outside(family: &Family, place: usize) -> Message {
    let spell = |own: &str| {
        let indices = Vec::from_iter((0..family.ranges.len()).map(|other| if other == place { own } else { "_" }));
        format!("{}[{}]", family.name.text, indices.join(", "))
    };
    let (range, fix) = match family.ranges[place].is_inclusive {
        true => ("{FIRST}..={BOUND}", "use an index from {FIRST} to {BOUND}, or widen the range"),
        false => ("{FIRST}..{BOUND}", "use an index from {FIRST} that is less than {BOUND}, or widen the range"),
    };
    let headline = format!("`{{L}}` has no variable `{}`: the family is `{}`", spell("{INDEX}"), spell(range));
    Message { headline, fix: fix.into(), notes: Vec::new() }
}
