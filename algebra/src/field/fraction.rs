//! Rational functions.

use std::fmt;
use std::str::FromStr;

use num_traits::{One, Zero};

use super::expression::{Subfield, read};
use super::field_traits;
use crate::control::Options;
use crate::error::{ParseError, or_panic};
use crate::number::Z;
use crate::operators::ring_operators;
use crate::polynomial::storage::{context, names, pad};
use crate::polynomial::{HasArity, Labelled, Polynomial};
use crate::structure::{Algebra, CommutativeRing, Field, Ring};

/// The field of fractions of a polynomial ring over a field, such as Q(t). [`field!`](crate::field!) declares one too.
///
/// An element is in lowest terms, with a monic denominator.
///
/// ```
/// use algebra::prelude::*;
/// ring!(Line = Q[t]);
/// ring!(R = Fraction<Line>[x, y]);
///
/// let [t] = Fraction::<Line>::vars();
/// assert_eq!(poly!(Fraction<Line>: (t^2 - 1) / (2 * t + 2)).to_string(), "1/2*t - 1/2");
/// let basis = ideal!(R: t * #x - 1, #x - #y).groebner_basis();
/// assert_eq!(basis[0].to_string(), "y - 1/t");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fraction<R> {
    numerator: R,
    denominator: R,
}

impl<R: Polynomial<Coeff: Field>> Fraction<R> {
    /// The fraction `numerator / denominator`.
    ///
    /// # Panics
    /// If the denominator is zero.
    #[track_caller]
    pub fn new(numerator: R, denominator: R) -> Self {
        assert!(!denominator.is_zero(), "division by zero");
        let common = gcd(&numerator, &denominator);
        Self::from_coprime(cofactor(&numerator, &common), cofactor(&denominator, &common))
    }

    /// All the variables of `R`, the greatest first: `let [s, t] = F::vars();`.
    pub fn vars<const N: usize>() -> [Self; N]
    where
        R: HasArity<N>,
    {
        R::vars().map(Self::whole)
    }

    /// The numerator in lowest terms.
    pub fn numerator(&self) -> &R {
        &self.numerator
    }

    /// The denominator in lowest terms, which is monic.
    pub fn denominator(&self) -> &R {
        &self.denominator
    }

    /// The value at a point; none where the denominator vanishes.
    pub fn eval<const N: usize>(&self, point: [R::Coeff; N]) -> Option<R::Coeff>
    where
        R: HasArity<N>,
    {
        Some(self.denominator.eval(point.clone()).inverse()? * self.numerator.eval(point))
    }

    pub(crate) fn generators() -> Vec<Self> {
        (0..R::ARITY).map(|position| Self::whole(R::var(position))).collect()
    }

    fn whole(numerator: R) -> Self {
        Self { numerator, denominator: R::one() }
    }

    fn from_coprime(numerator: R, denominator: R) -> Self {
        match denominator.leading_coefficient().filter(|lead| !lead.is_one()).and_then(CommutativeRing::inverse) {
            Some(scalar) => Self { numerator: numerator * R::constant(scalar), denominator: denominator.monic() },
            None => Self { numerator, denominator },
        }
    }

    /// Adds or subtracts. Only a divisor of both denominators can cancel, which keeps the gcds small.
    fn accumulate(&mut self, other: &Self, combine: fn(&mut R, &R)) {
        if self.denominator.is_one() && other.denominator.is_one() {
            return combine(&mut self.numerator, &other.numerator);
        }
        let shared = gcd(&self.denominator, &other.denominator);
        let own = cofactor(&self.denominator, &shared);
        let mut numerator = cofactor(&other.denominator, &shared) * &self.numerator;
        combine(&mut numerator, &other.numerator.mul_ref(&own));
        let common = gcd(&numerator, &shared);
        *self =
            Self { numerator: cofactor(&numerator, &common), denominator: own * cofactor(&other.denominator, &common) };
    }

    fn product(&self, other: &Self) -> Self {
        let (left, right) = (gcd(&self.numerator, &other.denominator), gcd(&other.numerator, &self.denominator));
        Self {
            numerator: cofactor(&self.numerator, &left) * cofactor(&other.numerator, &right),
            denominator: cofactor(&self.denominator, &right) * cofactor(&other.denominator, &left),
        }
    }
}

