//! The labels of the members of a family, such as `x[2]`.

use std::fmt;
use std::marker::PhantomData;

use typenum::{Const, IsLessOrEqual, NonZero, ToUInt, U};

use super::family::Family;

use super::{Has, Labelled, Polynomial, VariableOf};
use crate::arithmetic::number::Z;

/// A list of labels that holds a family of the name `L`, with `RANK` indices. Only [`ring!`](crate::ring) implements it.
///
/// With `P: Labelled<Labels: HasFamily<label!(x)>>`, generic code can write `#x[i]` for a computed `i`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no family `{L}` with this number of indices",
    label = "a family is declared as in `Q[x[0..4]]` or `Q[a[0..2, 0..3]]`"
)]
pub trait HasFamily<L, const RANK: usize = 1> {
    #[doc(hidden)]
    const FAMILY: Family;

    /// `Self`, by which one bound waits for another.
    #[doc(hidden)]
    type Me;
}

/// A list of labels in whose family `L` the index at `PLACE`, counted from 0, can be `INDEX`.
///
/// Generic code needs it for a literal index beside a computed one: `#a[2, j]` needs `HasIndex<label!(a), 0, 2>`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to have the index {INDEX} in its family `{L}`",
    label = "generic code needs the bound `HasIndex<label!(..), {PLACE}, {INDEX}>`"
)]
pub trait HasIndex<L, const PLACE: usize, const INDEX: usize> {
    /// Fails the build where the range was not known to the type checker.
    #[doc(hidden)]
    const CHECKED: ();

    /// `Self`, by which one bound waits for another.
    #[doc(hidden)]
    type Me;
}

/// The indices from `FIRST` to `LAST`, where constants give them. The type checker can compare them only as far as `typenum` converts constants.
pub enum Span<const FIRST: usize, const LAST: usize, const IS_COMPARABLE: bool> {}

/// A [`Span`] that is not known to lack this index.
pub trait MayContain<const INDEX: usize> {}

impl<const FIRST: usize, const LAST: usize, const INDEX: usize> MayContain<INDEX> for Span<FIRST, LAST, false> {}

impl<const FIRST: usize, const LAST: usize, const INDEX: usize> MayContain<INDEX> for Span<FIRST, LAST, true>
where
    Const<FIRST>: ToUInt,
    Const<LAST>: ToUInt,
    Const<INDEX>: ToUInt,
    U<FIRST>: IsLessOrEqual<U<INDEX>, Output: NonZero>,
    U<INDEX>: IsLessOrEqual<U<LAST>, Output: NonZero>,
{
}

pub(crate) mod member {
    use std::convert::Infallible;
    use std::marker::PhantomData;

    /// The label `L` with one more index: `label!(a[1, 2])` is `Indexed<Indexed<label!(a), 1>, 2>`.
    #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
    pub enum Indexed<L, const INDEX: usize> {
        /// The label.
        #[default]
        Indexed,
        #[doc(hidden)]
        __Never(Infallible, PhantomData<L>),
    }

    // A unit struct cannot have type parameters. This makes one path both the type and its value all the same.
    #[doc(hidden)]
    pub use self::Indexed::*;
}

pub use member::Indexed;

impl<L: Default + fmt::Display, const INDEX: usize> fmt::Display for Indexed<L, INDEX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = L::default().to_string();
        f.pad(&name.strip_suffix(']').map_or_else(|| format!("{name}[{INDEX}]"), |open| format!("{open},{INDEX}]")))
    }
}

impl<L: Default + fmt::Display, const INDEX: usize> fmt::Debug for Indexed<L, INDEX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<R: Polynomial + Labelled<Labels: Has<Self>>, L, const INDEX: usize> VariableOf<R> for Indexed<L, INDEX> {
    fn position(self) -> usize {
        <R::Labels as Has<Self>>::POSITION
    }
}

/// What `label!(x[i])` gives for a computed index. `Literals` lists the indices that are literals.
#[derive(Clone, Debug)]
pub struct Member<L, Literals, const RANK: usize> {
    indices: [Z; RANK],
    label: PhantomData<(L, Literals)>,
}

impl<L, Literals, const RANK: usize> Member<L, Literals, RANK> {
    /// The member with these indices.
    pub fn new(indices: [Z; RANK]) -> Self {
        Self { indices, label: PhantomData }
    }
}

/// The literal `INDEX` at `PLACE`, and then the rest of a list that ends in `()`.
#[derive(Clone, Debug)]
pub struct Literal<const PLACE: usize, const INDEX: usize, Rest>(PhantomData<Rest>);

/// Literal indices that the family `L` of a list of labels has.
pub trait AreIndices<List, L> {
    /// As [`HasIndex::CHECKED`].
    const CHECKED: ();
}

impl<List, L> AreIndices<List, L> for () {
    const CHECKED: () = ();
}

impl<List: HasIndex<L, PLACE, INDEX>, L, const PLACE: usize, const INDEX: usize, Rest: AreIndices<List, L>>
    AreIndices<List, L> for Literal<PLACE, INDEX, Rest>
{
    const CHECKED: () = {
        let ((), ()) = (List::CHECKED, Rest::CHECKED);
    };
}

impl<R: Polynomial + Labelled<Labels: HasFamily<L, RANK>>, L, Literals, const RANK: usize> VariableOf<R>
    for Member<L, Literals, RANK>
where
    Literals: AreIndices<R::Labels, L>,
{
    #[track_caller]
    fn position(self) -> usize {
        let () = Literals::CHECKED;
        <R::Labels as HasFamily<L, RANK>>::FAMILY.locate(self.indices)
    }
}
