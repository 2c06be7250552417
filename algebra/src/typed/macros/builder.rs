//! Runs the postfix program that `poly!` and `ideal!` expand to.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::operand::{Integer, Operand, OverField, Value};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Ring;
use crate::text::{Budget, Evaluator, Fault, Operator, read_decimal};
use crate::typed::ideal::Ideal;
use crate::typed::polynomial::storage::context;
use crate::typed::polynomial::{Labelled, Polynomial};
use crate::typed::quotient::{Quotient, Relations};

type Kernel<P> = fn() -> &'static [P];

/// A ring whose elements `poly!` can write: the image of a polynomial ring.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a polynomial ring", label = "this gives a polynomial")]
pub trait Target: Ring {
    /// The ring in which the expression is evaluated.
    type Cover: Polynomial;

    /// A Gröbner basis of the polynomials that map to zero, if any but zero does. Powers are reduced by it as they go.
    const RELATIONS: Option<Kernel<Self::Cover>> = None;

    /// The image of a polynomial, which is reduced by the relations.
    fn from_cover(polynomial: Self::Cover) -> Self;

    /// A polynomial with this image.
    fn to_cover(&self) -> Cow<'_, Self::Cover>;

    /// The constants that the labels name, for a field whose cover is itself, in no variables.
    fn bindings() -> Vec<<Self::Cover as Polynomial>::Coeff> {
        Vec::new()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Polynomial> Target for P {
    type Cover = P;

    fn from_cover(polynomial: P) -> P {
        polynomial
    }

    fn to_cover(&self) -> Cow<'_, P> {
        Cow::Borrowed(self)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Relations> Target for Quotient<M> {
    type Cover = M::Cover;

    const RELATIONS: Option<Kernel<M::Cover>> = Some(|| Self::groebner_basis());

    fn from_cover(polynomial: M::Cover) -> Self {
        Self::from_normal_form(polynomial)
    }

    fn to_cover(&self) -> Cow<'_, M::Cover> {
        Cow::Borrowed(self.normal_form())
    }
}

/// The polynomial ring of which a declared [`Quotient`] is the image. Its `lift` lies there.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Dual = Q[e] / (#e^2));
///
/// let square: algebra::CoverOf<Dual> = poly!(Dual: #e).lift().pow(2);
/// assert!(!square.is_zero() && Dual::project(square).is_zero());
/// ```
pub type CoverOf<R> = <R as Target>::Cover;

/// A field that its labels generate, such as Q(t).
#[diagnostic::on_unimplemented(
    message = "only a constant can divide here: to divide polynomials, use `f.divide(&[g])`",
    label = "this is a variable of `{Self}`"
)]
pub trait GeneratedField {}

/// Gathers the Rust values of an expression in `R`. Each bound is on one method, so that a mistake gives one error.
pub struct Builder<R> {
    values: Vec<Value<R>>,
}

impl<R> Builder<R> {
    /// With no values yet.
    pub fn start() -> Self {
        Self { values: Vec::new() }
    }

    /// Takes the next value.
    pub fn value<V, Path>(&mut self, value: &V)
    where
        R: Operand<V, Path>,
    {
        self.values.push(R::value(value));
    }

    /// Takes the next value, which stands in an exponent.
    pub fn exponent<V: Integer>(&mut self, value: &V) {
        self.values.push(Value::Integer(value.to_integer()));
    }

    /// Compiles only if constants can divide.
    pub fn divides<Path>(&self)
    where
        R: Target<Cover: Polynomial<Coeff: OverField<Path>>>,
    {
    }

    /// Compiles only if variables can divide.
    pub fn divides_by_variable(&self)
    where
        R: GeneratedField,
    {
    }

    /// The list in which variables are looked up.
    pub fn labels(&self) -> PhantomData<R::Labels>
    where
        R: Labelled,
    {
        PhantomData
    }

    /// The one polynomial of the program.
    #[track_caller]
    pub fn polynomial(self, program: &str, positions: &[usize]) -> R
    where
        R: Target,
    {
        self.elements(program, positions).pop().expect("`poly!` writes one polynomial")
    }

    /// The ideal of the program's polynomials.
    #[track_caller]
    pub fn ideal(self, program: &str, positions: &[usize]) -> Ideal<R>
    where
        R: Polynomial,
    {
        Ideal::new(self.elements(program, positions))
    }

    #[track_caller]
    fn elements(&self, program: &str, positions: &[usize]) -> Vec<R>
    where
        R: Target,
    {
        match self.run(program, positions) {
            Ok(elements) => elements,
            Err(fault) => panic!("{fault}"),
        }
    }

    fn run(&self, program: &str, positions: &[usize]) -> Result<Vec<R>, Fault>
    where
        R: Target,
    {
        let ring = context::<R::Cover>();
        let relations: Vec<_> = R::RELATIONS.into_iter().flat_map(|basis| basis()).map(Polynomial::storage).collect();
        let mut evaluator = Evaluator::new(&ring, Budget::UNLIMITED).binding(R::bindings());
        if const { R::RELATIONS.is_some() } {
            evaluator = evaluator.modulo(&relations);
        }
        let mut elements = Vec::new();
        for word in program.split_ascii_whitespace() {
            match Instruction::read(word) {
                Instruction::Integer(integer) => evaluator.push_integer(integer),
                Instruction::Decimal => evaluator.push_rational(&read_decimal(word).ok_or(Fault::PowerOfTen)?)?,
                Instruction::Variable(number) => evaluator.push_variable(positions[number]),
                Instruction::Value(number) => match &self.values[number] {
                    Value::Integer(integer) => evaluator.push_integer(integer.clone()),
                    Value::Element(element) => evaluator.push_polynomial(element.to_cover().storage().into_owned()),
                },
                Instruction::Apply(operator) => evaluator.apply(operator)?,
                Instruction::End => elements.push(R::from_cover(Polynomial::from_storage(evaluator.finish()?))),
            }
        }
        Ok(elements)
    }
}

enum Instruction {
    Integer(Z),
    Decimal,
    Variable(usize),
    Value(usize),
    Apply(Operator),
    End,
}

impl Instruction {
    #[inline]
    fn read(word: &str) -> Self {
        let number = || word.bytes().skip(1).fold(0, |number, digit| 10 * number + usize::from(digit - b'0'));
        match word.as_bytes()[0] {
            b'#' => Self::Variable(number()),
            b'$' => Self::Value(number()),
            b'+' => Self::Apply(Operator::Add),
            b'-' => Self::Apply(Operator::Subtract),
            b'*' => Self::Apply(Operator::Multiply),
            b'/' => Self::Apply(Operator::Divide),
            b'^' => Self::Apply(Operator::Power),
            b'~' => Self::Apply(Operator::Negate),
            b',' => Self::End,
            digit @ b'0'..=b'9' if word.len() == 1 => Self::Integer(Z::from(digit - b'0')),
            _ => Z::from_digits(word).map_or(Self::Decimal, Self::Integer),
        }
    }
}
