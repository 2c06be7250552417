//! Run-time values in the [stored form](crate::stored). Each brings its own ring.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::fields::{field_name, field_of};
use crate::arithmetic::number::Q;
use crate::dynamic::order::matrix_name;
use crate::dynamic::ring::checked_names;
use crate::dynamic::storage::with_context;
use crate::dynamic::{Fields, GroebnerBasis, Ideal, Order, Poly, Ring};
use crate::fields::{Kind, Value};
use crate::interop::stored::texts::{self, Text};
use crate::interop::stored::{BasisRecord, IdealRecord, PolynomialRecord, RingRecord, verify};

/// Rows past one for each variable decide nothing new, and each slows every comparison.
const SPARE_ROWS: usize = 64;

fn check_rows(rows: usize, arity: usize) -> Result<(), String> {
    if rows > arity + SPARE_ROWS {
        return Err(format!("a stored order has at most {SPARE_ROWS} more rows of weights than variables"));
    }
    Ok(())
}

fn record_of<E: ser::Error, K: Fields>(ring: &Ring<K>) -> Result<RingRecord, E> {
    Ok(RingRecord {
        coefficients: field_name(ring.field()),
        variables: ring.variables().to_vec(),
        order: match ring.order() {
            Order::Grevlex => "grevlex".into(),
            Order::Grlex => "grlex".into(),
            Order::Lex => "lex".into(),
            Order::Elim(first) => format!("elim:{first}"),
            Order::Matrix(rows) => {
                check_rows(rows.len(), ring.variables().len()).map_err(E::custom)?;
                matrix_name(rows)
            }
        },
    })
}

fn ring_of<E: Error, K: Fields>(record: RingRecord) -> Result<Ring<K>, E> {
    let field = field_of(&record.coefficients).map_err(E::custom)?;
    if let Some(rows) = record.order.strip_prefix("matrix:") {
        check_rows(rows.split_terminator(';').count(), record.variables.len()).map_err(E::custom)?;
    }
    let order = Order::named(&record.order).map_err(E::custom)?;
    checked_names(record.variables).and_then(|names| Ring::checked(names, field.into(), order)).map_err(E::custom)
}

fn read<E: Error, K: Fields>(ring: RingRecord, texts: &[String]) -> Result<Ideal<K>, E> {
    let ring = ring_of::<E, K>(ring)?;
    let generators = texts::read(texts, ring.variables(), false, |text| ring.parse(text))?;
    Ok(Ideal { ring, generators })
}

impl<K: Fields> Text for Poly<K> {
    fn text(&self) -> String {
        self.to_string()
    }

    fn room(&self) -> u64 {
        let room_of = match self.ring().field().kind() {
            Kind::Rationals => texts::room_of::<Q>,
            Kind::Word(_) => texts::room_of::<u64>,
            _ => texts::room_of::<Value>,
        };
        room_of(self.term_count(), self.ring().variables().len())
    }
}

impl<K: Fields> Serialize for Poly<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        PolynomialRecord::new(record_of(self.ring())?, self)?.serialize(serializer)
    }
}

impl<'de, K: Fields> Deserialize<'de> for Poly<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = PolynomialRecord::deserialize(deserializer)?;
        Ok(read::<D::Error, K>(record.ring, &[record.polynomial])?.generators.remove(0))
    }
}

impl<K: Fields> Serialize for Ideal<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        IdealRecord::new(record_of(self.ring())?, &self.generators)?.serialize(serializer)
    }
}

impl<'de, K: Fields> Deserialize<'de> for Ideal<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = IdealRecord::deserialize(deserializer)?;
        read(record.ring, &record.generators)
    }
}

impl<K: Fields> Serialize for GroebnerBasis<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BasisRecord::new(record_of(self.ring())?, self, self.certainty())?.serialize(serializer)
    }
}

/// It checks that the polynomials are a reduced Gröbner basis, which can take as long as finding one.
impl<'de, K: Fields> Deserialize<'de> for GroebnerBasis<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = BasisRecord::deserialize(deserializer)?;
        let Ideal { ring, generators } = read::<D::Error, K>(record.ring, &record.basis)?;
        with_context!(ring, |context| {
            let stored = ring.view_all(context, &generators).map_err(D::Error::custom)?;
            let (elements, run) = verify(context, &stored, record.proved).map_err(D::Error::custom)?;
            Ok(Self::from_run(&ring, context, elements, &run))
        })
    }
}

macro_rules! inferring {
    ($($Value:ident),*) => {$(
        impl $Value {
            /// Lets a call by this path infer the default marker.
            #[doc(hidden)]
            pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Deserialize::deserialize(deserializer)
            }
        }
    )*};
}
inferring!(Poly, Ideal, GroebnerBasis);
