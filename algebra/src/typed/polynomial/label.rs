//! The names of variables, as types.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use super::family::{Part, name_at};
use super::{ArityType, Polynomial, VariableOf};

/// A ring whose variables can be named by [`label!`](crate::label), and by `#x` in [`poly!`](crate::poly).
///
/// Generic code asks for a variable with `P: Labelled<Labels: Has<label!(x)>>`.
#[diagnostic::on_unimplemented(
    message = "the variables of `{Self}` have no labels",
    label = "this needs a ring that `ring!` declares"
)]
pub trait Labelled {
    /// The list of the labels. It bears the ring's name in messages.
    type Labels;
}

/// A list of labels that holds `L`. Only [`ring!`](crate::ring) implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no variable `{L}`",
    label = "use a variable that `ring!` declares for `{Self}`"
)]
pub trait Has<L>: MayHave<L> {
    /// The variable's position, from 0.
    const POSITION: usize;

    /// `Self`, by which one bound waits for another.
    #[doc(hidden)]
    type Me;
}

/// A list of labels that has the family of `L`, if that is a member of one. It is checked before the indices are, so
/// that each fault has its own message.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no family that could hold `{L}`",
    label = "a family is declared as in `Q[x[0..4]]` or `Q[a[0..2, 0..3]]`"
)]
pub trait MayHave<L> {
    /// Any type, by which one bound waits for another.
    type Verdict;
}

/// `T` itself, once `Self` is known. If the bound that gives `Self` fails, the compiler says nothing more about `T`.
pub trait Before<T> {
    /// `T`.
    type Type;
}

impl<Verdict, T> Before<T> for Verdict {
    type Type = T;
}

/// What a lookup found, and the list of labels `L` again, once `Verdict` is known.
pub type Found<T, Verdict, L> = (T, PhantomData<<Verdict as Before<L>>::Type>);

/// The labels of a ring, the greatest first.
pub trait LabelList: 'static {
    /// Their number.
    type Arity: ArityType;
    /// Their names, as they were declared.
    const PARTS: &'static [Part];

    /// The name of the variable at a position.
    fn name(position: usize) -> Cow<'static, str> {
        name_at(Self::PARTS, position)
    }
}

/// A list whose labels are all in the list `L`.
pub trait SubsetOf<L> {
    /// Where each stands in `L`.
    const POSITIONS: &'static [usize];
}

macro_rules! label_type {
    ($($letter:ident)*) => {
        /// The name of a variable, letter by letter. Write it with [`label!`](crate::label).
        ///
        /// It is zero-sized, and one name is one type in every module and crate.
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        pub struct Label<$(const $letter: char = '\0'),*>;

        impl<$(const $letter: char),*> fmt::Display for Label<$($letter),*> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(String::from_iter([$($letter),*]).trim_end_matches('\0'))
            }
        }

        label_type!(@variable [$(const $letter: char),*] Label<$($letter),*>);
    };
    (@variable [$($generics:tt)*] $label:ty) => {
        impl<$($generics)*> fmt::Debug for $label {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<List: ?Sized, $($generics)*> MayHave<$label> for List {
            type Verdict = ();
        }

        impl<R: Polynomial + Labelled<Labels: Has<Self>>, $($generics)*> VariableOf<R> for $label {
            fn position(self) -> usize {
                <R::Labels as Has<Self>>::POSITION
            }
        }
    };
}
label_type!(A B C D E F G H I J K L);

pub(crate) mod long {
    use std::convert::Infallible;
    use std::marker::PhantomData;

    /// The label of a name of more than twelve letters: the letters of `A`, then those of `B`.
    #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
    pub enum LongLabel<A, B> {
        /// The label.
        #[default]
        LongLabel,
        #[doc(hidden)]
        __Never(Infallible, PhantomData<(A, B)>),
    }

    // A unit struct cannot have type parameters. This makes one path both the type and its value all the same.
    #[doc(hidden)]
    pub use self::LongLabel::*;
}
pub use long::LongLabel;

impl<A: Default + fmt::Display, B: Default + fmt::Display> fmt::Display for LongLabel<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{}", A::default(), B::default()))
    }
}
label_type!(@variable [A: Default + fmt::Display, B: Default + fmt::Display] LongLabel<A, B>);
