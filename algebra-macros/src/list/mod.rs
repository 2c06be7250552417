//! The type that lists the labels of a ring or a field. It takes the ring's name, so that messages show it.

mod comparison;
mod members;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Generics;

use crate::declaration::Declaration;
use crate::family::{Bound, Family};
use crate::tokens::ours_at;
use crate::variables::{Part, Variables};

/// A list, as the hidden module writes it.
pub struct List<'a> {
    declaration: &'a Declaration<'a>,
    variables: &'a Variables,
    generics: &'a Generics,
    module: &'a Ident,
}

impl<'a> List<'a> {
    pub fn new(
        declaration: &'a Declaration<'a>,
        variables: &'a Variables,
        generics: &'a Generics,
        module: &'a Ident,
    ) -> Self {
        Self { declaration, variables, generics, module }
    }

    /// The hidden module, and what must stand in the user's scope beside it.
    pub fn items(&self, visibility: &TokenStream) -> TokenStream {
        let Self { declaration, variables, generics, module } = self;
        let (path, name, list) = (self.path(), declaration.marker(), self.name());
        let (parameters, types) =
            (generics.split_for_impl().0, generics.type_params().map(|parameter| &parameter.ident));
        let (parts, arity) = (self.parts(), self.arity_in(&quote!(self)));
        let constants = Vec::from_iter(self.constants());
        let bounds = (!constants.is_empty()).then(|| {
            let arity_of = Ident::new("arity_of", ours_at(variables.span));
            let path = declaration.library.at(variables.span);
            let arity = quote::quote_spanned!(ours_at(variables.span)=> #path::__private::#arity_of(#parts));
            quote!(pub enum Bounds {} pub const ARITY: ::core::primitive::usize = #arity;)
        });
        let (members, subset, coverage) = (self.members(), self.subset(), self.coverage());
        let mut items = declaration.item(quote! {
            #[doc(hidden)]
            mod #module {
                #visibility struct #name #parameters(::core::marker::PhantomData<fn() -> (#(#types,)*)>);

                impl #parameters #path::__private::LabelList for #list {
                    type Arity = #path::bounds::Arity<#arity>;
                    const PARTS: &'static [#path::__private::Part] = #parts;
                }

                #bounds #members #subset #coverage
            }
        });
        if !constants.is_empty() {
            let count = constants.len();
            items.extend(declaration.item(quote!(impl #module::Bounds {
                const VALUES: [::core::primitive::usize; #count] = [#(#constants),*];
            })));
        }
        items.extend(declaration.warn(&variables.warnings));
        items
    }

    /// The number of variables, as a generic argument in the user's scope.
    pub fn arity(&self) -> TokenStream {
        let module = self.module;
        self.arity_in(&quote!(#module))
    }

    fn arity_in(&self, module: &TokenStream) -> TokenStream {
        match (self.parameter(), self.variables.parts.iter().map(Part::count).sum::<Option<u64>>()) {
            (Some(parameter), _) => quote!(#parameter),
            (_, Some(count)) => literal(count),
            (_, None) => quote!({ #module::ARITY }),
        }
    }

    fn parameter(&self) -> Option<&Ident> {
        self.variables.families().find_map(Family::parameter)
    }

    fn path(&self) -> &proc_macro2::TokenTree {
        self.declaration.library.path()
    }

    /// The list type with its arguments.
    fn name(&self) -> TokenStream {
        let (name, arguments) = (self.declaration.marker(), self.generics.split_for_impl().1);
        quote!(#name #arguments)
    }

    fn constants(&self) -> impl Iterator<Item = &TokenStream> {
        let bounds = self.variables.families().flat_map(Family::bounds);
        bounds.filter_map(|bound| if let Bound::Constant(constant) = bound { Some(constant) } else { None })
    }

    /// An expression for a bound.
    fn bound(&self, bound: &Bound) -> TokenStream {
        match bound {
            Bound::Literal(number) => literal(*number),
            Bound::Parameter(parameter) => quote!(#parameter),
            Bound::Constant(own) => {
                let number = self.constants().position(|constant| std::ptr::eq(constant, own));
                quote!(Bounds::VALUES[#number])
            }
        }
    }

    /// An expression for each of a family's `Indices`.
    fn indices(&self, family: &Family) -> Vec<TokenStream> {
        let path = self.path();
        let indices = family.ranges.iter().map(|range| {
            let (first, bound, is_inclusive) = (self.bound(&range.first), self.bound(&range.bound), range.is_inclusive);
            quote!(#path::__private::Indices { first: #first, bound: #bound, is_inclusive: #is_inclusive })
        });
        indices.collect()
    }

    fn part(&self, part: &Part) -> TokenStream {
        let path = self.path();
        match part {
            Part::Names(names) => {
                let names = names.iter().map(|name| &name.text);
                quote!(#path::__private::Part::Names(&[#(#names),*]))
            }
            Part::Family(family) => {
                let (name, indices) = (&family.name.text, self.indices(family));
                quote!(#path::__private::Part::Family(#name, &[#(#indices),*]))
            }
        }
    }

    fn parts(&self) -> TokenStream {
        let parts = self.variables.parts.iter().map(|part| self.part(part));
        quote!(&[#(#parts),*])
    }

    /// An expression for the parts, inside an impl for the list.
    fn own_parts(&self) -> TokenStream {
        let path = self.path();
        quote!(<Self as #path::__private::LabelList>::PARTS)
    }
}

fn literal(number: u64) -> TokenStream {
    let mut literal = Literal::u64_unsuffixed(number);
    literal.set_span(Span::call_site());
    quote!(#literal)
}
