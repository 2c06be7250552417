//! A field with one root of an irreducible polynomial adjoined.

use std::borrow::Cow;
use std::fmt::{self, Write};

use num_traits::Zero;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Domain, Finite, Native};
use crate::control::Run;
use crate::control::error::or_panic;
use crate::multivariate::divisibility::{Euclidean, from_dense};
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::PolyRing;
use crate::text::Printer;
use crate::univariate::dense::{self, Dense};
use crate::univariate::euclid::inverse_modulo;

/// The field `D[a] / (m)`. An element is a dense polynomial in the generator, of a smaller degree than the modulus.
#[derive(Clone)]
pub struct Extension<'a, D: Domain> {
    pub base: D,
    /// Monic and irreducible.
    pub modulus: Cow<'a, [D::Element]>,
    pub generator_name: Cow<'a, str>,
}

impl<D: Domain> Extension<'_, D> {
    /// The value of a polynomial at the generator.
    pub fn element(&self, f: Dense<D>) -> Dense<D> {
        dense::rem_monic(&self.base, f, &self.modulus)
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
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

impl<D: Domain> Euclidean for Extension<'_, D> {}

impl<D: Domain> Domain for Extension<'_, D> {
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

    fn inverse(&self, a: &Dense<D>) -> Option<Dense<D>> {
        or_panic(inverse_modulo(&self.base, a, &self.modulus, &Run::unlimited()))
    }

    fn words(&self, a: &Dense<D>) -> u64 {
        // A product of coefficients costs far more than one of words.
        1 + a.iter().map(|coefficient| 1 + self.base.words(coefficient)).sum::<u64>()
    }

    fn write(&self, out: &mut impl Write, a: &Dense<D>) -> fmt::Result {
        // A constant needs no brackets, but it needs braces if the field below uses the same name.
        if let [constant] = &a[..]
            && let text = self.base.spell(constant)
            && !text.contains(&*self.generator_name)
        {
            return out.write_str(&text);
        }
        let line = PolyRing { domain: self.base.clone(), monomials: &TermOrder::lex(1) };
        Printer::new(&self.base, &[&self.generator_name]).write(out, &from_dense(&line, a, 0))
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
