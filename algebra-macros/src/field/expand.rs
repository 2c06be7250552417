//! The items that declare a field: a marker type in a hidden module, and an alias.

use num_bigint::BigUint;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::{Error, Generics, Result, Type};

use super::parse::{Definition, definition};
use crate::declaration::{Declaration, after, check, declare};
use crate::list::list;
use crate::poly;
use crate::tokens::{Library, start};

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    declare(library, input, "expected the name of the field, as in `field!(K = Q(t))`", define)
}

/// What a declaration expands to.
struct Parts {
    /// The hidden module's items, which see nothing of the user's.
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
    let labels = |names: &[_]| list(library, &quote!(pub), &marker, &Generics::default(), names);
    let Parts { hidden, scoped, field } = match definition(rest, name.span())? {
        Definition::Prime(prime) => prime_field(library, &prime, &module, &marker),
        Definition::Fraction { base, variables } => {
            let ((scoped, base), arity) =
                (checked(declaration, &base, "check_field"), Literal::usize_unsuffixed(variables.len()));
            let ring = quote!(#path::LabPoly<#path::OrdPoly<#base, #path::order::Grevlex, #arity>, #module::#marker>);
            Parts { hidden: labels(&variables), scoped, field: quote!(#path::Fraction<#ring>) }
        }
        Definition::Algebraic { base, generator, modulus } => {
            let generators = [generator];
            modulus.check_variables(name, &generators)?;
            let ((checks, base), marker) = (checked(declaration, &base, "check_factorable"), quote!(#module::#marker));
            let adjoined = declaration.item(adjoined(library, &base, &marker, &modulus));
            let field = quote!(#path::Algebraic<#base, #marker>);
            Parts { hidden: labels(&generators), scoped: quote!(#checks #adjoined), field }
        }
    };
    let (hidden, export) =
        (declaration.item(quote!(#[doc(hidden)] mod #module { #hidden })), declaration.export(&field));
    Ok(quote!(#hidden #scoped #export))
}

/// The items that check the field below at compile time, and that field once it has passed. The second check, that a
/// modulus is prime, waits for the first, so that one mistake does not fail both.
fn checked(declaration: &Declaration<'_>, base: &Type, bound: &str) -> (TokenStream, TokenStream) {
    let (library, [first, second]) = (declaration.library, ["bound", "check"].map(|role| declaration.hidden(role)));
    let place = start(base);
    let bound = declaration.verdict(&first, &check(library, bound, base, place, None));
    let bounded = after(library, &first, base);
    let prime = declaration.verdict(&second, &check(library, "check_coefficients", bounded, place, Some(1)));
    (quote!(#bound #prime), after(library, &second, base))
}

/// The impl that ties the marker to its modulus.
fn adjoined(library: &Library, base: &TokenStream, marker: &TokenStream, modulus: &poly::Input) -> TokenStream {
    let path = library.path();
    let modulus =
        poly::build(library, Some(&quote!(#path::LabPoly<#path::Unipol<#base>, #marker>)), modulus, "polynomial");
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
