//! The names of variables, and the types that spell them.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Result};

use crate::tokens::{Library, identifier, is_punct, ours_at};

/// The number of parameters of `Label`.
const LETTERS_PER_LABEL: usize = 12;

pub struct Name {
    pub text: String,
    pub span: Span,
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

    /// A trait for the lists of labels that hold this one. It exists for its message, which spells the name out.
    pub fn membership(&self, library: &Library) -> (Ident, TokenStream) {
        let name = Ident::new(&format!("HasVariable_{}", self.text), Span::call_site());
        let library = library.path();
        let label = self.label(library, Span::call_site());
        let message = format!("`{{Self}}` has no variable `{}`", self.text);
        let remark = format!("`{}` is not declared in `{{Self}}`", self.text);
        let items = quote! {
            #[diagnostic::on_unimplemented(message = #message, label = #remark)]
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

fn parse(input: TokenStream) -> Result<Name> {
    const USAGE: &str = "`label!` takes the name of one variable, as in `label!(x)`";
    match input.into_iter().collect::<Vec<_>>().as_slice() {
        [name] => Name::parse(name),
        [hash, _] if is_punct(Some(hash), '#') => Err(Error::new(hash.span(), "a label has no `#`: write `label!(x)`")),
        [_, extra, ..] => Err(Error::new(extra.span(), USAGE)),
        [] => Err(Error::new(Span::call_site(), USAGE)),
    }
}

pub fn expand(library: &Library, input: TokenStream) -> TokenStream {
    parse(input).map_or_else(Error::into_compile_error, |name| name.label(&library.at(name.span), ours_at(name.span)))
}
