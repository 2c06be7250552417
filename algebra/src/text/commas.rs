//! Tells the commas between polynomials from a decimal comma, which would silently cut one polynomial in two.

use super::characters::digit_run;
use super::cursor::Word;
use super::lexer::Token;

pub const DECIMAL_COMMA: &str = "this comma between digits is ambiguous: write a decimal with a point, as `1.5`, \
    or put a space after a comma that ends a polynomial";

/// How a polynomial of a list is written.
pub struct Entry<'a> {
    pub first: Word<'a>,
    pub last: Word<'a>,
    /// Whether the last word is an exponent or a denominator, where nobody writes a decimal.
    pub ends_whole: bool,
    pub has_variable: bool,
    pub is_equation: bool,
}

/// Whether the comma between two entries looks like part of a number. `x-1,2*y-3` is two polynomials, as programs write
/// them; but they write no constant polynomial, no leading zero, no last term `0`, and no equation beside a polynomial.
pub fn is_decimal_comma(left: &Entry<'_>, right: &Entry<'_>) -> bool {
    let (Token::Number(before), Token::Number(after)) = (left.last.token, right.first.token) else { return false };
    let digits = digit_run(after);
    if right.first.start != left.last.end + 1 || left.ends_whole || digit_run(before) < before.len() || digits == 0 {
        return false;
    }
    if after == "0" && right.first.start == right.last.start {
        // Both readings give the same ideal.
        return false;
    }
    !(left.has_variable && right.has_variable)
        || left.is_equation != right.is_equation
        || before == "0" && !left.is_equation
        || digits > 1 && after.starts_with('0')
}
