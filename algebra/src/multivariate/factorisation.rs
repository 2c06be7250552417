//! A polynomial as a product, and the way between sparse and dense storage.

use std::fmt;

use crate::arithmetic::structure::{Domain, Powers};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::sparse::{Sparse, Terms};
use crate::univariate::dense::Dense;

/// Each power takes memory whether it occurs or not.
pub const GREATEST_DEGREE: u32 = 1 << 22;

/// A polynomial as a constant times powers of coprime monic polynomials. It prints as a product that parses back.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x]);
///
/// let factorisation = poly!(R: 2 * #x^3 - 4 * #x^2 + 2 * #x).factor()?;
/// assert_eq!(factorisation.unit(), &poly!(2));
/// assert!(factorisation.factors().contains(&(poly!(#x - 1), 2)));
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Factorisation<P> {
    unit: P,
    factors: Vec<(P, u32)>,
}

impl<P> Factorisation<P> {
    /// The leading coefficient, as a constant polynomial.
    pub fn unit(&self) -> &P {
        &self.unit
    }

    /// The factors, each with its multiplicity; none for a constant.
    pub fn factors(&self) -> &[(P, u32)] {
        &self.factors
    }

    /// What `split` makes of a polynomial in one of the variables.
    pub(crate) fn by<D: Domain>(
        split: impl FnOnce(&D, &[D::Element], &Run) -> Result<Powers<D::Element>>,
        domain: &D,
        f: &Sparse<D>,
        variable: usize,
        wrap: impl Fn(Sparse<D>) -> P,
        run: &Run,
    ) -> Result<Self> {
        let spread = |dense: Dense<D>| {
            let mut terms = Terms::new(f.arity());
            for (power, coefficient) in (0..).zip(dense).filter(|term| !domain.is_zero(&term.1)) {
                terms.push_blank(coefficient)[variable] = power;
            }
            wrap(terms)
        };
        let dense = gather(domain, f, variable)?;
        let lead =
            dense.last().ok_or_else(|| Error::InvalidInput("the zero polynomial has no factorisation".into()))?;
        let factors = split(domain, &dense, run)?.into_iter().map(|(factor, times)| (spread(factor), times));
        Ok(Self { unit: spread(vec![lead.clone()]), factors: factors.collect() })
    }
}

/// All the coefficients of a polynomial in which only this variable occurs.
pub fn gather<D: Domain>(domain: &D, f: &Sparse<D>, variable: usize) -> Result<Dense<D>> {
    let Some(degree) = f.degree_in(variable) else { return Ok(Vec::new()) };
    if degree > GREATEST_DEGREE {
        return Err(Error::InvalidInput(format!(
            "the degree {degree} passes the limit of {GREATEST_DEGREE} for factors"
        )));
    }
    let mut dense = vec![domain.zero(); degree as usize + 1];
    f.iter().for_each(|(monomial, coefficient)| dense[monomial[variable] as usize] = coefficient.clone());
    Ok(dense)
}

impl<P: fmt::Display> fmt::Display for Factorisation<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = self.unit.to_string();
        let mut separator = "";
        if unit != "1" || self.factors.is_empty() {
            out.write_str(&unit)?;
            separator = "*";
        }
        for (factor, times) in &self.factors {
            out.write_str(std::mem::replace(&mut separator, "*"))?;
            let text = factor.to_string();
            if text.contains([' ', '^']) { write!(out, "({text})") } else { out.write_str(&text) }?;
            if *times > 1 {
                write!(out, "^{times}")?;
            }
        }
        Ok(())
    }
}
