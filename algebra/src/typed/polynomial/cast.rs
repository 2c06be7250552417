//! What the casts share.

use std::any::{Any, TypeId};
use std::iter::zip;

use super::storage::context;
use super::{Polynomial, SameCoefficients};
use crate::multivariate::monomial::exponents::degree;

/// `f` in the ring `T`, with its variable `v` at the position `place(v)`. What does not change is moved, not copied.
pub fn relocate<P: Polynomial<Coeff: SameCoefficients<T::Coeff>>, T: Polynomial>(
    mut f: P,
    place: impl Fn(usize) -> usize,
) -> T {
    const { assert!(P::ARITY <= T::ARITY, "the target has too few variables") };
    let stays = P::ARITY == T::ARITY && (0..P::ARITY).all(|variable| place(variable) == variable);
    if stays {
        match f.hand_over() {
            Ok(same) => return same,
            Err(other) => f = other,
        }
    }
    let terms = SameCoefficients::keep(f.into_storage());
    let is_sorted = stays && TypeId::of::<P::Order>() == TypeId::of::<T::Order>();
    T::from_storage(if is_sorted { terms } else { context::<T>().import(terms, place) })
}

/// `f` in the ring `T` of its variables at these positions; none if another variable occurs.
pub fn restrict<P: Polynomial<Coeff: SameCoefficients<T::Coeff>>, T: Polynomial>(f: P, kept: &[usize]) -> Option<T> {
    let mut is_inside = true;
    let terms = SameCoefficients::keep(f.into_storage()).map_monomials(T::ARITY, |source, target| {
        zip(kept, &mut *target).for_each(|(&position, exponent)| *exponent = source[position]);
        is_inside &= degree(source) == degree(target);
    });
    is_inside.then(|| T::from_storage(context::<T>().canonical(terms)))
}

/// The value itself, if the two types are one.
pub fn downcast<S: 'static, T: 'static>(source: S) -> Result<T, S> {
    let mut slot = Some(source);
    let target = (&mut slot as &mut dyn Any).downcast_mut::<Option<T>>().and_then(Option::take);
    target.ok_or_else(|| slot.expect("a value that was not taken is still there"))
}
