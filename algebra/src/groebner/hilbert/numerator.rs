//! The numerator N(t) of a series N(t) / (1 - t)^n.

use num_traits::{One, Zero};

use crate::arithmetic::number::Z;

/// A sparse polynomial in t over the integers. A degree is a sum of `u32` exponents, so it fits a `u64`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Numerator(Vec<(u64, Z)>);

impl Numerator {
    pub fn one() -> Self {
        Self(vec![(0, Z::one())])
    }

    /// The sum of terms in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = (u64, Z)>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        // The stable sort merges the sorted runs that sums and products arrive in.
        terms.sort_by_key(|term| term.0);
        terms.dedup_by(|later, kept| {
            let like = later.0 == kept.0;
            if like {
                kept.1 += &later.1;
            }
            like
        });
        terms.retain(|term| !term.1.is_zero());
        Self(terms)
    }

    /// The degrees and their non-zero coefficients, the least degree first.
    pub fn terms(&self) -> &[(u64, Z)] {
        &self.0
    }

    /// Roughly the bytes that it holds, for the memory limit.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(|term| size_of_val(term) + term.1.bits() as usize / 8).sum()
    }

    /// `self + scalar * t^shift * other`.
    pub fn add_multiple(self, scalar: &Z, shift: u64, other: &Self) -> Self {
        let raised = |degree: u64| degree.checked_add(shift).expect("a degree passed 2^64 - 1");
        let multiple = other.0.iter().map(|(degree, value)| (raised(*degree), scalar * value));
        Self::from_terms(self.0.into_iter().chain(multiple))
    }

    /// `self - t^shift * other`.
    pub fn sub_shifted(self, shift: u64, other: &Self) -> Self {
        self.add_multiple(&-Z::one(), shift, other)
    }

    /// The product with `1 - t^degree`.
    pub fn times_binomial(&self, degree: u64) -> Self {
        self.clone().sub_shifted(degree, self)
    }

    /// The product. `poll` sees it between steps, and its error ends the work.
    pub fn mul<E>(&self, other: &Self, poll: impl Fn(&Self) -> Result<(), E>) -> Result<Self, E> {
        let (short, long) = if self.0.len() <= other.0.len() { (self, other) } else { (other, self) };
        short.0.iter().try_fold(Self::default(), |product, (degree, value)| {
            poll(&product)?;
            Ok(product.add_multiple(value, *degree, long))
        })
    }

    /// The coefficient of `t^degree` in `N(t) / (1 - t)^arity`.
    pub fn series_coefficient(&self, arity: usize, degree: u64) -> Z {
        let terms = self.0.iter().take_while(|term| term.0 <= degree);
        terms.map(|(own, value)| value * monomial_count(arity, degree - own)).sum()
    }
}

/// How many monomials in `arity` variables have this degree: the binomial coefficient (degree + arity - 1, degree).
fn monomial_count(arity: usize, degree: u64) -> Z {
    let Some(bars) = (arity as u64).checked_sub(1) else { return Z::from(u8::from(degree == 0)) };
    let (few, many) = (bars.min(degree), u128::from(bars.max(degree)));
    (1..=few).fold(Z::one(), |count, step| (count * Z::from(many + u128::from(step))).cofactor(&step.into()))
}
