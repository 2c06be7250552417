//! All complex solutions of a system over Q, through the roots of one polynomial.

use std::hash::{DefaultHasher, Hash, Hasher};

use num_traits::{One, Zero};

use super::proof::proves;
use crate::control::{Certainty, Run};
use crate::dense;
use crate::error::Result;
use crate::groebner::{parametrisation, reduced_basis};
use crate::monomial::TermOrder;
use crate::number::{Q, Z};
use crate::polynomial::Unipol;
use crate::sparse::{PolyRing, Terms};
use crate::structure::Static;
use crate::univariate::primitive;

pub(super) type Ring<'a> = PolyRing<Static<Q>, &'a TermOrder>;

/// A rational univariate representation: an exact description of every complex solution of a system over Q.
///
/// The solutions are the points `(n_1(t) / d(t), n_2(t) / d(t), ...)`, one for each root `t` of
/// [`polynomial`](Self::polynomial). The real solutions are those of the real roots.
#[derive(Clone, Debug)]
pub struct UnivariateRepresentation {
    pub(super) form: Vec<Z>,
    pub(super) polynomial: Unipol<Z>,
    pub(super) denominator: Unipol<Z>,
    pub(super) numerators: Vec<Unipol<Z>>,
}

impl UnivariateRepresentation {
    /// The coefficient of each variable in the linear form whose value at a solution is its root.
    pub fn linear_form(&self) -> &[Z] {
        &self.form
    }

    /// A polynomial with simple roots. Its degree is the number of distinct complex solutions.
    pub fn polynomial(&self) -> &Unipol<Z> {
        &self.polynomial
    }

    /// The denominator of every coordinate. It vanishes at no root.
    pub fn denominator(&self) -> &Unipol<Z> {
        &self.denominator
    }

    /// The numerator of each variable.
    pub fn numerators(&self) -> &[Unipol<Z>] {
        &self.numerators
    }

    pub(super) fn find(arity: usize, generators: &[&Terms<Q>], run: &mut Run<'_>) -> Result<Self> {
        let ring = &PolyRing { domain: Static::NEW, monomials: &TermOrder::grevlex(arity) };
        let generators: Vec<_> = generators.iter().map(|&f| ring.canonical(f.clone())).collect();
        let generators: Vec<_> = generators.iter().collect();
        let basis = reduced_basis(ring, &generators, run)?;
        let basis: Vec<_> = basis.iter().collect();
        if basis.first().is_some_and(|g| g.is_constant()) {
            let (form, numerators) = (vec![Z::zero(); arity], vec![Unipol::zero(); arity]);
            return Ok(Self { form, polynomial: Unipol::one(), denominator: Unipol::one(), numerators });
        }
        let (before, mut attempt) = (run.certainty, 0);
        loop {
            let form = linear_form(arity, attempt);
            let polynomials = parametrisation(ring, &basis, &as_polynomial(ring, &form), run)?;
            let Some(candidate) = Self::over_integers(form, polynomials) else {
                attempt += 1;
                continue;
            };
            if !run.options.prove {
                run.certainty = Certainty::Probable;
                return Ok(candidate);
            }
            if proves(&candidate, ring, &generators, &basis, run.options)? {
                run.certainty = before;
                return Ok(candidate);
            }
            run.statistics.rejected_candidates += 1;
        }
    }

    fn over_integers(form: Vec<Z>, polynomials: Vec<Vec<Q>>) -> Option<Self> {
        let degree = polynomials.first()?.len() - 1;
        let (_, integers) = Q::clear_denominators(polynomials.iter().flatten());
        let (f, numerators) = integers.split_at(degree + 1);
        Some(Self {
            form,
            polynomial: Unipol::from_coefficients(primitive(f.to_vec())),
            denominator: Unipol::from_coefficients(dense::derivative(&Static::<Z>::NEW, f)),
            numerators: numerators.chunks(degree).map(|g| Unipol::from_coefficients(g.iter().cloned())).collect(),
        })
    }
}

/// The last variable, whose matrix a grevlex basis nearly holds already; then scattered weights from a growing range, as
/// small ones keep the coefficients short. From about the square of the number of solutions, most forms separate them.
fn linear_form(arity: usize, attempt: u32) -> Vec<Z> {
    let range = (arity as u64 + 1).saturating_mul(2u64.saturating_pow(attempt));
    let weight = |variable: usize| {
        let mut hasher = DefaultHasher::new();
        (attempt, variable).hash(&mut hasher);
        if attempt == 0 {
            Z::from(u8::from(variable == arity - 1))
        } else {
            Z::from(hasher.finish() % range) - Z::from(range / 2)
        }
    };
    (0..arity).map(weight).collect()
}

pub(super) fn as_polynomial(ring: &Ring<'_>, form: &[Z]) -> Terms<Q> {
    let mut terms = ring.zero();
    form.iter().enumerate().for_each(|(variable, weight)| terms.push_blank(weight.clone().into())[variable] = 1);
    ring.canonical(terms)
}
