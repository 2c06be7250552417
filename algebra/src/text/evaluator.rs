//! A stack machine that computes a polynomial from an expression in postfix order. The parser and `poly!` both drive it.

use std::borrow::Cow;
use std::fmt;

use num_traits::{One, ToPrimitive};
use smallvec::{SmallVec, smallvec};

use crate::error::Error;
use crate::monomial::Monomials;
use crate::number::{Q, Z};
use crate::sparse::{Divisors, PolyRing, Sparse};
use crate::structure::{CommutativeRing, Domain, power};

/// What a product of two terms costs beyond its coefficients and exponents, in word operations.
const TERM_OVERHEAD: u64 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Power,
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    DivisionByVariable,
    NoInverse,
    NegativeExponent,
    ExponentNotInteger,
    ExponentOverflow,
    TooLarge,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Fault::DivisionByZero => "division by zero: the denominator is 0 or divisible by the characteristic",
            Fault::DivisionByVariable => "division by a variable: only a constant can divide",
            Fault::NoInverse => "the divisor has no inverse among the coefficients",
            Fault::NegativeExponent => "a negative exponent: a polynomial has none",
            Fault::ExponentNotInteger => "the exponent is not a whole number",
            Fault::ExponentOverflow => "an exponent passes the limit of 4294967295",
            Fault::TooLarge => "the expansion is too large",
        })
    }
}

impl From<Error> for Fault {
    fn from(_: Error) -> Fault {
        Fault::ExponentOverflow
    }
}

/// Values stay in the cheapest form that holds them, so that reading an expanded polynomial takes linear time.
enum Value<D: Domain> {
    /// Still usable as an exponent.
    Integer(Z),
    Term(Term<D>),
    /// Terms in any order, not yet collected.
    Sum(Sparse<D>),
}

struct Term<D: Domain> {
    /// `None` is one.
    coefficient: Option<D::Element>,
    /// Variables and exponents; a variable may come again.
    powers: SmallVec<[(u32, u32); 6]>,
}

/// Gives a normal form, and takes the work from a budget.
type Reduce<'a, D> = dyn Fn(Sparse<D>, &mut u64) -> Result<Sparse<D>, Fault> + 'a;

pub struct Evaluator<'a, D: Domain, M> {
    ring: &'a PolyRing<D, M>,
    stack: Vec<Value<D>>,
    /// The work still allowed, in products of machine words.
    budget: u64,
    /// Boxed, so that a ring without relations compiles no division.
    reduce: Option<Box<Reduce<'a, D>>>,
}

impl<'a, D: Domain, M: Monomials> Evaluator<'a, D, M> {
    /// An evaluator that refuses to spend more than `budget` word operations on expanding products and powers.
    pub fn new(ring: &'a PolyRing<D, M>, budget: u64) -> Self {
        Self { ring, stack: Vec::new(), budget, reduce: None }
    }

