//! The Hilbert-driven change of order (Traverso, 1996).

use num_traits::ToPrimitive;

use super::buchberger::strategy::GradedStrategy;
use super::buchberger::{Completion, Source, buchberger};
use super::by_degree::{complete_degree, next_degree};
use super::by_f4;
use super::hilbert::{HilbertSeries, Numerator, numerator};
use super::homogenise::via_homogenisation;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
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

/// The reduced basis of homogeneous generators, from a series that the user says is theirs.
///
/// A wrong series can be met by leads that are too few, so F4 confirms that the result is a basis of the generators.
pub fn from_series<D: Domain, M: Monomials>(
    series: &HilbertSeries,
    ring: &PolyRing<D, M>,
    generators: &[&Sparse<D>],
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    if !generators.iter().all(|f| f.is_homogeneous()) {
        return Err(Error::InvalidInput("a Hilbert series can drive only homogeneous generators".into()));
    }
    let basis = drive(&series.numerator_in(ring.arity()).ok_or_else(wrong_series)?, ring, generators, run)?;
    let confirmed = run.uncounted(|| by_f4(ring, &[&Vec::from_iter(&basis), generators].concat(), run))?;
    if confirmed == basis { Ok(basis) } else { Err(wrong_series()) }
}

fn wrong_series() -> Error {
    Error::InvalidInput("the Hilbert series that was given is not that of the ideal".into())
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
    if surplus.terms().is_empty() { completion.finish() } else { Err(wrong_series()) }
}
