//! From additive monoids to fields.

use std::any::Any;
use std::convert::Infallible;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

use num_traits::{One, Zero};

use super::domain::{Limbs, Native, power};
use super::finite_field::Finite;
use crate::arithmetic::number::Z;
use crate::arithmetic::operators::FromInteger;

/// `+` is associative and commutative, and `zero()` is its identity.
pub trait AdditiveMonoid:
    Clone + Eq + Debug + Zero + for<'a> Add<&'a Self, Output = Self> + for<'a> AddAssign<&'a Self>
{
}

/// An additive monoid in which `a + (-a)` is zero, and `a - b` is `a + (-b)`.
pub trait AdditiveGroup:
    AdditiveMonoid
    + Neg<Output = Self>
    + Sub<Output = Self>
    + for<'a> Sub<&'a Self, Output = Self>
    + for<'a> SubAssign<&'a Self>
{
}

/// `*` is associative, and `one()` is its identity.
pub trait MultiplicativeMonoid:
    Clone + Eq + Debug + One + for<'a> Mul<&'a Self, Output = Self> + for<'a> MulAssign<&'a Self>
{
    /// The product of two borrowed elements. Override it to spare the clone.
    fn mul_ref(&self, other: &Self) -> Self {
        self.clone() * other
    }

    /// The power by repeated squaring; `pow(0)` is one, for zero too.
    ///
    /// # Panics
    /// For a polynomial, if an exponent passes `u32::MAX`.
    fn pow(&self, exponent: u64) -> Self {
        let Ok(power) = power(self, exponent, |a, b| Ok::<_, Infallible>(a.mul_ref(b)));
        power.unwrap_or_else(Self::one)
    }
}

/// An additive group and a multiplicative monoid in which `*` distributes over `+` from both sides.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a ring", label = "a ring is needed here")]
pub trait Ring: AdditiveGroup + MultiplicativeMonoid + Hash + Display + Send + Sync + 'static {
    /// The image of an integer: the sum of that many ones.
    fn from_integer(integer: &Z) -> Self {
        use dashu_int::ops::BitTest;
        let magnitude = integer.abs().0;
        let image = (0..magnitude.bit_len()).rev().fold(Self::zero(), |half, bit| {
            let even = half.clone() + half;
            if magnitude.bit(bit) { even + Self::one() } else { even }
        });
        if integer.is_negative() { -image } else { image }
    }
}

/// A ring in which `*` is commutative. Any such ring can be the coefficients of polynomials.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a commutative ring",
    label = "this needs an exact ring, such as `Q`, `Z` or `Fp<7>`"
)]
pub trait CommutativeRing: Ring {
    /// The element whose product with this one is one, if there is one.
    fn inverse(&self) -> Option<Self>;

    /// Whether some power of this element is zero. Override it in a ring where that can hold of more than zero.
    fn is_nilpotent(&self) -> bool {
        self.is_zero()
    }

    /// Which of the engine's own number types this ring is, if any.
    #[doc(hidden)]
    const NATIVE: Native<Self> = Native::Other;

    /// Whether `Display` writes an expression that the polynomial parser reads.
    #[doc(hidden)]
    const PRINTS_EXPRESSION: bool = false;

    /// The size and the numbering, if this is one of the library's finite fields.
    #[doc(hidden)]
    fn finite() -> Option<Finite<'static, Self>> {
        None
    }

    /// Whether there is an [`erasure`](Self::erasure).
    #[doc(hidden)]
    const IS_ERASABLE: bool = false;

    /// For a field of the library's that is not native: the same field as a value, with the conversions. Their type
    /// belongs to a later layer.
    #[doc(hidden)]
    fn erasure() -> Option<Box<dyn Any>> {
        None
    }

    /// The limbs of the elements, if this is a large prime field.
    #[doc(hidden)]
    fn limbs() -> Option<Limbs<'static, Self>> {
        None
    }

    /// The product of two long dense polynomials, if the ring has its own way to it.
    #[doc(hidden)]
    fn own_product(_: &[Self], _: &[Self]) -> Option<Vec<Self>> {
        None
    }

    /// The size in machine words, by which parsers bound their work.
    #[doc(hidden)]
    fn words(&self) -> u64 {
        1
    }

    /// How near its exponents are to their limit, which is 2^32 on this scale. A product panics only if the shares of
    /// its factors add up to that, and a sum only if one of them reaches it; parsers refuse both first.
    #[doc(hidden)]
    fn exponent_share(&self) -> u64 {
        0
    }
}

/// A commutative ring in which one is not zero, and no product of non-zero elements is zero.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integral domain")]
pub trait IntegralDomain: CommutativeRing {}

/// An integral domain with a division whose remainders shrink, so that Euclid's algorithm ends.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a Euclidean domain")]
pub trait EuclideanDomain: IntegralDomain {
    /// Whether the ring is a [`Field`].
    #[doc(hidden)]
    const IS_FIELD: bool = false;

    /// `(q, r)` with `self = q * divisor + r`, where `r` is zero or smaller than the divisor.
    ///
    /// # Panics
    /// If the divisor is zero.
    fn div_rem(&self, divisor: &Self) -> (Self, Self);

    /// The unit whose product with this element is its standard associate: positive, or monic. One for zero.
    fn normalising_unit(&self) -> Self;

    /// The standard greatest common divisor; zero for two zeros.
    fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            let remainder = a.div_rem(&b).1;
            (a, b) = (b, remainder.normalising_unit() * remainder);
        }
        a.normalising_unit() * a
    }

    /// `(g, s, t)` with `g = s * self + t * other` the standard greatest common divisor.
    fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        let standard = |(g, s, t): (Self, Self, Self)| {
            let unit = g.normalising_unit();
            (g * &unit, s * &unit, t * &unit)
        };
        let mut a = standard((self.clone(), Self::one(), Self::zero()));
        let mut b = standard((other.clone(), Self::zero(), Self::one()));
        while !b.0.is_zero() {
            let (quotient, remainder) = a.0.div_rem(&b.0);
            let next = standard((remainder, a.1 - quotient.mul_ref(&b.1), a.2 - quotient * &b.2));
            (a, b) = (b, next);
        }
        a
    }
}

/// An integral domain in which every non-zero element has an [`inverse`](CommutativeRing::inverse), and `a / b` is the
/// product of `a` and that of `b`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    label = "this divides by coefficients: declare the ring over a field, such as `Q` or `Fp<7>`"
)]
pub trait Field: IntegralDomain + Div<Output = Self> + for<'a> Div<&'a Self, Output = Self> {}

impl<F: Field> EuclideanDomain for F {
    const IS_FIELD: bool = true;

    fn div_rem(&self, divisor: &F) -> (F, F) {
        (self.clone() / divisor, F::zero())
    }

    fn normalising_unit(&self) -> F {
        self.inverse().unwrap_or_else(F::one)
    }
}

/// An additive group on which the ring `R` acts: scaling distributes over both additions, scaling by `r * s` is scaling
/// by `s` and then by `r`, and scaling by one changes nothing.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a module over `{R}`")]
pub trait Module<R: Ring>: AdditiveGroup {
    /// The multiple by a scalar.
    fn scale(&self, scalar: &R) -> Self;
}

impl<R: Ring> FromInteger for R {
    fn from_i64(integer: i64) -> R {
        R::from_integer(&integer.into())
    }
}
