//! A small finite field whose elements are logarithms, and whose sums come from Zech's table.

use std::cmp::Ordering;
use std::convert::Infallible;
use std::fmt::{self, Write};

use chacha20::ChaCha8Rng;
use num_traits::ToPrimitive;

use crate::arithmetic::number::{Modulus, Z, is_prime};
use crate::arithmetic::structure::{Domain, Finite, Native, PrimeField, power};
use crate::control::random::below;
use crate::univariate::dense;
use crate::univariate::factoring::Factoring;

/// The table of a field of this size takes four megabytes.
pub const GREATEST_SIZE: u64 = 1 << 20;

/// Stands for the logarithm of zero.
const ZERO: u32 = u32::MAX;

pub struct Zech {
    prime: Modulus,
    /// The logarithm of each element of the prime field.
    integers: Vec<u32>,
    /// For each logarithm, that of the element plus one.
    successors: Vec<u32>,
}

impl Zech {
    /// The field of `prime^degree` elements, for a degree of at least two.
    pub fn new(prime: u64, degree: u32) -> Self {
        let (field, size) = (PrimeField(Modulus::new(prime)), prime.pow(degree));
        let modulus = primitive_polynomial(&field, degree);
        // An element's number has its coefficients for digits.
        let mut digits = vec![0; degree as usize];
        digits[0] = 1;
        let mut numbers = Vec::new();
        for _ in 1..size {
            numbers.push(digits.iter().rfold(0, |high, digit| high * prime + digit) as u32);
            digits.rotate_right(1);
            let top = std::mem::take(&mut digits[0]);
            if top != 0 {
                digits.iter_mut().zip(&modulus).for_each(|(digit, own)| field.sub(digit, &field.mul(&top, own)));
            }
        }
        Self::of_powers(prime, &numbers)
    }

    /// The field in which the powers of a generator, from the power 0 on, have these numbers. The last digit of a
    /// number in base `prime` is the constant term.
    pub fn of_powers(prime: u64, numbers: &[u32]) -> Self {
        let mut logarithms = vec![ZERO; numbers.len() + 1];
        (0..).zip(numbers).for_each(|(logarithm, &number)| logarithms[number as usize] = logarithm);
        let base = prime as u32;
        let successor = |number: u32| logarithms[(number - number % base + (number + 1) % base) as usize];
        let successors = numbers.iter().copied().map(successor).collect();
        Self { prime: Modulus::new(prime), integers: logarithms[..prime as usize].to_vec(), successors }
    }

    pub fn draw(&self, random: &mut ChaCha8Rng) -> u32 {
        below(random, self.units().into()) as u32
    }

    pub fn power_of_generator(&self, exponent: u64) -> u32 {
        (exponent % u64::from(self.units())) as u32
    }

    pub fn units(&self) -> u32 {
        self.successors.len() as u32
    }
}

/// The primes that divide the number of units of a small field. A generator's order is that number over none of them.
pub fn prime_factors(units: u64) -> Vec<u64> {
    let divisors = (1..=units.isqrt()).filter(|&d| units.is_multiple_of(d)).flat_map(|d| [d, units / d]);
    divisors.filter(|&divisor| is_prime(divisor)).collect()
}

/// The first monic polynomial modulo which the powers of x are all the non-zero residues. It is thus irreducible.
fn primitive_polynomial(field: &PrimeField, degree: u32) -> Vec<u64> {
    let prime = field.0.value();
    let units = prime.pow(degree) - 1;
    let factors = prime_factors(units);
    let is_primitive = |modulus: &Vec<u64>| {
        let mul = |a: &Vec<u64>, b: &Vec<u64>| dense::div_rem(field, dense::mul(field, a, b), modulus).1;
        let gives_one =
            |exponent| power(&vec![0, 1], exponent, |a, b| Ok::<_, Infallible>(mul(a, b))) == Ok(Some(vec![1]));
        gives_one(units) && !factors.iter().any(|factor| gives_one(units / factor))
    };
    let digits = |number: u64| (0..degree).map(|place| number / prime.pow(place) % prime).chain([1]).collect();
    // The numbers below the prime stand for binomials, which are never primitive.
    (prime..=units).map(digits).find(is_primitive).expect("every finite field has a primitive element")
}

impl Factoring for &Zech {
    fn compare(&self, a: &u32, b: &u32) -> Ordering {
        a.cmp(b)
    }
}

impl Domain for &Zech {
    type Element = u32;
    const IS_NATIVE: bool = false;
    const PRINTS_EXPRESSION: bool = false;

    fn native(&self) -> Native<u32> {
        Native::Other
    }

    fn zero(&self) -> u32 {
        ZERO
    }

    fn one(&self) -> u32 {
        0
    }

    fn integer(&self, integer: &Z) -> u32 {
        self.integers[self.prime.of_integer(integer) as usize]
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == ZERO
    }

    #[inline]
    fn add(&self, a: &mut u32, b: &u32) {
        let (low, high) = ((*a).min(*b), (*a).max(*b));
        *a = if high == ZERO { low } else { self.mul(&low, &self.successors[(high - low) as usize]) };
    }

    fn sub(&self, a: &mut u32, b: &u32) {
        self.add(a, &self.neg(*b));
    }

    fn neg(&self, a: u32) -> u32 {
        self.mul(&a, &self.integers[self.integers.len() - 1])
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        if *a == ZERO || *b == ZERO { ZERO } else { (a + b).checked_sub(self.units()).unwrap_or(a + b) }
    }

    fn inverse(&self, a: &u32) -> Option<u32> {
        (*a != ZERO).then(|| (self.units() - a) % self.units())
    }

    fn finite(&self) -> Option<Finite<'_, u32>> {
        Some(Finite {
            characteristic: self.prime.value().into(),
            degree: (u64::from(self.units()) + 1).ilog(self.prime.value()).into(),
            index: Box::new(|a| a.wrapping_add(1).into()),
            element: Box::new(|index| index.to_u32().expect("an index is below the size").wrapping_sub(1)),
        })
    }

    fn words(&self, _: &u32) -> u64 {
        1
    }

    fn write(&self, out: &mut impl Write, a: &u32) -> fmt::Result {
        if *a == ZERO { out.write_str("0") } else { write!(out, "g^{a}") }
    }
}
