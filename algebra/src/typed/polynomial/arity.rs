//! Numbers of variables, as types.

use std::marker::PhantomData;
use std::ops::Add;

use typenum::{Const, IsLessOrEqual, NonZero, ToUInt, U};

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

/// An arity as one number, `Arity<N>`. Only comparisons need it, so generic code can add variables without any bound.
#[diagnostic::on_unimplemented(
    message = "the number of variables of this ring is not known here",
    label = "add the bound that this needs: `HasArity<N>`, `SameArity<T>` or `FitsIn<T>`"
)]
pub trait Counted {
    type Count;
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Counted for Arity<N> {
    type Count = Self;
}

impl<A: Counted<Count: Successor>> Counted for PlusOne<A> {
    type Count = <A::Count as Successor>::Next;
}

#[diagnostic::on_unimplemented(message = "a ring that is a type has a known number of variables, at most 1024")]
pub trait Successor {
    type Next;
}

macro_rules! successors {
    ($($arity:literal $next:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Successor for Arity<$arity> {
            type Next = Arity<$next>;
        }
    )*};
}
algebra_macros::with_successive_arities!(successors);

/// The number `N`.
pub trait Count<const N: usize> {}

impl<const M: usize, const N: usize> Count<N> for Arity<M> where Self: IsOfArity<M, N> {}

#[diagnostic::on_unimplemented(
    message = "this ring has arity {ARITY}, not {WANTED}",
    label = "this needs arity {WANTED}"
)]
pub trait IsOfArity<const ARITY: usize, const WANTED: usize> {}

#[diagnostic::do_not_recommend]
impl<const N: usize> IsOfArity<N, N> for Arity<N> {}

/// The number `A`.
pub trait Matches<A> {}

impl<const M: usize, const N: usize> Matches<Arity<N>> for Arity<M> where Self: KeepsArity<M, N> {}

#[diagnostic::on_unimplemented(
    message = "a ring of arity {SOURCE} cannot be converted to one of arity {TARGET}",
    label = "this keeps the number of variables; `inj_vars` adds some"
)]
pub trait KeepsArity<const SOURCE: usize, const TARGET: usize> {}

#[diagnostic::do_not_recommend]
impl<const N: usize> KeepsArity<N, N> for Arity<N> {}

/// At most `A - OFFSET`.
pub trait Fits<A, const OFFSET: usize> {}

impl<const M: usize, const N: usize, const OFFSET: usize> Fits<Arity<N>, OFFSET> for Arity<M> where
    Self: HasRoom<M, N, OFFSET>
{
}

#[diagnostic::on_unimplemented(
    message = "a ring of arity {SOURCE} does not fit in one of arity {TARGET}, at offset {OFFSET}",
    label = "the target has too few variables"
)]
pub trait HasRoom<const SOURCE: usize, const TARGET: usize, const OFFSET: usize> {}

#[diagnostic::do_not_recommend]
impl<const M: usize, const N: usize, const OFFSET: usize> HasRoom<M, N, OFFSET> for Arity<M>
where
    Const<M>: ToUInt,
    Const<N>: ToUInt,
    Const<OFFSET>: ToUInt,
    U<M>: Add<U<OFFSET>, Output: IsLessOrEqual<U<N>, Output: NonZero>>,
{
}
