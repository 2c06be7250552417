//! A ring with one more variable, by which polynomials are made homogeneous.

use std::borrow::Cow;

use super::storage::{context, names, sparse_ring};
use super::{Labelled, PlusOne, Polynomial};
use crate::multivariate::monomial::Monomial;
use crate::multivariate::monomial::order::HomogOrder;
use crate::multivariate::sparse::Terms;

/// The ring `P` with one more variable, which comes last. Terms compare by the order of `P`, then by the new variable.
///
/// The new variable prints as the first of `h`, `h1`, `h2`, ... that `P` does not use. The others keep their labels.
/// Any polynomial in these variables is an element, homogeneous or not.
///
/// ```
/// use algebra::prelude::*;
/// ring!(R = Q[x, y]);
///
/// let f: R = poly!(#x^3 - #y + 1);
/// let homogeneous: Homogenised<R> = f.homogenise();
/// assert_eq!(homogeneous.to_string(), "x^3 - y*h^2 + h^3");
/// assert_eq!(homogeneous.unhomogenise(), f);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Homogenised<P: Polynomial> {
    terms: Terms<P::Coeff>,
}

impl<P: Polynomial> Homogenised<P> {
    /// The new variable.
    pub fn new_variable() -> Self {
        Self::var(P::ARITY)
    }

    /// The polynomial with 1 in place of the new variable.
    pub fn unhomogenise(&self) -> P {
        P::from_storage(context::<P>().dehomogenise(self.terms.clone()))
    }
}

impl<P: Polynomial> Polynomial for Homogenised<P> {
    type Coeff = P::Coeff;
    type Order = HomogOrder<P::Order>;
    type Arity = PlusOne<P::Arity>;

    fn variable_name(position: usize) -> Cow<'static, str> {
        if position < P::ARITY {
            return P::variable_name(position);
        }
        let taken = names::<P>();
        let (mut name, mut number) = (Cow::Borrowed("h"), 0);
        while taken.contains(&name) {
            number += 1;
            name = format!("h{number}").into();
        }
        name
    }

    sparse_ring!(@methods);

    fn from_storage(terms: Terms<P::Coeff>) -> Self {
        Self { terms }
    }
}

#[diagnostic::do_not_recommend]
impl<P: Polynomial + Labelled> Labelled for Homogenised<P> {
    type Labels = P::Labels;
}

sparse_ring!(impl[P: Polynomial] Homogenised<P>);
