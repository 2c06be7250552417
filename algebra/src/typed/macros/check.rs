//! The checks that `ring!` runs at compile time. They track their caller, so that an error shows only the user's code.

use crate::arithmetic::number::is_prime;
use crate::arithmetic::structure::{CommutativeRing, Field, Native};
use crate::multivariate::monomial::order::Order;
use crate::multivariate::monomial::order::sealed::Rules;
use crate::typed::polynomial::{Arity, Polynomial};

/// `T` itself, once the constant in `Self` has been evaluated.
pub trait Checked<T> {
    /// `T`.
    type Type;
}

impl<T, const N: usize> Checked<T> for Arity<N> {
    type Type = T;
}

/// A message put together at compile time, where there is no `format!`.
struct Objection {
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

    #[track_caller]
    const fn raise(&self) {
        if let Ok(text) = str::from_utf8(self.bytes.split_at(self.length).0) {
            panic!("{}", text);
        }
        unreachable!();
    }
}

/// Fails if `C` cannot be the coefficients.
#[track_caller]
pub const fn check_coefficients<C: CommutativeRing>(_arity: usize) {
    if let Native::Prime { modulus, .. } = C::NATIVE
        && !is_prime(modulus)
    {
        Objection::EMPTY
            .number(modulus)
            .text(" is not prime, so `Fp<")
            .number(modulus)
            .text(">` is not a field")
            .raise();
    }
}

/// A field, under a name whose message says why one is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    label = "a quotient ring needs a field of coefficients"
)]
pub trait QuotientField: CommutativeRing {}

#[diagnostic::do_not_recommend]
impl<F: Field> QuotientField for F {}

/// Fails if `C` cannot be the coefficients of a quotient.
#[track_caller]
pub const fn check_quotient<C: QuotientField>(arity: usize) {
    check_coefficients::<C>(arity);
}

/// Fails if `P` cannot take that many labels and relations.
#[track_caller]
pub const fn check_cover<P: Polynomial<Coeff: QuotientField>>(labels: usize) {
    check_representation::<P>(labels);
}

/// Fails if `O` is not a monomial order on that many variables.
#[track_caller]
pub const fn check_order<O: Order>(arity: usize) {
    if let Some(objection) = Rules::objection::<O>(arity) {
        panic!("{}", objection);
    }
}

/// Fails if `P` cannot take that many labels.
#[track_caller]
pub const fn check_representation<P: Polynomial>(labels: usize) {
    if P::ARITY != labels {
        let has = Objection::EMPTY.text("this representation has ").count(P::ARITY, "variable");
        has.text(", but is given ").count(labels, "label").raise();
    }
    check_coefficients::<P::Coeff>(labels);
    check_order::<P::Order>(labels);
}
