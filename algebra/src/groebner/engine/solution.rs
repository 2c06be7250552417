//! A finished basis, in a kernel's own scalars.

use super::symbolic::Skeleton;
use crate::arithmetic::kernel::Arithmetic;
use crate::multivariate::sparse::Terms;

/// A reduced basis, by increasing lead.
pub struct Solution<S> {
    pub skeleton: Skeleton,
    pub tails: Vec<Vec<S>>,
}

impl<S> Solution<S> {
    pub fn into_polynomials<A: Arithmetic<Scalar = S>, E>(
        self,
        arithmetic: &A,
        convert: impl Fn(S) -> E,
    ) -> Vec<Terms<E>> {
        let polynomial = |(place, tail): (usize, Vec<S>)| {
            let tail = tail.into_iter().map(|scalar| (!arithmetic.is_zero(&scalar)).then(|| convert(scalar)));
            self.skeleton.polynomial(place, tail, convert(arithmetic.one()))
        };
        self.tails.into_iter().enumerate().map(polynomial).collect()
    }
}
