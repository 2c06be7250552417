//! The Hilbert-driven change of order (Traverso, 1996).

use num_traits::ToPrimitive;

use super::buchberger::strategy::GradedStrategy;
use super::buchberger::{Completion, Source, buchberger};
use super::by_degree::{complete_degree, next_degree};
use super::hilbert::{Numerator, numerator};
use super::homogenise::via_homogenisation;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::division::Reducer;
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Sparse, Terms, list_bytes, reordered};

/// The reduced basis, by way of the grevlex one.
pub fn convert<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let grevlex = TermOrder::grevlex(ring.arity());
    let light = ring.with_monomials(&grevlex);
    let generators = reordered(&light, generators.iter().map(|&f| f.clone()), run)?;
    from_grevlex(ring, buchberger(&light, &Vec::from_iter(&generators), run)?, run)
}

/// The reduced basis, from a basis in grevlex.
pub fn from_grevlex<D: Domain, M: Monomials>(
    ring: &PolyRing<D, M>,
    first: Vec<Sparse<D>>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    // A basis in a graded order homogenises to a basis with the same leading monomials, and so the same numerator.
    let series = numerator(ring.arity(), first.iter().map(Terms::lead), run)?;
    let first = reordered(ring, first, run)?;
    // It is held twice: as it is, and homogenised.
    let _held = run.reserve(|| 2 * list_bytes(&ring.domain, &first))?;
    via_homogenisation(ring, &Vec::from_iter(&first), run, |ring, generators, run| {
        drive(&series, ring, generators, run)
    })
}

/// The basis of a homogeneous ideal whose Hilbert numerator is known.
fn drive<D: Domain, M: Monomials>(
    series: &Numerator,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    let mut completion = Completion::new(Reducer::new(ring, run), &GradedStrategy, generators)?;
    // The least term of this difference of numerators is the first degree that lacks elements, and how many it lacks.
    let mut surplus = Numerator::one().sub_shifted(0, series);
    while let Some(degree) = next_degree(&completion) {
        run.check()?;
        let lacking = surplus.terms().first().filter(|term| term.0 == degree);
        let wanted = lacking.map_or(0, |term| term.1.to_usize().unwrap_or(usize::MAX));
        let left = complete_degree(&mut completion, wanted, run)?;
        let skipped = left.iter().filter(|pair| matches!(pair.source, Source::Elements(_)));
        run.counts().pairs_skipped_by_hilbert += skipped.count() as u64;
        if wanted > 0 {
            let leads = completion.elements.iter().map(|element| element.lead.exponents());
            surplus = numerator(ring.arity(), leads, run)?.sub_shifted(0, series);
        }
    }
    debug_assert!(surplus.terms().is_empty(), "the basis has the series that drove it");
    completion.finish()
}
