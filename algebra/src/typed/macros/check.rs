//! The checks that `ring!` runs at compile time. They track their caller, so that an error shows only the user's code.

use crate::arithmetic::number::is_prime;
use crate::arithmetic::structure::{CommutativeRing, Field, Native};
use crate::multivariate::monomial::order::Order;
use crate::multivariate::monomial::order::sealed::Rules;
use crate::typed::polynomial::objection::Objection;
use crate::typed::polynomial::{Arity, Polynomial};

/// `T` itself, once the constant in `Self` has been evaluated.
pub trait Checked<T> {
    /// `T`.
    type Type;
}

impl<T, const N: usize> Checked<T> for Arity<N> {
    type Type = T;
}

/// Fails if `C` cannot be the coefficients.
#[track_caller]
pub const fn check_coefficients<C: CommutativeRing>(_arity: usize) {
    if let Native::Prime { modulus, .. } = C::NATIVE
        && !is_prime(modulus)
    {
        let refusal = Objection::EMPTY.number(modulus).text(" is not prime, so `Fp<").number(modulus);
        let refusal = refusal.text(">` is not a field: ");
        match as_prime_power(modulus) {
            Some((prime, degree)) => {
                let field =
                    refusal.text("the field of that size is `Gf<").number(prime).text(", ").number(degree as u64);
                field.text(">`").raise()
            }
            None => refusal.text("use a prime").raise(),
        }
    }
}

/// The prime and the exponent, if a composite number is a power of one prime.
const fn as_prime_power(number: u64) -> Option<(u64, u32)> {
    let mut degree = 2;
    while degree < u64::BITS {
        let (mut root, mut bit) = (0u64, 1 << (u64::BITS / degree));
        while bit > 0 {
            if matches!((root | bit).checked_pow(degree), Some(power) if power <= number) {
                root |= bit;
            }
            bit >>= 1;
        }
        if root.pow(degree) == number && is_prime(root) {
            return Some((root, degree));
        }
        degree += 1;
    }
    None
}

/// A field, under a name whose message says why one is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    label = "a quotient ring needs a field of coefficients, such as `Q` or `Fp<7>`"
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
