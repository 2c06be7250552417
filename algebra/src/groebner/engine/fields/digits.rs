//! The elements of a small field as numbers, from which the kernels make their tables.

use std::iter::zip;

use num_traits::ToPrimitive;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::fields::{AnyField, Kind, Level, Value};
use crate::multivariate::interpolation::prime_factors;

/// The numbering of a small field. The digits of a number are its element's coordinates over the prime field.
pub struct Digits<'a>(pub &'a AnyField);

impl Digits<'_> {
    pub fn prime(&self) -> u32 {
        self.0.characteristic().to_u32().expect("the field is small")
    }

    pub fn size(&self) -> u32 {
        match self.0.kind() {
            Kind::Extension(field) => Digits(&field.base).size().pow(field.degree() as u32),
            Kind::Word(field) => field.0.value() as u32,
            _ => unreachable!("the field is small"),
        }
    }

    pub fn number(&self, value: &Value) -> u32 {
        let Some(base) = self.0.base().map(Digits) else { return *u64::view(value) as u32 };
        let size = base.size();
        Vec::view(value).iter().rfold(0, |high, digit| high * size + base.number(digit))
    }

    pub fn value(&self, mut number: u32) -> Value {
        let Some(base) = self.0.base().map(Digits) else { return Value::Word(number.into()) };
        let size = base.size();
        let mut coefficients = Vec::with_capacity(number.checked_ilog(size).map_or(0, |top| top as usize + 1));
        while number > 0 {
            coefficients.push(base.value(number % size));
            number /= size;
        }
        coefficients.wrap()
    }

    /// The numbers of the powers of a generator of the units, from the power 0 on.
    pub fn powers(&self, run: &Run) -> Result<Vec<u32>> {
        let (field, prime, units) = (self.0, self.prime(), self.size() - 1);
        let exponents =
            Vec::from_iter(prime_factors(units.into()).iter().map(|factor| Z::from(u64::from(units) / factor)));
        let generates = |value: &Value| exponents.iter().all(|exponent| !field.is_one(&field.pow(value, exponent)));
        let generator = (1..=units).map(|number| self.value(number)).find(generates).expect("the units are cyclic");
        // A product is linear, so those with the powers of the prime give all others.
        let places = Vec::from_iter((0..(units + 1).ilog(prime)).map(|place| prime.pow(place)));
        let images =
            Vec::from_iter(places.iter().map(|&place| self.number(&field.mul(&generator, &self.value(place)))));
        let digits = |number: u32| places.iter().map(move |place| u64::from(number / place % prime));
        let columns = Vec::from_iter(
            places.iter().map(|place| Vec::from_iter(images.iter().map(|image| u64::from(image / place % prime)))),
        );
        let mut powers = vec![1];
        for place in 0..units as usize - 1 {
            if place % 1024 == 0 {
                run.check()?;
            }
            let last = powers[place];
            powers.push(if prime == 2 {
                zip(&places, &images).fold(0, |sum, (bit, image)| if last & bit == 0 { sum } else { sum ^ image })
            } else {
                let own = Vec::from_iter(digits(last));
                let digit =
                    |column: &Vec<u64>| (zip(&own, column).map(|(a, b)| a * b).sum::<u64>() % u64::from(prime)) as u32;
                zip(&places, &columns).map(|(place, column)| place * digit(column)).sum()
            });
        }
        Ok(powers)
    }
}
