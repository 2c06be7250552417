//! A polynomial as a product, and the way between sparse and dense storage.

use std::fmt;

use crate::arithmetic::operators::balanced_fold;
use crate::arithmetic::structure::{Domain, power};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::multivariate::divisibility::Euclidean;
use crate::multivariate::interpolation::image_in;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms};
use crate::univariate::dense::Dense;

/// Each power takes memory whether it occurs or not.
pub const GREATEST_DEGREE: u32 = 1 << 22;

/// A polynomial as a constant times powers of coprime polynomials, which are monic over a field, and primitive with
/// positive leading coefficients over `Z`. It prints as a product that parses back.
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
    /// The constant: the leading coefficient over a field, and the content with its sign over `Z`.
    pub fn unit(&self) -> &P {
        &self.unit
    }

    /// The factors, each with its multiplicity; none for a constant.
    pub fn factors(&self) -> &[(P, u32)] {
        &self.factors
    }

    /// What `split` makes of a polynomial, after it is multiplied out.
    pub(crate) fn by<D: Euclidean, M: Monomials>(
        split: impl FnOnce(&Ring<'_, D>, &Sparse<D>, &Run) -> Result<Vec<(Sparse<D>, u32)>>,
        ring: &PolyRing<D, M>,
        f: &Sparse<D>,
        wrap: impl Fn(Sparse<D>) -> P,
        run: &Run,
    ) -> Result<Self> {
        run.check()?;
        if f.is_empty() {
            return Err(Error::InvalidInput("the zero polynomial has no factorisation".into()));
        }
        let order = ring.monomials.term_order();
        let ring = &ring.with_monomials(&*order);
        let factors = split(ring, f, run)?;
        let powers =
            factors.iter().map(|(factor, times)| power(factor, (*times).into(), |a, b| ring.mul_within(a, b, run)));
        let product = balanced_fold(powers.filter_map(Result::transpose), |a, b| ring.mul_within(&a?, &b?, run));
        let product = product.unwrap_or_else(|| Ok(ring.one()))?;
        let unit = ring.domain.quotient(&f.coefficients()[f.len() - 1], &product.coefficients()[product.len() - 1]);
        let unit =
            unit.filter(|unit| ring.scale(&product, unit) == *f).expect("the factors multiply to the polynomial");
        let factors = factors.into_iter().map(|(factor, times)| (wrap(factor), times)).collect();
        Ok(Self { unit: wrap(ring.constant(unit)), factors })
    }
}

/// The degree in a variable, if a dense list of coefficients can have it.
pub fn check_degree<E>(f: &Terms<E>, variable: usize) -> Result<usize> {
    match f.degree_in(variable).unwrap_or(0) {
        degree @ ..=GREATEST_DEGREE => Ok(degree as usize),
        degree => {
            Err(Error::InvalidInput(format!("the degree {degree} passes the limit of {GREATEST_DEGREE} for factors")))
        }
    }
}

/// All the coefficients of a polynomial in which only this variable occurs.
pub fn gather<D: Domain>(domain: &D, f: &Sparse<D>, variable: usize) -> Result<Dense<D>> {
    check_degree(f, variable).map(|_| image_in(domain, f, variable, f.coefficients()))
}

impl<P: fmt::Display> fmt::Display for Factorisation<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_signed = out.sign_minus();
        let spell = |f: &P| if is_signed { format!("{f:-}") } else { f.to_string() };
        let unit = spell(&self.unit);
        let mut separator = "";
        if unit != "1" || self.factors.is_empty() {
            out.write_str(&unit)?;
            separator = "*";
        }
        for (factor, times) in &self.factors {
            out.write_str(std::mem::replace(&mut separator, "*"))?;
            let text = spell(factor);
            if text.contains([' ', '^', '*']) { write!(out, "({text})") } else { out.write_str(&text) }?;
            if *times > 1 {
                write!(out, "^{times}")?;
            }
        }
        Ok(())
    }
}
