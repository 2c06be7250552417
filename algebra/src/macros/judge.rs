//! The checks that `ring!` runs at compile time. The expansion raises the objection, so that it points at the user's code.

use crate::monomial::order::Order;
use crate::monomial::order::sealed::Rules;
use crate::number::is_prime;
use crate::polynomial::{Arity, Polynomial};
use crate::structure::{CommutativeRing, Native};

/// `T` itself, once the constant in `Self` has been evaluated.
pub trait Checked<T> {
    /// `T`.
    type Type;
}

impl<T, const N: usize> Checked<T> for Arity<N> {
    type Type = T;
}

/// A message put together at compile time, where there is no `format!`.
pub struct Objection {
    bytes: [u8; 200],
    length: usize,
}

impl Objection {
    const EMPTY: Self = Self { bytes: [0; 200], length: 0 };

    const fn text(mut self, text: &str) -> Self {
        self.bytes.split_at_mut(self.length).1.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.length += text.len();
        self
    }

    const fn number(mut self, number: u64) -> Self {
        if number >= 10 {
            self = self.number(number / 10);
        }
        self.bytes[self.length] = b'0' + (number % 10) as u8;
        self.length += 1;
        self
    }

    const fn count(self, count: usize, noun: &str) -> Self {
        self.number(count as u64).text(" ").text(noun).text(if count == 1 { "" } else { "s" })
    }

    /// The message.
    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

/// Why `C` cannot be the coefficients, if it cannot.
pub const fn judge_coefficients<C: CommutativeRing, const N: usize>() -> Option<Objection> {
    match C::NATIVE {
        Native::Prime { modulus, .. } if !is_prime(modulus) => {
            Some(Objection::EMPTY.number(modulus).text(" is not prime, so `Fp<").number(modulus).text(">` is no field"))
        }
        _ => None,
    }
}

/// Why `O` is not a monomial order on `N` variables, if it is not.
pub const fn judge_order<O: Order, const N: usize>() -> Option<Objection> {
    match Rules::objection::<O>(N) {
        Some(text) => Some(Objection::EMPTY.text(text)),
        None => None,
    }
}

/// Why `P` cannot take `N` labels, if it cannot.
pub const fn judge_representation<P: Polynomial, const N: usize>() -> Option<Objection> {
    if P::ARITY != N {
        let has = Objection::EMPTY.text("this representation has ").count(P::ARITY, "variable");
        return Some(has.text(", but is given ").count(N, "label"));
    }
    match judge_coefficients::<P::Coeff, N>() {
        None => judge_order::<P::Order, N>(),
        objection => objection,
    }
}
