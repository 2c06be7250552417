//! The kernel for an extension of low degree over a prime below 2^31. It runs the prime's kernel on coordinates.

use std::array::from_fn;
use std::fmt::{self, Write};
use std::iter::zip;
use std::sync::Arc;

use chacha20::ChaCha8Rng;
use smallvec::SmallVec;

use super::elements::Elements;
use crate::arithmetic::kernel::{Arithmetic, Factor, LANES, Lanes, Narrow, Vectors, WordPrime};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Domain, Finite, Native};
use crate::control::Kernel;
use crate::control::error::Result;
use crate::fields::{AnyField, Kind, Level, Value};
use crate::univariate::dense;

const GREATEST_DEGREE: usize = 8;

/// The length of a product before it is reduced by the modulus.
const LENGTH: usize = 2 * GREATEST_DEGREE - 1;

const NUMBERS: [u32; GREATEST_DEGREE] = [0, 1, 2, 3, 4, 5, 6, 7];

type Scalar = [i32; GREATEST_DEGREE];

#[derive(Clone)]
pub struct Coordinates {
    field: AnyField,
    base: Narrow,
    degree: usize,
    /// Minus each power of the generator that a product can have, from the degree on.
    powers: Vec<Scalar>,
}

impl Coordinates {
    /// None unless the field is such an extension.
    pub fn new(field: &AnyField, kernel: Option<Kernel>) -> Result<Option<Self>> {
        let Kind::Extension(extension) = field.kind() else { return Ok(None) };
        let (Kind::Word(prime), degree) = (extension.base.kind(), extension.degree()) else { return Ok(None) };
        if prime.0.value() >= Narrow::PRIMES_BELOW || degree > GREATEST_DEGREE {
            return Ok(None);
        }
        let mut own =
            Self { field: field.clone(), base: Narrow::new(prime.0.value(), kernel)?, degree, powers: Vec::new() };
        let generator = extension.element(vec![Value::Word(0), Value::Word(1)]).wrap();
        own.powers = dense::powers(field, &generator, 2 * degree - 1)[degree..]
            .iter()
            .map(|power| own.neg(own.scalar(power)))
            .collect();
        Ok(Some(own))
    }

    pub fn scalar(&self, value: &Value) -> Scalar {
        from_fn(|power| Vec::view(value).get(power).map_or(0, |own| self.base.scalar(*u64::view(own))))
    }

    pub fn value(&self, scalar: Scalar) -> Value {
        let len = scalar.iter().rposition(|&own| own != 0).map_or(0, |last| last + 1);
        Vec::from_iter(scalar[..len].iter().map(|&own| Value::Word(self.base.residue(own)))).wrap()
    }
}

impl Elements for Coordinates {
    type Field = CoordinateField;

    fn field(&self) -> CoordinateField {
        CoordinateField(self.clone().into())
    }

    fn lower(&self, element: &Residues) -> Scalar {
        element.map(|own| self.base.scalar(own.into()))
    }

    fn raise(&self, scalar: Scalar) -> Residues {
        scalar.map(|own| self.base.residue(own) as u32)
    }
}

/// Least non-negative coordinates, which unlike a scalar's are unique.
pub type Residues = [u32; GREATEST_DEGREE];

/// The same field for work on polynomials, with no element on the heap.
#[derive(Clone)]
pub struct CoordinateField(Arc<Coordinates>);

impl Domain for CoordinateField {
    type Element = Residues;

    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = false;

    fn native(&self) -> Native<Residues> {
        Native::Other
    }

    fn zero(&self) -> Residues {
        [0; GREATEST_DEGREE]
    }

    fn one(&self) -> Residues {
        self.0.raise(self.0.one())
    }

    fn integer(&self, integer: &Z) -> Residues {
        self.0.raise(self.0.scalar(&self.0.field.integer(integer)))
    }

    fn is_zero(&self, a: &Residues) -> bool {
        *a == self.zero()
    }

    fn add(&self, a: &mut Residues, b: &Residues) {
        let prime = self.0.base.prime() as u32;
        zip(a, b).for_each(|(a, b)| *a = (*a + b).checked_sub(prime).unwrap_or(*a + b));
    }

    fn sub(&self, a: &mut Residues, b: &Residues) {
        self.add(a, &self.neg(*b));
    }

    fn neg(&self, a: Residues) -> Residues {
        self.0.raise(self.0.neg(self.0.lower(&a)))
    }

    fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        self.0.raise(self.0.mul(&self.0.lower(a), &self.0.lower(b)))
    }

    fn dot<'a>(&self, a: &[Residues], b: impl IntoIterator<Item = &'a Residues>) -> Residues {
        let mut sum = [0; LENGTH];
        zip(a, b).for_each(|(a, b)| self.0.add_product(&mut sum, &self.0.lower(a), &self.0.lower(b)));
        self.0.raise(self.0.reduce(sum))
    }

    fn inverse(&self, a: &Residues) -> Option<Residues> {
        (!self.is_zero(a)).then(|| self.0.raise(self.0.reciprocal(&self.0.lower(a))))
    }

    fn words(&self, _: &Residues) -> u64 {
        self.0.degree as u64
    }

    fn write(&self, out: &mut impl Write, a: &Residues) -> fmt::Result {
        write!(out, "{a:?}")
    }

    fn finite(&self) -> Option<Finite<'_, Residues>> {
        let Finite { characteristic, degree, index, element } = self.0.field.finite()?;
        Some(Finite {
            characteristic,
            degree,
            index: Box::new(move |a| index(&self.0.value(self.0.lower(a)))),
            element: Box::new(move |number| self.0.raise(self.0.scalar(&element(number)))),
        })
    }
}

