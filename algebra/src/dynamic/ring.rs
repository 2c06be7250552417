//! A polynomial ring as a value.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use super::{Order, Poly};
use crate::arithmetic::number::{Modulus, Q, is_prime};
use crate::arithmetic::structure::{Domain, PrimeField, Static};
use crate::control::error::{Error, ParseError, Result};
use crate::multivariate::monomial::{Monomial, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms};
use crate::text::{Parser, is_name, quoted, without_spaces};

/// A polynomial ring over Q or a prime field. Clones are cheap, and two rings with the same description are the same.
///
/// ```
/// use algebra::dynamic::{Order, Ring};
///
/// let ring = Ring::new((0..3).map(|i| format!("x{i}")), 2, Order::Lex)?;
/// assert_eq!(ring.sum(ring.vars())?.pow(2), ring.parse("x0^2 + x1^2 + x2^2")?);
/// # Ok::<(), algebra::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Ring(Arc<Description>);

#[derive(PartialEq, Eq, Hash)]
struct Description {
    variables: Vec<String>,
    field: Option<PrimeField>,
    order: Order,
    term_order: TermOrder,
}

/// The terms of a polynomial over either kind of field.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Storage {
    Rational(Terms<Q>),
    Modular(Terms<u64>),
}

/// A field that a run-time ring can have.
pub trait RunTimeField: Domain {
    fn wrap(&self, terms: Sparse<Self>) -> Storage;
    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Sparse<Self>>;
    fn element(&self, fraction: Q) -> Option<Self::Element>;

    fn try_element(&self, fraction: Q) -> Result<Self::Element> {
        self.element(fraction).ok_or_else(|| Error::InvalidInput("the characteristic divides a denominator".into()))
    }
}

impl RunTimeField for Static<Q> {
    fn wrap(&self, terms: Terms<Q>) -> Storage {
        Storage::Rational(terms)
    }

    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Terms<Q>> {
        if let Storage::Rational(terms) = storage { Some(terms) } else { None }
    }

    fn element(&self, fraction: Q) -> Option<Q> {
        Some(fraction)
    }
}

impl RunTimeField for PrimeField {
    fn wrap(&self, terms: Terms<u64>) -> Storage {
        Storage::Modular(terms)
    }

    fn view<'a>(&self, storage: &'a Storage) -> Option<&'a Terms<u64>> {
        if let Storage::Modular(terms) = storage { Some(terms) } else { None }
    }

    fn element(&self, fraction: Q) -> Option<u64> {
        self.0.of_rational(&fraction)
    }
}

/// A run-time ring as the context of the shared arithmetic.
pub type Context<'a, D> = PolyRing<D, &'a TermOrder>;

/// Runs an expression with the context of a ring.
macro_rules! with_context {
    ($ring:expr, |$context:ident| $body:expr) => {
        match $ring.prime_field() {
            Some(field) => {
                let $context = &$ring.context(field);
                $body
            }
            None => {
                let $context =
                    &$ring.context($crate::arithmetic::structure::Static::<$crate::arithmetic::number::Q>::NEW);
                $body
            }
        }
    };
}
pub(crate) use with_context;

impl Ring {
    /// The ring in these variables, the greatest first, over Q for characteristic 0, and else over that prime's field.
    ///
    /// A name is an identifier, which may carry indices as `x[1]` and `a[1,2]` do.
    pub fn new(
        variables: impl IntoIterator<Item = impl Into<String>>,
        characteristic: u64,
        order: Order,
    ) -> Result<Self, Error> {
        let variables: Vec<String> =
            variables.into_iter().map(|name| without_spaces(&name.into()).into_owned()).collect();
        let objection = objection_to_names(&variables)
            .map(|objection| objection.1)
            .or_else(|| objection_to_characteristic(characteristic));
        if let Some(objection) = objection {
            return Err(Error::InvalidInput(objection));
        }
        let field = (characteristic != 0).then(|| PrimeField(Modulus::new(characteristic)));
        Ok(Self(Arc::new(Description { term_order: order.term_order(variables.len())?, variables, field, order })))
    }

    /// The names of the variables, the greatest first.
    pub fn variables(&self) -> &[String] {
        &self.0.variables
    }

    /// Zero for Q, or else the prime.
    pub fn characteristic(&self) -> u64 {
        self.0.field.map_or(0, |field| field.0.value())
    }

    /// The monomial order.
    pub fn order(&self) -> &Order {
        &self.0.order
    }

    /// The same variables and field under another order. It fails if that order does not fit the variables.
    pub fn with_order(&self, order: Order) -> Result<Self, Error> {
        Self::new(self.variables(), self.characteristic(), order)
    }

    /// Reads a polynomial, or an equation as its left side less its right.
    pub fn parse(&self, text: &str) -> Result<Poly, ParseError> {
        with_context!(self, |context| {
            Parser::new(context, self.variables(), |_| None, text, 0).single().map(|terms| self.wrap(context, terms))
        })
    }

