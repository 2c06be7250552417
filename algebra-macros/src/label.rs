//! The names of variables, and the types that spell them.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Result};

use crate::tokens::{Library, identifier};

/// The number of parameters of `Label`.
const LETTERS_PER_LABEL: usize = 12;

#[derive(Clone)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

/// What the compiler says when a bound fails.
pub struct Message {
    pub headline: String,
    /// Shown at the user's token.
    pub fix: String,
    pub notes: Vec<String>,
}

impl ToTokens for Message {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { headline, fix, notes } = self;
        tokens.extend(quote!(#[diagnostic::on_unimplemented(message = #headline, label = #fix #(, note = #notes)*)]));
    }
}

impl Name {
    pub fn parse(token: &TokenTree) -> Result<Self> {
        let spelling = identifier(token).map(|ident| ident.to_string()).unwrap_or_default();
        let text = spelling.strip_prefix("r#").unwrap_or(&spelling);
        if matches!(text, "" | "_" | "$crate") {
            return Err(Error::new(token.span(), "expected the name of a variable, such as `x`"));
        }
        // Rust lets it continue an identifier, but the printed name would read back as a product.
        if text.contains('·') {
            return Err(Error::new(token.span(), "a name cannot hold `·`: a product is written with `*`"));
        }
        Ok(Self { text: text.to_owned(), span: token.span() })
    }

    /// The label, as a path that is both its type and its value.
    pub fn label(&self, library: &TokenTree, span: Span) -> TokenStream {
        spell(&self.text.chars().collect::<Vec<_>>(), library, span)
    }

    /// The label of the member of the family that has these indices.
    pub fn member(&self, indices: &[impl ToTokens], library: &TokenTree, span: Span) -> TokenStream {
        let index = |label, index| quote_spanned!(span=> #library::bounds::Indexed::<#label, #index>);
        indices.iter().fold(self.label(library, span), index)
    }

    /// The name of an item that is about this variable.
    pub fn item(&self, role: &str) -> Ident {
        Ident::new(&format!("{role}_{}", self.text), Span::call_site())
    }

    /// A trait for the lists of labels that hold this one. It exists for its message, which spells the name out.
    pub fn membership(&self, library: &Library, message: &Message) -> (Ident, TokenStream) {
        let (name, library) = (self.item("HasVariable"), library.path());
        let label = self.label(library, Span::call_site());
        let items = quote! {
            #message
            pub trait #name {
                const POSITION: ::core::primitive::usize;
                type Then;
            }

            #[diagnostic::do_not_recommend]
            impl<L: #library::bounds::Has<#label>> #name for L {
                const POSITION: ::core::primitive::usize = <L as #library::bounds::Has<#label>>::POSITION;
                type Then = L::Me;
            }
        };
        (name, items)
    }

    /// Like [`membership`](Self::membership), for a family with this number of indices.
    pub fn family_membership(&self, library: &Library, rank: usize, message: &Message) -> (Ident, TokenStream) {
        let (name, library) = (self.item("HasFamily"), library.path());
        let label = self.label(library, Span::call_site());
        let items = quote! {
            #message
            pub trait #name {
                const FAMILY: #library::__private::Family;
                type Then;
            }

            #[diagnostic::do_not_recommend]
            impl<L: #library::bounds::HasFamily<#label, #rank>> #name for L {
                const FAMILY: #library::__private::Family = L::FAMILY;
                type Then = L::Me;
            }
        };
        (name, items)
    }

    /// The start of the message for a ring that lacks the family.
    pub fn missing_family(&self, rank: usize) -> String {
        let indices = if rank == 1 { "one index".into() } else { format!("{rank} indices") };
        format!("`{{Self}}` has no family `{}` with {indices}", self.text)
    }
}

/// Long names split as a balanced tree, which stays far from the compiler's recursion limit.
fn spell(letters: &[char], library: &TokenTree, span: Span) -> TokenStream {
    if letters.len() <= LETTERS_PER_LABEL {
        return quote_spanned!(span=> #library::Label::<#(#letters),*>);
    }
    let (front, back) = letters.split_at(letters.len().div_ceil(LETTERS_PER_LABEL).div_ceil(2) * LETTERS_PER_LABEL);
    let (front, back) = (spell(front, library, span), spell(back, library, span));
    quote_spanned!(span=> #library::bounds::LongLabel::<#front, #back>)
}
