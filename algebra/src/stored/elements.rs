//! Elements of the other rings that serve as coefficients.

use std::fmt::Display;
use std::str::FromStr;

use num_traits::One;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::record::ElementRecord;
use super::{RingName, prime_field_name};
use crate::field::{Adjoined, Algebraic, Fraction, LargeFp, LargePrime};
use crate::number::Z;
use crate::polynomial::Polynomial;
use crate::quotient::{Quotient, Relations};
use crate::structure::{Factorable, Field};
use crate::text::quoted;

impl<F: Factorable + RingName, M: Adjoined<F>> RingName for Algebraic<F, M> {
    fn ring_name() -> String {
        format!("{}({}: {})", F::ring_name(), M::NAMES[0], Self::modulus())
    }
}

impl<R: Polynomial<Coeff: Field + RingName>> RingName for Fraction<R> {
    fn ring_name() -> String {
        format!("Frac({})", R::ring_name())
    }
}

impl<P: LargePrime<N>, const N: usize> RingName for LargeFp<P, N> {
    fn ring_name() -> String {
        prime_field_name((-Self::one()).residue() + Z::one())
    }
}

impl<M: Relations<Cover: Polynomial<Coeff: RingName>>> RingName for Quotient<M> {
    fn ring_name() -> String {
        format!("{}/{}", M::Cover::ring_name(), Self::groebner_basis())
    }
}

fn read<T: RingName + FromStr<Err: Display>, E: Error>(record: ElementRecord) -> Result<T, E> {
    let wanted = T::ring_name();
    if record.ring != wanted {
        return Err(E::custom(format!("the value is of another ring: {}, not `{wanted}`", quoted(&record.ring))));
    }
    record.element.parse().map_err(E::custom)
}

macro_rules! stored_element {
    (impl[$($generics:tt)*] $ring:ty) => {
        impl<$($generics)*> Serialize for $ring
        where
            Self: RingName + Display,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ElementRecord::new(Self::ring_name(), self).serialize(serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $ring
        where
            Self: RingName + FromStr<Err: Display>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read(ElementRecord::deserialize(deserializer)?)
            }
        }
    };
}
stored_element!(impl[F, M] Algebraic<F, M>);
stored_element!(impl[R] Fraction<R>);
stored_element!(impl[P, const N: usize] LargeFp<P, N>);
stored_element!(impl[M: Relations] Quotient<M>);
