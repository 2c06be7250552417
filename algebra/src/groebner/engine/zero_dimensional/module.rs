//! The quotient as a module over the polynomials in one of its elements t, when the powers of t do not span it.
//!
//! The sequences of a few linear forms take each element to a vector of numerators modulo one polynomial. The relations
//! among the vectors of monomials are a Hermite form, which is a lex basis with t last. They are true relations if their
//! orders add up to the dimension, since the forms then tell all elements apart.

use std::collections::BTreeMap;

use super::multiplication::Multiplication;
use super::operator::Operator;
use super::sequences::divided;
use crate::arithmetic::kernel::{LANES, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::PrimeField;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::groebner::hilbert::stepped;
use crate::linear::wiedemann::Forms;
use crate::multivariate::monomial::{Monomial, Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::univariate::dense::{self, word};
use crate::univariate::euclid::annihilator;
use crate::univariate::hermite::{Hermite, Relation};

/// Below this dimension, dense linear algebra is quicker.
pub const LEAST_DIMENSION: usize = 400;

/// Monomials by increasing lex order, up to the first ones whose order is 1.
pub type Relations = Vec<(Monomial, Relation<u64>)>;

pub struct Module<'m, 'a, K: WordPrime> {
    multiplication: &'m mut Multiplication<'a, K>,
    forms: Forms<'a, K>,
    width: usize,
    field: PrimeField,
    /// The minimal polynomial of t.
    pub annihilator: Vec<u64>,
}

impl<'m, 'a, K: WordPrime> Module<'m, 'a, K> {
    /// The module of a product with t, and the relations among the monomials in the first `variables` variables, which
    /// generate it. None if it has more invariant factors than a batch has forms.
    pub fn new(
        multiplication: &'m mut Multiplication<'a, K>,
        operator: &Operator<'_, K>,
        variables: usize,
        seed: Seed,
    ) -> Result<Option<(Self, Relations)>> {
        let Multiplication { arithmetic: kernel, run, quotient, .. } = *multiplication;
        let Some(forms) = Forms::new(kernel, &operator.rows, seed, run)? else { return Ok(None) };
        let field = PrimeField(Modulus::new(kernel.prime()));
        let mut module = Self { multiplication, forms, width: 0, field, annihilator: vec![1] };
        module.widen(1)?;
        loop {
            let least_width = quotient.dimension.checked_div(module.annihilator.len() - 1).unwrap_or(LANES);
            if module.width >= least_width
                && let Some(relations) = module.relations(&Vec::from_iter(0..variables))?
                && relations.iter().map(|(_, own)| own.order.len() - 1).sum::<usize>() == quotient.dimension
            {
                return Ok(Some((module, relations)));
            } else if module.width == LANES {
                return Ok(None);
            }
            module.widen(least_width.clamp(2 * module.width, 4 * module.width).min(LANES))?;
        }
    }

    fn widen(&mut self, width: usize) -> Result<()> {
        let Multiplication { arithmetic: kernel, run, quotient, .. } = *self.multiplication;
        self.forms.widen(width)?;
        for sequence in self.forms.sequences(&[kernel.one()], 2 * quotient.dimension)?.into_iter().skip(self.width) {
            let [_, rest] = divided(&self.field, &word::residues(kernel, sequence), &self.annihilator);
            self.annihilator = dense::mul(&self.field, &self.annihilator, &annihilator(&self.field, &rest, run)?);
        }
        self.width = width;
        Ok(())
    }

    /// The relations among the monomials in these variables. None if the annihilator turns out to lack a factor.
    pub fn relations(&mut self, variables: &[usize]) -> Result<Option<Relations>> {
        let Multiplication { arithmetic: kernel, run, quotient, .. } = *self.multiplication;
        let mut hermite = Hermite::new(&self.field, &self.annihilator, self.width, run)?;
        let (mut relations, mut normal_forms) = (Relations::new(), Vec::<Vec<K::Scalar>>::new());
        // Each has the place of a normal form, and the variable by which it is a multiple of that.
        let mut candidates = BTreeMap::from([(vec![0; quotient.products.len()], None)]);
        while let Some((exponents, origin)) = candidates.pop_first() {
            let monomial = Monomial::new(&exponents);
            if relations.iter().any(|(earlier, own)| own.order.len() == 1 && earlier.divides(&monomial)) {
                continue;
            }
            let normal_form = match origin {
                Some((place, variable)) => self.multiplication.times(variable, &normal_forms[place as usize])?,
                None => vec![kernel.one()],
            };
            let Some(vector) = self.numerators(&normal_form)? else { return Ok(None) };
            let relation = hermite.push(vector)?;
            if relation.order.len() > 1 {
                for &variable in variables {
                    let multiple = stepped(&monomial, variable, 1).exponents().to_vec();
                    candidates.insert(multiple, Some((normal_forms.len() as u32, variable)));
                }
                normal_forms.push(normal_form);
            }
            relations.push((monomial, relation));
        }
        Ok(Some(relations))
    }

    /// None unless the annihilator is that of every sequence. It is once it holds for as many terms as the dimension.
    fn numerators(&self, element: &[K::Scalar]) -> Result<Option<Vec<Vec<u64>>>> {
        let Multiplication { arithmetic: kernel, quotient, .. } = *self.multiplication;
        let sequences = self.forms.sequences(element, quotient.dimension + self.annihilator.len() - 1)?;
        let numerator = |sequence| {
            let [numerator, rest] = divided(&self.field, &word::residues(kernel, sequence), &self.annihilator);
            rest.iter().all(|&term| term == 0).then_some(numerator)
        };
        Ok(sequences.into_iter().map(numerator).collect())
    }
}

/// The reduced lex basis, whose last variable is standard. None as for [`Module::new`].
pub fn lex_basis<K: WordPrime>(
    mut multiplication: Multiplication<'_, K>,
    seed: Seed,
) -> Result<Option<Vec<Terms<u64>>>> {
    let (order, run) = (TermOrder::lex(multiplication.quotient.products.len()), multiplication.run);
    let last = (&order).arity() - 1;
    let operator = Operator::of_variable(last, &mut multiplication)?;
    let _held = run.reserve(|| operator.bytes())?;
    let Some((module, relations)) = Module::new(&mut multiplication, &operator, last, seed)? else { return Ok(None) };
    let ring = PolyRing { domain: module.field, monomials: &order };
    let standard = Vec::from_iter(relations.iter().filter(|own| own.1.order.len() > 1).map(|own| &own.0));
    let is_minimal = |(monomial, own): &&(Monomial, Relation<u64>)| {
        let divisors = relations.iter().filter(|other| other.0 != *monomial && other.0.divides(monomial));
        divisors.into_iter().all(|other| other.1.order.len() > own.order.len())
    };
    let element = |(lead, Relation { order, tail }): &(Monomial, Relation<u64>)| {
        let mut terms = ring.zero();
        for (monomial, coefficients) in standard.iter().copied().zip(tail).chain([(lead, order)]) {
            for (exponent, &coefficient) in (0..).zip(coefficients).filter(|term| *term.1 != 0) {
                terms.push(stepped(monomial, last, exponent).exponents(), coefficient);
            }
        }
        terms
    };
    Ok(Some(relations.iter().filter(is_minimal).map(element).collect()))
}
