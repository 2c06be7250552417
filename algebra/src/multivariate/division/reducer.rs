//! Reduction up to a scalar. Over Q it keeps to integers, which spares a gcd for every term of every step.

use std::borrow::Cow;

use num_traits::One;

use super::content::Rationals;
use super::{Leads, Masked, Step};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Reservation, Run};
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms, polynomial_bytes, term_bytes};

/// Reduces by *normalised* polynomials: those with coprime integer coefficients over Q, and monic ones otherwise.
pub struct Reducer<'a, D: Domain, M> {
    pub ring: &'a PolyRing<D, M>,
    pub run: &'a Run<'a>,
    /// What the algorithm holds beside the polynomial in hand.
    held: Reservation<'a>,
    rationals: Option<Rationals<D::Element>>,
    /// Whether the caller keeps a term of a quotient for each step.
    is_recorded: bool,
}

impl<'a, D: Domain, M: Monomials> Reducer<'a, D, M> {
    pub fn new(ring: &'a PolyRing<D, M>, run: &'a Run<'a>) -> Self {
        Self { rationals: Rationals::of(&ring.domain), ..Self::monic(ring, run) }
    }

    /// A reducer for which normalised means monic over Q too, and which never scales what it reduces.
    pub fn monic(ring: &'a PolyRing<D, M>, run: &'a Run<'a>) -> Self {
        Self { ring, run, held: run.reservation(), rationals: None, is_recorded: false }
    }

    /// A [monic](Self::monic) reducer for a caller that keeps the quotients, which count towards the memory limit.
    pub fn recording(ring: &'a PolyRing<D, M>, run: &'a Run<'a>) -> Self {
        Self { is_recorded: true, ..Self::monic(ring, run) }
    }

    /// Counts a polynomial that the algorithm keeps from now on, and `extra` bytes with it.
    pub fn hold(&mut self, f: &Sparse<D>, extra: usize) -> Result<()> {
        self.held.grow(|| polynomial_bytes(&self.ring.domain, f) + extra)
    }

    /// Stops counting a polynomial that was held.
    pub fn release(&mut self, f: &Sparse<D>) {
        self.held.shrink(|| polynomial_bytes(&self.ring.domain, f));
    }

    /// Whether a polynomial is known to be normalised already.
    fn keeps(&self, f: &Sparse<D>) -> bool {
        self.rationals.is_none() && f.leading().is_none_or(|(_, lead)| self.ring.domain.is_one(lead))
    }

    pub fn normalise(&self, mut f: Sparse<D>) -> Result<Sparse<D>> {
        if let Some(rationals) = &self.rationals {
            rationals.clear_denominators(f.coefficients_mut());
            rationals.remove_content(&mut [f.coefficients_mut()], self.run)?;
        } else if !self.keeps(&f) {
            let scalar = self.ring.domain.reciprocal(&f.coefficients()[f.len() - 1]);
            self.ring.scale_within(f.coefficients_mut(), &scalar, self.run)?;
        }
        Ok(f)
    }

    /// `(a, b)` with `a * value + b * lc(g) = 0`, for a normalised `g`. `None` stands for an `a` of one.
    fn cancelling(&self, value: &D::Element, g: &Sparse<D>) -> (Option<D::Element>, D::Element) {
        let Some(Rationals { to, from }) = &self.rationals else { return (None, self.ring.domain.neg(value.clone())) };
        let (value, lead) = (to(value), to(&g.coefficients()[g.len() - 1]));
        let common = value.numerator().common_divisor(lead.numerator());
        let common = if lead.is_negative() { -common } else { common };
        let scale = lead.numerator().cofactor(&common);
        ((!scale.is_one()).then(|| from(scale.into())), from((-value.numerator().cofactor(&common)).into()))
    }

    /// A scalar multiple of the S-polynomial of two normalised polynomials.
    pub fn s_polynomial(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        let lcm = exponents::lcm(f.lead(), g.lead());
        let (scale, factor) = self.cancelling(&f.coefficients()[f.len() - 1], g);
        let scale = scale.unwrap_or_else(|| self.ring.domain.one());
        Ok(self
            .ring
            .add(self.ring.tail_at(f, &lcm.0, &scale, self.run)?, self.ring.tail_at(g, &lcm.0, &factor, self.run)?))
    }

    /// A scalar multiple of the remainder of `f`, which is a normalised polynomial's multiple or S-polynomial.
    ///
    /// `divisor` sees each term, the greatest first, and gives the normalised polynomial that is to cancel it, if any.
    pub fn reduce<'b>(
        &self,
        f: Sparse<D>,
        mut divisor: impl FnMut(&Masked, &D::Element) -> Option<&'b Sparse<D>>,
    ) -> Result<Sparse<D>>
    where
        D::Element: 'b,
    {
        let mut quotients = self.run.reservation();
        self.ring.divide_by_steps(f, self.run, |term, value| {
            let Some(g) = divisor(term, value) else { return Ok(Step::Keep) };
            if self.is_recorded {
                quotients.grow(|| term_bytes(self.ring, value))?;
            }
            let (scale, factor) = self.cancelling(value, g);
            Ok(Step::Cancel { divisor: Cow::Borrowed(g), factor, scale })
        })
    }

    /// Whether the divisors leave no remainder of any member, whose terms may be in any order.
    pub fn leaves_nothing(mut self, members: &[&Sparse<D>], divisors: &[&Sparse<D>]) -> Result<bool> {
        let mut normalised: Vec<_> = divisors.iter().copied().map(Cow::Borrowed).collect();
        for g in &mut normalised {
            if !self.keeps(g) {
                self.run.check()?;
                *g = Cow::Owned(self.normalise(Terms::clone(g))?);
                self.hold(g, 0)?;
            }
        }
        let leads = Leads::of(divisors.iter().copied());
        for &f in members {
            let f = self.normalise(self.ring.canonical(f.clone()))?;
            if !self.reduce(f, |term, _| Some(&normalised[leads.first_dividing(term)?]))?.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
