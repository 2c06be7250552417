//! Polynomials as a postfix program, checked as it is written.
//!
//! The words of the text are numbers, `#n` for the nth variable, `$n` for the nth Rust value, the binary operators, `~`
//! for negation, and `,` to end a polynomial. A loop cuts the text into pieces, and each piece counts its own values.

use std::collections::{BTreeSet, HashMap};
use std::mem::{replace, take};
use std::ops::Range;

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Error, Result};

use super::clauses::Clauses;
use super::lookup::{Lookups, Position};
use super::number::Number;
use crate::label::Name;
use crate::mention::Mention;
use crate::rust::Code;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// What the expansion does, in its sequence.
pub enum Step {
    /// Borrows the Rust value that has this number.
    Value {
        number: usize,
        code: Code,
        span: Span,
        form: Form,
    },
    /// Takes a variable that has a computed index.
    Variable(Position),
    /// Takes the variable that a map sends to the next polynomial.
    Assign(Position),
    Piece(String),
    Loop(Clauses, Vec<Step>),
}

/// How a Rust value is written, where that can hide a mistake.
pub enum Form {
    /// A plain name, which may be a variable without its `#`.
    Name(Name),
    /// With a `/`, which rounds if the value is an integer.
    Quotient,
    Other,
}

/// What is known of an operand before the program runs.
pub struct Facts {
    /// Its first token.
    span: Span,
    /// Its first `#variable`.
    variable: Option<Span>,
    /// Its first division or fractional literal.
    fraction: Option<Span>,
    /// Its value, if literals alone give a whole number; `HUGE` stands for any greater one.
    constant: Option<i128>,
    /// Its part of `Program::uses`.
    uses: Range<usize>,
}

const HUGE: i128 = i128::MAX;

#[derive(Default)]
pub struct Program {
    pub steps: Vec<Step>,
    /// The last piece, which is not among the steps.
    pub text: String,
    pub lookups: Lookups,
    /// The first operand.
    start: Option<Span>,
    /// The values that must be integers, each with a place where it stands in an exponent.
    pub exponents: HashMap<usize, Span>,
    /// The first place that needs a field.
    pub division: Option<Span>,
    /// The first variable in a divisor, which needs more: a field that the variables generate.
    pub dividing_variable: Option<Span>,
    /// The divisors that literals give.
    pub divisors: BTreeSet<u64>,
    /// The number of values so far, and the number before the last piece.
    value_count: usize,
    piece_start: usize,
    /// The plain names among the values since the last expression, which might have changed them.
    value_numbers: HashMap<String, usize>,
    /// Each mention of a value.
    uses: Vec<(usize, Span)>,
}

impl Program {
    pub fn number(&mut self, number: &Number, span: Span) -> Facts {
        let fraction = number.clamped.is_none().then_some(span);
        self.division = self.division.or(fraction);
        Facts { fraction, constant: number.clamped, ..self.operand(&number.text, span) }
    }

    pub fn variable(&mut self, mention: Mention) -> Facts {
        let span = mention.name.span;
        let word = match self.lookups.add(mention) {
            Position::Fixed(number) => format!("#{number}"),
            computed => {
                self.value_numbers.clear();
                format!("${}", self.push_value(|_| Step::Variable(computed)) - self.piece_start)
            }
        };
        Facts { variable: Some(span), ..self.operand(&word, span) }
    }

    pub fn named_value(&mut self, name: &Ident) -> Facts {
        // Hygiene lets one spelling name two values. Only a span's debug text shows it, so that is taken at one place.
        let (key, span) = (format!("{name} {:?}", Span::call_site().resolved_at(name.span())), name.span());
        let form = Name::parse(&name.clone().into()).map_or(Form::Other, Form::Name);
        let number = self.value_numbers.get(&key).copied().unwrap_or_else(|| {
            self.push_value(|number| Step::Value { number, code: Code::new(name.to_token_stream()), span, form })
        });
        self.value_numbers.insert(key, number);
        self.mention(number, span)
    }

    pub fn computed_value(&mut self, code: Code, span: Span, form: Form) -> Facts {
        self.value_numbers.clear();
        let number = self.push_value(|number| Step::Value { number, code, span, form });
        self.mention(number, span)
    }

    /// The sum or the product of what `body` writes, over the clauses.
    pub fn fold(
        &mut self,
        operator: Operator,
        span: Span,
        clauses: Clauses,
        body: impl FnOnce(&mut Self) -> Result<Facts>,
    ) -> Result<Facts> {
        let unit = self.operand(if operator == Operator::Add { "0" } else { "1" }, span);
        self.repeat(Some(clauses), |program| {
            let term = body(program)?;
            program.apply(unit, operator, span, term)
        })
    }

