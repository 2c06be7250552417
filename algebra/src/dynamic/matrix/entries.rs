//! A run-time ring as the ring of a matrix's entries, all of which are known to be of that ring.

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result, or_panic};
use crate::dynamic::storage::{Context, RunTimeField, with_context};
use crate::dynamic::{Fields, Poly, Ring};
use crate::linear::matrix::{Dense, Entries, Invariant, Matrices, Scalars, division_free, schoolbook};

pub struct Polynomials<'a, K: Fields>(pub &'a Ring<K>);

impl<K: Fields> Entries for Polynomials<'_, K> {
    type Entry = Poly<K>;

    fn zero(&self) -> Poly<K> {
        self.0.zero()
    }

    fn one(&self) -> Poly<K> {
        self.0.one()
    }

    fn is_zero(&self, f: &Poly<K>) -> bool {
        f.is_zero()
    }

    fn add(&self, f: &mut Poly<K>, g: &Poly<K>) {
        *f += g;
    }

    fn neg(&self, f: Poly<K>) -> Poly<K> {
        -f
    }

    fn mul(&self, f: &Poly<K>, g: &Poly<K>, run: &Run) -> Result<Poly<K>> {
        let ring = self.0;
        with_context!(ring, |context| {
            Ok(ring.wrap(context, context.mul_within(ring.view(context, f)?, ring.view(context, g)?, run)?))
        })
    }

    /// On the scale of typed polynomials.
    fn words(&self, f: &Poly<K>) -> u64 {
        with_context!(self.0, |context| 16 * context.words(or_panic(self.0.view(context, f))))
    }
}

/// Matrices of constants go to the algorithms of their field.
impl<K: Fields> Matrices for Polynomials<'_, K> {
    fn invariant(&self, invariant: Invariant, square: &Dense<Poly<K>>, run: &Run) -> Result<Vec<Poly<K>>> {
        if !is_constant(square) {
            return division_free(self, invariant, square, run);
        }
        with_context!(self.0, |context| {
            let field = Constants { ring: self.0, context };
            Ok(field.raise_all(field.scalars().invariant(invariant, &field.lower_matrix(square)?, run)?))
        })
    }

    fn fitting_product(&self, a: &Dense<Poly<K>>, b: &Dense<Poly<K>>, run: &Run) -> Result<Dense<Poly<K>>> {
        if !is_constant(a) || !is_constant(b) {
            return schoolbook(self, a, b, run);
        }
        with_context!(self.0, |context| {
            let field = Constants { ring: self.0, context };
            let product = field.scalars().fitting_product(&field.lower_matrix(a)?, &field.lower_matrix(b)?, run)?;
            Ok(product.into_map(|value| field.raise(value)))
        })
    }
}

fn is_constant<K: Fields>(matrix: &Dense<Poly<K>>) -> bool {
    matrix.entries().iter().all(Poly::is_constant)
}

/// Converts between the constant polynomials of a ring and the elements of its field.
pub struct Constants<'a, D, K: Fields> {
    pub ring: &'a Ring<K>,
    pub context: &'a Context<'a, D>,
}

impl<D: RunTimeField, K: Fields> Constants<'_, D, K> {
    fn scalars(&self) -> Scalars<D> {
        Scalars::guarded(self.context.domain.clone())
    }

    pub fn lower(&self, f: &Poly<K>) -> Result<D::Element> {
        let terms = self.ring.view(self.context, f)?;
        if !terms.is_constant() {
            return Err(Error::InvalidInput("this needs entries in a field, and one of them is not constant".into()));
        }
        Ok(terms.coefficients().first().cloned().unwrap_or_else(|| Domain::zero(&self.context.domain)))
    }

    pub fn lower_matrix(&self, matrix: &Dense<Poly<K>>) -> Result<Dense<D::Element>> {
        matrix.try_map(|f| self.lower(f))
    }

    pub fn raise(&self, value: D::Element) -> Poly<K> {
        self.ring.wrap(self.context, self.context.constant(value))
    }

    pub fn raise_all(&self, values: Vec<D::Element>) -> Vec<Poly<K>> {
        values.into_iter().map(|value| self.raise(value)).collect()
    }
}
