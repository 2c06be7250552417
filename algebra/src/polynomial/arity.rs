//! Numbers of variables, as types.

use std::marker::PhantomData;

/// A number of variables: [`Arity<N>`], or [`PlusOne`] of another.
pub trait ArityType: sealed::Sealed + Send + Sync + 'static {
    /// The number.
    const VALUE: usize;
}

/// `N` variables.
pub enum Arity<const N: usize> {}

/// One more variable than `A`.
pub struct PlusOne<A>(PhantomData<A>);

mod sealed {
    pub trait Sealed {}
}

impl<const N: usize> sealed::Sealed for Arity<N> {}
impl<A: ArityType> sealed::Sealed for PlusOne<A> {}

impl<const N: usize> ArityType for Arity<N> {
    const VALUE: usize = N;
}

impl<A: ArityType> ArityType for PlusOne<A> {
    const VALUE: usize = A::VALUE + 1;
}
