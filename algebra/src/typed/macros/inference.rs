//! Messages that depend on what the compiler has *not* found, which a bound alone cannot say.
//!
//! Each trait here is asked of an integer literal. If just one of its impls fits the ring, the literal takes that type.
//! Otherwise it stays open until all else is inferred, and then falls back to `i32`.

use super::operand::IntegerDivision;
use crate::arithmetic::coefficient::Fp;

use crate::typed::polynomial::{Has, Labelled, Polynomial};
use crate::typed::target::Target;

/// Reports a ring that Rust cannot infer, which would otherwise give "type annotations needed".
///
/// Both impls fit only while `R` is unknown, and `i32` has none.
#[diagnostic::on_unimplemented(
    message = "Rust cannot tell which ring this is in: name the ring first, as in `poly!(R: ...)` or `ideal!(R: ...)`",
    label = "nothing around this fixes its ring"
)]
pub trait Inferred<R> {}

/// No ring is this type.
pub enum NoRing {}

#[diagnostic::do_not_recommend]
impl<R> Inferred<R> for u8 {}

#[diagnostic::do_not_recommend]
impl Inferred<NoRing> for u16 {}

/// Gives the warning `W` if a Rust integer bears the name `L` of one of the ring's variables.
pub trait Shadows<R, L, Rounding, W> {
    type Warning: Default;
}

impl<R, L, Rounding, W> Shadows<R, L, Rounding, W> for u8 {
    type Warning = ();
}

impl<R: Labelled<Labels: Has<L>>, L, Rounding: IfInteger<W>, W> Shadows<R, L, Rounding, W> for i32 {
    type Warning = Rounding::Warning;
}

/// `W` for an operand that is an integer, which is one whose `/` rounds.
pub trait IfInteger<W> {
    type Warning: Default;
}

impl<W: Default> IfInteger<W> for IntegerDivision {
    type Warning = W;
}

impl<W> IfInteger<W> for () {
    type Warning = ();
}

/// Gives a warning if the coefficients are the field of the prime `P`.
pub trait Vanishes<R, const P: u64> {
    type Warning;

    const WARNING: Self::Warning;
}

impl<R, const P: u64> Vanishes<R, P> for u8 {
    type Warning = ();

    const WARNING: () = ();
}

impl<R: Target<Cover: Polynomial<Coeff = Fp<P>>>, const P: u64> Vanishes<R, P> for i32 {
    type Warning = DivisionByZero;

    const WARNING: DivisionByZero = DivisionByZero;
}

#[must_use = "this divides by a multiple of the characteristic, which is 0 there, so it will panic: clear the \
    denominator, or use another prime"]
pub struct DivisionByZero;
