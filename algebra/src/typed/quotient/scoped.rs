//! A quotient by an ideal that is known only at run time.
//!
//! Two brands keep its elements apart. The invariant lifetime is the guarantee: each call has its own, even in a loop
//! or a recursion. The name is a type for each place in the source, so that the usual mix-up is told in plain words.

use std::fmt;
use std::marker::PhantomData;

use super::methods::{by_normal_form, element_methods, proving};
use super::{CoverRing, Denominator};
use crate::arithmetic::operators::ring_operators;
use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::typed::polynomial::{HasArity, Polynomial};

/// Invariant in both.
type Brand<'q, Name> = PhantomData<fn(&'q (), Name) -> (&'q (), Name)>;

/// The quotient that [`with_quotient!`](crate::with_quotient) lends: the polynomials `P` modulo a Gröbner basis.
///
/// `'q` and `Name` belong to that one call. A function that takes the ring or its elements is generic in both.
pub struct QuotientRing<'q, Name, P: CoverRing> {
    basis: &'q P::Basis,
    brand: Brand<'q, Name>,
}

/// An element of a [`QuotientRing`], held and printed as its normal form.
///
/// It has `+`, `-` and `*` on values and references. It is no [`Ring`](crate::structure::Ring), because its zero and
/// one come from the ring.
///
/// # Panics
/// Arithmetic panics if an exponent of a product of normal forms passes `u32::MAX`.
pub struct Residue<'q, Name, P: CoverRing> {
    ring: QuotientRing<'q, Name, P>,
    normal_form: P,
}

/// A [`Denominator`], behind a choice of two impls. If neither fits, the compiler cannot infer `Same`, and says nothing about
/// the closure. With one impl it would go on, and give an error for each use of the ring.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an ideal over a field, or the Gröbner basis of one",
    label = "the ring is divided by this"
)]
pub trait Checked<T, Same, const FITS: bool> {
    fn same(value: T) -> Same;
}

/// No type implements it.
pub trait Never {}

#[diagnostic::do_not_recommend]
impl<I: Denominator, T> Checked<T, T, true> for I {
    fn same(value: T) -> T {
        value
    }
}

#[diagnostic::do_not_recommend]
impl<I: Never, T> Checked<T, T, false> for I {
    fn same(value: T) -> T {
        value
    }
}

/// The ideal by which `with_quotient!` divides.
pub fn scope<'a, Name, I, Same, const FITS: bool>(name: PhantomData<Name>, ideal: &'a I) -> Same
where
    I: Checked<Scope<'a, Name, I>, Same, FITS>,
{
    I::same(Scope { name, ideal })
}

pub struct Scope<'a, Name, I> {
    name: PhantomData<Name>,
    ideal: &'a I,
}

impl<Name, I: Denominator> Scope<'_, Name, I> {
    /// Runs `work` with the quotient by the ideal.
    pub fn run<T>(self, work: impl for<'q> FnOnce(QuotientRing<'q, Name, I::Cover>) -> T) -> T {
        work(QuotientRing { basis: &self.ideal.basis(), brand: PhantomData })
    }
}

impl<'q, Name, P: CoverRing> QuotientRing<'q, Name, P> {
    /// The basis by which it divides. Every answer is as certain as this is.
    pub fn groebner_basis(self) -> &'q P::Basis {
        self.basis
    }

    /// The class of 0.
    pub fn zero(self) -> Residue<'q, Name, P> {
        Residue { ring: self, normal_form: P::zero_modulo(self.basis) }
    }

    /// The class of 1, which in the zero ring is that of 0.
    pub fn one(self) -> Residue<'q, Name, P> {
        self.zero().pow(0)
    }

    /// As `project`, with limits, and an error in place of a panic.
    pub fn try_project(self, f: &P, options: &Options) -> Result<Residue<'q, Name, P>, Error> {
        Ok(Residue { ring: self, normal_form: f.normal_form(self.basis, options)? })
    }
}

impl<'q, Name, P: Polynomial<Coeff: Field>> QuotientRing<'q, Name, P> {
    /// The class of a polynomial.
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX` on the way.
    #[track_caller]
    pub fn project(self, f: &P) -> Residue<'q, Name, P> {
        or_panic(self.try_project(f, &Options::new()))
    }

    /// The classes of all the variables, the greatest first.
    pub fn vars<const N: usize>(self) -> [Residue<'q, Name, P>; N]
    where
        P: HasArity<N>,
    {
        P::vars().map(|variable| self.project(&variable))
    }
}

impl<'q, Name, P: CoverRing> Residue<'q, Name, P> {
    /// The ring that it belongs to.
    pub fn ring(&self) -> QuotientRing<'q, Name, P> {
        self.ring
    }

    /// Whether its polynomials are in the ideal.
    pub fn is_zero(&self) -> bool {
        self.normal_form.vanishes()
    }

    /// The power, by squarings that are each reduced; `pow(0)` is one.
    #[track_caller]
    pub fn pow(&self, exponent: u64) -> Self {
        or_panic(self.try_pow(exponent, &Options::new()))
    }

    /// The element whose product with this one is one, if there is one. It is proved, in any dimension.
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        or_panic(self.try_inverse(&proving()))
    }

    /// Whether some power of this element is zero. It is proved, in any dimension.
    #[track_caller]
    pub fn is_nilpotent(&self) -> bool {
        or_panic(self.try_is_nilpotent(&proving()))
    }

    element_methods! {
        cover P;
        scalar P::Scalar;
        univariate P::Univariate;
    }

    fn basis(&self, options: &Options) -> Result<&'q P::Basis, Error> {
        Run::new(options).check().map(|()| self.ring.basis)
    }

    fn sibling(&self, normal_form: P) -> Self {
        Self { ring: self.ring, normal_form }
    }
}

ring_operators! {
    @arithmetic impl['q, Name, P: CoverRing] Residue<'q, Name, P>;
    add(f, g) { f.normal_form = f.normal_form.plus(&g.normal_form) }
    sub(f, g) { f.normal_form = f.normal_form.minus(&g.normal_form) }
    mul(f, g) { f.sibling(or_panic(f.normal_form.mul_modulo(&g.normal_form, f.ring.basis, &Options::new()))) }
    neg(f) { f.ring.zero() - f }
}

by_normal_form!(impl[Name, P: CoverRing] Residue<'_, Name, P>);

// Deriving these would ask them of the name too.
impl<Name, P: CoverRing> Clone for Residue<'_, Name, P> {
    fn clone(&self) -> Self {
        self.sibling(self.lift())
    }
}

impl<Name, P: CoverRing> Clone for QuotientRing<'_, Name, P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Name, P: CoverRing> Copy for QuotientRing<'_, Name, P> {}

impl<Name, P: CoverRing> fmt::Debug for QuotientRing<'_, Name, P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("QuotientRing").field(self.basis).finish()
    }
}