    /// Computes modulo a Gröbner basis. Products and powers are reduced as they go, and results are normal forms.
    pub fn modulo(mut self, basis: &'a [Cow<'a, Sparse<D>>]) -> Self {
        let (ring, divisors) = (self.ring, Divisors::new(&self.ring.domain, basis.iter().map(AsRef::as_ref)));
        let overhead = TERM_OVERHEAD + 4 * ring.arity() as u64;
        self.reduce = Some(Box::new(move |f, budget| {
            let remainder = ring.divide(f, &divisors, |place, _, factor| {
                let products = ring.words(&basis[place]).saturating_mul(ring.domain.words(factor));
                let work = products.saturating_add(overhead * basis[place].len() as u64);
                *budget = budget.checked_sub(work).ok_or(Error::TooLarge)?;
                Ok(())
            });
            remainder.map_err(|error| if error == Error::TooLarge { Fault::TooLarge } else { error.into() })
        }));
        self
    }

    pub fn push_integer(&mut self, integer: Z) {
        self.stack.push(Value::Integer(integer));
    }

    pub fn push_rational(&mut self, fraction: &Q) -> Result<(), Fault> {
        self.push_integer(fraction.numerator().clone());
        if fraction.denominator().is_one() {
            return Ok(());
        }
        self.push_integer(fraction.denominator().clone());
        self.apply(Operator::Divide)
    }

    pub fn push_coefficient(&mut self, coefficient: D::Element) {
        self.stack.push(Self::constant(coefficient));
    }

    pub fn push_variable(&mut self, index: usize) {
        self.stack.push(Value::Term(Term { coefficient: None, powers: smallvec![(index as u32, 1)] }));
    }

    pub fn push_polynomial(&mut self, polynomial: Sparse<D>) {
        self.stack.push(Value::Sum(polynomial));
    }

    /// Replaces the operator's operands, which must be on the stack, by its result.
    pub fn apply(&mut self, operator: Operator) -> Result<(), Fault> {
        let right = self.pop();
        let result = match operator {
            Operator::Negate => self.negate(right),
            Operator::Add => self.add_to_top(right)?,
            Operator::Subtract => self.add_to_top(self.negate(right))?,
            Operator::Multiply => self.multiply_top(right)?,
            Operator::Divide => self.invert(right).and_then(|inverse| self.multiply_top(inverse))?,
            Operator::Power => self.raise_top(right)?,
        };
        self.stack.push(result);
        Ok(())
    }

    /// Takes the value on top of the stack.
    pub fn finish(&mut self) -> Result<Sparse<D>, Fault> {
        let value = self.pop();
        self.reduced(self.collect(value)?)
    }

    fn reduced(&mut self, f: Sparse<D>) -> Result<Sparse<D>, Fault> {
        let Some(reduce) = &self.reduce else { return Ok(f) };
        reduce(f, &mut self.budget)
    }

    pub fn spend(&mut self, work: u64) -> Result<(), Fault> {
        self.budget = self.budget.checked_sub(work).ok_or(Fault::TooLarge)?;
        Ok(())
    }

    fn pop(&mut self) -> Value<D> {
        self.stack.pop().expect("an operator follows its operands")
    }

    fn constant(coefficient: D::Element) -> Value<D> {
        Value::Term(Term { coefficient: Some(coefficient), powers: SmallVec::new() })
    }

    fn append(&self, sum: &mut Sparse<D>, value: Value<D>) -> Result<(), Fault> {
        let domain = &self.ring.domain;
        match value {
            Value::Integer(integer) => _ = sum.push_blank(domain.integer(&integer)),
            Value::Term(Term { coefficient, powers }) => {
                let exponents = sum.push_blank(coefficient.unwrap_or_else(|| domain.one()));
                for (variable, exponent) in powers {
                    let slot = &mut exponents[variable as usize];
                    *slot = slot.checked_add(exponent).ok_or(Fault::ExponentOverflow)?;
                }
            }
            Value::Sum(mut other) => {
                if other.len() > sum.len() {
                    std::mem::swap(sum, &mut other);
                }
                sum.append(other);
            }
        }
        Ok(())
    }

    fn collect(&self, value: Value<D>) -> Result<Sparse<D>, Fault> {
        let mut sum = self.ring.zero();
        self.append(&mut sum, value)?;
        Ok(self.ring.canonical(sum))
    }

    fn negate(&self, value: Value<D>) -> Value<D> {
        let domain = &self.ring.domain;
        match value {
            Value::Integer(integer) => Value::Integer(-integer),
            Value::Term(Term { coefficient, powers }) => {
                Value::Term(Term { coefficient: Some(domain.neg(coefficient.unwrap_or_else(|| domain.one()))), powers })
            }
            Value::Sum(sum) => Value::Sum(self.ring.neg(sum)),
        }
    }

    fn add_to_top(&mut self, right: Value<D>) -> Result<Value<D>, Fault> {
        match (self.pop(), right) {
            (Value::Integer(a), Value::Integer(b)) => Ok(Value::Integer(a + b)),
            (left, right) => {
                let mut sum = self.ring.zero();
                self.append(&mut sum, left)?;
                self.append(&mut sum, right)?;
                Ok(Value::Sum(sum))
            }
        }
    }

    fn multiply_top(&mut self, right: Value<D>) -> Result<Value<D>, Fault> {
        let domain = &self.ring.domain;
        match (self.pop(), right) {
            (Value::Integer(a), Value::Integer(b)) => self.integer_product(&a, &b).map(Value::Integer),
            (Value::Integer(integer), other) | (other, Value::Integer(integer)) => {
                self.stack.push(other);
                self.multiply_top(Self::constant(domain.integer(&integer)))
            }
            (Value::Term(mut a), Value::Term(b)) => {
                a.powers.extend(b.powers);
                a.coefficient = match (a.coefficient, b.coefficient) {
                    (Some(a), Some(b)) => Some(self.coefficient_product(&a, &b)?),
                    (a, b) => a.or(b),
                };
                Ok(Value::Term(a))
            }
            (left, right) => self.product(&self.collect(left)?, &self.collect(right)?).map(Value::Sum),
        }
    }

    fn invert(&self, divisor: Value<D>) -> Result<Value<D>, Fault> {
        let mut divisor = self.collect(divisor)?;
        if !divisor.is_constant() {
            return Err(Fault::DivisionByVariable);
        }
        let constant = divisor.pop().ok_or(Fault::DivisionByZero)?;
        self.ring.domain.inverse(&constant).map(Self::constant).ok_or(Fault::NoInverse)
    }

    fn raise_top(&mut self, exponent: Value<D>) -> Result<Value<D>, Fault> {
        let Value::Integer(exponent) = exponent else { return Err(Fault::ExponentNotInteger) };
        if exponent.is_negative() {
            return Err(Fault::NegativeExponent);
        }
        let exponent = exponent.to_u32().ok_or(Fault::ExponentOverflow)?;
        /// A greater integer is no exponent, and its power is cheaper among the coefficients, which may be finite.
        const EXACT_BITS: u64 = 1 << 12;
        let raised = match self.pop() {
            Value::Integer(base) if base.bits() <= 1 || base.bits().saturating_mul(exponent.into()) <= EXACT_BITS => {
                power(&base, exponent.into(), |a, b| self.integer_product(a, b))?.map(Value::Integer)
            }
            Value::Term(Term { coefficient: None, mut powers }) if self.reduce.is_none() => {
                for (_, own) in &mut powers {
                    *own = own.checked_mul(exponent).ok_or(Fault::ExponentOverflow)?;
                }
                Some(Value::Term(Term { coefficient: None, powers }))
            }
            base => power(&self.collect(base)?, exponent.into(), |a, b| self.product(a, b))?.map(Value::Sum),
        };
        Ok(raised.unwrap_or_else(|| Value::Integer(Z::one())))
    }

    fn integer_product(&mut self, a: &Z, b: &Z) -> Result<Z, Fault> {
        self.spend(a.words().saturating_mul(b.words()))?;
        Ok(a * b)
    }

    fn coefficient_product(&mut self, a: &D::Element, b: &D::Element) -> Result<D::Element, Fault> {
        let domain = &self.ring.domain;
        self.spend(domain.words(a).saturating_mul(domain.words(b)))?;
        Ok(domain.mul(a, b))
    }

    fn product(&mut self, f: &Sparse<D>, g: &Sparse<D>) -> Result<Sparse<D>, Fault> {
        let pairs = (f.len() as u64).saturating_mul(g.len() as u64);
        self.spend(pairs.saturating_mul(TERM_OVERHEAD + 4 * self.ring.arity() as u64))?;
        self.spend(self.ring.words(f).saturating_mul(self.ring.words(g)))?;
        self.reduced(self.ring.mul(f, g)?)
    }
}
