//! Polynomials as a postfix program, checked as it is written.
//!
//! The words of the text are numbers, `#n` for the nth variable, `$n` for the nth Rust value, the binary operators, `~`
//! for negation, and `,` to end a polynomial.

use std::collections::HashMap;
use std::ops::Range;

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::{Error, Result};

use super::number::Number;
use crate::label::Name;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// A Rust expression that is borrowed.
pub struct Value {
    pub expression: TokenStream,
    pub span: Span,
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
    pub text: String,
    pub variables: Vec<Name>,
    pub values: Vec<Value>,
    /// The values that must be integers, each with a place where it stands in an exponent.
    pub exponents: HashMap<usize, Span>,
    /// The first place that needs a field.
    pub division: Option<Span>,
    /// The first variable in a divisor, which needs more: a field that the variables generate.
    pub dividing_variable: Option<Span>,
    variable_numbers: HashMap<String, usize>,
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

    pub fn variable(&mut self, name: Name) -> Facts {
        let span = name.span;
        let number = *self.variable_numbers.entry(name.text.clone()).or_insert_with(|| {
            self.variables.push(name);
            self.variables.len() - 1
        });
        Facts { variable: Some(span), ..self.operand(&format!("#{number}"), span) }
    }

    pub fn named_value(&mut self, name: &Ident) -> Facts {
        // Hygiene lets one spelling name two values. Only a span's debug text shows it, so that is taken at one place.
        let key = format!("{name} {:?}", Span::call_site().resolved_at(name.span()));
        let number = *self.value_numbers.entry(key).or_insert_with(|| {
            self.values.push(Value { expression: name.to_token_stream(), span: name.span() });
            self.values.len() - 1
        });
        self.mention(number, name.span())
    }

    pub fn computed_value(&mut self, value: Value) -> Facts {
        let span = value.span;
        self.value_numbers.clear();
        self.values.push(value);
        self.mention(self.values.len() - 1, span)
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

    pub fn end_polynomial(&mut self) {
        self.write(",");
    }

    fn mention(&mut self, value: usize, span: Span) -> Facts {
        self.uses.push((value, span));
        Facts { uses: self.uses.len() - 1..self.uses.len(), ..self.operand(&format!("${value}"), span) }
    }

    fn operand(&mut self, word: &str, span: Span) -> Facts {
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
        Facts { fraction: Some(span), .. } => {
            (span, "an exponent is a whole number: for Rust's integer division, use braces, as in `#x^{n / 2}`")
        }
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
