//! What an expansion of `poly!` or its kin calls: the checks of its types, and the steps that record its program.

use std::marker::PhantomData;

use super::inference::{Inferred, Shadows, Vanishes};
use super::operand::{Integer, Operand, OverField, Value};
use super::program::Program;
use crate::arithmetic::structure::CommutativeRing;
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::{Labelled, Polynomial};
use crate::typed::target::Target;

/// A field that its labels generate, such as Q(t).
#[diagnostic::on_unimplemented(
    message = "only a constant can divide here: to divide polynomials, use `f.divide(&[g])`",
    label = "this is a variable of `{Self}`"
)]
pub trait GeneratedField {}

/// A ring with the list of labels `L`.
#[diagnostic::on_unimplemented(
    message = "the variables of `{Self}` have no labels, or it has no variables at all",
    label = "a `#variable` needs a ring from `ring!`: name one, as in `poly!(R: ...)`",
    note = "an `Ideal<R>` is written with `ideal!`"
)]
pub trait WithVariables<L> {}

#[diagnostic::do_not_recommend]
impl<R: Labelled> WithVariables<R::Labels> for R {}

/// The bound `R: Target`, which waits until `Self` is known. So a type that has no labels either gives one error.
pub trait ThenTarget<R> {
    fn elements(builder: Builder<R>, last: &'static str, positions: &[usize]) -> Vec<R>;
}

impl<L, R: Target> ThenTarget<R> for L {
    #[track_caller]
    fn elements(builder: Builder<R>, last: &'static str, positions: &[usize]) -> Vec<R> {
        builder.elements(last, positions)
    }
}

/// Gathers the program of an expression in `R`. Each bound is on one method, so that a mistake gives one error.
///
/// In a `const`, each call that is not `const` is an error which shows the method's name. So the checks are `const`, and
/// the names of the last calls give the fix.
pub struct Builder<R>(Program<R>);

impl<R> Builder<R> {
    /// With no values yet.
    pub const fn start() -> Self {
        Self(Program::new())
    }

    /// Like [`start`](Self::start), for a ring that is not named. It takes an integer literal.
    pub const fn inferred<I: Inferred<R> + Copy>(_: I) -> Self {
        Self::start()
    }

    /// Takes the next value.
    pub fn value<V, Path>(&mut self, value: &V)
    where
        R: Operand<V, Path>,
    {
        self.0.push_value(R::value(value));
    }

    /// Takes the next value, which has the name `L`. If it hides a variable, the unused result is the warning `W`.
    pub fn named<V, Path, L, W, I>(&mut self, value: &V, _: PhantomData<(L, W)>, _: I) -> I::Warning
    where
        R: Operand<V, Path>,
        I: Shadows<R, L, R::Rounding, W>,
    {
        self.value(value);
        Default::default()
    }

    /// Takes the next value, which comes from a `/`. For an integer, the unused result is a warning.
    pub fn quotient<V, Path>(&mut self, value: &V) -> R::Rounding
    where
        R: Operand<V, Path>,
    {
        self.value(value);
        Default::default()
    }

    /// Takes the next value, which stands in an exponent.
    pub fn exponent<V: Integer>(&mut self, value: &V) {
        self.0.push_value(Value::Integer(value.to_integer()));
    }

    /// Takes the next value, which is the variable at this position.
    pub fn variable(&mut self, position: usize) {
        self.0.push_value(Value::Variable(position));
    }

    /// Takes the next piece of the program, which uses the values since the last piece.
    pub fn piece(&mut self, text: &'static str) {
        self.0.push_piece(text);
    }

    /// Compiles only if constants can divide.
    pub const fn divides<Path>(&self)
    where
        R: Target<Cover: Polynomial<Coeff: OverField<Path>>>,
    {
    }

    /// Like [`divides`](Self::divides), for an expression without variables.
    pub const fn divides_constants<Path>(&self)
    where
        R: OverField<Path>,
    {
    }

    /// Notes a divisor's prime factor. If that is the characteristic, the unused result is a warning.
    pub const fn divides_by<const P: u64, I: Vanishes<R, P> + Copy>(&self, _: I) -> I::Warning {
        I::WARNING
    }

    /// Compiles only if variables can divide.
    pub const fn divides_by_variable(&self)
    where
        R: GeneratedField,
    {
    }

    /// The list in which variables are looked up.
    pub const fn labels<L>(&self) -> PhantomData<L>
    where
        R: WithVariables<L>,
    {
        PhantomData
    }

    /// The one polynomial of the program that ends in this piece. `positions` are those of its fixed variables.
    #[track_caller]
    pub fn poly_needs_a_let_or_a_lazy_lock<L: ThenTarget<R>>(
        self,
        _: PhantomData<L>,
        last: &'static str,
        positions: &[usize],
    ) -> R {
        L::elements(self, last, positions).pop().expect("`poly!` writes one polynomial")
    }

    /// The program's polynomials.
    #[track_caller]
    pub fn elements(self, last: &'static str, positions: &[usize]) -> Vec<R>
    where
        R: Target,
    {
        self.0.elements(last, positions)
    }

    /// The values of a program without variables, which any commutative ring can have.
    #[track_caller]
    pub fn constants(self, last: &'static str, _: &[usize]) -> Vec<R>
    where
        R: CommutativeRing,
    {
        self.0.constants(last)
    }
}

/// A builder whose ideal is a `T`. It is a bound, and not the type of a result, for the sake of its message.
#[diagnostic::on_unimplemented(
    message = "`ideal!` gives an ideal of its own ring, but another type is wanted here",
    label = "an ideal of the ring `R` has the type `Ideal<R>`",
    note = "for one polynomial use `poly!`, and for a `Vec` add `.into_generators()`",
    note = "the type that is wanted is `{T}`"
)]
pub trait BuildsIdeal<R, T> {
    const CAST: fn(Ideal<R>) -> T;

    fn builder(self) -> Builder<R>;
}

#[diagnostic::do_not_recommend]
impl<R> BuildsIdeal<R, Ideal<R>> for Builder<R> {
    const CAST: fn(Ideal<R>) -> Ideal<R> = |ideal| ideal;

    fn builder(self) -> Self {
        self
    }
}

/// Stands in a branch that is never taken, from which the compiler learns the type that is wanted of `ideal!`.
pub const fn wanted<T>(_: PhantomData<T>) -> T {
    unreachable!()
}

/// The ideal of a program's polynomials.
#[track_caller]
pub fn ideal_needs_a_let_or_a_lazy_lock<R: Polynomial, T, B: BuildsIdeal<R, T>>(
    _: PhantomData<T>,
    builder: B,
    last: &'static str,
    positions: &[usize],
) -> T {
    B::CAST(Ideal::new(builder.builder().elements(last, positions)))
}
