//! `matrix!`.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, Result};

use super::expand::{Output, run, start};
use super::expression::expression;
use super::parse::ring_and_rest;
use super::program::Program;
use crate::tokens::{Entry, Library, inside, split};

pub fn expand_matrix(library: &Library, input: TokenStream) -> TokenStream {
    matrix(library, &Vec::from_iter(input)).unwrap_or_else(Error::into_compile_error)
}

fn matrix(library: &Library, tokens: &[TokenTree]) -> Result<TokenStream> {
    let (ring, tokens) = ring_and_rest(tokens)?;
    let (rows, mut program, mut columns) = (rows(tokens), Program::default(), None);
    for (number, (row, place)) in (1..).zip(&rows) {
        let entries = split(row, &[',']);
        let (count, wanted) = (entries.len(), *columns.get_or_insert(entries.len()));
        if count == 0 {
            return Err(Error::new(*place, "this row is empty: write rows as in `matrix![R: #x, 1; 1, #y]`"));
        }
        if count != wanted {
            let entries = if count == 1 { "entry" } else { "entries" };
            let message =
                format!("row {number} has {count} {entries}, but row 1 has {wanted}: give all rows one length");
            return Err(Error::new(*place, message));
        }
        for entry in entries {
            expression(&mut program, entry, 0)?;
            program.end_polynomial();
        }
    }
    let builder = start(library, ring.map(ToTokens::into_token_stream), program.place());
    let entries = run(library, &builder, &program, Output::list_of(&program), None);
    let (library, rows, columns) = (library.path(), rows.len(), columns.unwrap_or(0));
    Ok(quote!(#library::__private::matrix_of(#rows, #columns, #entries)))
}

/// The tokens and the place of each row. Rows end in `;`, or each is in square brackets.
fn rows(tokens: &[TokenTree]) -> Vec<(Vec<TokenTree>, proc_macro2::Span)> {
    let bracketed = |entry: &Entry<'_>| match entry.tokens {
        [row] => Some((inside(Some(row), Delimiter::Bracket)?, row.span())),
        _ => None,
    };
    let nested: Option<Vec<_>> = split(tokens, &[',', ';']).iter().map(bracketed).collect();
    match nested {
        // One more pair of brackets may hold them all.
        Some(rows) if rows.len() == 1 && !rows[0].0.is_empty() => self::rows(&rows[0].0),
        Some(rows) => rows,
        None => split(tokens, &[';']).iter().map(|row| (row.tokens.to_vec(), row.start())).collect(),
    }
}