    /// One variable as a polynomial. It fails if the ring has none of this name.
    pub fn var(&self, name: &str) -> Result<Poly, Error> {
        let position = self.position_of(name)?;
        Ok(with_context!(self, |context| self.wrap(context, context.variable(position))))
    }

    /// The variables as polynomials.
    pub fn vars(&self) -> Vec<Poly> {
        with_context!(self, |context| (0..context.arity())
            .map(|place| self.wrap(context, context.variable(place)))
            .collect())
    }

    /// The polynomial with no terms.
    pub fn zero(&self) -> Poly {
        with_context!(self, |context| self.wrap(context, context.zero()))
    }

    /// The constant 1.
    pub fn one(&self) -> Poly {
        with_context!(self, |context| self.wrap(context, context.one()))
    }

    /// A number as a polynomial. It fails if the characteristic divides the denominator.
    pub fn constant(&self, value: impl Into<Q>) -> Result<Poly, Error> {
        self.from_terms([(Monomial::one(self.variables().len()), value.into())])
    }

    /// The sum of terms in any order. It fails if a monomial has another number of variables, or if the characteristic
    /// divides a denominator.
    pub fn from_terms(&self, terms: impl IntoIterator<Item = (Monomial, Q)>) -> Result<Poly, Error> {
        with_context!(self, |context| {
            let mut sum = context.zero();
            for (monomial, fraction) in terms {
                sum.push(self.exponents_of(&monomial)?, context.domain.try_element(fraction)?);
            }
            Ok(self.wrap(context, context.canonical(sum)))
        })
    }

    pub(super) fn position_of(&self, variable: &str) -> Result<usize> {
        let wanted = without_spaces(variable);
        let position = self.variables().iter().position(|name| *name == wanted);
        position.ok_or_else(|| Error::InvalidInput(format!("the ring has no variable `{variable}`")))
    }

    /// The exponents of a monomial, which must have our number of variables.
    pub(crate) fn exponents_of<'a>(&self, monomial: &'a Monomial) -> Result<&'a [u32]> {
        let (count, arity) = (monomial.exponents().len(), self.variables().len());
        if count != arity {
            let cause = format!("a monomial in {count} variables is not in a ring of {arity} variables");
            return Err(Error::InvalidInput(cause));
        }
        Ok(monomial.exponents())
    }

    pub(crate) fn prime_field(&self) -> Option<PrimeField> {
        self.0.field
    }

    pub(crate) fn context<D>(&self, domain: D) -> Context<'_, D> {
        PolyRing { domain, monomials: &self.0.term_order }
    }

    pub(crate) fn wrap<D: RunTimeField>(&self, context: &Context<'_, D>, terms: Sparse<D>) -> Poly {
        Poly { ring: self.clone(), storage: context.domain.wrap(terms) }
    }

    /// The terms of a polynomial, which must be of this ring.
    pub(crate) fn view<'a, D: RunTimeField>(&self, context: &Context<'_, D>, f: &'a Poly) -> Result<&'a Sparse<D>> {
        let terms = context.domain.view(&f.storage).filter(|_| f.ring == *self);
        terms.ok_or_else(|| self.differs_from(&f.ring, "polynomials"))
    }

    pub(crate) fn differs_from(&self, other: &Ring, values: &str) -> Error {
        let part = match () {
            _ if self.characteristic() != other.characteristic() => "characteristics",
            _ if self.variables() != other.variables() => "variables",
            _ => "orders",
        };
        Error::InvalidInput(format!("the {values} are of different rings: their {part} differ"))
    }

    pub(crate) fn view_all<'a, D: RunTimeField>(
        &self,
        context: &Context<'_, D>,
        all: &'a [Poly],
    ) -> Result<Vec<&'a Sparse<D>>> {
        all.iter().map(|f| self.view(context, f)).collect()
    }
}

impl fmt::Debug for Ring {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Ring")
            .field("variables", &self.variables())
            .field("characteristic", &self.characteristic())
            .field("order", self.order())
            .finish()
    }
}

/// The place of the first name that cannot be a variable's, and why.
pub fn objection_to_names(names: &[impl AsRef<str>]) -> Option<(usize, String)> {
    let mut seen = HashSet::new();
    let objection = names.iter().map(AsRef::as_ref).enumerate().find_map(|(place, name)| match name {
        "" => Some((place, "a variable's name is missing".into())),
        _ if !is_name(name) => Some((place, format!("{} cannot name a variable", quoted(name)))),
        _ => (!seen.insert(without_spaces(name)))
            .then(|| (place, format!("variable {} is declared twice", quoted(name)))),
    });
    objection.or_else(|| names.is_empty().then(|| (0, "a ring needs at least one variable".into())))
}

pub fn objection_to_characteristic(characteristic: u64) -> Option<String> {
    (characteristic != 0 && !is_prime(characteristic))
        .then(|| format!("the characteristic must be 0 or a prime, and {characteristic} is not prime"))
}
