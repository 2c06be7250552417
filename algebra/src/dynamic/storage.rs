//! The three forms in which run-time polynomials are held, and the dispatch among them.

use std::borrow::Cow;

use crate::arithmetic::number::Q;
use crate::arithmetic::structure::{Domain, PrimeField, Static};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::fields::{AnyField, Kind, Level, Value, read_element};
use crate::multivariate::division::Leads;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};

/// The terms of a polynomial. Q and the word-size primes never take the third form.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Storage {
    Rational(Terms<Q>),
    Modular(Terms<u64>),
    Other(Terms<Value>),
}

/// A field that a run-time ring can have.
pub trait RunTimeField: Domain {
    fn wrap(&self, terms: Sparse<Self>) -> Storage;
    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Sparse<Self>>;
    fn element(&self, fraction: Q) -> Option<Self::Element>;

    /// The fraction or the least non-negative residue, if the element lies in Q or in the prime field.
    fn number(&self, element: Self::Element) -> Option<Q>;

    fn product(context: &Context<'_, Self>, f: &Sparse<Self>, g: &Sparse<Self>) -> Result<Sparse<Self>>;

    /// The normal form by a basis with these leading monomials, whose elements are given by their places.
    fn normal_form<'a>(
        context: &Context<'_, Self>,
        f: Sparse<Self>,
        leads: &Leads,
        element: &dyn Fn(usize) -> &'a Sparse<Self>,
        run: &Run,
    ) -> Result<Sparse<Self>>;

    /// Reads the name of a generator, or an element between braces.
    fn read(&self, _: &str) -> Option<Self::Element> {
        None
    }

    fn try_element(&self, fraction: Q) -> Result<Self::Element> {
        self.element(fraction).ok_or_else(|| Error::InvalidInput("the characteristic divides a denominator".into()))
    }
}

/// These are not generic, so they are compiled with the library, and stay fast in a user's debug build.
macro_rules! hot_loops {
    () => {
        #[inline(never)]
        fn product(context: &Context<'_, Self>, f: &Sparse<Self>, g: &Sparse<Self>) -> Result<Sparse<Self>> {
            context.mul(f, g)
        }

        #[inline(never)]
        fn normal_form<'a>(
            context: &Context<'_, Self>,
            f: Sparse<Self>,
            leads: &Leads,
            element: &dyn Fn(usize) -> &'a Sparse<Self>,
            run: &Run,
        ) -> Result<Sparse<Self>> {
            context.normal_form(f, leads, |place| Cow::Borrowed(element(place)), run)
        }
    };
}

impl RunTimeField for Static<Q> {
    hot_loops!();

    fn wrap(&self, terms: Terms<Q>) -> Storage {
        Storage::Rational(terms)
    }

    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Terms<Q>> {
        if let Storage::Rational(terms) = storage { Some(terms) } else { None }
    }

    fn element(&self, fraction: Q) -> Option<Q> {
        Some(fraction)
    }

    fn number(&self, element: Q) -> Option<Q> {
        Some(element)
    }
}

impl RunTimeField for PrimeField {
    hot_loops!();

    fn wrap(&self, terms: Terms<u64>) -> Storage {
        Storage::Modular(terms)
    }

    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Terms<u64>> {
        if let Storage::Modular(terms) = storage { Some(terms) } else { None }
    }

    fn element(&self, fraction: Q) -> Option<u64> {
        self.0.of_rational(&fraction)
    }

    fn number(&self, element: u64) -> Option<Q> {
        Some(element.into())
    }
}

impl RunTimeField for AnyField {
    hot_loops!();

    fn wrap(&self, terms: Terms<Value>) -> Storage {
        Storage::Other(terms)
    }

    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Terms<Value>> {
        if let Storage::Other(terms) = storage { Some(terms) } else { None }
    }

    fn element(&self, fraction: Q) -> Option<Value> {
        Some(self.mul(&self.integer(fraction.numerator()), &self.inverse(&self.integer(fraction.denominator()))?))
    }

    fn read(&self, text: &str) -> Option<Value> {
        read_element(self, text)
    }

    fn number(&self, element: Value) -> Option<Q> {
        match self.kind() {
            _ if self.is_zero(&element) => Some(Q::default()),
            Kind::Rationals => Some(Level::unwrap(element)),
            Kind::Word(_) | Kind::Large(_) => Some((self.finite()?.index)(&element).into()),
            Kind::Extension(field) => {
                let [constant] = <[Value; 1]>::try_from(<Vec<Value> as Level>::unwrap(element)).ok()?;
                field.base.number(constant)
            }
            Kind::Functions(parameters) => {
                let parts: [Terms<Value>; 2] = Level::unwrap(element);
                parts
                    .iter()
                    .all(Terms::is_constant)
                    .then(|| parameters.base.number(parts[0].coefficients()[0].clone()))?
            }
        }
    }
}

/// A run-time ring as the context of the shared arithmetic.
pub type Context<'a, D> = PolyRing<D, &'a TermOrder>;

/// Runs an expression with the context of a ring, whose marker must be in scope as `K`.
macro_rules! with_context {
    ($ring:expr, |$context:ident| $body:expr) => {
        if let Some(field) = $ring.prime_field() {
            let $context = &$ring.context(field);
            $body
        } else if const { K::HAS_ALL } && !$ring.is_basic() {
            let $context = &$ring.context($ring.field().clone());
            $body
        } else {
            let $context = &$ring.context($crate::arithmetic::structure::Static::<$crate::arithmetic::number::Q>::NEW);
            $body
        }
    };
}
pub(crate) use with_context;
