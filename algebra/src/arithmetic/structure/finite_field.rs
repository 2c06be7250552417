//! Fields with finitely many elements, and the fields over which the library factors.

use std::cmp::Ordering;

use num_traits::{One, Zero};

use super::{Field, MultiplicativeMonoid};
use crate::arithmetic::number::Z;
use crate::control::error::Result;
use crate::control::{Options, Run};

/// The size of a finite field, and the numbering of its elements from 0.
pub struct Finite<'a, E> {
    pub characteristic: Z,
    /// The degree over the prime field.
    pub degree: u64,
    pub index: Box<dyn Fn(&E) -> Z + 'a>,
    /// The element of an index below the size.
    pub element: Box<dyn Fn(&Z) -> E + 'a>,
}

impl<'a, E> Finite<'a, E> {
    /// A prime field, whose elements are numbered by their least non-negative residues.
    pub fn prime(characteristic: Z, residue: impl Fn(&E) -> Z + 'a, element: impl Fn(&Z) -> E + 'a) -> Self {
        Self { characteristic, degree: 1, index: Box::new(residue), element: Box::new(element) }
    }

    pub fn size(&self) -> Z {
        self.characteristic.pow(self.degree)
    }
}

/// Dense polynomials, each with its multiplicity.
pub type Powers<E> = Vec<(Vec<E>, u32)>;

/// One of the library's own fields.
pub trait Sealed: Sized {
    /// The order in which roots and factors are listed.
    fn compare_for_listing(&self, other: &Self) -> Ordering;

    /// Fails if this field, or one below it, has a modulus that is not irreducible.
    fn check_moduli(_: &Options) -> Result<()> {
        Ok(())
    }

    /// The irreducible factors of a dense polynomial that is not zero, in a field that is neither Q nor finite.
    fn own_factors(_: &[Self], _: &Run) -> Option<Result<Powers<Self>>> {
        None
    }
}

/// A field with finitely many elements: [`Fp`](crate::Fp), [`Gf`](crate::Gf), and those of [`field!`](crate::field!).
/// It is sealed.
///
/// The elements are numbered from 0. In a prime field the index is the least non-negative residue. In an extension of
/// a field with `q` elements, its digits in base `q` are the indices of the coefficients, the constant term last.
///
/// ```
/// use algebra::prelude::*;
/// assert_eq!(Fp::<7>::size(), Z::from(7));
/// assert_eq!(Fp::<7>::elements().sum::<Fp<7>>(), Fp::zero());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a finite field",
    label = "a finite field is needed here",
    note = "to solve a system over `Q`, ask for `real_solutions`"
)]
pub trait FiniteField: Factorable {
    /// The prime of which the size is a power.
    fn characteristic() -> Z {
        described::<Self>().characteristic
    }

    /// The number of elements.
    fn size() -> Z {
        described::<Self>().size()
    }

    /// The number of this element.
    fn index(&self) -> Z {
        (described().index)(self)
    }

    /// The element with this number; none if it is negative, or not below the size.
    fn from_index(index: impl Into<Z>) -> Option<Self> {
        let (index, field) = (index.into(), described());
        (!index.is_negative() && index < field.size()).then(|| (field.element)(&index))
    }

    /// All the elements, by increasing index.
    fn elements() -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Z::zero()), |index| Some(index + Z::one())).map_while(Self::from_index)
    }
}

/// A field over which polynomials in one variable can be factored: the rationals, a number field or a [`FiniteField`].
/// It is sealed.
#[diagnostic::on_unimplemented(
    message = "polynomials over `{Self}` cannot be factored",
    label = "this needs `Q`, a number field or a finite field"
)]
pub trait Factorable: Field + Sealed {}

fn described<F: FiniteField>() -> Finite<'static, F> {
    F::finite().expect("every finite field describes itself")
}
