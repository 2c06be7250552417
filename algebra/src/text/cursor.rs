//! The parser's place in the text: the word in hand and the one before it, with comments passed over.

use std::collections::HashMap;

use super::advice::{quoted, undeclared};
use super::lexer::{Lexer, Token};
use super::names::{leading_free_name, leading_name, without_spaces};
use crate::control::error::{LINE_BREAKS, ParseError};

/// A token, and the byte offsets between which it stands.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub token: Token<'a>,
    pub start: usize,
    pub end: usize,
}

pub struct Cursor<'a> {
    pub text: &'a str,
    pub previous: Word<'a>,
    pub current: Word<'a>,
    /// Only a file has comments.
    pub is_file: bool,
    lexer: Lexer<'a>,
    variables: HashMap<&'a str, usize>,
    /// Few rings have one, and the others are spared the search.
    has_free_names: bool,
    /// The offset of the last `#` that marked a variable.
    last_mark: Option<usize>,
    /// The offset of a comment that is a misspelt variable, if the file turns out to mark its variables.
    doubtful_comment: Option<usize>,
}

impl<'a> Cursor<'a> {
    /// A cursor just before the byte offset `start`, in a ring whose variables have these names.
    pub fn new(text: &'a str, start: usize, names: &'a [impl AsRef<str>]) -> Self {
        let nothing = Word { token: Token::End, start, end: start };
        Self {
            text,
            previous: nothing,
            current: nothing,
            is_file: false,
            lexer: Lexer::new(text, start),
            variables: names.iter().enumerate().map(|(index, name)| (name.as_ref(), index)).collect(),
            has_free_names: names.iter().any(|name| leading_name(name.as_ref()) != name.as_ref()),
            last_mark: None,
            doubtful_comment: None,
        }
    }

    /// A cursor in another text of the same kind, in the same ring.
    pub fn restarted(self, text: &'a str, start: usize) -> Self {
        let Self { is_file, variables, has_free_names, .. } = self;
        Self { is_file, variables, has_free_names, ..Self::new(text, start, &[""; 0]) }
    }

    pub fn variable(&self, name: &str) -> Option<usize> {
        self.variables.get(name).or_else(|| self.variables.get(&*without_spaces(name))).copied()
    }

    /// The name at the start of a piece of the text, which is empty if there is none.
    pub fn leading_name(&self, text: &'a str) -> &'a str {
        let free = self.has_free_names.then(|| leading_free_name(text));
        free.filter(|name| self.variables.contains_key(name)).unwrap_or_else(|| leading_name(text))
    }

    fn next_token(&mut self) -> (Token<'a>, usize) {
        if self.has_free_names {
            self.lexer.next_among(|name| self.variables.contains_key(name))
        } else {
            self.lexer.next()
        }
    }

    pub fn has_variables(&self) -> bool {
        !self.variables.is_empty()
    }

    /// Whether nothing stands between the word in hand and the one before it.
    pub fn touches(&self) -> bool {
        self.previous.end == self.current.start && !self.text[self.current.start..].starts_with('#')
    }

    pub fn shares_line(&self) -> bool {
        !self.text[self.previous.end..self.current.start].contains(LINE_BREAKS)
    }

    /// Moves to the next word, and gives the one that was in hand.
    pub fn advance(&mut self) -> Result<Word<'a>, ParseError> {
        self.previous = self.current;
        let (token, start) = loop {
            match self.next_token() {
                (Token::Hash, at) if let Some(name) = self.marked_variable(at)? => break (Token::Name(name), at),
                (Token::Hash, at) => self.skip_comment(at)?,
                (Token::End, _) => break (Token::End, self.previous.end),
                other => break other,
            }
        };
        self.current = Word { token, start, end: self.lexer.offset() };
        Ok(self.previous)
    }

    /// Takes the name after the `#` at this offset, if that is the macros' mark on a variable.
    fn marked_variable(&mut self, at: usize) -> Result<Option<&'a str>, ParseError> {
        let name = self.leading_name(&self.text[at + 1..]);
        if name.is_empty() || self.is_file && self.variable(name).is_none() {
            return Ok(None);
        }
        if let Some(comment) = self.doubtful_comment {
            return Err(self.misspelt_mark(comment));
        }
        self.next_token();
        self.last_mark = Some(at);
        Ok(Some(name))
    }

    /// Passing over a misspelt `#w` would silently drop the rest of its line, so two signs of one are a refusal: an
    /// operator before it, an operator or a comma after it, and marked variables elsewhere.
    fn skip_comment(&mut self, at: usize) -> Result<(), ParseError> {
        use Token::{Caret, Close, Comma, Equals, Minus, Open, Plus, Slash, Superscript, Times};
        if !self.is_file {
            return Err(self.error(at, "a `#` must stand directly before a variable: only a file has comments"));
        }
        let comment = self.lexer.skip_line();
        let name = leading_name(comment);
        if name.is_empty() {
            return Ok(());
        }
        let is_operator = |token| matches!(token, Plus | Minus | Times | Slash | Caret | Equals);
        let before = (is_operator(self.previous.token) || matches!(self.previous.token, Open(_)))
            && self.text[self.previous.end..at].rfind(LINE_BREAKS).is_none();
        let next = Lexer::new(comment, name.len()).next().0;
        let after = is_operator(next) || matches!(next, Comma | Close(_) | Superscript(_));
        let marks = self.last_mark.is_some()
            || comment.split('#').skip(1).any(|rest| self.variable(self.leading_name(rest)).is_some());
        if u8::from(before) + u8::from(after) + u8::from(marks) >= 2 {
            return Err(self.misspelt_mark(at));
        }
        self.doubtful_comment = self.doubtful_comment.or((before || after).then_some(at));
        Ok(())
    }

    fn misspelt_mark(&self, at: usize) -> ParseError {
        let cause = self.undeclared(leading_name(&self.text[at + 1..]));
        ParseError::at(self.text, at, format!("{cause}; for a comment, put a space after the `#`"))
    }

    pub fn undeclared(&self, name: &str) -> String {
        let mut declared = vec![""; self.variables.values().max().map_or(0, |last| last + 1)];
        self.variables.iter().for_each(|(name, &index)| declared[index] = name);
        undeclared(name, &declared)
    }

    pub fn error(&self, at: usize, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.text, at, cause)
    }

    /// An error at the word in hand, which may be prose in what was meant as a comment.
    pub fn unexpected(&self, cause: &str) -> ParseError {
        let at = self.current.start;
        match self.last_mark.filter(|&mark| self.is_file && !self.text[mark..at].contains(LINE_BREAKS)) {
            Some(mark) => {
                let marked = quoted(&format!("#{}", self.leading_name(&self.text[mark + 1..])));
                self.error(at, format!("{cause}; {marked} is the variable, so a comment needs a space after its `#`"))
            }
            None => self.error(at, cause),
        }
    }
}
