//! The ring of a matrix's entries. It asks less than `Domain` does, and its products can fail.

use std::iter::zip;

use super::Dense;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};

pub trait Entries {
    type Entry: Clone;

    fn zero(&self) -> Self::Entry;
    fn one(&self) -> Self::Entry;
    fn is_zero(&self, a: &Self::Entry) -> bool;
    fn add(&self, a: &mut Self::Entry, b: &Self::Entry);
    fn neg(&self, a: Self::Entry) -> Self::Entry;
    fn mul(&self, a: &Self::Entry, b: &Self::Entry, run: &Run) -> Result<Self::Entry>;

    /// The size in machine words. That of a polynomial is well above one.
    fn words(&self, a: &Self::Entry) -> u64;

    /// Roughly the memory that an entry takes.
    fn bytes(&self, a: &Self::Entry) -> usize {
        size_of::<Self::Entry>() + 8 * self.words(a).saturating_sub(1) as usize
    }

    /// The sum of products, as far as the shorter list goes.
    fn dot<'a>(
        &self,
        left: impl IntoIterator<Item = &'a Self::Entry>,
        right: impl IntoIterator<Item = &'a Self::Entry>,
        run: &Run,
    ) -> Result<Self::Entry>
    where
        Self::Entry: 'a,
    {
        run.check()?;
        let mut sum = self.zero();
        for (a, b) in zip(left, right).filter(|(a, b)| !self.is_zero(a) && !self.is_zero(b)) {
            self.add(&mut sum, &self.mul(a, b, run)?);
        }
        Ok(sum)
    }

    fn identity(&self, size: usize) -> Dense<Self::Entry> {
        Dense::from_fn(size, size, |i, j| if i == j { self.one() } else { self.zero() })
    }
}

/// A domain as the ring of entries.
pub struct Scalars<D> {
    pub domain: D,
    guards_exponents: bool,
}

impl<D: Domain> Scalars<D> {
    /// With the domain's own product, which panics if an exponent overflows.
    pub fn plain(domain: D) -> Self {
        Self { domain, guards_exponents: false }
    }

    /// With an error in place of any product that might panic.
    pub fn guarded(domain: D) -> Self {
        Self { domain, guards_exponents: true }
    }
}

impl<D: Domain> Entries for Scalars<D> {
    type Entry = D::Element;

    fn zero(&self) -> D::Element {
        self.domain.zero()
    }

    fn one(&self) -> D::Element {
        self.domain.one()
    }

    fn is_zero(&self, a: &D::Element) -> bool {
        self.domain.is_zero(a)
    }

    fn add(&self, a: &mut D::Element, b: &D::Element) {
        self.domain.add(a, b);
    }

    fn neg(&self, a: D::Element) -> D::Element {
        self.domain.neg(a)
    }

    fn mul(&self, a: &D::Element, b: &D::Element, run: &Run) -> Result<D::Element> {
        if self.guards_exponents {
            run.check_before(self.words(a).saturating_add(self.words(b)))?;
            if self.domain.exponent_share(a).saturating_add(self.domain.exponent_share(b)) >= 1 << 32 {
                return Err(Error::ExponentOverflow);
            }
        }
        Ok(self.domain.mul(a, b))
    }

    fn words(&self, a: &D::Element) -> u64 {
        self.domain.words(a)
    }
}
