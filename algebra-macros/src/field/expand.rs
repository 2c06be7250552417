//! The items that declare a field: a marker type in a hidden module, and an alias.

use num_bigint::BigUint;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Error, Generics, Type};

use super::parse::{Definition, Head, definition};
use crate::ring::{fingerprint, labels};
use crate::tokens::{Library, ours_at};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    syn::parse2(input.clone()).map_or_else(Error::into_compile_error, |head| declare(library, head, fingerprint(input)))
}

/// What a declaration expands to.
struct Parts {
    /// The hidden module's items, which see nothing of the user's.
    hidden: TokenStream,
    /// Statements in the user's scope.
    scoped: TokenStream,
    field: TokenStream,
}

fn declare(library: &Library, head: Head, fingerprint: u32) -> TokenStream {
    let Head { attributes, visibility, name, rest } = head;
    let path = library.path();
    let conditions: Vec<_> = attributes.iter().filter(|it| it.path().is_ident("cfg")).collect();
    let definition = match definition(rest, name.span()) {
        Ok(definition) => definition,
        Err(error) => {
            // The compiler says nothing more about a type that depends on a failed constant.
            let error = error.into_iter().take(1).map(Error::into_compile_error);
            return quote! {
                #(#conditions)*
                #visibility type #name = <#path::Arity<{ #(#error)* }> as #path::__private::Checked<()>>::Type;
            };
        }
    };
    let hide = |role: &str| Ident::new(&format!("__{}_{role}_{fingerprint:x}", name.unraw()), Span::call_site());
    let (module, alias) = (hide("marker"), hide("field"));
    let mut marker = name.clone();
    marker.set_span(Span::call_site());
    let Parts { hidden, scoped, field } = parts(library, definition, &module, &marker);

    let (documentation, others): (Vec<_>, Vec<_>) = attributes.iter().partition(|it| it.path().is_ident("doc"));
    quote! {
        #(#conditions)*
        #[doc(hidden)]
        mod #module { #hidden }

        #(#conditions)*
        const _: () = { #scoped };

        #(#others)*
        #[doc(hidden)]
        #visibility type #alias = #field;

        // With `type` here, the name would not be the marker's alone, and messages would show the module.
        #(#conditions)*
        #(#documentation)*
        #[doc(inline)]
        #visibility use #alias as #name;
    }
}

fn parts(library: &Library, definition: Definition, module: &Ident, marker: &Ident) -> Parts {
    let path = library.path();
    let labels = |marker, names: &[_]| labels(library, &quote!(pub), marker, &Generics::default(), names);
    match definition {
        Definition::Prime(prime) => prime_field(library, &prime, module, marker),
        Definition::Fraction { base, variables } => {
            let arity = Literal::usize_unsuffixed(variables.len());
            let ring = quote!(#path::LabPoly<#path::OrdPoly<#base, #path::order::Grevlex, #arity>, #module::#marker>);
            let scoped = check(library, &base, "check_field");
            Parts { hidden: labels(marker, &variables), scoped, field: quote!(#path::Fraction<#ring>) }
        }
        Definition::Algebraic { base, generator, modulus } => {
            let check = check(library, &base, "check_factorable");
            let scoped = quote! {
                #check
                impl #path::__private::Adjoined<#base> for #module::#marker {
                    fn candidate(_: &#path::Options) -> ::core::result::Result<#path::Unipol<#base>, #path::Error> {
                        let __modulus = #path::poly!(#path::LabPoly<#path::Unipol<#base>, #module::#marker>: #modulus);
                        ::core::result::Result::Ok(__modulus.into_unlabelled())
                    }

                    fn verdict() -> &'static #path::__private::Verdict<#base> {
                        static __VERDICT: #path::__private::Verdict<#base> = #path::__private::Verdict::new();
                        &__VERDICT
                    }
                }
            };
            let field = quote!(#path::Algebraic<#base, #module::#marker>);
            Parts { hidden: labels(marker, &[generator]), scoped, field }
        }
    }
}

/// The statements that check the field below at compile time.
fn check(library: &Library, base: &Type, bound: &str) -> TokenStream {
    let place = base.to_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span());
    let (library, bound) = (library.at(place), Ident::new(bound, ours_at(place)));
    quote_spanned!(ours_at(place)=> #library::__private::#bound::<#base>();)
}

fn prime_field(library: &Library, prime: &BigUint, module: &Ident, marker: &Ident) -> Parts {
    let (path, digits) = (library.path(), prime.to_u64_digits());
    if let [word] = digits[..] {
        return Parts { hidden: quote!(), scoped: quote!(), field: quote!(#path::Fp<#word>) };
    }
    let count = digits.len();
    let [radix, squared] = [1, 2].map(|power| {
        let mut limbs = ((BigUint::from(1u32) << (64 * count * power)) % prime).to_u64_digits();
        limbs.resize(count, 0);
        limbs
    });
    let hidden = quote! {
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub enum #marker {}

        impl #path::__private::LargePrime<#count> for #marker {
            const PRIME: [::core::primitive::u64; #count] = [#(#digits),*];
            const RADIX: [::core::primitive::u64; #count] = [#(#radix),*];
            const RADIX_SQUARED: [::core::primitive::u64; #count] = [#(#squared),*];
        }
    };
    Parts { hidden, scoped: quote!(), field: quote!(#path::LargeFp<#module::#marker, #count>) }
}
