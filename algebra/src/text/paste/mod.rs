//! Rewrites what other systems print into the plain syntax.
//!
//! It is asked only about text that the parser has refused, so it cannot change what any text means. Each edit keeps the
//! line and the column of what follows, so that a later fault is reported where the user sees it.

mod entries;
mod frame;
mod spellings;
mod words;

use words::Words;

pub struct Rewritten {
    pub text: String,
    /// Whether the text is a list in braces. Mathematica prints those, with spaces for products.
    pub spaces_multiply: bool,
}

/// The text with its part from `start` on in the plain syntax, if that changes it. Only a file has lists and comments.
pub fn rewritten(text: &str, start: usize, is_file: bool, is_known: &dyn Fn(&str) -> bool) -> Option<Rewritten> {
    let joined = spellings::with_lines_joined(text, start, is_file.then_some(is_known));
    let mut words = Words::new(&joined, start, is_file, is_known)?;
    let (body, spaces_multiply) = frame::unwrap(&mut words);
    spellings::rewrite_numbers(&mut words, body.clone());
    entries::rewrite(&mut words, body);
    Some(Rewritten { text: words.into_text(), spaces_multiply }).filter(|new| new.text != text)
}
