//! A basis with each element written in the generators.

use super::F5;
use crate::arithmetic::structure::Field;
use crate::control::error::{Error, or_panic};
use crate::control::{Options, Run};
use crate::groebner::buchberger::interreduce;
use crate::groebner::f5::{Quotients, Tracking, complete};
use crate::multivariate::division::{Masked, Reducer};
use crate::typed::algorithm::interface::{typed, with_storage};
use crate::typed::ideal::{GroebnerBasis, Ideal};
use crate::typed::polynomial::Polynomial;

/// A reduced Gröbner basis, with the vector of cofactors that writes each element in the ideal's generators.
#[derive(Clone, Debug)]
pub struct CofactorBasis<P> {
    basis: GroebnerBasis<P>,
    cofactors: Vec<Vec<P>>,
}

impl<P> CofactorBasis<P> {
    /// The basis alone.
    pub fn basis(&self) -> &GroebnerBasis<P> {
        &self.basis
    }

    /// Each element with its cofactors: one for each generator as given, zeros and repeats included.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&P, &[P])> {
        self.basis.iter().zip(self.cofactors.iter().map(Vec::as_slice))
    }
}

impl<P: Polynomial<Coeff: Field>> Ideal<P> {
    /// The reduced Gröbner basis by [`F5`], with each element as a combination of the generators.
    ///
    /// ```
    /// use algebra::prelude::*;
    /// ring!(R = Q[x, y]);
    /// let ideal: Ideal<R> = ideal!(#x^2 - #y, #x * #y - 1);
    /// for (element, cofactors) in ideal.groebner_basis_with_cofactors(F5::default()).iter() {
    ///     assert_eq!(cofactors.iter().zip(ideal.generators()).map(|(c, f)| c * f).sum::<R>(), *element);
    /// }
    /// ```
    ///
    /// # Panics
    /// If an exponent passes `u32::MAX`.
    #[track_caller]
    pub fn groebner_basis_with_cofactors(&self, algorithm: F5) -> CofactorBasis<P> {
        or_panic(self.try_groebner_basis_with_cofactors(algorithm, &Options::new()))
    }

    /// Like [`groebner_basis_with_cofactors`](Self::groebner_basis_with_cofactors), but returns an error on timeout,
    /// cancellation or the memory limit.
    pub fn try_groebner_basis_with_cofactors(
        &self,
        algorithm: F5,
        options: &Options,
    ) -> Result<CofactorBasis<P>, Error> {
        let run = Run::new(options);
        with_storage(self.generators(), |ring, generators| {
            let found = complete(algorithm.module_order, ring, generators, Tracking::Cofactors, &run)?;
            let leads: Vec<Masked> = found.iter().map(|element| Masked::lead_of(&element.polynomial)).collect();
            let basis = interreduce(ring, found.iter().map(|element| element.polynomial.clone()).collect(), &run)?;
            // Each reduced element divides to zero by what F5 found, whose cofactors are known.
            let mut reducer = Reducer::recording(ring, &run);
            let known = found.iter().flat_map(|element| element.cofactors.iter().chain([&element.polynomial]));
            known.chain(&basis).try_for_each(|f| reducer.hold(f, 0))?;
            let mut cofactors = Vec::new();
            for f in &basis {
                let mut quotients = Quotients::default();
                reducer.reduce(f.clone(), |term, value| {
                    let place = leads.iter().position(|lead| lead.divides(term))?;
                    quotients.record(place, term, value, &found[place].polynomial);
                    Some(&found[place].polynomial)
                })?;
                let own = quotients.combine(&reducer, generators.len(), |place| &found[place].cofactors)?;
                own.iter().try_for_each(|f| reducer.hold(f, 0))?;
                cofactors.push(typed(own));
            }
            Ok(CofactorBasis { basis: GroebnerBasis::from_run(basis, &run), cofactors })
        })
    }
}
