//! The names of rings of coefficients.

use num_rational::BigRational;
use num_traits::One;

use crate::arithmetic::coefficient::{Fp, Zn};
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::{Factorable, Field};
use crate::typed::field::{Adjoined, Algebraic, Fraction, LargeFp, LargePrime};
use crate::typed::polynomial::Polynomial;
use crate::typed::polynomial::storage::names;
use crate::typed::quotient::{Quotient, Relations};

/// A ring of coefficients with a lasting name, by which stored polynomials over another ring are refused.
///
/// To store polynomials over a type of your own, implement this and `FromStr`, which must read what `Display` writes.
#[diagnostic::on_unimplemented(message = "polynomials over `{Self}` cannot be stored until it implements `RingName`")]
pub trait RingName {
    /// Whether its text holds a notation of the user's, which only the user's `FromStr` can judge.
    #[doc(hidden)]
    const HAS_OWN_NOTATION: bool = true;

    /// The name, such as `Q` or `Fp<7>`. Types share one only if they are the same ring with the same notation.
    fn ring_name() -> String;
}

impl RingName for Z {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        "Z".into()
    }
}

impl RingName for Q {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        "Q".into()
    }
}

impl RingName for BigRational {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        Q::ring_name()
    }
}

impl<const N: u64> RingName for Zn<N> {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        format!("Zn<{N}>")
    }
}

impl<const P: u64> RingName for Fp<P> {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        prime_field_name(P)
    }
}

pub fn prime_field_name(prime: impl std::fmt::Display) -> String {
    format!("Fp<{prime}>")
}

/// As coefficients, polynomials are the same whatever their order.
impl<P: Polynomial<Coeff: RingName>> RingName for P {
    const HAS_OWN_NOTATION: bool = P::Coeff::HAS_OWN_NOTATION || !P::PRINTS_EXPRESSION;

    fn ring_name() -> String {
        format!("{}[{}]", P::Coeff::ring_name(), names::<P>().join(","))
    }
}

impl<F: Factorable + RingName, M: Adjoined<F>> RingName for Algebraic<F, M> {
    const HAS_OWN_NOTATION: bool = F::HAS_OWN_NOTATION;

    fn ring_name() -> String {
        format!("{}({}: {})", F::ring_name(), M::name(0), Self::modulus())
    }
}

impl<R: Polynomial<Coeff: Field + RingName>> RingName for Fraction<R> {
    const HAS_OWN_NOTATION: bool = R::HAS_OWN_NOTATION;

    fn ring_name() -> String {
        format!("Frac({})", R::ring_name())
    }
}

impl<P: LargePrime<N>, const N: usize> RingName for LargeFp<P, N> {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        prime_field_name((-Self::one()).residue() + Z::one())
    }
}

#[cfg(feature = "arkworks")]
impl<F: ark_ff::PrimeField> RingName for crate::interop::arkworks::Ark<F> {
    const HAS_OWN_NOTATION: bool = false;

    fn ring_name() -> String {
        prime_field_name(F::MODULUS)
    }
}

impl<M: Relations<Cover: Polynomial<Coeff: RingName>>> RingName for Quotient<M> {
    const HAS_OWN_NOTATION: bool = M::Cover::HAS_OWN_NOTATION;

    fn ring_name() -> String {
        format!("{}/{}", M::Cover::ring_name(), Self::groebner_basis_without_pool())
    }
}
