//! Elements of the other rings that serve as coefficients.

use std::fmt::Display;
use std::str::FromStr;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::RingName;
use super::record::ElementRecord;
use super::texts::read_element;
use crate::text::quoted;
use crate::typed::field::{Algebraic, Fraction, LargeFp};
use crate::typed::quotient::{Quotient, Relations};

fn read<T: RingName + FromStr<Err: Display>, E: Error>(record: ElementRecord) -> Result<T, E> {
    let wanted = T::ring_name();
    if record.ring != wanted {
        return Err(E::custom(format!("the value is of another ring: {}, not `{wanted}`", quoted(&record.ring))));
    }
    read_element(&record.element).map_err(E::custom)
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
#[cfg(feature = "arkworks")]
stored_element!(impl[F] crate::interop::arkworks::Ark<F>);
