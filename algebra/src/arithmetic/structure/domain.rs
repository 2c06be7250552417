//! A coefficient ring as a value that is passed in, so that typed and run-time rings share every algorithm.

use std::any::Any;
use std::convert::Infallible;
use std::fmt::{self, Debug, Write};
use std::hash::Hash;
use std::marker::PhantomData;

use dashu_int::ops::BitTest;
use num_traits::ToPrimitive;

use super::{CommutativeRing, Finite};
use crate::arithmetic::number::{Modulus, Q, Z};

/// Which of the engine's own number types a ring is, with the conversions.
pub enum Native<E> {
    Integer { to: fn(&E) -> Z, from: fn(Z) -> E },
    Rational { to: fn(&E) -> Q, from: fn(Q) -> E },
    Prime { modulus: u64, to: fn(&E) -> u64, from: fn(u64) -> E },
    Other,
}

/// The elements of a large prime field as lists of words, which multiply as integers do.
pub struct Limbs<'a, E> {
    pub count: usize,
    pub of: fn(&E) -> &[u64],
    /// The element for a sum of products of those integers, which has `2 * count + 1` limbs.
    pub reduce: Box<Reduction<'a, E>>,
}

type Reduction<'a, E> = dyn Fn(&[u64]) -> E + 'a;

/// The arithmetic of a commutative ring.
pub trait Domain: Clone + Send + Sync {
    type Element: Clone + Eq + Hash + Debug + Send + Sync + 'static;

    /// Whether [`native`](Self::native) always names one. Branching on this constant keeps the generic engine out of
    /// programs that do not need it.
    const IS_NATIVE: bool;

    /// Whether there is an [`erasure`](Self::erasure).
    const IS_ERASABLE: bool = false;

    /// Whether an element prints as an expression that the polynomial parser reads.
    const PRINTS_EXPRESSION: bool;

    fn native(&self) -> Native<Self::Element>;
    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn integer(&self, integer: &Z) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &mut Self::Element, b: &Self::Element);
    fn sub(&self, a: &mut Self::Element, b: &Self::Element);
    fn neg(&self, a: Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;

    /// The size of an element in machine words.
    fn words(&self, a: &Self::Element) -> u64;

    /// Writes an element as text.
    fn write(&self, out: &mut impl Write, a: &Self::Element) -> fmt::Result;

    /// As [`CommutativeRing::exponent_share`].
    fn exponent_share(&self, _: &Self::Element) -> u64 {
        0
    }

    /// The element itself, if the ring is `Q`.
    fn as_rational<'a>(&self, _: &'a Self::Element) -> Option<&'a Q> {
        None
    }

    /// The characteristic, the size and the numbering, if the ring is known to be a finite field.
    fn finite(&self) -> Option<Finite<'_, Self::Element>> {
        None
    }

    /// As [`CommutativeRing::erasure`].
    fn erasure(&self) -> Option<Box<dyn Any>> {
        None
    }

    /// The limbs of the elements, if this is a large prime field.
    fn limbs(&self) -> Option<Limbs<'_, Self::Element>> {
        None
    }

    /// The product of two long polynomials, if the ring has its own way to it. It may end in zeros.
    fn own_product(&self, _: &[Self::Element], _: &[Self::Element]) -> Option<Vec<Self::Element>> {
        None
    }

    /// The sum of the products, as far as the shorter list goes.
    fn dot<'a>(&self, a: &[Self::Element], b: impl IntoIterator<Item = &'a Self::Element>) -> Self::Element
    where
        Self::Element: 'a,
    {
        let mut sum = self.zero();
        a.iter().zip(b).for_each(|(a, b)| self.add(&mut sum, &self.mul(a, b)));
        sum
    }

    /// `value * base^exponent`: one variable's share in the value of a term.
    fn times_power(&self, value: Self::Element, base: &Self::Element, exponent: u32) -> Self::Element {
        let Ok(factor) = power(base, exponent.into(), |a, b| Ok::<_, Infallible>(self.mul(a, b)));
        factor.map(|factor| self.mul(&value, &factor)).unwrap_or(value)
    }

    /// The power with an exponent that is not negative.
    fn pow(&self, base: &Self::Element, exponent: &Z) -> Self::Element {
        (0..exponent.bits() as usize).rev().fold(self.one(), |root, bit| {
            let square = self.mul(&root, &root);
            if exponent.0.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// Adds a multiple of one list to another, as far as the shorter goes. A field may have a quicker way.
    fn add_multiple(&self, sums: &mut [Self::Element], scalar: &Self::Element, list: &[Self::Element]) {
        for (sum, entry) in sums.iter_mut().zip(list).filter(|pair| !self.is_zero(pair.1)) {
            self.add(sum, &self.mul(scalar, entry));
        }
    }

    /// Multiplies each entry of a list by a scalar.
    fn scale(&self, list: &mut [Self::Element], scalar: &Self::Element) {
        list.iter_mut().for_each(|entry| *entry = self.mul(entry, scalar));
    }

    fn spell(&self, a: &Self::Element) -> String {
        fmt::from_fn(|out| self.write(out, a)).to_string()
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        *a == self.one()
    }

    /// The inverse of a non-zero element of a field.
    fn reciprocal(&self, a: &Self::Element) -> Self::Element {
        self.inverse(a).expect("a non-zero element of a field has an inverse")
    }
}

/// The zero-sized context of a ring that is a type.
pub struct Static<R>(PhantomData<fn() -> R>);

impl<R> Static<R> {
    pub const NEW: Self = Self(PhantomData);
}

impl<R> Clone for Static<R> {
    fn clone(&self) -> Self {
        Self::NEW
    }
}

impl<R: CommutativeRing> Domain for Static<R> {
    type Element = R;
    const IS_NATIVE: bool = !matches!(R::NATIVE, Native::Other);
    const IS_ERASABLE: bool = R::IS_ERASABLE;
    const PRINTS_EXPRESSION: bool = R::PRINTS_EXPRESSION;

    fn native(&self) -> Native<R> {
        R::NATIVE
    }

    fn zero(&self) -> R {
        R::zero()
    }

    fn one(&self) -> R {
        R::one()
    }

    fn integer(&self, integer: &Z) -> R {
        R::from_integer(integer)
    }

    fn is_zero(&self, a: &R) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &mut R, b: &R) {
        *a += b;
    }

    fn sub(&self, a: &mut R, b: &R) {
        *a -= b;
    }

    fn neg(&self, a: R) -> R {
        -a
    }

    fn mul(&self, a: &R, b: &R) -> R {
        a.mul_ref(b)
    }

    fn inverse(&self, a: &R) -> Option<R> {
        a.inverse()
    }

    fn as_rational<'a>(&self, a: &'a R) -> Option<&'a Q> {
        (a as &dyn Any).downcast_ref()
    }

    fn finite(&self) -> Option<Finite<'_, R>> {
        R::finite()
    }

    fn erasure(&self) -> Option<Box<dyn Any>> {
        R::erasure()
    }

    fn limbs(&self) -> Option<Limbs<'_, R>> {
        R::limbs()
    }

    fn own_product(&self, f: &[R], g: &[R]) -> Option<Vec<R>> {
        R::own_product(f, g)
    }

    fn words(&self, a: &R) -> u64 {
        a.words()
    }

    fn exponent_share(&self, a: &R) -> u64 {
        a.exponent_share()
    }

    fn write(&self, out: &mut impl Write, a: &R) -> fmt::Result {
        write!(out, "{a}")
    }
}

