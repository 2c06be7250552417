//! The search for a linear form that separates the solutions, and for its representation.

use std::hash::{DefaultHasher, Hash, Hasher};

use num_traits::{One, Zero};

use super::equations::Basis;
use super::proof::proves;
use super::representation::Representation;
use crate::arithmetic::number::{Q, Z};
use crate::arithmetic::structure::Static;
use crate::control::Run;
use crate::control::error::Result;
use crate::groebner::parametrisation_of_equations;
use crate::groebner::{borrowed, parametrisation};
use crate::multivariate::gather;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::sparse::Ring;
use crate::multivariate::sparse::{PolyRing, Terms};
use crate::univariate::{decompose, dense, gcd, weighted_slope};

/// The representation of equations in one variable, which needs neither a basis nor chance. None if they are all zero,
/// or of a degree that the other methods will refuse.
pub fn from_one_variable(equations: &[&Terms<Q>], run: &Run) -> Result<Option<Representation>> {
    const GREATEST_DEGREE: u64 = 1 << 16;
    if equations.iter().any(|f| f.arity() != 1 || f.total_degree() > Some(GREATEST_DEGREE)) {
        return Ok(None);
    }
    let field = &Static::<Q>::NEW;
    let common = equations.iter().try_fold(Vec::new(), |common, f| gcd(field, &common, &gather(field, f, 0)?, run))?;
    if common.len() <= 1 {
        return Ok((common.len() == 1).then(|| Representation::empty(1)));
    }
    let (fractions, integers) = (|f: &[Q]| Q::clear_denominators(f).1, &Static::<Z>::NEW);
    let parts =
        Vec::from_iter(decompose(field, &common, run)?.into_iter().map(|(part, times)| (fractions(&part), times)));
    let (f, multiplicities) = weighted_slope(integers, &parts);
    // With d for the degree, t f' - d f is t f' at every root, and has a lower degree.
    let mut numerator = dense::mul(integers, &dense::derivative(integers, &f), &[Z::zero(), Z::one()]);
    dense::sub(integers, &mut numerator, &dense::mul(integers, &f, &[(f.len() - 1).into()]));
    let polynomials = [numerator].into_iter().chain((f.len() < common.len()).then_some(multiplicities));
    Ok(Representation::over_integers(vec![Z::one()], [f].into_iter().chain(polynomials).collect()))
}

/// The representation of equations in grevlex, whose basis is not known. It relies on chance.
pub fn from_equations(ring: &Ring<'_, Static<Q>>, equations: &[&Terms<Q>], run: &Run) -> Result<Representation> {
    for attempt in 0.. {
        let form = linear_form(ring.arity(), attempt);
        let Some(polynomials) = parametrisation_of_equations(ring, equations, as_polynomial(ring, &form), run)? else {
            break;
        };
        if let Some(found) = Representation::over_integers(form, polynomials) {
            return Ok(found);
        }
    }
    Ok(Representation::empty(ring.arity()))
}

/// The representation of the ideal with these generators and this basis.
pub fn from_basis(generators: &[&Terms<Q>], basis: &Basis<Static<Q>>, run: &Run) -> Result<Representation> {
    let (ring, elements) = (&basis.ring(), borrowed(&basis.elements));
    let arity = ring.arity();
    if elements.first().is_some_and(|g| g.is_constant()) {
        return Ok(Representation::empty(arity));
    }
    let mut attempt = 0;
    let search = |run: &Run| loop {
        let form = linear_form(arity, attempt);
        let polynomials = parametrisation(ring, &elements, as_polynomial(ring, &form), run)?;
        match Representation::over_integers(form, polynomials) {
            Some(candidate) => return Ok(candidate),
            None => attempt += 1,
        }
    };
    run.certified(search, |candidate, run| proves(candidate, generators, basis, run))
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

fn as_polynomial(ring: &PolyRing<Static<Q>, &TermOrder>, form: &[Z]) -> Terms<Q> {
    let mut terms = ring.zero();
    form.iter().enumerate().for_each(|(variable, weight)| terms.push_blank(weight.clone().into())[variable] = 1);
    ring.canonical(terms)
}
