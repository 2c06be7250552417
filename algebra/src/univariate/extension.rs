//! A field with one root of an irreducible polynomial adjoined.

use std::borrow::Cow;
use std::fmt::{self, Write};

use num_traits::Zero;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Domain, Finite, Native};
use crate::control::Run;
use crate::control::error::or_panic;
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::inverse_modulo;

/// How the elements of an extension are written.
pub trait Notation: Clone + Send + Sync {
    fn write<D: Domain>(&self, base: &D, out: &mut impl Write, a: &[D::Element]) -> fmt::Result;
}

/// The list of the coefficients, for a field that no user sees.
impl Notation for () {
    fn write<D: Domain>(&self, _: &D, out: &mut impl Write, a: &[D::Element]) -> fmt::Result {
        write!(out, "{a:?}")
    }
}

/// The field `D[a] / (m)`. An element is a dense polynomial in the generator, of a smaller degree than the modulus.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Extension<'a, D: Domain, N> {
    pub base: D,
    /// Monic and irreducible.
    pub modulus: Cow<'a, [D::Element]>,
    pub notation: N,
}

impl<D: Domain, N: Notation> Extension<'_, D, N> {
    /// The value of a polynomial at the generator.
    pub fn element(&self, f: Dense<D>) -> Dense<D> {
        dense::rem_monic(&self.base, f, &self.modulus)
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The product of two polynomials, from one over the field below, with room between the coefficients.
    pub fn flat_product<'e>(&self, factors: [impl Iterator<Item = &'e [D::Element]>; 2]) -> Vec<Dense<D>>
    where
        D::Element: 'e,
    {
        let (stride, zero) = (2 * self.degree() - 1, &self.base.zero());
        let spread = |a: &'e [D::Element]| (0..stride).map(move |power| a.get(power).unwrap_or(zero).clone());
        let [f, g] = factors.map(|f| Vec::from_iter(f.flat_map(spread)));
        dense::mul(&self.base, &f, &g).chunks(stride).map(|a| self.element(a.to_vec())).collect()
    }

    /// Over a finite field: the number whose digits are the indices of the coefficients.
    pub fn index(&self, a: &[D::Element]) -> Z {
        let base = self.finite_base();
        let size = base.size();
        a.iter().rfold(Z::zero(), |high, digit| high * &size + (base.index)(digit))
    }

    /// Over a finite field: the element that has this [index](Self::index).
    pub fn element_at(&self, index: &Z) -> Dense<D> {
        let base = self.finite_base();
        let (size, mut rest, mut digits) = (base.size(), index.clone(), Vec::new());
        while !rest.is_zero() {
            let (high, digit) = rest.div_rem_euclid(&size);
            digits.push((base.element)(&digit));
            rest = high;
        }
        self.element(digits)
    }

    fn finite_base(&self) -> Finite<'_, D::Element> {
        self.base.finite().expect("the field below is finite")
    }
}

impl<D: Domain, N: Notation> Domain for Extension<'_, D, N> {
    type Element = Dense<D>;

    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = true;

    fn native(&self) -> Native<Dense<D>> {
        Native::Other
    }

    fn zero(&self) -> Dense<D> {
        Vec::new()
    }

    fn one(&self) -> Dense<D> {
        vec![self.base.one()]
    }

    fn integer(&self, integer: &Z) -> Dense<D> {
        self.element(vec![self.base.integer(integer)])
    }

    fn is_zero(&self, a: &Dense<D>) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &mut Dense<D>, b: &Dense<D>) {
        dense::add(&self.base, a, b);
    }

    fn sub(&self, a: &mut Dense<D>, b: &Dense<D>) {
        dense::sub(&self.base, a, b);
    }

    fn neg(&self, a: Dense<D>) -> Dense<D> {
        a.into_iter().map(|coefficient| self.base.neg(coefficient)).collect()
    }

    fn mul(&self, a: &Dense<D>, b: &Dense<D>) -> Dense<D> {
        self.element(dense::mul(&self.base, a, b))
    }

    fn own_product(&self, f: &[Dense<D>], g: &[Dense<D>]) -> Option<Vec<Dense<D>>> {
        Some(self.flat_product([f, g].map(|h| h.iter().map(Vec::as_slice))))
    }

    fn inverse(&self, a: &Dense<D>) -> Option<Dense<D>> {
        or_panic(inverse_modulo(&self.base, a, &self.modulus, &Run::unlimited()))
    }

    fn words(&self, a: &Dense<D>) -> u64 {
        // A product of coefficients costs far more than one of words.
        1 + a.iter().map(|coefficient| 1 + self.base.words(coefficient)).sum::<u64>()
    }

    fn write(&self, out: &mut impl Write, a: &Dense<D>) -> fmt::Result {
        self.notation.write(&self.base, out, a)
    }

    fn finite(&self) -> Option<Finite<'_, Dense<D>>> {
        let Finite { characteristic, degree, .. } = self.base.finite()?;
        Some(Finite {
            characteristic,
            degree: degree * self.degree() as u64,
            index: Box::new(|a| self.index(a)),
            element: Box::new(|index| self.element_at(index)),
        })
    }
}