/// The integers modulo a word-size prime that is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrimeField(pub Modulus);

impl Domain for PrimeField {
    type Element = u64;
    const IS_NATIVE: bool = true;
    const PRINTS_EXPRESSION: bool = true;

    fn native(&self) -> Native<u64> {
        Native::Prime { modulus: self.0.value(), to: |&residue| residue, from: |residue| residue }
    }

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    fn integer(&self, integer: &Z) -> u64 {
        self.0.of_integer(integer)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &mut u64, b: &u64) {
        *a = self.0.add(*a, *b);
    }

    #[inline]
    fn sub(&self, a: &mut u64, b: &u64) {
        *a = self.0.sub(*a, *b);
    }

    #[inline]
    fn neg(&self, a: u64) -> u64 {
        self.0.neg(a)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.0.mul(*a, *b)
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        self.0.inverse(*a)
    }

    #[inline]
    fn add_multiple(&self, sums: &mut [u64], &scalar: &u64, list: &[u64]) {
        for (sum, &entry) in sums.iter_mut().zip(list) {
            *sum = self.0.reduce(u128::from(scalar) * u128::from(entry) + u128::from(*sum));
        }
    }

    #[inline]
    fn dot<'a>(&self, a: &[u64], b: impl IntoIterator<Item = &'a u64>) -> u64 {
        let (mut sum, mut carries) = (0u128, 0u64);
        for (&a, &b) in a.iter().zip(b) {
            let carried;
            (sum, carried) = sum.overflowing_add(u128::from(a) * u128::from(b));
            carries += u64::from(carried);
        }
        let high = u128::from(carries) << 64 | sum >> 64;
        let high = if high < self.0.value().into() { high } else { self.0.reduce(high).into() };
        self.0.reduce(high << 64 | u128::from(sum as u64))
    }

    fn finite(&self) -> Option<Finite<'_, u64>> {
        let element = |index: &Z| index.to_u64().expect("an index is below the size");
        Some(Finite::prime(self.0.value().into(), |&residue: &u64| residue.into(), element))
    }

    #[inline]
    fn words(&self, _: &u64) -> u64 {
        1
    }

    fn write(&self, out: &mut impl Write, a: &u64) -> fmt::Result {
        write!(out, "{a}")
    }
}

/// A power by repeated squaring, with a product that may fail. `None` stands for the empty product.
pub fn power<T: Clone, E>(
    base: &T,
    exponent: u64,
    mut mul: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<Option<T>, E> {
    let Some(top) = exponent.checked_ilog2() else { return Ok(None) };
    let mut power = base.clone();
    for bit in (0..top).rev() {
        power = mul(&power, &power)?;
        if exponent >> bit & 1 == 1 {
            power = mul(&power, base)?;
        }
    }
    Ok(Some(power))
}
