//! The words of an expression.

use super::characters::{MINUS, RAISED, SLASH, TIMES, digit_run, is_blank};
use super::names::{leading_free_name, leading_name};
use crate::arithmetic::number::Z;
use crate::control::error::LINE_BREAKS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Number(&'a str),
    Name(&'a str),
    /// What stands between braces: a coefficient in its own notation.
    Braced(&'a str),
    /// Raised digits and signs.
    Superscript(&'a str),
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Equals,
    /// A round or a square bracket.
    Open(char),
    Close(char),
    Comma,
    /// The start of a comment, or the macros' mark on a variable.
    Hash,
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

    /// Where the last token ended.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Passes over the rest of the line, and gives it.
    pub fn skip_line(&mut self) -> &'a str {
        let line = self.text[self.offset..].split(LINE_BREAKS).next().unwrap_or_default();
        self.offset += line.len();
        line
    }

    /// As [`next`](Self::next), with the free names that `accept` allows.
    pub fn next_among(&mut self, accept: impl FnOnce(&str) -> bool) -> (Token<'a>, usize) {
        let (token, start) = self.next();
        if let Token::Name(_) | Token::Stray(_) = token
            && let name = leading_free_name(&self.text[start..])
            && start + name.len() >= self.offset
            && accept(name)
        {
            self.offset = start + name.len();
            return (Token::Name(name), start);
        }
        (token, start)
    }

    /// The next token, and the byte offset at which it starts.
    pub fn next(&mut self) -> (Token<'a>, usize) {
        let rest = self.text[self.offset..].trim_start_matches(is_blank);
        let start = self.text.len() - rest.len();
        let Some(first) = rest.chars().next() else { return (Token::End, self.offset) };
        let word = |token: fn(&'a str) -> Token<'a>, length: usize| (token(&rest[..length]), length);
        let sign = |token: Token<'a>| (token, first.len_utf8());
        let (token, length) = match first {
            '*' if rest.starts_with("**") => (Token::Caret, 2),
            '=' if rest.starts_with("==") => (Token::Equals, 2),
            '^' => sign(Token::Caret),
            '+' => sign(Token::Plus),
            '=' => sign(Token::Equals),
            '(' | '[' => sign(Token::Open(first)),
            ')' | ']' => sign(Token::Close(first)),
            ',' => sign(Token::Comma),
            '#' => sign(Token::Hash),
            '0'..='9' => word(Token::Number, number_length(rest)),
            '.' if digit_run(&rest[1..]) > 0 => word(Token::Number, number_length(rest)),
            _ if TIMES.contains(&first) => sign(Token::Times),
            _ if MINUS.contains(&first) => sign(Token::Minus),
            _ if SLASH.contains(&first) => sign(Token::Slash),
            '{' if let Some(end) = closing_brace(rest) => (Token::Braced(&rest[1..end]), end + 1),
            _ if let length @ 1.. = leading_name(rest).len() => word(Token::Name, length),
            _ if RAISED.contains(&first) => {
                word(Token::Superscript, rest.len() - rest.trim_start_matches(RAISED).len())
            }
            _ => sign(Token::Stray(first)),
        };
        self.offset = start + length;
        (token, start)
    }
}

fn number_length(text: &str) -> usize {
    if let Some((_, digits)) = Z::prefixed_digits(text) {
        return "0x".len() + digits.len();
    }
    let mut length = digit_run(text);
    if let Some(fraction) = text[length..].strip_prefix('.') {
        length += 1 + digit_run(fraction);
    }
    if let Some(signed) = text[length..].strip_prefix(['e', 'E']) {
        let unsigned = signed.strip_prefix(|c| c == '+' || MINUS.contains(&c)).unwrap_or(signed);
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
