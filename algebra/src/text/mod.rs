//! Polynomials as text.

mod evaluator;
mod lexer;
mod numbers;
mod parser;
mod printer;

pub(crate) use evaluator::{Evaluator, Fault, Operator};
pub(crate) use lexer::{is_name, read_decimal};
pub(crate) use parser::Parser;
pub(crate) use printer::Printer;
