//! The items that declare a field: a marker type in a hidden module, and an alias.

use num_bigint::BigUint;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Error, Generics, Result, Type};

use super::parse::{Definition, definition};
use crate::declaration::{Declaration, after, check, declare};
use crate::list::List;
use crate::poly::{self, Output};
use crate::tokens::{Library, start};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    declare(
        library,
        input,
        "`field!` declares a type, and needs its name: write `field!(K = Q(t));` as a statement, without `let`",
        define,
    )
}

/// What a declaration expands to.
struct Parts {
    /// The hidden module.
    hidden: TokenStream,
    /// Items in the user's scope.
    scoped: TokenStream,
    field: TokenStream,
}

fn define(declaration: &Declaration<'_>, rest: TokenStream) -> Result<TokenStream> {
    let Declaration { library, name, generics, .. } = declaration;
    if let Some(bracket) = generics.lt_token {
        return Err(Error::new(bracket.span, "a field has no parameters: declare one for each field below"));
    }
    let (path, module, marker) = (library.path(), declaration.hidden("marker"), declaration.marker());
    let no_parameters = Generics::default();
    let Parts { hidden, scoped, field } = match definition(rest, name.span())? {
        Definition::Prime(prime) => prime_field(declaration, &prime, &module),
        Definition::Fraction { base, variables } => {
            let list = List::new(declaration, &variables, &no_parameters, &module);
            let ((scoped, base), arity) = (checked(declaration, &base, "check_field"), list.arity());
            let ring = quote!(#path::LabPoly<#path::OrdPoly<#base, #path::order::Grevlex, #arity>, #module::#marker>);
            Parts { hidden: list.items(&quote!(pub)), scoped, field: quote!(#path::Fraction<#ring>) }
        }
        Definition::Algebraic { base, generator, modulus } => {
            modulus.check_variables(name, &generator)?;
            let ((checks, base), marker) = (checked(declaration, &base, "check_factorable"), quote!(#module::#marker));
            let adjoined = declaration.item(adjoined(library, &base, &marker, &modulus));
            let field = quote!(#path::Algebraic<#base, #marker>);
            let hidden = List::new(declaration, &generator, &no_parameters, &module).items(&quote!(pub));
            Parts { hidden, scoped: quote!(#checks #adjoined), field }
        }
    };
    let export = declaration.export(&field);
    Ok(quote!(#hidden #scoped #export))
}

/// The items that check the field below at compile time, and that field once it has passed. The second check, that a
/// modulus is prime, waits for the first, so that one mistake does not fail both.
fn checked(declaration: &Declaration<'_>, base: &Type, bound: &str) -> (TokenStream, TokenStream) {
    let (library, [first, second]) = (declaration.library, ["bound", "check"].map(|role| declaration.hidden(role)));
    let place = start(base);
    let bound = declaration.verdict(&first, &check(library, bound, base, place, None));
    let bounded = after(library, &first, base);
    let prime = declaration.verdict(&second, &check(library, "check_coefficients", bounded, place, Some(&quote!(1))));
    (quote!(#bound #prime), after(library, &second, base))
}

/// The impl that ties the marker to its modulus.
fn adjoined(library: &Library, base: &TokenStream, marker: &TokenStream, modulus: &poly::Input) -> TokenStream {
    let path = library.path();
    let modulus =
        poly::build(library, Some(&quote!(#path::LabPoly<#path::Unipol<#base>, #marker>)), modulus, Output::Polynomial);
    quote! {
        impl #path::__private::Adjoined<#base> for #marker {
            fn candidate(_: &#path::Options) -> ::core::result::Result<#path::Unipol<#base>, #path::Error> {
                ::core::result::Result::Ok(#path::LabPoly::into_unlabelled(#modulus))
            }

            fn verdict() -> &'static #path::__private::Verdict<#base> {
                static __VERDICT: #path::__private::Verdict<#base> = #path::__private::Verdict::new();
                &__VERDICT
            }
        }
    }
}

fn prime_field(declaration: &Declaration<'_>, prime: &BigUint, module: &Ident) -> Parts {
    let (path, marker, digits) = (declaration.library.path(), declaration.marker(), prime.to_u64_digits());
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
    let hidden = declaration.item(quote!(#[doc(hidden)] mod #module { #hidden }));
    Parts { hidden, scoped: quote!(), field: quote!(#path::LargeFp<#module::#marker, #count>) }
}