impl Arithmetic for Coordinates {
    type Scalar = Scalar;
    type Sum = [i64; LENGTH];

    fn zero(&self) -> Scalar {
        [0; GREATEST_DEGREE]
    }

    fn one(&self) -> Scalar {
        from_fn(|power| i32::from(power == 0))
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        *a == self.zero()
    }

    fn neg(&self, a: Scalar) -> Scalar {
        a.map(|own| -own)
    }

    fn mul(&self, a: &Scalar, b: &Scalar) -> Scalar {
        let mut sum = [0; LENGTH];
        self.add_product(&mut sum, a, b);
        self.reduce(sum)
    }

    fn reciprocal(&self, a: &Scalar) -> Scalar {
        self.scalar(&self.field.reciprocal(&self.value(*a)))
    }

    fn widen(&self, a: Scalar) -> [i64; LENGTH] {
        from_fn(|power| a.get(power).map_or(0, |&own| own.into()))
    }

    fn reduce(&self, mut sum: [i64; LENGTH]) -> Scalar {
        let (low, high) = sum.split_at_mut(self.degree);
        for (&mut high, power) in zip(high, &self.powers) {
            let factor = -self.base.reduce(high);
            zip(&mut *low, power).for_each(|(sum, entry)| self.base.add_product(sum, &factor, entry));
        }
        from_fn(|power| low.get(power).map_or(0, |&own| self.base.reduce(own)))
    }

    #[inline]
    fn add_product(&self, sum: &mut [i64; LENGTH], a: &Scalar, b: &Scalar) {
        for (shift, factor) in a[..self.degree].iter().enumerate() {
            zip(&mut sum[shift..], &b[..self.degree])
                .for_each(|(sum, entry)| self.base.add_product(sum, factor, entry));
        }
    }
}

impl Vectors for Coordinates {
    type Column = [Lanes<i64>; LENGTH];

    fn bits(&self) -> u32 {
        self.base.bits() * self.degree as u32
    }

    fn random(&self, random: &mut ChaCha8Rng) -> Scalar {
        from_fn(|power| if power < self.degree { self.base.random(random) } else { 0 })
    }

    fn zero_lanes(&self) -> Self::Column {
        [Lanes([0; LANES]); LENGTH]
    }

    fn lane(&self, column: &Self::Column, lane: usize) -> Scalar {
        from_fn(|power| self.base.lane(&column[power], lane))
    }

    fn set_lane(&self, column: &mut Self::Column, lane: usize, value: Scalar) {
        zip(column, value).for_each(|(lanes, own)| self.base.set_lane(lanes, lane, own));
    }

    fn settle(&self, column: &mut Self::Column) -> bool {
        let (base, degree) = (&self.base, self.degree);
        let mut factors = SmallVec::<[_; GREATEST_DEGREE]>::new();
        for (place, power) in zip(degree.., &self.powers) {
            if base.settle(&mut column[place]) {
                factors.push(Factor { multiplier: place as u32, entries: &power[..] });
            }
        }
        if !factors.is_empty() {
            base.accumulate(column, &NUMBERS[..degree], &factors);

            column[degree..2 * degree - 1].fill(base.zero_lanes());
        }
        column[..degree].iter_mut().fold(false, |is_live, lanes| base.settle(lanes) | is_live)
    }

    fn accumulate(&self, batch: &mut [Self::Column], columns: &[u32], factors: &[Factor<'_, Scalar>]) {
        let (degree, len) = (self.degree, columns.len());
        let mut entries = Vec::with_capacity(factors.len() * degree * len);
        for (factor, power) in factors.iter().flat_map(|factor| (0..degree).map(move |power| (factor, power))) {
            entries.extend(factor.entries[..len].iter().map(|entry| entry[power]));
        }
        let start = |column: u32| column.checked_mul(LENGTH as u32).expect("a batch of 512 gigabytes fits no memory");
        let (mut places, mut parts) = (Vec::from_iter(columns.iter().copied().map(start)), Vec::new());
        for total in 0..2 * degree - 1 {
            parts.clear();
            for (number, factor) in factors.iter().enumerate() {
                parts.extend(((total + 1).saturating_sub(degree)..degree.min(total + 1)).map(|power| Factor {
                    multiplier: start(factor.multiplier) + (total - power) as u32,
                    entries: &entries[(number * degree + power) * len..][..len],
                }));
            }
            self.base.accumulate(batch.as_flattened_mut(), &places, &parts);
            places.iter_mut().for_each(|place| *place += 1);
        }
    }
}
