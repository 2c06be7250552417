//! Numbers are read as polynomials in no variables.

use std::str::FromStr;

use super::Parser;
use crate::arithmetic::coefficient::{Fp, Zn};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{CommutativeRing, Static};
use crate::control::error::ParseError;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::PolyRing;

fn read_constant<C: CommutativeRing>(text: &str) -> Result<C, ParseError> {
    let ring = PolyRing { domain: Static::<C>::NEW, monomials: &TermOrder::lex(0) };
    Ok(Parser::new(&ring, &[""; 0], &|_| None, text, 0).single()?.pop().unwrap_or_else(C::zero))
}

impl FromStr for Q {
    type Err = ParseError;

    /// Reads an integer, a fraction, an exact decimal, or an expression in those.
    fn from_str(text: &str) -> Result<Q, ParseError> {
        read_constant(text)
    }
}

impl<const P: u64> FromStr for Fp<P> {
    type Err = ParseError;

    /// Reads an integer, a fraction, an exact decimal, or an expression in those.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_constant(text)
    }
}

impl<const N: u64> FromStr for Zn<N> {
    type Err = ParseError;

    /// Reads an integer, or an expression in integers that divides only by units.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_constant(text)
    }
}
