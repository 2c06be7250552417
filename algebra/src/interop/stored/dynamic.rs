//! Run-time values in the [stored form](crate::stored). Each brings its own ring.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use crate::arithmetic::number::Q;
use crate::dynamic::ring::with_context;
use crate::dynamic::{GroebnerBasis, Ideal, Order, Poly, Ring};
use crate::interop::stored::texts::{self, Text};
use crate::interop::stored::{
    BasisRecord, IdealRecord, PolynomialRecord, RingName, RingRecord, matrix_name, prime_field_name, verify,
};
use crate::text::quoted;

/// Rows past one for each variable decide nothing new, and each slows every comparison.
const SPARE_ROWS: usize = 64;

fn check_rows(rows: usize, arity: usize) -> Result<(), String> {
    if rows > arity + SPARE_ROWS {
        return Err(format!("a stored order has at most {SPARE_ROWS} more rows of weights than variables"));
    }
    Ok(())
}

fn record_of<E: ser::Error>(ring: &Ring) -> Result<RingRecord, E> {
    Ok(RingRecord {
        coefficients: if ring.characteristic() == 0 { Q::ring_name() } else { prime_field_name(ring.characteristic()) },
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

fn ring_of<E: Error>(record: RingRecord) -> Result<Ring, E> {
    let name = &record.coefficients;
    let prime = name.strip_prefix("Fp<").and_then(|rest| rest.strip_suffix('>')?.parse().ok());
    let characteristic = prime.filter(|&prime| prime != 0).or((*name == Q::ring_name()).then_some(0));
    let characteristic = characteristic
        .ok_or_else(|| E::custom(format!("a run-time ring is over Q or a prime field, and not {}", quoted(name))))?;
    let order = match record.order.strip_prefix("matrix:") {
        Some(rows) => {
            check_rows(rows.split_terminator(';').count(), record.variables.len()).map_err(E::custom)?;
            let rows = rows.split_terminator(';').map(|row| row.split(',').map(str::parse).collect());
            Order::Matrix(rows.collect::<Result<_, _>>().map_err(|_| E::custom("a weight is not a 32-bit integer"))?)
        }
        None => record.order.parse().map_err(|_| E::custom(format!("{} is not an order", quoted(&record.order))))?,
    };
    Ring::new(record.variables, characteristic, order).map_err(E::custom)
}

fn read<E: Error>(ring: RingRecord, texts: &[String]) -> Result<Ideal, E> {
    let ring = ring_of::<E>(ring)?;
    let generators = texts::read(texts, ring.variables(), false, |text| ring.parse(text))?;
    Ok(Ideal { ring, generators })
}

impl Text for Poly {
    fn text(&self) -> String {
        self.to_string()
    }

    fn room(&self) -> u64 {
        let room_of = if self.ring().characteristic() == 0 { texts::room_of::<Q> } else { texts::room_of::<u64> };
        room_of(self.term_count(), self.ring().variables().len())
    }
}

impl Serialize for Poly {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        PolynomialRecord::new(record_of(self.ring())?, self)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Poly {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = PolynomialRecord::deserialize(deserializer)?;
        Ok(read::<D::Error>(record.ring, &[record.polynomial])?.generators.remove(0))
    }
}

impl Serialize for Ideal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        IdealRecord::new(record_of(self.ring())?, &self.generators)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Ideal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = IdealRecord::deserialize(deserializer)?;
        read(record.ring, &record.generators)
    }
}

impl Serialize for GroebnerBasis {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BasisRecord::new(record_of(self.ring())?, self, self.certainty())?.serialize(serializer)
    }
}

/// It checks that the polynomials are a reduced Gröbner basis, which can take as long as finding one.
impl<'de> Deserialize<'de> for GroebnerBasis {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record = BasisRecord::deserialize(deserializer)?;
        let Ideal { ring, generators } = read::<D::Error>(record.ring, &record.basis)?;
        with_context!(ring, |context| {
            let stored = ring.view_all(context, &generators).map_err(D::Error::custom)?;
            let (elements, run) = verify(context, &stored, record.proved).map_err(D::Error::custom)?;
            Ok(Self::from_run(&ring, context, elements, &run))
        })
    }
}
