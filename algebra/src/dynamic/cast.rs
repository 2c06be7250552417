//! Moves between the two markers. No term is touched.

use super::{Any, Basic, Fields, GroebnerBasis, Ideal, Poly, Ring};
use crate::control::error::{Error, Result, or_panic};

impl<K: Fields> Poly<K> {
    /// The ring must be this polynomial's own, under another marker.
    pub(super) fn moved_to<L: Fields>(self, ring: &Ring<L>) -> Poly<L> {
        Poly { ring: ring.clone(), storage: self.storage }
    }

    fn marked<L: Fields>(self) -> Result<Poly<L>> {
        let ring = self.ring.marked()?;
        Ok(self.moved_to(&ring))
    }
}

impl<K: Fields> Ideal<K> {
    pub(crate) fn marked<L: Fields>(self) -> Result<Ideal<L>> {
        let ring = self.ring.marked()?;
        Ok(Ideal { generators: self.generators.into_iter().map(|f| f.moved_to(&ring)).collect(), ring })
    }
}

macro_rules! casts {
    ($($Value:ident),*) => {$(
        impl<K: Fields> $Value<K> {
            /// The same value under the marker [`Any`].
            pub fn into_any(self) -> $Value<Any> {
                or_panic(self.marked())
            }

            /// The same value under the marker [`Basic`]. It fails unless the field is Q or a prime field below 2^64.
            pub fn into_basic(self) -> Result<$Value<Basic>, Error> {
                self.marked()
            }
        }
    )*};
}
casts!(Ring, Poly, Ideal, GroebnerBasis);
