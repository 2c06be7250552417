//! Rewrites printed residues as the integers nearest to zero, so that -1 is short.
//!
//! Working on the text reaches the residues at every depth of a tower. In positive characteristic the printer writes no
//! minus, and each number but an exponent starts a term.

use num_traits::{One, Zero};

use super::lexer::{Lexer, Token};
use crate::arithmetic::number::Z;

/// The printed text of a value in this characteristic, with signs. `is_variable` gives the free names.
pub fn signed(text: &str, characteristic: &Z, is_variable: impl Fn(&str) -> bool) -> String {
    if characteristic.is_zero() {
        return text.into();
    }
    let (mut lexer, mut out, mut copied) = (Lexer::new(text, 0), String::new(), 0);
    let mut previous = (Token::End, 0);
    loop {
        let (token, start) = lexer.next_among(&is_variable);
        match token {
            Token::End => return out + &text[copied..],
            Token::Braced(_) => lexer = Lexer::new(text, start + 1),
            Token::Number(digits)
                if previous.0 != Token::Caret
                    && let Some(residue) = Z::from_digits(digits)
                    && let opposite = characteristic - &residue
                    && opposite < residue =>
            {
                let (kept, sign) = if previous.0 == Token::Plus { (previous.1, "- ") } else { (start, "-") };
                out.extend([&text[copied..kept], sign]);
                copied = lexer.offset();
                if opposite.is_one() && text[copied..].starts_with('*') {
                    copied += 1;
                } else {
                    opposite.push_digits(&mut out);
                }
            }
            _ => {}
        }
        previous = (token, start);
    }
}
