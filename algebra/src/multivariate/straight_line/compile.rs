//! From polynomials over Q to a straight-line program.
//!
//! Powers come by squaring, and a monomial is a shorter one times a power. Terms whose coefficients have one magnitude
//! are added before they are scaled. The builder and `sums` then find what the polynomials have in common.

use std::collections::{BTreeMap, HashMap};

use num_traits::ToPrimitive;

use super::graph::{Builder, Program, Value};
use super::sums::sum_all;
use crate::arithmetic::number::{Grid, Q};
use crate::control::error::{Error, Result};
use crate::multivariate::sparse::Terms;

#[derive(Clone, Copy)]
pub enum Precision {
    Single,
    Double,
}

impl Precision {
    pub fn name(self) -> &'static str {
        match self {
            Self::Single => "f32",
            Self::Double => "f64",
        }
    }

    /// The nearest number of this precision, unless that is infinite. Going through `f64` would round twice.
    fn round(self, value: &Q) -> Option<f64> {
        let (grid, greatest) = match self {
            Self::Single => (Grid::SINGLE, f32::MAX.into()),
            Self::Double => (Grid::FLOAT, f64::MAX),
        };
        grid.value(&grid.round(value)).to_f64().filter(|rounded| rounded.abs() <= greatest)
    }
}

/// The signed monomials of a polynomial, under the bits of the magnitude of their coefficient.
type Groups = BTreeMap<u64, Vec<Value>>;

/// It fails if a coefficient is too large for the precision.
pub fn compile(arity: usize, polynomials: &[Terms<Q>], precision: Precision) -> Result<Program> {
    let mut builder = Builder::default();
    let (mut grouped, mut terms) = (vec![Groups::new(); polynomials.len()], vec![Vec::new(); polynomials.len()]);
    for (place, f) in polynomials.iter().enumerate() {
        for (exponents, coefficient) in f.iter() {
            let too_large = || format!("a coefficient of polynomial {place} is too large for {}", precision.name());
            let rounded = precision.round(coefficient).ok_or_else(|| Error::InvalidInput(too_large()))?;
            match monomial(&mut builder, exponents) {
                _ if rounded == 0.0 => {}
                None => terms[place].push(builder.constant(rounded)),
                Some(value) => {
                    grouped[place].entry(rounded.abs().to_bits()).or_default().push(value.negated_if(rounded < 0.0));
                }
            }
        }
    }

    let mut uses: HashMap<(u64, usize), u32> = HashMap::new();
    for (&magnitude, monomials) in grouped.iter().flatten() {
        monomials.iter().for_each(|value| *uses.entry((magnitude, value.node)).or_default() += 1);
    }
    let (mut owners, mut brackets) = (Vec::new(), Vec::new());
    for (place, groups) in grouped.into_iter().enumerate() {
        for (magnitude, monomials) in groups {
            let factor = builder.constant(f64::from_bits(magnitude));
            // A bracket costs one product. Scaled terms that other polynomials have too may cost less than that.
            let share: f64 = monomials.iter().map(|value| f64::from(uses[&(magnitude, value.node)]).recip()).sum();
            if share < 1.0 || magnitude == 1f64.to_bits() {
                terms[place].extend(monomials.into_iter().map(|value| builder.mul(factor, value)));
            } else {
                owners.push((place, factor));
                brackets.push(monomials);
            }
        }
    }
    for ((place, factor), bracket) in owners.into_iter().zip(sum_all(&mut builder, brackets)) {
        terms[place].push(builder.mul(factor, bracket));
    }
    let outputs = sum_all(&mut builder, terms);
    Ok(builder.finish(arity, &outputs))
}

/// None for the monomial 1.
fn monomial(builder: &mut Builder, exponents: &[u32]) -> Option<Value> {
    let occurring = exponents.iter().enumerate().filter(|(_, exponent)| **exponent > 0);
    occurring.fold(None, |product, (position, &exponent)| {
        let base = builder.input(position);
        let power = (0..exponent.ilog2()).rev().fold(base, |root, bit| {
            let square = builder.mul(root, root);
            if exponent >> bit & 1 == 1 { builder.mul(square, base) } else { square }
        });
        Some(product.map_or(power, |product| builder.mul(product, power)))
    })
}
