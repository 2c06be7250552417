//! Tells what the printer writes from an expression, whose value may be millions of times as long as its text.

use super::characters::digit_run;
use super::lexer::{Lexer, Token};
use crate::arithmetic::number::Z;
use crate::control::error::ParseError;

/// Braces nest as deep as rings of coefficients do.
const DEEPEST_BRACES: usize = 64;

/// Refuses a power of anything but a name, and a product with a bracket on its right. `is_variable` gives the free
/// names, and `opaque_braces` passes over coefficients in a user's notation. Other faults are left to the parser.
pub fn check_expanded(text: &str, is_variable: impl Fn(&str) -> bool, opaque_braces: bool) -> Result<(), ParseError> {
    use Token::{Braced, Caret, End, Minus, Name, Number, Open, Plus, Slash, Stray, Superscript, Times};
    let mut pieces = vec![(0..text.len(), 0)];
    while let Some((piece, depth)) = pieces.pop() {
        let (mut lexer, mut previous) = (Lexer::new(&text[..piece.end], piece.start), End);
        loop {
            let (token, at) = lexer.next_among(&is_variable);
            let is_printed = match (previous, token) {
                (_, End) => break,
                (Name(_), Caret) => true,
                (Caret, Number(number)) => digit_run(number) == number.len(),
                (Caret, _) | (_, Caret | Superscript(_) | Stray('{')) => false,
                (_, Number(number)) => Z::prefixed_digits(number).is_some() || !number.contains(['e', 'E']),
                (Times, Plus | Minus) => false,
                (_, Open(_) | Braced(_)) => matches!(previous, End | Plus | Minus | Slash | Open(_)),
                _ => true,
            };
            if !is_printed || depth > DEEPEST_BRACES {
                return Err(ParseError::at(
                    text,
                    at,
                    "a stored value is written out as it prints, with nothing to expand",
                ));
            }
            if matches!(token, Braced(_)) && !opaque_braces {
                pieces.push((at + 1..lexer.offset() - 1, depth + 1));
            }
            previous = token;
        }
    }
    Ok(())
}
