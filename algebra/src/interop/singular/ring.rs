//! Rings and polynomials in Singular's language.

use std::iter::zip;

use num_traits::Zero;

use super::error::{Result, SingularError};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{CommutativeRing, Native};
use crate::multivariate::monomial::order::{Grevlex, Grlex, Lex, Order};
use crate::text::Parser;
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::context;

/// Singular's `int`, which bounds its characteristics, weights and written exponents.
const GREATEST_INT: u32 = i32::MAX as u32;

const FOREIGN_COEFFICIENTS: SingularError =
    SingularError::Unsupported("coefficients other than integers, rationals and prime fields");

fn variable_names(arity: usize) -> Vec<String> {
    (1..=arity).map(|index| format!("x_{index}")).collect()
}

pub fn commas(items: impl IntoIterator<Item: ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(",")
}

/// The statement that makes `P` the current ring, if this exponent can be written in it.
///
/// The bound is always the widest. Exponents grow from small input too, and `reduce` wraps them without a warning.
pub fn declare<P: Polynomial>(greatest_exponent: u32) -> Result<String> {
    if P::ARITY == 0 {
        return Err(SingularError::Unsupported("a ring with no variables"));
    }
    if greatest_exponent > GREATEST_INT {
        return Err(SingularError::Unsupported("an exponent past 2^31 - 1"));
    }
    let coefficients = match P::Coeff::NATIVE {
        Native::Integer { .. } => "integer".into(),
        Native::Rational { .. } => "0".into(),
        Native::Prime { modulus, .. } if modulus <= GREATEST_INT.into() => modulus.to_string(),
        Native::Prime { modulus, .. } => format!("(integer,{modulus})"),
        Native::Other => return Err(FOREIGN_COEFFICIENTS),
    };
    let order = order(P::Order::weight_matrix(P::ARITY), P::ARITY)?;
    Ok(format!("ring the_ring = {coefficients},({}),({order},C,L({GREATEST_INT}));", commas(variable_names(P::ARITY))))
}

fn order(matrix: Vec<Vec<i64>>, arity: usize) -> Result<String> {
    let named =
        [("dp", Grevlex::weight_matrix(arity)), ("Dp", Grlex::weight_matrix(arity)), ("lp", Lex::weight_matrix(arity))];
    if let Some((name, _)) = named.iter().find(|(_, rows)| *rows == matrix) {
        return Ok((*name).into());
    }
    let weights = independent_rows(matrix).concat();
    if weights.iter().any(|weight| weight.unsigned_abs() > GREATEST_INT.into()) {
        return Err(SingularError::Unsupported("a weight past 2^31 - 1"));
    }
    Ok(format!("M({})", commas(weights)))
}

/// Singular wants a square matrix. A row in the span of earlier ones breaks none of their ties, so it can go.
fn independent_rows(mut matrix: Vec<Vec<i64>>) -> Vec<Vec<i64>> {
    let mut echelon: Vec<(usize, Vec<Q>)> = Vec::new();
    matrix.retain(|row| {
        let mut rest: Vec<Q> = row.iter().map(|&weight| weight.into()).collect();
        for (pivot, earlier) in &echelon {
            if !rest[*pivot].is_zero() {
                let factor = &rest[*pivot] / &earlier[*pivot];
                zip(&mut rest, earlier).for_each(|(entry, other)| *entry -= &factor * other);
            }
        }
        let pivot = rest.iter().position(|entry| !entry.is_zero());
        echelon.extend(pivot.map(|pivot| (pivot, rest)));
        pivot.is_some()
    });
    matrix
}

/// An expression of Singular's type `poly`. It is made of numbers alone, never of a user's `Display`.
pub fn write<P: Polynomial>(f: &P) -> Result<String> {
    let names = variable_names(P::ARITY);
    let mut text = String::from("poly(0");
    for (monomial, coefficient) in f.terms() {
        text += &match P::Coeff::NATIVE {
            Native::Integer { to, .. } => format!("+number({})", to(coefficient)),
            Native::Prime { to, .. } => format!("+number({})", to(coefficient)),
            Native::Rational { to, .. } => {
                let fraction = to(coefficient);
                format!("+number({})/number({})", fraction.numerator(), fraction.denominator())
            }
            Native::Other => return Err(FOREIGN_COEFFICIENTS),
        };
        for (name, exponent) in zip(&names, monomial.exponents()).filter(|(_, exponent)| **exponent > 0) {
            text += &format!("*{name}^{exponent}");
        }
    }
    Ok(text + ")")
}

pub fn read<P: Polynomial>(text: &str) -> Result<P> {
    let terms = Parser::new(&context::<P>(), &variable_names(P::ARITY), &|_| None, text, 0).single();
    terms.map(P::from_storage).map_err(|error| SingularError::UnexpectedReply(error.to_string()))
}
