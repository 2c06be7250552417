//! Reduction up to a scalar. Over Q it keeps to integers, which spares a gcd for every term of every step.

use num_traits::{One, Zero};

use crate::control::Options;
use crate::error::Result;
use crate::monomial::{Monomial, Monomials, exponents};
use crate::number::{Q, Z};
use crate::sparse::{Bucket, PolyRing, Sparse, Terms};
use crate::structure::{Domain, Native};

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

/// Roughly the bytes of a coefficient. Its first word needs no allocation.
pub fn coefficient_bytes<D: Domain>(domain: &D, value: &D::Element) -> usize {
    size_of::<D::Element>() + 8 * domain.words(value).saturating_sub(1) as usize
}

/// The conversions of a field that is Q.
struct Rationals<E> {
    to: fn(&E) -> Q,
    from: fn(Q) -> E,
}

impl<E> Rationals<E> {
    /// Divides lists of integers by the gcd of them all.
    fn remove_content(&self, lists: &mut [&mut [E]]) {
        let mut content = Z::zero();
        for value in lists.iter().flat_map(|list| list.iter().rev()) {
            content = content.common_divisor((self.to)(value).numerator());
            if content.is_one() {
                return;
            }
        }
        for value in lists.iter_mut().flat_map(|list| list.iter_mut()) {
            *value = (self.from)((self.to)(value).numerator().cofactor(&content).into());
        }
    }

    fn clear_denominators(&self, values: &mut [E]) {
        let (_, integers) = Q::clear_denominators(&values.iter().map(self.to).collect::<Vec<_>>());
        values.iter_mut().zip(integers).for_each(|(value, integer)| *value = (self.from)(integer.into()));
    }
}

/// Reduces by *normalised* polynomials: those with coprime integer coefficients over Q, and monic ones otherwise.
pub struct Reducer<'a, D: Domain, M> {
    pub ring: &'a PolyRing<D, M>,
    pub options: &'a Options,
    /// The bytes that the algorithm holds beside the polynomial in hand, for the memory limit.
    pub held: usize,
    rationals: Option<Rationals<D::Element>>,
}

impl<'a, D: Domain, M: Monomials> Reducer<'a, D, M> {
    pub fn new(ring: &'a PolyRing<D, M>, options: &'a Options) -> Self {
        match ring.domain.native() {
            Native::Rational { to, from } => Self { ring, options, held: 0, rationals: Some(Rationals { to, from }) },
            _ => Self::monic(ring, options),
        }
    }

    /// A reducer for which normalised means monic over Q too, and which never scales what it reduces.
    pub fn monic(ring: &'a PolyRing<D, M>, options: &'a Options) -> Self {
        Self { ring, options, held: 0, rationals: None }
    }

    /// Roughly the bytes of a polynomial.
    pub fn bytes(&self, f: &Sparse<D>) -> usize {
        f.coefficients().iter().map(|value| self.term_bytes(value)).sum()
    }

    fn term_bytes(&self, value: &D::Element) -> usize {
        coefficient_bytes(&self.ring.domain, value) + size_of::<u32>() * self.ring.arity()
    }

    /// Counts bytes that the algorithm keeps from now on.
    pub fn hold(&mut self, bytes: usize) -> Result<()> {
        self.held += bytes;
        self.check_memory(|| 0)
    }

    /// Fails if these bytes, beside those that are held, pass the memory limit.
    pub fn check_memory(&self, bytes: impl FnOnce() -> usize) -> Result<()> {
        self.options.check_memory(|| self.held.saturating_add(bytes()))
    }

    pub fn normalise(&self, mut f: Sparse<D>) -> Sparse<D> {
        let Some(rationals) = &self.rationals else { return self.ring.monic(f) };
        rationals.clear_denominators(f.coefficients_mut());
        rationals.remove_content(&mut [f.coefficients_mut()]);
        f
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
        self.ring.mul_least_terms(g, g.len() - 1, &exponents::quotient(monomial, g.lead()).0, scalar)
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
        let mut remainder = self.ring.zero();
        while let Some((monomial, value)) = rest.pop() {
            self.options.check()?;
            // The coefficients of one polynomial are of much the same size.
            self.check_memory(|| (rest.stored_terms() + remainder.len()) * self.term_bytes(&value))?;
            let term = Masked::new(monomial);
            let Some(g) = divisor(&term, &value) else {
                remainder.push(term.exponents(), value);
                continue;
            };
            let (scale, factor) = self.cancelling(&value, g);
            let tail = self.tail_at(g, term.exponents(), &factor)?;
            let (Some(scale), Some(rationals)) = (scale, &self.rationals) else {
                rest.add(tail);
                continue;
            };
            let mut scaled = self.ring.zero();
            while let Some((monomial, value)) = rest.pop() {
                scaled.push(&monomial.0, domain.mul(&value, &scale));
            }
            scaled.reverse();
            remainder = remainder.into_map(|value| domain.mul(&value, &scale));
            let mut sum = self.ring.add(scaled, tail);
            if domain.words(&value) > tolerated {
                rationals.remove_content(&mut [sum.coefficients_mut(), remainder.coefficients_mut()]);
                tolerated = SMALL_WORDS + 2 * sum.leading().map_or(0, |term| domain.words(term.1));
            }
            rest.add(sum);
        }
        remainder.reverse();
        Ok(remainder)
    }
}