    /// Puts what `body` writes in the loops of the clauses, if there are any.
    pub fn repeat<T>(&mut self, clauses: Option<Clauses>, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Some(clauses) = clauses else { return body(self) };
        self.end_piece();
        let outer = take(&mut self.steps);
        let result = body(self)?;
        self.end_piece();
        let inner = replace(&mut self.steps, outer);
        self.steps.push(Step::Loop(clauses, inner));
        Ok(result)
    }

    fn end_piece(&mut self) {
        if !self.text.is_empty() {
            self.steps.push(Step::Piece(take(&mut self.text)));
        }
        self.piece_start = self.value_count;
        self.value_numbers.clear();
    }

    fn push_value(&mut self, step: impl FnOnce(usize) -> Step) -> usize {
        self.steps.push(step(self.value_count));
        self.value_count += 1;
        self.value_count - 1
    }

    pub fn negate(&mut self, operand: Facts, span: Span) -> Facts {
        self.write("~");
        Facts { span, constant: operand.constant.map(i128::saturating_neg), ..operand }
    }

    pub fn apply(&mut self, left: Facts, operator: Operator, span: Span, right: Facts) -> Result<Facts> {
        let mut fraction = left.fraction.or(right.fraction);
        let word = match operator {
            Operator::Add => "+",
            Operator::Subtract => "-",
            Operator::Multiply => "*",
            Operator::Divide => {
                if right.constant == Some(0) {
                    return Err(Error::new(right.span, "division by zero: use a divisor other than 0"));
                }
                self.divisors.extend(right.constant.and_then(|divisor| u64::try_from(divisor.unsigned_abs()).ok()));
                self.dividing_variable = self.dividing_variable.or(right.variable);
                fraction = fraction.or(Some(span));
                self.division = self.division.or(fraction);
                "/"
            }
            Operator::Power => {
                check_exponent(&right)?;
                for &(value, span) in &self.uses[right.uses.clone()] {
                    self.exponents.entry(value).or_insert(span);
                }
                "^"
            }
        };
        self.write(word);
        Ok(Facts {
            span: left.span,
            variable: left.variable.or(right.variable),
            fraction,
            constant: left.constant.zip(right.constant).and_then(|(a, b)| fold(a, operator, b)),
            uses: left.uses.start..right.uses.end,
        })
    }

    /// Where an error about the whole points.
    pub fn place(&self) -> Span {
        self.lookups.any().or(self.start).unwrap_or_else(Span::call_site)
    }

    pub fn end_polynomial(&mut self) {
        self.write(",");
    }

    fn mention(&mut self, value: usize, span: Span) -> Facts {
        self.uses.push((value, span));
        Facts {
            uses: self.uses.len() - 1..self.uses.len(),
            ..self.operand(&format!("${}", value - self.piece_start), span)
        }
    }

    fn operand(&mut self, word: &str, span: Span) -> Facts {
        self.start.get_or_insert(span);
        self.write(word);
        Facts { span, variable: None, fraction: None, constant: None, uses: self.uses.len()..self.uses.len() }
    }

    fn write(&mut self, word: &str) {
        self.text.push_str(word);
        self.text.push(' ');
    }
}

fn fold(a: i128, operator: Operator, b: i128) -> Option<i128> {
    if operator == Operator::Power && a > 1 && b >= 0 {
        return Some(u32::try_from(b).map_or(HUGE, |b| a.saturating_pow(b)));
    }
    if a.unsigned_abs().max(b.unsigned_abs()) >= HUGE.unsigned_abs() {
        return None;
    }
    match operator {
        Operator::Add => a.checked_add(b),
        Operator::Subtract => a.checked_sub(b),
        Operator::Multiply => a.checked_mul(b),
        Operator::Divide => (a == 0).then_some(0),
        Operator::Power => a.checked_pow(b.try_into().ok()?),
    }
}

fn check_exponent(exponent: &Facts) -> Result<()> {
    let (span, message) = match *exponent {
        Facts { variable: Some(span), .. } => {
            (span, "an exponent cannot hold a variable of the ring: use a whole number, or a Rust integer without `#`")
        }
        Facts { fraction: Some(span), .. } => (
            span,
            "an exponent is a whole number: for a root `r` of `#x`, add the equation `#r^2 = #x`; for Rust's integer \
             division, use braces, as in `#x^{n / 2}`",
        ),
        Facts { constant: Some(..0), span, .. } => {
            (span, "an exponent cannot be negative: use 0 or more, and write the inverse of a constant as `1/c`")
        }
        Facts { constant: Some(value), span, .. } if value > u32::MAX.into() => {
            (span, "this exponent is too large: use at most 4294967295")
        }
        _ => return Ok(()),
    };
    Err(Error::new(span, message))
}
