//! Exact division, greatest common divisors and resultants in a run-time ring.

use super::storage::with_context;
use super::{Fields, Poly};
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};

impl<K: Fields> Poly<K> {
    /// The content: see [the typed form](crate::Polynomial::content).
    pub fn content(&self) -> K::Scalar {
        let ring = &self.ring;
        with_context!(ring, |context| K::scalar(
            ring,
            context,
            context.split_content(or_panic(ring.view(context, self))).0
        ))
    }

    /// The primitive part: see [the typed form](crate::Polynomial::primitive_part).
    pub fn primitive_part(&self) -> Poly<K> {
        let ring = &self.ring;
        with_context!(ring, |context| ring.wrap(context, context.split_content(or_panic(ring.view(context, self))).1))
    }

    /// The quotient, if the division is exact: see [the typed form](crate::Polynomial::divide_exactly).
    pub fn divide_exactly(&self, divisor: &Poly<K>) -> Result<Option<Poly<K>>, Error> {
        self.try_divide_exactly(divisor, &Options::new())
    }

    /// Like [`divide_exactly`](Self::divide_exactly), but returns an error on timeout, cancellation or the memory
    /// limit.
    pub fn try_divide_exactly(&self, divisor: &Poly<K>, options: &Options) -> Result<Option<Poly<K>>, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            let quotient =
                context.divide_exactly(ring.view(context, self)?, ring.view(context, divisor)?, &Run::new(options))?;
            Ok(quotient.map(|terms| ring.wrap(context, terms)))
        })
    }

    /// The monic greatest common divisor: see [the typed form](crate::Polynomial::gcd).
    pub fn gcd(&self, other: &Poly<K>) -> Result<Poly<K>, Error> {
        self.try_gcd(other, &Options::new())
    }

    /// Like [`gcd`](Self::gcd), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_gcd(&self, other: &Poly<K>, options: &Options) -> Result<Poly<K>, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            Ok(ring
                .wrap(context, context.gcd(ring.view(context, self)?, ring.view(context, other)?, &Run::new(options))?))
        })
    }

    /// The monic least common multiple; zero if either is zero.
    pub fn lcm(&self, other: &Poly<K>) -> Result<Poly<K>, Error> {
        self.try_lcm(other, &Options::new())
    }

    /// Like [`lcm`](Self::lcm), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_lcm(&self, other: &Poly<K>, options: &Options) -> Result<Poly<K>, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            Ok(ring
                .wrap(context, context.lcm(ring.view(context, self)?, ring.view(context, other)?, &Run::new(options))?))
        })
    }

    /// The resultant in the variable of this name: see [the typed form](crate::Polynomial::resultant).
    pub fn resultant(&self, other: &Poly<K>, variable: &str) -> Result<Poly<K>, Error> {
        self.try_resultant(other, variable, &Options::new())
    }

    /// Like [`resultant`](Self::resultant), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_resultant(&self, other: &Poly<K>, variable: &str, options: &Options) -> Result<Poly<K>, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            let (f, g) = (ring.view(context, self)?, ring.view(context, other)?);
            Ok(ring.wrap(context, context.resultant(f, g, ring.position_of(variable)?, &Run::new(options))?))
        })
    }

    /// The discriminant in the variable of this name: see [the typed form](crate::Polynomial::discriminant).
    pub fn discriminant(&self, variable: &str) -> Result<Poly<K>, Error> {
        self.try_discriminant(variable, &Options::new())
    }

    /// Like [`discriminant`](Self::discriminant), but returns an error on timeout, cancellation or the memory limit.
    pub fn try_discriminant(&self, variable: &str, options: &Options) -> Result<Poly<K>, Error> {
        let ring = &self.ring;
        with_context!(ring, |context| {
            Ok(ring.wrap(
                context,
                context.discriminant(ring.view(context, self)?, ring.position_of(variable)?, &Run::new(options))?,
            ))
        })
    }
}