/// The monic gcd with a denominator.
fn gcd<R: Polynomial<Coeff: Field>>(f: &R, denominator: &R) -> R {
    if denominator.is_one() {
        return R::one();
    }
    R::from_storage(or_panic(context::<R>().gcd(&f.storage(), &denominator.storage(), &Options::new())))
}

fn cofactor<R: Polynomial<Coeff: Field>>(f: &R, factor: &R) -> R {
    if factor.is_one() {
        return f.clone();
    }
    let quotient = or_panic(context::<R>().divide_exactly(&f.storage(), &factor.storage(), &Options::new()));
    R::from_storage(quotient.expect("a gcd divides"))
}

impl<R: Polynomial<Coeff: Field>> Zero for Fraction<R> {
    fn zero() -> Self {
        Self::whole(R::zero())
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl<R: Polynomial<Coeff: Field>> One for Fraction<R> {
    fn one() -> Self {
        Self::whole(R::one())
    }
}

ring_operators! {
    impl[R: Polynomial<Coeff: Field>] Fraction<R>;
    add(a, b) { a.accumulate(b, |a, b| *a += b) }
    sub(a, b) { a.accumulate(b, |a, b| *a -= b) }
    mul(a, b) { a.product(b) }
    neg(a) { Self { numerator: -a.numerator, denominator: a.denominator } }
}
field_traits!(impl[R: Polynomial<Coeff: Field>] Fraction<R>);

impl<R: Polynomial<Coeff: Field>> Ring for Fraction<R> {
    fn from_integer(integer: &Z) -> Self {
        Self::whole(R::from_integer(integer))
    }
}

impl<R: Polynomial<Coeff: Field>> CommutativeRing for Fraction<R> {
    const PRINTS_EXPRESSION: bool = true;

    fn inverse(&self) -> Option<Self> {
        (!self.is_zero()).then(|| Self::from_coprime(self.denominator.clone(), self.numerator.clone()))
    }

    fn words(&self) -> u64 {
        self.numerator.words() + self.denominator.words()
    }
}

impl<R: Polynomial<Coeff: Field>> From<R> for Fraction<R> {
    fn from(polynomial: R) -> Self {
        Self::whole(polynomial)
    }
}

/// The path of the map from the polynomials.
pub enum Numerator {}

#[diagnostic::do_not_recommend]
impl<R: Polynomial<Coeff: Field>> Algebra<R, Numerator> for Fraction<R> {
    fn embed(element: &R) -> Self {
        Self::whole(element.clone())
    }
}

#[diagnostic::do_not_recommend]
impl<C: Field, Path, R: Polynomial<Coeff: Field + Algebra<C, Path>>> Algebra<C, Subfield<Path>> for Fraction<R> {
    fn embed(element: &C) -> Self {
        Self::whole(R::constant(<R::Coeff as Algebra<C, Path>>::embed(element)))
    }
}

#[diagnostic::do_not_recommend]
impl<R: Labelled> Labelled for Fraction<R> {
    type Labels = R::Labels;
}

impl<R: Polynomial<Coeff: Field>> fmt::Display for Fraction<R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator.is_one() {
            return pad(&self.numerator.to_string(), out);
        }
        let bracketed = |f: &R, is_needed| if is_needed { format!("({f})") } else { f.to_string() };
        let variables: usize =
            self.denominator.terms().map(|term| term.0.exponents().iter().filter(|&&e| e > 0).count()).sum();
        let numerator = bracketed(&self.numerator, self.numerator.term_count() > 1);
        let denominator = bracketed(&self.denominator, self.denominator.term_count() > 1 || variables > 1);
        pad(&format!("{numerator}/{denominator}"), out)
    }
}

impl<R: Polynomial<Coeff: Field + FromStr>> FromStr for Fraction<R> {
    type Err = ParseError;

    /// Reads an expression in the variables and coefficients of `R`. Any element can divide.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, &names::<R>(), Self::generators(), |text| Some(Self::whole(R::constant(text.parse().ok()?))))
    }
}
