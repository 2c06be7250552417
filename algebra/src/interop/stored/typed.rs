//! Polynomials, ideals and bases of rings that are types.

use std::fmt;
use std::str::FromStr;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::texts::{self, Text};
use super::{BasisRecord, IdealRecord, PolynomialRecord, RingName, RingRecord, verify};
use crate::arithmetic::structure::{CommutativeRing, Field};
use crate::dynamic::order::order_name;
use crate::multivariate::monomial::Monomials;
use crate::multivariate::monomial::order::MonomialOrder;
use crate::typed::ideal::{GroebnerBasis, Ideal};
use crate::typed::polynomial::storage::{context, display, names, parse};
use crate::typed::polynomial::{Homogenised, LabPoly, OrdPoly, Polynomial, Unipol};

fn ring_of<P: Polynomial<Coeff: RingName>>() -> RingRecord {
    RingRecord {
        coefficients: P::Coeff::ring_name(),
        variables: names::<P>().into_iter().map(Into::into).collect(),
        order: order_name(&context::<P>().monomials.term_order()),
    }
}

/// The polynomials of these texts, if the stored ring is `P`.
fn read<P: Polynomial<Coeff: RingName + FromStr>, E: Error>(ring: &RingRecord, texts: &[String]) -> Result<Vec<P>, E> {
    ring.expect(&ring_of::<P>()).map_err(E::custom)?;
    texts::read(texts, &ring.variables, P::Coeff::HAS_OWN_NOTATION, parse)
}

impl<P: Polynomial> Text for P {
    /// A user's representation may have any `Display`, which the parser would not read.
    fn text(&self) -> String {
        fmt::from_fn(|out| display(self, out)).to_string()
    }

    fn room(&self) -> u64 {
        let terms = self.storage();
        // A representation with a limit of its own is dense.
        let degree = terms.total_degree().filter(|_| P::MAX_EXPONENT < u32::MAX).unwrap_or(0);
        texts::room_of::<P::Coeff>(terms.len(), P::ARITY).max(degree * size_of::<P::Coeff>() as u64)
    }
}

macro_rules! stored_polynomial {
    (impl[$($generics:tt)*] $ring:ty) => {
        impl<$($generics)*> Serialize for $ring
        where
            Self: Polynomial<Coeff: RingName>,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                PolynomialRecord::new(ring_of::<Self>(), self)?.serialize(serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $ring
        where
            Self: Polynomial<Coeff: RingName + FromStr>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let record = PolynomialRecord::deserialize(deserializer)?;
                Ok(read::<Self, D::Error>(&record.ring, &[record.polynomial])?.remove(0))
            }
        }
    };
}
stored_polynomial!(impl[C, O: MonomialOrder, const N: usize] OrdPoly<C, O, N>);
stored_polynomial!(impl[C: CommutativeRing] Unipol<C>);
stored_polynomial!(impl[P, L] LabPoly<P, L>);
stored_polynomial!(impl[P: Polynomial] Homogenised<P>);

impl<P: Polynomial<Coeff: RingName>> Serialize for Ideal<P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        IdealRecord::new(ring_of::<P>(), self.generators())?.serialize(serializer)
    }
}

impl<'de, P: Polynomial<Coeff: RingName + FromStr>> Deserialize<'de> for Ideal<P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = IdealRecord::deserialize(deserializer)?;
        read::<P, _>(&record.ring, &record.generators).map(Ideal::new)
    }
}

impl<P: Polynomial<Coeff: Field + RingName>> Serialize for GroebnerBasis<P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BasisRecord::new(ring_of::<P>(), self, self.certainty())?.serialize(serializer)
    }
}

/// It checks that the polynomials are a reduced Gröbner basis, which can take as long as finding one.
impl<'de, P: Polynomial<Coeff: Field + RingName + FromStr>> Deserialize<'de> for GroebnerBasis<P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = BasisRecord::deserialize(deserializer)?;
        let stored = Ideal::new(read::<P, D::Error>(&record.ring, &record.basis)?);
        let checked = stored.with_storage(|stored| verify(&context::<P>(), stored, record.proved));
        checked.map(|(elements, run)| Self::from_run(elements, &run)).map_err(D::Error::custom)
    }
}
