//! The numbers that an evaluator computes with, and the polynomials that it takes.

use num_complex::Complex64;
use num_rational::BigRational;

use crate::arithmetic::kernel::{Float, parts, parts_mut};
use crate::arithmetic::number::{Q, Z};
use crate::control::error::Result;
use crate::multivariate::sparse::Terms;
use crate::multivariate::straight_line::{Machine, Precision};
use crate::typed::polynomial::Polynomial;

/// The numbers that an [`Evaluator`](crate::Evaluator) computes with: `f32`, `f64` and [`Complex64`].
#[diagnostic::on_unimplemented(
    message = "an `Evaluator` cannot compute with `{Self}`",
    label = "use `f32`, `f64` or `Complex64`"
)]
pub trait FloatingPoint: Compiled {}

/// The machine's loops for one type. They are not generic, so they are compiled with the library and under its profile.
pub trait Compiled: Copy {
    type Real: Float;
    const PRECISION: Precision;

    /// How many reals make a number.
    const PARTS: usize;

    fn run(machine: &mut Machine<Self::Real>, point: &[Self], values: &mut [Self]);
    fn run_many(machine: &mut Machine<Self::Real>, count: usize, points: &[Self], values: &mut [Self]);
}

macro_rules! reals {
    ($($real:ty: $precision:ident),*) => {$(
        impl FloatingPoint for $real {}

        impl Compiled for $real {
            type Real = Self;
            const PRECISION: Precision = Precision::$precision;
            const PARTS: usize = 1;

            #[inline(never)]
            fn run(machine: &mut Machine<Self>, point: &[Self], values: &mut [Self]) {
                machine.run(point, values);
            }

            #[inline(never)]
            fn run_many(machine: &mut Machine<Self>, count: usize, points: &[Self], values: &mut [Self]) {
                machine.run_many(count, points, values);
            }
        }
    )*};
}
reals!(f32: Single, f64: Double);

impl FloatingPoint for Complex64 {}

impl Compiled for Complex64 {
    type Real = f64;
    const PRECISION: Precision = Precision::Double;
    const PARTS: usize = 2;

    fn run(machine: &mut Machine<f64>, point: &[Self], values: &mut [Self]) {
        f64::run(machine, parts(point), parts_mut(values));
    }

    fn run_many(machine: &mut Machine<f64>, count: usize, points: &[Self], values: &mut [Self]) {
        f64::run_many(machine, count, parts(points), parts_mut(values));
    }
}

/// The polynomials that an [`Evaluator`](crate::Evaluator) takes: typed ones over `Z`, `Q` or `BigRational`, and
/// [`dynamic::Poly`](crate::dynamic::Poly).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a polynomial ring over `Z` or `Q`",
    label = "an `Evaluator` needs polynomials whose coefficients have floating-point values"
)]
pub trait Evaluable: OverRationals {}

pub trait OverRationals: Sized {
    /// The number of variables, and the terms of each polynomial.
    fn over_rationals(polynomials: &[Self]) -> Result<(usize, Vec<Terms<Q>>)>;
}

impl<P: Polynomial<Coeff: Rational>> Evaluable for P {}

impl<P: Polynomial<Coeff: Rational>> OverRationals for P {
    fn over_rationals(polynomials: &[P]) -> Result<(usize, Vec<Terms<Q>>)> {
        Ok((P::ARITY, polynomials.iter().map(|f| f.storage().map(|value| value.clone().into())).collect()))
    }
}

#[diagnostic::on_unimplemented(
    message = "coefficients in `{Self}` have no floating-point value",
    label = "an `Evaluator` needs polynomials over `Z` or `Q`",
    note = "declare the ring over `Q`, or evaluate exactly with `eval`"
)]
pub trait Rational: Into<Q> {}

impl Rational for Z {}
impl Rational for Q {}
impl Rational for BigRational {}
