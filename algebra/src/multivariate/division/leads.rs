//! Finds a leading monomial that divides a term.

use crate::multivariate::monomial::{Monomial, exponents};
use crate::multivariate::sparse::Terms;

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

/// The leading monomials of a list of polynomials. Zeros keep their place, and divide nothing.
#[derive(Clone, Default)]
pub struct Leads {
    /// The mask and the place of each polynomial that is not zero.
    entries: Vec<(u64, usize)>,
    exponents: Vec<u32>,
}

impl Leads {
    pub fn of<'a, E: 'a>(polynomials: impl IntoIterator<Item = &'a Terms<E>, IntoIter: ExactSizeIterator>) -> Self {
        let polynomials = polynomials.into_iter();
        let count = polynomials.len();
        let mut leads = Self { entries: Vec::with_capacity(count), exponents: Vec::new() };
        for (place, f) in polynomials.enumerate().filter(|(_, f)| !f.is_empty()) {
            leads.entries.push((exponents::support_mask(f.lead()), place));
            leads.exponents.reserve_exact((count * f.arity()).saturating_sub(leads.exponents.len()));
            leads.exponents.extend_from_slice(f.lead());
        }
        leads
    }

    /// The place of the first polynomial whose lead divides the term.
    pub fn first_dividing(&self, term: &Masked) -> Option<usize> {
        let arity = term.exponents().len();
        let divides = |&(index, &(mask, _)): &(usize, &(u64, usize))| {
            mask & !term.mask == 0 && exponents::divides(&self.exponents[index * arity..][..arity], term.exponents())
        };
        self.entries.iter().enumerate().find(divides).map(|(_, entry)| entry.1)
    }
}
