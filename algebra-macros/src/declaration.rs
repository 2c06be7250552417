//! What `ring!` and `field!` share: the part before `=`, the hidden names, and the items that carry checks and errors.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, Generics, Result, Visibility, token};

use crate::tokens::{Library, leaves, ours_at};

pub struct Declaration<'a> {
    pub library: &'a Library,
    pub visibility: Visibility,
    pub name: Ident,
    /// The parameters as they were written.
    pub bounded: Generics,
    /// The parameters for an alias. Rust does not enforce bounds there, and warns of them.
    pub generics: Generics,
    attributes: Vec<Attribute>,
    fingerprint: u32,
}

/// Reads what stands before `=`, and has `define` expand the rest. A mistake there still leaves the name declared.
pub fn declare(
    library: &Library,
    input: TokenStream,
    no_name: &str,
    define: fn(&Declaration<'_>, TokenStream) -> Result<TokenStream>,
) -> TokenStream {
    let fingerprint = fingerprint(input.clone());
    let parse = |input: ParseStream| {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let name = input.parse().ok().filter(|name: &Ident| name != "$crate").ok_or_else(|| input.error(no_name))?;
        // `Q[x, y]` alone is a ring without a name, and may stand where an item cannot.
        if input.peek(token::Bracket) || input.peek(token::Paren) {
            return Err(Error::new(name.span(), no_name));
        }
        let bounded: Generics = input.parse().map_err(|_| Error::new(name.span(), no_name))?;
        if input.peek(token::Bracket) {
            return Err(Error::new(name.span(), no_name));
        }
        let mut generics = bounded.clone();
        generics.type_params_mut().for_each(|parameter| parameter.bounds.clear());
        Ok((Declaration { library, visibility, name, bounded, generics, attributes, fingerprint }, input.parse()?))
    };
    match parse.parse2(input) {
        Ok((declaration, rest)) => define(&declaration, rest).unwrap_or_else(|error| declaration.failed(error)),
        Err(error) => error.into_compile_error(),
    }
}

impl Declaration<'_> {
    pub fn hidden(&self, role: &str) -> Ident {
        Ident::new(&format!("__{}_{role}_{:x}", self.name.unraw(), self.fingerprint), Span::call_site())
    }

    /// The name again, for a type in a hidden module that messages are to show by it.
    pub fn marker(&self) -> Ident {
        let mut marker = self.name.clone();
        marker.set_span(Span::call_site());
        marker
    }

    /// An item, under the declaration's `cfg` attributes.
    pub fn item(&self, item: TokenStream) -> TokenStream {
        let conditions = self.attributes.iter().filter(|it| it.path().is_ident("cfg"));
        quote!(#(#conditions)* #item)
    }

    /// An item that gives these warnings, at the level that the declaration sets.
    pub fn warn(&self, warnings: &TokenStream) -> Option<TokenStream> {
        let levels =
            self.attributes.iter().filter(|it| ["allow", "warn", "deny"].iter().any(|level| it.path().is_ident(level)));
        (!warnings.is_empty()).then(|| self.item(quote!(#(#levels)* const _: () = { #warnings };)))
    }

    /// A type that runs these statements at compile time, for use with [`after`].
    pub fn verdict(&self, verdict: &Ident, checks: &TokenStream) -> TokenStream {
        let path = self.library.path();
        let alias = self.item(quote!(type #verdict = #path::bounds::Arity<{ #checks 0 }>;));
        // An alias is checked only where it is used.
        let usage = self.item(quote!(const _: ::core::marker::PhantomData<#verdict> = ::core::marker::PhantomData;));
        quote!(#alias #usage)
    }

    /// The items that give the name to a type.
    pub fn export(&self, subject: &TokenStream) -> TokenStream {
        let Self { visibility, name, generics, attributes, .. } = self;
        // A warning of deprecation names the alias itself.
        if attributes.iter().any(|it| it.path().is_ident("deprecated")) {
            return quote!(#(#attributes)* #visibility type #name #generics = #subject;);
        }
        let (documentation, others): (Vec<_>, Vec<_>) = attributes.iter().partition(|it| it.path().is_ident("doc"));
        let alias = self.hidden("type");
        // With `type` here, the name would not be the marker's alone, and messages would show the module.
        let import = self.item(quote!(#(#documentation)* #[doc(inline)] #visibility use #alias as #name;));
        quote!(#(#others)* #[doc(hidden)] #visibility type #alias #generics = #subject; #import)
    }

    fn failed(&self, error: Error) -> TokenStream {
        let Self { library, visibility, name, generics, .. } = self;
        let (path, error) = (library.path(), error.into_iter().take(1).map(Error::into_compile_error));
        let parameters = generics.type_params().map(|parameter| &parameter.ident);
        let failed = after(library, quote!(#path::bounds::Arity<{ #(#error)* }>), quote!((#(#parameters,)*)));
        self.item(quote!(#visibility type #name #generics = #failed;))
    }
}

/// A call of one of the library's checks, whose error points at `place`.
pub fn check(
    library: &Library,
    function: &str,
    subject: impl ToTokens,
    place: Span,
    arity: Option<&TokenStream>,
) -> TokenStream {
    let (library, function) = (library.at(place), Ident::new(function, ours_at(place)));
    quote_spanned!(ours_at(place)=> #library::__private::#function::<#subject>(#arity);)
}

/// `subject`, as a type that depends on the constant in `verdict`. If that fails, the compiler says nothing more about
/// the type, so a mistake gives one error however often the ring is used.
pub fn after(library: &Library, verdict: impl ToTokens, subject: impl ToTokens) -> TokenStream {
    let library = library.path();
    quote!(<#verdict as #library::__private::Checked<#subject>>::Type)
}

/// Tells declarations apart, because a hidden name is ambiguous if a glob import brings in its like.
fn fingerprint(input: TokenStream) -> u32 {
    let mut hasher = DefaultHasher::new();
    for token in leaves(input) {
        token.to_string().hash(&mut hasher);
        if proc_macro::is_available() {
            let place = token.span().unwrap();
            (place.line(), place.column()).hash(&mut hasher);
            // Each call of a user's macro repeats its places. Only a span's debug text, `#7 bytes(..)`, tells them apart.
            let span = format!("{place:?}");
            span.split(' ').take(1).filter(|&expansion| expansion != "#0").for_each(|it| it.hash(&mut hasher));
        }
    }
    hasher.finish() as u32
}
