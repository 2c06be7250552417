//! Reduction up to a scalar. Over Q it keeps to integers, which spares a gcd for every term of every step.

use num_traits::{One, Zero};

use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::error::Result;
use crate::control::{Reservation, Run};
use crate::multivariate::monomial::{Monomial, Monomials, exponents};
use crate::multivariate::sparse::{Bucket, PolyRing, Sparse, Terms, coefficient_bytes, polynomial_bytes};

/// A monomial with the mask that rules out most failed divisibility tests.
#[derive(Clone)]
pub struct Masked {
    pub monomial: Monomial,
    mask: u64,
}

impl Masked {
    pub fn new(monomial: Monomial) -> Self {
        Self { mask: exponents::support_mask(&monomial.0), monomial }
    }

    pub fn lead_of<E>(f: &Terms<E>) -> Self {
        Self::new(Monomial::new(f.lead()))
    }

    #[inline]
    pub fn exponents(&self) -> &[u32] {
        &self.monomial.0
    }

    #[inline]
    pub fn divides(&self, other: &Self) -> bool {
        self.mask & !other.mask == 0 && exponents::divides(self.exponents(), other.exponents())
    }
}

/// The conversions of a field that is Q.
struct Rationals<E> {
    to: fn(&E) -> Q,
    from: fn(Q) -> E,
}

impl<E> Rationals<E> {
    /// Divides lists of integers by the gcd of them all.
    fn remove_content(&self, lists: &mut [&mut [E]], run: &Run) -> Result<()> {
        let mut content = Z::zero();
        for value in lists.iter().flat_map(|list| list.iter().rev()) {
            let value = (self.to)(value);
            run.check_before(value.numerator().bits() / 64)?;
            content = content.common_divisor(value.numerator());
            if content.is_one() {
                return Ok(());
            }
        }
        for value in lists.iter_mut().flat_map(|list| list.iter_mut()) {
            let own = (self.to)(value);
            run.check_before(own.numerator().bits() / 64)?;
            *value = (self.from)(own.numerator().cofactor(&content).into());
        }
        Ok(())
    }

    fn clear_denominators(&self, values: &mut [E]) {
        let (_, integers) = Q::clear_denominators(&values.iter().map(self.to).collect::<Vec<_>>());
        values.iter_mut().zip(integers).for_each(|(value, integer)| *value = (self.from)(integer.into()));
    }
}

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
        match ring.domain.native() {
            Native::Rational { to, from } => Self { rationals: Some(Rationals { to, from }), ..Self::monic(ring, run) },
            _ => Self::monic(ring, run),
        }
    }

    /// A reducer for which normalised means monic over Q too, and which never scales what it reduces.
    pub fn monic(ring: &'a PolyRing<D, M>, run: &'a Run<'a>) -> Self {
        Self { ring, run, held: run.reservation(), rationals: None, is_recorded: false }
    }

    /// A [monic](Self::monic) reducer for a caller that keeps the quotients, which count towards the memory limit.
    pub fn recording(ring: &'a PolyRing<D, M>, run: &'a Run<'a>) -> Self {
        Self { is_recorded: true, ..Self::monic(ring, run) }
    }

    fn term_bytes(&self, value: &D::Element) -> usize {
        coefficient_bytes(&self.ring.domain, value) + size_of::<u32>() * self.ring.arity()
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
    pub fn keeps(&self, f: &Sparse<D>) -> bool {
        self.rationals.is_none() && f.leading().is_none_or(|(_, lead)| self.ring.domain.is_one(lead))
    }

    pub fn normalise(&self, mut f: Sparse<D>) -> Result<Sparse<D>> {
        if let Some(rationals) = &self.rationals {
            rationals.clear_denominators(f.coefficients_mut());
            rationals.remove_content(&mut [f.coefficients_mut()], self.run)?;
        } else if !self.keeps(&f) {
            let scalar = self.ring.domain.reciprocal(&f.coefficients()[f.len() - 1]);
            self.scale(f.coefficients_mut(), &scalar)?;
        }
        Ok(f)
    }

    /// Multiplies coefficients by a scalar that is not zero.
    pub fn scale(&self, values: &mut [D::Element], scalar: &D::Element) -> Result<()> {
        let domain = &self.ring.domain;
        let words = domain.words(scalar);
        for value in values {
            self.run.check_before(words)?;
            *value = domain.mul(value, scalar);
        }
        Ok(())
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

    /// All but the leading term of the multiple of `scalar * g` whose leading monomial is `monomial`.
    fn tail_at(&self, g: &Sparse<D>, monomial: &[u32], scalar: &D::Element) -> Result<Sparse<D>> {
        let shift = exponents::quotient(monomial, g.lead());
        self.ring.mul_least_terms_within(g, g.len() - 1, (&shift.0, scalar), self.run)
    }

    /// A scalar multiple of the S-polynomial of two normalised polynomials.
    pub fn s_polynomial(&self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>> {
        let lcm = exponents::lcm(f.lead(), g.lead());
        let (scale, factor) = self.cancelling(&f.coefficients()[f.len() - 1], g);
        let scale = scale.unwrap_or_else(|| self.ring.domain.one());
        Ok(self.ring.add(self.tail_at(f, &lcm.0, &scale)?, self.tail_at(g, &lcm.0, &factor)?))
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
        /// A gcd costs many products, so the content is sought only when the numbers have doubled, and passed this.
        const SMALL_WORDS: u64 = 16;
        let domain = &self.ring.domain;
        let mut tolerated = SMALL_WORDS + 2 * f.leading().map_or(0, |term| domain.words(term.1));
        let mut rest = Bucket::new(self.ring, f);
        let (mut remainder, mut kept_bytes) = (self.ring.zero(), 0);
        while let Some((monomial, value)) = rest.pop() {
            self.run.check()?;
            // The coefficients of one polynomial are of much the same size, and a merge copies the rest.
            self.run
                .check_room(|| kept_bytes + (2 * rest.stored_terms() + remainder.len()) * self.term_bytes(&value))?;
            let term = Masked::new(monomial);
            let Some(g) = divisor(&term, &value) else {
                remainder.push(term.exponents(), value);
                continue;
            };
            if self.is_recorded {
                kept_bytes += self.term_bytes(&value);
            }
            let (scale, factor) = self.cancelling(&value, g);
            let tail = self.tail_at(g, term.exponents(), &factor)?;
            let (Some(scale), Some(rationals)) = (scale, &self.rationals) else {
                rest.add(tail);
                continue;
            };
            let mut scaled = self.ring.zero();
            while let Some((monomial, value)) = rest.pop() {
                scaled.push(&monomial.0, value);
            }
            scaled.reverse();
            self.scale(scaled.coefficients_mut(), &scale)?;
            self.scale(remainder.coefficients_mut(), &scale)?;
            let mut sum = self.ring.add(scaled, tail);
            if domain.words(&value) > tolerated {
                rationals.remove_content(&mut [sum.coefficients_mut(), remainder.coefficients_mut()], self.run)?;
                tolerated = SMALL_WORDS + 2 * sum.leading().map_or(0, |term| domain.words(term.1));
            }
            rest.add(sum);
        }
        remainder.reverse();
        Ok(remainder)
    }
}
