//! What every representation of polynomials offers.

use std::borrow::Cow;

use num_traits::Zero;

use super::storage::{collect, context, exponents_in};
use super::{ArityType, VariableOf};
use crate::error::or_panic;
use crate::monomial::Monomial;
use crate::monomial::order::MonomialOrder;
use crate::sparse::{Divisors, Terms};
use crate::structure::{CommutativeRing, Extension, Field, Module};

/// A polynomial ring with a monomial order.
///
/// A new representation implements the ring traits, [`terms`](Self::terms) and [`from_terms`](Self::from_terms), and
/// every algorithm then works on it.
///
/// The zero polynomial has no terms, so no leading term and no degree. Exponents are `u32`; an operation whose result
/// would pass that panics, and never wraps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a polynomial ring",
    label = "a polynomial ring is needed here"
)]
pub trait Polynomial: CommutativeRing {
    /// The ring of coefficients.
    type Coeff: CommutativeRing;

    /// The order of the terms.
    type Order: MonomialOrder;

    /// The number of variables, as a type.
    type Arity: ArityType;

    /// The number of variables.
    const ARITY: usize = <Self::Arity as ArityType>::VALUE;

    /// The terms with non-zero coefficients, the leading one first.
    fn terms(&self) -> impl Iterator<Item = (Monomial, &Self::Coeff)>;

    /// The sum of terms in any order, among which monomials may repeat and coefficients may be zero.
    ///
    /// # Panics
    /// If a monomial has another number of variables.
    fn from_terms(terms: impl IntoIterator<Item = (Monomial, Self::Coeff)>) -> Self;

    /// The name under which a variable is printed and parsed: `X0`, `X1` and so on, unless the ring has labels.
    fn variable_name(position: usize) -> Cow<'static, str> {
        format!("X{position}").into()
    }

    /// A coefficient as a polynomial.
    fn constant(value: Self::Coeff) -> Self {
        Self::from_storage(context::<Self>().constant(value))
    }

    /// One variable as a polynomial.
    fn var(variable: impl VariableOf<Self>) -> Self {
        Self::from_storage(context::<Self>().variable(variable.position()))
    }

    /// The number of terms.
    fn term_count(&self) -> usize {
        self.storage().len()
    }

    /// The greatest monomial and its coefficient.
    fn leading_term(&self) -> Option<(Monomial, &Self::Coeff)> {
        self.terms().next()
    }

    /// The greatest monomial.
    fn leading_monomial(&self) -> Option<Monomial> {
        self.leading_term().map(|term| term.0)
    }

    /// The coefficient of the greatest monomial.
    fn leading_coefficient(&self) -> Option<&Self::Coeff> {
        self.leading_term().map(|term| term.1)
    }

    /// The coefficient of a monomial, which is zero if it does not occur.
    ///
    /// # Panics
    /// If the monomial has another number of variables.
    fn coefficient(&self, monomial: &Monomial) -> Self::Coeff {
        let storage = self.storage();
        context::<Self>().coefficient(&storage, exponents_in::<Self>(monomial)).cloned().unwrap_or_else(Zero::zero)
    }

    /// The greatest degree of a term.
    fn total_degree(&self) -> Option<u64> {
        self.storage().total_degree()
    }

    /// The greatest exponent of a variable.
    fn degree_in(&self, variable: impl VariableOf<Self>) -> Option<u32> {
        self.storage().degree_in(variable.position())
    }

    /// Whether all terms have one degree.
    fn is_homogeneous(&self) -> bool {
        self.storage().is_homogeneous()
    }

    /// The partial derivative.
    fn diff(&self, variable: impl VariableOf<Self>) -> Self {
        Self::from_storage(context::<Self>().derivative(&self.storage(), variable.position()))
    }

    /// This polynomial with `value` in place of a variable.
    fn subst(&self, variable: impl VariableOf<Self>, value: &Self) -> Self {
        let result = context::<Self>().substitute(&self.storage(), variable.position(), &value.storage());
        Self::from_storage(or_panic(result))
    }

    /// The multiple whose leading coefficient is one; zero stays zero.
    fn monic(&self) -> Self
    where
        Self::Coeff: Field,
    {
        Self::from_storage(context::<Self>().monic(self.storage().into_owned()))
    }

    /// A quotient for each divisor, and a remainder with no term that a divisor's leading monomial divides.
    ///
    /// Each step uses the first divisor that fits. A zero divisor gets the quotient zero.
    fn divide(&self, divisors: &[Self]) -> (Vec<Self>, Self)
    where
        Self::Coeff: Field,
    {
        let divisors: Vec<_> = divisors.iter().map(Self::storage).collect();
        let divisors: Vec<_> = divisors.iter().map(AsRef::as_ref).collect();
        let (quotients, remainder) = or_panic(context::<Self>().div_rem(self.storage().into_owned(), &divisors));
        (quotients.into_iter().map(Self::from_storage).collect(), Self::from_storage(remainder))
    }

    /// The remainder that [`divide`](Self::divide) gives, without the quotients.
    fn remainder(&self, divisors: &[Self]) -> Self
    where
        Self::Coeff: Field,
    {
        let ring = context::<Self>();
        let divisors: Vec<_> = divisors.iter().map(Self::storage).collect();
        let divisors = Divisors::new(&ring.domain, divisors.iter().map(AsRef::as_ref));
        Self::from_storage(or_panic(ring.remainder(self.storage().into_owned(), &divisors)))
    }

    /// The difference of the least monic multiples of the two that share a leading monomial; zero if either is zero.
    fn s_polynomial(&self, other: &Self) -> Self
    where
        Self::Coeff: Field,
    {
        Self::from_storage(or_panic(context::<Self>().s_polynomial(&self.storage(), &other.storage())))
    }

    /// The terms in the shared storage, borrowed if that is the representation.
    #[doc(hidden)]
    fn storage(&self) -> Cow<'_, Terms<Self::Coeff>> {
        Cow::Owned(collect::<Self>(self.terms().map(|(monomial, coefficient)| (monomial, coefficient.clone()))))
    }

    #[doc(hidden)]
    fn into_storage(self) -> Terms<Self::Coeff> {
        self.storage().into_owned()
    }

    /// The polynomial of storage that is canonical for this ring.
    #[doc(hidden)]
    fn from_storage(storage: Terms<Self::Coeff>) -> Self {
        Self::from_terms(
            storage.iter().rev().map(|(monomial, coefficient)| (Monomial::new(monomial), coefficient.clone())),
        )
    }
}

impl<P: Polynomial> Extension for P {
    type Base = P::Coeff;

    fn from_base(element: P::Coeff) -> P {
        P::constant(element)
    }
}

impl<P: Polynomial> Module<P::Coeff> for P {
    fn scale(&self, scalar: &P::Coeff) -> P {
        P::from_storage(context::<P>().scale(&self.storage(), scalar))
    }
}
