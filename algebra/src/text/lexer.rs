//! The words of an expression.

use num_traits::Zero;

use crate::number::{Q, Z};
use crate::structure::MultiplicativeMonoid;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Number(&'a str),
    Name(&'a str),
    /// What stands between braces: a coefficient in its own notation.
    Braced(&'a str),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Open,
    Close,
    Comma,
    Stray(char),
    End,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, offset: usize) -> Self {
        Self { text, offset }
    }

    /// The next token, and the byte offset at which it starts.
    pub fn next(&mut self) -> (Token<'a>, usize) {
        let rest = self.text[self.offset..].trim_start();
        let start = self.text.len() - rest.len();
        let Some(first) = rest.chars().next() else { return (Token::End, self.offset) };
        let word = |token: fn(&'a str) -> Token<'a>, length: usize| (token(&rest[..length]), length);
        let (token, length) = match first {
            '*' if rest.starts_with("**") => (Token::Caret, 2),
            '*' => (Token::Times, 1),
            '^' => (Token::Caret, 1),
            '+' => (Token::Plus, 1),
            '-' => (Token::Minus, 1),
            '/' => (Token::Slash, 1),
            '(' => (Token::Open, 1),
            ')' => (Token::Close, 1),
            ',' => (Token::Comma, 1),
            '0'..='9' => word(Token::Number, number_length(rest)),
            '.' if digit_run(&rest[1..]) > 0 => word(Token::Number, number_length(rest)),
            '{' if let Some(end) = closing_brace(rest) => (Token::Braced(&rest[1..end]), end + 1),
            _ if starts_name(first) => word(Token::Name, name_length(rest)),
            _ => (Token::Stray(first), first.len_utf8()),
        };
        self.offset = start + length;
        (token, start)
    }
}

fn starts_name(c: char) -> bool {
    c == '_' || unicode_ident::is_xid_start(c)
}

fn digit_run(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// A name is an identifier, and then any indices such as `[1]`.
fn name_length(text: &str) -> usize {
    let mut length = text.find(|c| !unicode_ident::is_xid_continue(c)).unwrap_or(text.len());
    while let Some(index) = text[length..].strip_prefix('[')
        && let digits @ 1.. = digit_run(index)
        && index[digits..].starts_with(']')
    {
        length += digits + 2;
    }
    length
}

/// Whether the whole text can name a variable.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && name_length(text) == text.len()
}

fn number_length(text: &str) -> usize {
    let mut length = digit_run(text);
    if let Some(fraction) = text[length..].strip_prefix('.') {
        length += 1 + digit_run(fraction);
    }
    if let Some(signed) = text[length..].strip_prefix(['e', 'E']) {
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if let digits @ 1.. = digit_run(unsigned) {
            length = text.len() - unsigned.len() + digits;
        }
    }
    length
}

fn closing_brace(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    text.bytes().position(|byte| {
        depth = depth + usize::from(byte == b'{') - usize::from(byte == b'}');
        depth == 0
    })
}

/// The exact value of a number such as `12`, `0.5` or `5e-1`; none if its power of ten passes 100,000.
pub fn read_decimal(text: &str) -> Option<Q> {
    const GREATEST_POWER: u64 = 100_000;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent = exponent.parse::<i64>().ok().filter(|exponent| exponent.unsigned_abs() <= GREATEST_POWER)?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = Z::from_digits(&[whole, fraction].concat())?;
    let exponent = if digits.is_zero() { 0 } else { exponent - fraction.len() as i64 };
    let scale = Z::from(10).pow(exponent.unsigned_abs());
    Some(if exponent < 0 { Q::new(digits, scale) } else { (digits * scale).into() })
}
