//! Chooses the kernel of a finite field, and carries values there and back.

use std::iter::zip;

use num_traits::ToPrimitive;

use super::coordinates::Coordinates;
use super::digits::Digits;

use super::logarithms::Logarithms;
use crate::arithmetic::big_prime::AnyLength;
use crate::arithmetic::kernel::{Big, Bytes, Generic, Huge, WordPrime, with_kernel};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Run, WorkBudget};
use crate::fields::{AnyField, Kind, Level, Value};
use crate::groebner::engine::eliminate::Eliminate;
use crate::multivariate::interpolation::{GREATEST_SIZE, Zech};

/// What a table of logarithms costs for each element, in units of generic arithmetic.
const TABLE_COST: u64 = 100;

/// Work that can be done on whichever kernel it is given.
pub trait Work<A: Eliminate> {
    type Output;

    fn on(
        &self,
        arithmetic: &A,
        lower: &dyn Fn(&Value) -> A::Scalar,
        raise: &dyn Fn(A::Scalar) -> Value,
        run: &Run,
    ) -> Result<Self::Output>;
}

/// Names the bounds that say that something suits every kernel.
macro_rules! for_every_kernel {
    ($(#[$doc:meta])* trait $Name:ident$(<$T:ident>)?: $Trait:ident $(<$Output:ident>)?) => {
        for_every_kernel!(@bounds $(#[$doc])* $Name [$($T)?]:
            $Trait<$crate::arithmetic::kernel::Narrow $(, Output = $Output)?>
                + $Trait<$crate::arithmetic::kernel::Wide $(, Output = $Output)?>
                + $Trait<$crate::arithmetic::kernel::Big $(, Output = $Output)?>
                + $Trait<$crate::arithmetic::kernel::Huge $(, Output = $Output)?>
                + $Trait<$crate::arithmetic::kernel::Bits $(, Output = $Output)?>
                + $Trait<$crate::arithmetic::kernel::Bytes $(, Output = $Output)?>
                + $Trait<super::coordinates::Coordinates $(, Output = $Output)?>
                + for<'k> $Trait<super::logarithms::Logarithms<'k> $(, Output = $Output)?>
                + for<'k> $Trait<$crate::arithmetic::kernel::Generic<'k, AnyField> $(, Output = $Output)?>
        );
    };
    (@bounds $(#[$doc:meta])* $Name:ident [$($T:ident)?]: $($bounds:tt)*) => {
        $(#[$doc])*
        pub trait $Name<$($T)?>: $($bounds)* {}

        impl<$($T,)? W: $($bounds)*> $Name<$($T)?> for W {}
    };
}
pub(super) use for_every_kernel;

for_every_kernel!(trait AnyWork<T>: Work<T>);

pub fn on_kernel<T>(field: &AnyField, work: &impl AnyWork<T>, run: &Run) -> Result<T> {
    let (finite, wanted) = (field.finite().expect("the field is finite"), run.options.kernel);
    let generically = |run: &Run| work.on(&Generic(field), &Value::clone, &|value| value, run);
    match field.kind() {
        Kind::Word(prime) => {
            return with_kernel!(prime.0.value(), run, |kernel| {
                work.on(kernel, &|value| kernel.scalar(*u64::view(value)), &|scalar| kernel.residue(scalar).wrap(), run)
            });
        }
        Kind::Large(large) => {
            macro_rules! multiword {
                ($Kernel:ty) => {{
                    let kernel = &<$Kernel>::new(&finite.characteristic, wanted)?;
                    let lower = |value: &Value| kernel.scalar(&large.plain(AnyLength::view(value)));
                    work.on(kernel, &lower, &|scalar| large.from_plain(&large.padded(&scalar.words)).wrap(), run)
                }};
            }
            return match finite.characteristic.bits() {
                ..=Big::GREATEST_BITS => multiword!(Big),
                bits if bits <= Huge::GREATEST_BITS => multiword!(Huge),
                _ => generically(run),
            };
        }
        _ => {}
    }
    let size = finite.size().to_u64().filter(|&size| size <= GREATEST_SIZE);
    let digits = Digits(field);
    if size.is_some_and(|size| size <= 256 && size.is_power_of_two()) {
        let kernel = &Bytes::new(&digits.powers(run)?, wanted)?;
        let values = Vec::from_iter((0..digits.size()).map(|number| digits.value(number)));
        return work.on(kernel, &|value| digits.number(value) as u8, &|byte| values[usize::from(byte)].clone(), run);
    }
    if let Some(kernel) = &Coordinates::new(field, wanted)? {
        return work.on(kernel, &|value| kernel.scalar(value), &|scalar| kernel.value(scalar), run);
    }
    let Some(size) = size else { return generically(run) };
    if let Some(output) = run.attempt(WorkBudget::of(TABLE_COST * size), generically)? {
        return Ok(output);
    }
    let powers = digits.powers(run)?;
    let kernel = &Logarithms(&Zech::of_powers(digits.prime().into(), &powers));
    let mut logarithms = vec![kernel.0.zero(); powers.len() + 1];
    zip(0.., &powers).for_each(|(logarithm, &number)| logarithms[number as usize] = logarithm);
    let raise = |logarithm: u32| digits.value(powers.get(logarithm as usize).copied().unwrap_or(0));
    work.on(kernel, &|value| logarithms[digits.number(value) as usize], &raise, run)
}
