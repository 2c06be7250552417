//! A variable where it is used: `x`, `x[2]` or `a[i, j + 1]`. `label!` is one such use.

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::{Error, Expr, Result};

use crate::label::Name;
use crate::rust::{Code, variable_in};
use crate::tokens::{Entry, Library, inside, is_punct, ours_at, split, stream, whole_number};

pub enum Index {
    Literal(Literal),
    Computed(Code, Span),
}

pub struct Mention {
    pub name: Name,
    pub indices: Vec<Index>,
}

impl Mention {
    /// The variable that starts with the name at the front, and its number of tokens. `a[i][j]` is `a[i, j]`.
    pub fn parse(name: &TokenTree, rest: &[TokenTree]) -> Result<(Self, usize)> {
        let (name, mut indices, mut length) = (Name::parse(name)?, Vec::new(), 0);
        while let Some(list) = inside(rest.get(length), Delimiter::Bracket) {
            if list.is_empty() {
                return Err(Error::new(rest[length].span(), "expected an index, as in `#x[0]` or `#x[i]`"));
            }
            for entry in split(&list, &[',']) {
                indices.push(Index::parse(entry)?);
            }
            length += 1;
        }
        Ok((Self { name, indices }, 1 + length))
    }

    /// The variable that is all of these tokens. Nothing else can stand there, so its `#` may be left out.
    pub fn whole(entry: Entry<'_>, usage: &str) -> Result<Self> {
        let tokens = &entry.tokens[usize::from(is_punct(entry.tokens.first(), '#'))..];
        let [name, rest @ ..] = tokens else { return Err(Error::new(entry.end, usage)) };
        let (mention, length) = Self::parse(name, rest)?;
        tokens.get(length).map_or(Ok(mention), |extra| Err(Error::new(extra.span(), usage)))
    }

    /// The indices, if none is computed.
    pub fn literals(&self) -> Option<Vec<Literal>> {
        self.indices.iter().map(|index| if let Index::Literal(it) = index { Some(it.clone()) } else { None }).collect()
    }

    /// The variable as it prints, if no index is computed.
    pub fn text(&self) -> Option<String> {
        let indices = Vec::from_iter(self.literals()?.iter().map(Literal::to_string));
        Some(if indices.is_empty() {
            self.name.text.clone()
        } else {
            format!("{}[{}]", self.name.text, indices.join(","))
        })
    }

    /// The type that lists the literal indices.
    pub fn literal_list(&self, library: &TokenTree) -> TokenStream {
        self.indices.iter().enumerate().rfold(quote!(()), |rest, (place, index)| match index {
            Index::Literal(index) => quote!(#library::__private::Literal<#place, #index, #rest>),
            Index::Computed(..) => rest,
        })
    }

    /// An expression for the array of the indices.
    pub fn values(&self, library: &Library) -> TokenStream {
        let values = self.indices.iter().map(|index| match index {
            Index::Literal(index) => {
                let library = library.path();
                quote!(#library::__private::index::<::core::primitive::usize>(&#index))
            }
            Index::Computed(Code { tokens, warnings }, span) => {
                let call = library.call("index", &quote_spanned!(ours_at(*span)=> (&(#tokens))), *span);
                quote!({ #warnings #call })
            }
        });
        quote!([#(#values),*])
    }
}

impl Index {
    fn parse(entry: Entry<'_>) -> Result<Self> {
        let error = |message| Err(Error::new(entry.start(), message));
        if let Some(place) = variable_in(entry.tokens) {
            return Err(Error::new(place, "an index is a Rust integer: remove the `#`"));
        }
        if let Some(index) = whole_number(entry.tokens) {
            let mut literal = Literal::u64_unsuffixed(index);
            literal.set_span(entry.start());
            return Ok(Self::Literal(literal));
        }
        if is_punct(entry.tokens.first(), '-') && whole_number(&entry.tokens[1..]).is_some() {
            return error("an index cannot be negative: the last of `x[0..4]` is `#x[3]`");
        }
        match syn::parse2(stream(entry.tokens)) {
            Ok(Expr::Range(_)) => error("an index is one integer: for several variables write `#x[i] for i in 0..4`"),
            Ok(_) => Ok(Self::Computed(Code::assemble(entry.tokens), entry.start())),
            Err(_) => error("expected a Rust integer as the index, as in `#x[2 * i + 1]`"),
        }
    }
}

/// `label!`. Without a computed index it is a type as well as a value.
pub fn expand_label(library: &Library, input: TokenStream) -> TokenStream {
    const USAGE: &str = "`label!` takes one variable, as in `label!(x)` or `label!(x[2])`";
    let tokens = Vec::from_iter(input);
    let label = |mention: Mention| {
        let (path, span) = (library.at(mention.name.span), ours_at(mention.name.span));
        if let Some(indices) = mention.literals() {
            return mention.name.member(&indices, &path, span);
        }
        let (name, literals, rank) =
            (mention.name.label(&path, span), mention.literal_list(&path), mention.indices.len());
        let values = mention.values(library);
        quote_spanned!(span=> #path::__private::Member::<#name, #literals, #rank>::new(#values))
    };
    Mention::whole(Entry { tokens: &tokens, end: Span::call_site() }, USAGE)
        .map_or_else(Error::into_compile_error, label)
}
