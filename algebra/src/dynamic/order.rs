//! Monomial orders, as values.

use std::fmt::Display;
use std::str::FromStr;

use crate::control::error::{Error, Result};
use crate::multivariate::monomial::order::matrix_rules;
use crate::multivariate::monomial::{Monomials, Stage, TermOrder};
use crate::text::quoted;

/// A monomial order. Each is the same as its namesake in [`order`](crate::order).
///
/// It parses from `grevlex`, `grlex`, `lex` and `elim:K`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// By total degree, then reverse lexicographic.
    #[default]
    Grevlex,
    /// By total degree, then lexicographic.
    Grlex,
    /// Lexicographic.
    Lex,
    /// Grevlex on this many first variables, then grevlex on the rest. Both blocks must have a variable.
    Elim(usize),
    /// By the rows of a weight matrix in turn, then lexicographic. A variable's first non-zero weight must be positive.
    Matrix(Vec<Vec<i32>>),
}

impl Order {
    /// The order that has this [name](order_name).
    pub(crate) fn named(name: &str) -> Result<Self> {
        let Some(rows) = name.strip_prefix("matrix:") else {
            return name.parse().map_err(|_| Error::InvalidInput(format!("{} is not an order", quoted(name))));
        };
        let rows: Result<_, _> =
            rows.split_terminator(';').map(|row| row.split(',').map(str::parse).collect()).collect();
        rows.map(Order::Matrix).map_err(|_| Error::InvalidInput("a weight is not a 32-bit integer".into()))
    }

    pub(super) fn term_order(&self, arity: usize) -> Result<TermOrder> {
        match self {
            Order::Grevlex => Ok(TermOrder::grevlex(arity)),
            Order::Grlex => Ok(TermOrder::lex(arity).graded()),
            Order::Lex => Ok(TermOrder::lex(arity)),
            &Order::Elim(first) if (1..arity).contains(&first) => {
                Ok(TermOrder::grevlex(first).then(&TermOrder::grevlex(arity - first)))
            }
            Order::Elim(first) => Err(Error::InvalidInput(format!(
                "the order elim:{first} needs a variable in each block, and the ring has {arity} in all"
            ))),
            Order::Matrix(rows) => {
                let rows: Vec<&[i32]> = rows.iter().map(Vec::as_slice).collect();
                let rules = matrix_rules(&rows);
                match rules.fault_at(arity).or(rules.descent) {
                    Some(objection) => Err(Error::InvalidInput(objection.into())),
                    None => Ok(TermOrder::by_matrix(&rows, arity)),
                }
            }
        }
    }
}

impl FromStr for Order {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text {
            "grevlex" => Ok(Order::Grevlex),
            "grlex" => Ok(Order::Grlex),
            "lex" => Ok(Order::Lex),
            _ => text.strip_prefix("elim:").and_then(|count| count.parse().ok()).map(Order::Elim).ok_or_else(|| {
                Error::InvalidInput(format!("`{text}` is not an order: write grevlex, grlex, lex or elim:K"))
            }),
        }
    }
}

/// The name under which an order is stored.
pub fn order_name(order: &TermOrder) -> String {
    let arity = order.arity();
    let blocks = |first: usize| TermOrder::grevlex(first).then(&TermOrder::grevlex(arity - first));
    match order.stages() {
        _ if *order == TermOrder::grevlex(arity) => "grevlex".into(),
        _ if *order == TermOrder::lex(arity) => "lex".into(),
        _ if *order == TermOrder::lex(arity).graded() => "grlex".into(),
        [Stage::Degree(first), ..] if *order == blocks(first.end) => format!("elim:{}", first.end),
        [rows @ .., Stage::Lex(last)] if *last == (0..arity) => {
            matrix_name(&Vec::from_iter(rows.iter().flat_map(|stage| stage.rows(arity))))
        }
        _ => matrix_name(&order.matrix()),
    }
}

/// The name of the order by these rows of weights, and then lex.
pub fn matrix_name<W: Display>(rows: &[Vec<W>]) -> String {
    let rows: Vec<String> = rows.iter().map(|row| Vec::from_iter(row.iter().map(W::to_string)).join(",")).collect();
    format!("matrix:{}", rows.join(";"))
}
