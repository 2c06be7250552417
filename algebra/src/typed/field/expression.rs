//! Elements of a field that has generators, as text.

use std::marker::PhantomData;
use std::str::FromStr;

use crate::arithmetic::structure::{CommutativeRing, Field, Static};
use crate::control::Run;
use crate::control::error::ParseError;
use crate::multivariate::divisibility::Operation;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::text::{Parser, PrintedReader};
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::{context, held, names};

/// The path of the map from a subfield. The integers take their own path, into any field.
pub struct Subfield<Path>(PhantomData<Path>);

/// Evaluates text in the field itself, so that any element can divide. `below` reads what the field below prints.
pub fn read<F: Field>(
    text: &str,
    names: &[impl AsRef<str>],
    generators: Vec<F>,
    below: fn(&str) -> Option<F>,
) -> Result<F, ParseError> {
    let ring = PolyRing { domain: Static::<F>::NEW, monomials: &TermOrder::lex(0) };
    Ok(Parser::new(&ring, names, &below, text, 0).binding(generators).single()?.pop().unwrap_or_else(F::zero))
}

/// The coefficients, constant term first, of a printed polynomial in one generator that has less than this degree.
pub fn printed_coefficients<F: Field + FromStr>(text: &str, names: &[&str], degree: usize) -> Option<Vec<F>> {
    let ring = PolyRing { domain: Static::<F>::NEW, monomials: &TermOrder::lex(1) };
    let terms = PrintedReader::new(&ring, names, &|text| text.parse().ok()).polynomial(text)?;
    let own_degree = Some(terms.lead()[0] as usize).filter(|&own| own < degree)?;
    let (mut dense, (coefficients, powers)) = (vec![F::zero(); own_degree + 1], terms.into_parts());
    for (coefficient, power) in coefficients.into_iter().zip(powers) {
        dense[power as usize] = coefficient;
    }
    Some(dense)
}

/// The numerator and the monic denominator of a printed rational function, in lowest terms.
pub fn printed_fraction<R: Polynomial<Coeff: Field + FromStr>>(text: &str) -> Option<[R; 2]> {
    let ring = context::<R>();
    let mut parts = PrintedReader::new(&ring, &names::<R>(), &|text| text.parse().ok()).fraction(text)?;
    if !parts.iter().any(Terms::is_constant) {
        // The gcd multiplies coefficients, and the parser refuses those whose exponents could then overflow.
        let share = |part: &Terms<R::Coeff>| part.coefficients().iter().map(CommutativeRing::exponent_share).max();
        if parts.iter().filter_map(share).sum::<u64>() >> 32 > 0 {
            return None;
        }
        let one = ring.one();
        parts =
            ring.on_fractions(Operation::Product, [[&parts[0], &one], [&one, &parts[1]]], &Run::unlimited()).ok()?;
    }
    let [numerator, denominator] = parts.map(|part| held(text, part).ok());
    Some([numerator?, denominator?])
}
