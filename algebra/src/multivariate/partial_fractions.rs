//! A rational function in one variable as a sum.

use std::fmt;

use super::factoring::Factors;
use super::factorisation::gather;
use super::monomial::Monomials;
use super::sparse::{PolyRing, Sparse};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::{dense, fractions};

/// A polynomial, plus fractions over powers of monic irreducible polynomials. It prints as that sum.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[t]);
///
/// let f = Fraction::<R>::new(poly!(#t^3 + 1), poly!(#t^2 * (#t - 1)));
/// assert_eq!(f.partial_fractions()?.to_string(), "1 + (2)/(t - 1) + (-1)/(t) + (-1)/(t)^2");
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PartialFractions<P> {
    polynomial: P,
    terms: Vec<(P, P, u32)>,
}

impl<P> PartialFractions<P> {
    /// The part that has no denominator.
    pub fn polynomial(&self) -> &P {
        &self.polynomial
    }

    /// Each `(a, p, k)` stands for `a / p^k`, where `a` is not zero and has a lower degree than `p`. They go by factor,
    /// and then by increasing power.
    pub fn terms(&self) -> &[(P, P, u32)] {
        &self.terms
    }

    /// Those of a fraction in one variable, given the factors of its denominator.
    pub(crate) fn of<D: Domain>(
        ring: &PolyRing<D, impl Monomials>,
        variable: usize,
        [top, bottom]: [&Sparse<D>; 2],
        factors: Factors<D::Element>,
        wrap: impl Fn(Sparse<D>) -> P,
        run: &Run,
    ) -> Result<Self> {
        let (field, wrap) = (&ring.domain, |f: &[D::Element]| wrap(ring.spread(f, variable)));
        let bottom = gather(field, bottom, variable)?;
        let (whole, rest) = dense::div_rem_within(field, gather(field, top, variable)?, &bottom, run)?;
        let mut terms = Vec::new();
        for (factor, times) in factors {
            let factor = gather(field, &factor, variable)?;
            let numerators = (1..).zip(fractions::numerators_over(field, [&rest, &bottom], (&factor, times), run)?);
            terms.extend(
                numerators.filter(|own| !own.1.is_empty()).map(|(power, own)| (wrap(&own), wrap(&factor), power)),
            );
        }
        Ok(Self { polynomial: wrap(&whole), terms })
    }
}

impl<P: fmt::Display> fmt::Display for PartialFractions<P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole = Some(self.polynomial.to_string()).filter(|text| text != "0" || self.terms.is_empty());
        let terms = self.terms.iter().map(|(numerator, factor, power)| match power {
            1 => format!("({numerator})/({factor})"),
            _ => format!("({numerator})/({factor})^{power}"),
        });
        out.write_str(&Vec::from_iter(whole.into_iter().chain(terms)).join(" + "))
    }
}
