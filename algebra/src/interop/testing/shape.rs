//! Random monomials, polynomials and ideals of bounded size.

use std::ops::RangeInclusive;

use proptest::collection::vec;
use proptest::prelude::{BoxedStrategy, Just, Strategy};
use proptest::prop_oneof;

use crate::multivariate::monomial::Monomial;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::Polynomial;

/// Monomials in `arity` variables of at most this degree. They shrink to lower degrees and earlier variables.
pub fn monomials(arity: usize, degree: u32) -> BoxedStrategy<Monomial> {
    monomials_between(arity, 0..=degree)
}

fn monomials_between(arity: usize, degrees: RangeInclusive<u32>) -> BoxedStrategy<Monomial> {
    if arity == 0 {
        return Just(Monomial::one(0)).boxed();
    }
    let factors = vec(0..arity, *degrees.start() as usize..=*degrees.end() as usize);
    let product = move |factors: Vec<usize>| {
        let mut monomial = Monomial::one(arity);
        factors.into_iter().for_each(|variable| monomial.0[variable] += 1);
        monomial
    };
    factors.prop_map(product).boxed()
}

/// Lists whose length is usually in the range, but that shrink all the way to the empty list.
fn list<S: Strategy>(item: S, lengths: RangeInclusive<usize>) -> impl Strategy<Value = Vec<S::Value>> {
    vec(proptest::option::weighted(0.97, item), lengths).prop_map(|items| items.into_iter().flatten().collect())
}

/// Bounds on random polynomials and ideals. Values shrink to fewer generators, fewer terms, lower degrees and simpler
/// coefficients.
///
/// ```
/// use algebra::prelude::*;
/// use algebra::testing::proptest::test_runner::TestRunner;
/// use algebra::testing::{Shape, small};
///
/// let quadrics = Shape::new().degree(2).polynomials::<OrdPoly<Q, Lex, 3>>(small(3));
/// TestRunner::deterministic().run(&quadrics, |f| Ok(assert!(f.diff(0).diff(1).diff(2).is_zero()))).unwrap();
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Shape {
    degree: u32,
    terms: usize,
    generators: usize,
    bezout: u64,
    homogeneous: bool,
}

impl Default for Shape {
    fn default() -> Self {
        Self { degree: 3, terms: 4, generators: 4, bezout: 12, homogeneous: false }
    }
}

impl Shape {
    /// At most degree 3, 4 terms and 4 generators, with a Bézout number of at most 12.
    pub fn new() -> Self {
        Self::default()
    }

    /// The greatest total degree of a polynomial.
    pub fn degree(self, degree: u32) -> Self {
        Self { degree, ..self }
    }

    /// The most terms in a polynomial.
    pub fn terms(self, terms: usize) -> Self {
        Self { terms, ..self }
    }

    /// The most generators in an ideal.
    pub fn generators(self, generators: usize) -> Self {
        Self { generators, ..self }
    }

    /// The greatest product of the degrees of an ideal's non-constant generators. It bounds the number of isolated
    /// solutions, on which the cost of a Gröbner basis mostly depends.
    pub fn bezout(self, bezout: u64) -> Self {
        Self { bezout, ..self }
    }

    /// Makes every polynomial homogeneous.
    pub fn homogeneous(self) -> Self {
        Self { homogeneous: true, ..self }
    }

    /// Polynomials within the bounds, zero among them.
    pub fn polynomials<P: Polynomial>(
        self,
        coefficients: impl Strategy<Value = P::Coeff> + 'static,
    ) -> BoxedStrategy<P> {
        self.sums(coefficients.boxed(), 0, 0)
    }

    /// Ideals within the bounds. A few have no generators, or zero or constant ones.
    pub fn ideals<P: Polynomial>(
        self,
        coefficients: impl Strategy<Value = P::Coeff> + 'static,
    ) -> BoxedStrategy<Ideal<P>> {
        let coefficients = coefficients.boxed();
        // Constants and lone terms make most ideals trivial, so they are kept rare.
        let generator =
            prop_oneof![1 => self.sums::<P>(coefficients.clone(), 0, 0), 9 => self.sums(coefficients, 3, 2)];
        let lists = prop_oneof![
            1 => list(generator.clone(), 0..=self.generators),
            9 => list(generator, self.generators.min(2)..=self.generators),
        ];
        let within_budget = move |mut generators: Vec<P>| {
            let mut budget = self.bezout;
            generators.retain(|f| {
                let degree = f.total_degree().unwrap_or(0).max(1);
                let fits = degree <= budget;
                if fits {
                    budget /= degree;
                }
                fits
            });
            Ideal::new(generators)
        };
        lists.prop_map(within_budget).boxed()
    }

    /// Sums of usually at least `least_terms` terms, the first of at least `least_degree`, as far as the bounds allow.
    fn sums<P: Polynomial>(
        self,
        coefficients: BoxedStrategy<P::Coeff>,
        least_terms: usize,
        least_degree: u32,
    ) -> BoxedStrategy<P> {
        let count = least_terms.min(self.terms)..=self.terms;
        let degrees = least_degree.min(self.degree)..=self.degree;
        if self.homogeneous {
            let of_degree =
                move |degree| list((monomials_between(P::ARITY, degree..=degree), coefficients.clone()), count.clone());
            return degrees.prop_flat_map(of_degree).prop_map(P::from_terms).boxed();
        }
        let terms = list((monomials(P::ARITY, self.degree), coefficients), count);
        let sum = move |(mut terms, first): (Vec<(Monomial, P::Coeff)>, Monomial)| {
            if let Some(term) = terms.first_mut() {
                term.0 = first;
            }
            P::from_terms(terms)
        };
        (terms, monomials_between(P::ARITY, degrees)).prop_map(sum).boxed()
    }
}
