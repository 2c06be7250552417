//! Factors and roots of a run-time polynomial in one variable.

use super::Poly;
use super::ring::with_context;
use crate::arithmetic::number::Q;
use crate::control::error::{Error, Result};
use crate::control::{Options, Run};
use crate::multivariate::{Factorisation, gather};
use crate::univariate;

/// These follow [`Univariate`](crate::Univariate). The ring may have many variables, but it is an error if two of them
/// occur in the polynomial.
impl Poly {
    /// The leading coefficient, and the monic irreducible factors with their multiplicities. Zero is an error.
    ///
    /// ```
    /// use algebra::dynamic::{Order, Ring};
    ///
    /// let f = Ring::new(["x", "y"], 5, Order::Lex)?.parse("2*y^2 + 2")?;
    /// assert_eq!(f.factor()?.to_string(), "2*(y + 2)*(y + 3)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn factor(&self) -> Result<Factorisation<Poly>, Error> {
        self.try_factor(&Options::new())
    }

    /// As [`factor`](Self::factor), within limits.
    pub fn try_factor(&self, options: &Options) -> Result<Factorisation<Poly>, Error> {
        let (ring, variable) = (self.ring(), self.only_variable()?);
        with_context!(ring, |context| {
            let (f, wrap) = (ring.view(context, self)?, |terms| ring.wrap(context, terms));
            Factorisation::by(univariate::factor, &context.domain, f, variable, wrap, &Run::new(options))
        })
    }

    /// The leading coefficient, and for each multiplicity the monic product of the factors that have it. Zero is an
    /// error.
    pub fn squarefree_decomposition(&self) -> Result<Factorisation<Poly>, Error> {
        self.try_squarefree_decomposition(&Options::new())
    }

    /// As [`squarefree_decomposition`](Self::squarefree_decomposition), within limits.
    pub fn try_squarefree_decomposition(&self, options: &Options) -> Result<Factorisation<Poly>, Error> {
        let (ring, variable) = (self.ring(), self.only_variable()?);
        with_context!(ring, |context| {
            let (f, wrap) = (ring.view(context, self)?, |terms| ring.wrap(context, terms));
            Factorisation::by(univariate::decompose, &context.domain, f, variable, wrap, &Run::new(options))
        })
    }

    /// Whether the degree is positive, and no factor has a smaller positive degree.
    pub fn is_irreducible(&self) -> Result<bool, Error> {
        self.try_is_irreducible(&Options::new())
    }

    /// As [`is_irreducible`](Self::is_irreducible), within limits.
    pub fn try_is_irreducible(&self, options: &Options) -> Result<bool, Error> {
        let (ring, variable) = (self.ring(), self.only_variable()?);
        with_context!(ring, |context| {
            let f = gather(&context.domain, ring.view(context, self)?, variable)?;
            univariate::is_irreducible(&context.domain, &f, &Run::new(options))
        })
    }

    /// The distinct roots in the field, increasing; in a prime field, as least non-negative residues. Zero is an error.
    pub fn roots(&self) -> Result<Vec<Q>, Error> {
        self.try_roots(&Options::new())
    }

    /// As [`roots`](Self::roots), within limits.
    pub fn try_roots(&self, options: &Options) -> Result<Vec<Q>, Error> {
        fn fractions(roots: Vec<impl Into<Q>>) -> Vec<Q> {
            roots.into_iter().map(Into::into).collect()
        }
        let (ring, variable) = (self.ring(), self.only_variable()?);
        with_context!(ring, |context| {
            let f = gather(&context.domain, ring.view(context, self)?, variable)?;
            univariate::all_roots(&context.domain, &f, &Run::new(options)).map(fractions)
        })
    }

    /// The variable that occurs; the first, for a constant.
    fn only_variable(&self) -> Result<usize> {
        let names = self.ring().variables();
        let mut occurs = vec![false; names.len()];
        for (monomial, _) in self.terms() {
            occurs.iter_mut().zip(monomial.exponents()).for_each(|(seen, &exponent)| *seen |= exponent > 0);
        }
        let mut occurring = (0..names.len()).filter(|&place| occurs[place]);
        match (occurring.next(), occurring.next()) {
            (Some(first), Some(second)) => Err(Error::InvalidInput(format!(
                "this needs a polynomial in one variable, and both `{}` and `{}` occur",
                names[first], names[second]
            ))),
            (first, _) => Ok(first.unwrap_or(0)),
        }
    }
}
