//! What `hom!`, `eval!` and `subst!` call: the variables that are given values, and the check that none is left out.

use std::marker::PhantomData;

use super::builder::{Builder, WithVariables};
use crate::arithmetic::structure::{Algebra, CommutativeRing, Extension, Here};
use crate::control::error::or_panic;
use crate::multivariate::sparse::Images;
use crate::typed::homomorphism::Homomorphism;
use crate::typed::polynomial::label::LabelList;
use crate::typed::polynomial::{Arity, HasArity, Labelled, OnlyX, Polynomial};
use crate::typed::target::{CoefficientsOf, Presented};

/// An element of a ring, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a polynomial of a ring from `ring!`",
    label = "this must be one polynomial",
    note = "an ideal or a matrix has `map`, and a run-time polynomial has `eval_at` and `subst_all`"
)]
pub trait Subject<Path> {
    /// The ring.
    type Ring: Presented;

    /// The element.
    fn element(&self) -> &Self::Ring;
}

#[diagnostic::do_not_recommend]
impl<P: Presented> Subject<Here> for P {
    type Ring = P;

    fn element(&self) -> &P {
        self
    }
}

// With a second impl that might fit, a wrong subject has no ring, and the compiler says nothing more of it.
#[diagnostic::do_not_recommend]
impl<P: Presented + Impossible> Subject<()> for P {
    type Ring = P;

    fn element(&self) -> &P {
        self
    }
}

/// Nothing has this trait.
pub trait Impossible {}

macro_rules! references {
    ($($reference:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Subject<Path>, Path> Subject<[Path; 1]> for $reference {
            type Ring = S::Ring;

            fn element(&self) -> &S::Ring {
                S::element(self)
            }
        }
    )*};
}

references!(&S, &mut S);

/// The element that `eval!` or `subst!` works on, and an assignment in its ring.
pub fn subject<S: Subject<Path>, Path>(subject: &S) -> (&S::Ring, Assignment<S::Ring>) {
    (subject.element(), Assignment::start())
}

/// The positions of the variables of `P` that are given values, in the sequence of those values.
pub struct Assignment<P> {
    positions: Vec<usize>,
    ring: PhantomData<P>,
}

impl<P> Assignment<P> {
    /// With no variables yet.
    pub fn start() -> Self {
        Self { positions: Vec::new(), ring: PhantomData }
    }

    /// The list in which variables are looked up.
    pub fn labels<L>(&self) -> PhantomData<L>
    where
        P: WithVariables<L>,
    {
        PhantomData
    }

    /// Takes the variable of the next value.
    pub fn variable(&mut self, position: usize) {
        self.positions.push(position);
    }

    /// A builder of values in the ring.
    pub fn elements(&self) -> Builder<P> {
        Builder::start()
    }

    /// The map of `hom!`.
    #[track_caller]
    pub fn homomorphism<T, Path>(self, values: Vec<T>) -> Homomorphism<P, T>
    where
        P: Presented,
        T: CommutativeRing + Algebra<CoefficientsOf<P>, Path>,
    {
        or_panic(Homomorphism::new(or_panic(self.images(values).complete())))
    }

    #[track_caller]
    fn images<T>(self, values: Vec<T>) -> Images<T, impl Fn(usize) -> String>
    where
        P: Presented,
    {
        let name = |position| P::Cover::variable_name(position).into_owned();
        or_panic(Images::new(P::Cover::ARITY, name, self.positions.into_iter().zip(values)))
    }
}

impl<P: Presented> Assignment<P> {
    /// A builder of values among the coefficients.
    pub fn coefficients(&self) -> Builder<CoefficientsOf<P>> {
        Builder::start()
    }

    /// The value of `eval!`.
    #[track_caller]
    pub fn evaluate(self, f: &P, values: Vec<CoefficientsOf<P>>) -> CoefficientsOf<P> {
        self.homomorphism::<_, Here>(values).apply(f)
    }

    /// The value of `subst!`.
    #[track_caller]
    pub fn substitute(self, f: &P, values: Vec<P>) -> P
    where
        P: Extension<Base = CoefficientsOf<P>>,
    {
        or_panic(Homomorphism::extending(P::from_base, self.images(values).or_else(P::generator))).apply(f)
    }
}

/// The variables of one call of a macro, if the label `L`, or some of its family, is among them.
pub trait Gives<L> {
    /// `Self`, by which one bound waits for another.
    type Me;

    /// How many of the family: an [`Arity`], or [`Computed`].
    type Count;
}

/// A number of variables that only the run shows.
pub enum Computed {}

/// A count that may be `N`.
pub trait MayEqual<const N: usize> {
    /// A type that is known only if the bound holds.
    type Verdict;
}

impl<const N: usize> MayEqual<N> for Arity<N> {
    type Verdict = ();
}

impl<const N: usize> MayEqual<N> for Computed {
    type Verdict = ();
}

/// A list of labels that are all among the variables `G`. Each ring's own impl names the first that is not.
pub trait CoveredBy<G> {}

// A call gives a value to some variable, and there is no other.
impl<G> CoveredBy<G> for OnlyX {}

impl<P: Labelled<Labels: LabelList>> Assignment<P> {
    /// Compiles only if no variable is left out.
    pub fn covers<L: CoveredBy<G>, G, Count>(&self, _: PhantomData<L>, _: PhantomData<(G, Count)>) {}
}

/// Generic code does not see the list of labels. It gets this method in place of the inherent one, and counts.
pub trait CoversByCount<P> {
    /// Compiles only if there are as many values as variables.
    fn covers<L, G, Count: Counts<P>>(&self, _: PhantomData<L>, _: PhantomData<(G, Count)>) {}
}

impl<P> CoversByCount<P> for Assignment<P> {}

/// A count that may be the arity of `P`.
pub trait Counts<P> {}

impl<P: Presented<Cover: HasArity<N>>, const N: usize> Counts<P> for Arity<N> {}

impl<P> Counts<P> for Computed {}
