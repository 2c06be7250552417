//! The race among the ways to a basis.

use super::conversion::{homogenised, through_grevlex};
use super::definitions::{by_substitution, defined};
use super::guide::Guide;
use super::way::Way;
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Method, Run, race};
use crate::groebner::buchberger::buchberger;
use crate::groebner::engine::Setting;
use crate::multivariate::sparse::{Ring, Sparse};

impl Way {
    fn basis<D: Domain>(
        self,
        ring: &Ring<'_, D>,
        input: &[&Sparse<D>],
        eliminated: usize,
        guide: &mut Guide<'_>,
        run: &Run,
    ) -> Result<Vec<Sparse<D>>> {
        match self {
            Way::Conversion if ring.monomials.grading().is_none() => {
                through_grevlex(ring, input, eliminated, guide, run)
            }
            Way::Conversion | Way::F4 => {
                guide.f4(&ring.domain, Setting { eliminated, ..Setting::of(ring.monomials) }, input, run)
            }
            Way::Homogenised => {
                homogenised(ring, input.iter().map(|&f| f.clone()).collect(), None, eliminated, guide, run)
            }
            Way::Buchberger => {
                Ok(buchberger(ring, input, run)?.into_iter().filter(|g| g.is_free_of_first(eliminated)).collect())
            }
            Way::Substitution => by_substitution(ring, input, eliminated, run, |ring, rest, eliminated| {
                Way::Conversion.basis(ring, rest, eliminated, guide, run)
            }),
        }
    }
}

/// The elements of the reduced basis that are free of the first `eliminated` variables, by the way that is done first.
pub fn basis<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    eliminated: usize,
    guide: &mut Guide<'_>,
    run: &Run,
) -> Result<Vec<Sparse<D>>> {
    if let Some(way) = guide.next_way() {
        return way.basis(ring, input, eliminated, guide, run);
    }
    let parent = &*guide;
    let method = |(way, handicap): (Way, u64)| {
        Method::new(handicap, move |run| {
            let mut branch = parent.branch();
            Ok((way.basis(ring, input, eliminated, &mut branch, run)?, way, branch))
        })
    };
    let (basis, winner, branch) =
        race(&Vec::from_iter(entrants(ring, input, eliminated, parent).into_iter().map(method)), run)?;
    guide.join(winner, branch);
    run.counts().route = Some(winner.name());
    Ok(basis)
}

/// The ways that are worth trying, each with its handicap.
///
/// The handicaps come from timing each way alone on random sparse systems.
fn entrants<D: Domain>(
    ring: &Ring<'_, D>,
    input: &[&Sparse<D>],
    eliminated: usize,
    guide: &Guide<'_>,
) -> Vec<(Way, u64)> {
    use Way::*;
    if ring.monomials.grading().is_some() {
        return vec![(F4, 1)];
    }
    // Every way takes out a linear definition by itself.
    let has_definition = input.iter().any(|f| defined(f, eliminated).is_some() && f.total_degree() > Some(1));
    // Buchberger's algorithm leaves no trace, so each further prime costs it as much as the first.
    let untraced = if guide.learnt.is_some() { 2 } else { 1 };
    match (input.len() >= ring.arity(), has_definition) {
        // So many equations usually leave finitely many solutions, where a change of order is quick. The other ways
        // then win only on input that is nearly a basis, and do so early.
        (true, false) => vec![(Conversion, 1), (F4, 12), (Homogenised, 24), (Buchberger, 48 * untraced)],
        (true, true) => {
            vec![(Conversion, 3), (Substitution, 4), (F4, 4), (Homogenised, 16), (Buchberger, 32 * untraced)]
        }
        // Here each of the first three often wins by far.
        (false, false) => vec![(Conversion, 3), (F4, 3), (Homogenised, 4), (Buchberger, 24 * untraced)],
        (false, true) => {
            vec![(Conversion, 8), (F4, 4), (Homogenised, 4), (Substitution, 5), (Buchberger, 24 * untraced)]
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Modulus;
    use crate::arithmetic::structure::PrimeField;
    use crate::control::random::{Seed, below};
    use crate::groebner::borrowed;
    use crate::groebner::route::parts;
    use crate::multivariate::monomial::TermOrder;
    use crate::multivariate::sparse::PolyRing;

    #[test]
    fn every_way_keeps_what_buchberger_does() {
        let (mut random, run) = (Seed::default().stream(0), &Run::unlimited());
        let mut draw = |bound: usize| below(&mut random, bound as u64) as usize;
        for _ in 0..300 {
            let (eliminated, is_lex) = (draw(4), draw(2) == 0);
            let block = || TermOrder::grevlex(eliminated).then(&TermOrder::grevlex(4 - eliminated));
            let order = if is_lex || eliminated == 0 { TermOrder::lex(4) } else { block() };
            let ring = &PolyRing { domain: PrimeField(Modulus::new(32003)), monomials: &order };
            let mut input = Vec::new();
            for _ in 0..=draw(4) {
                let mut f = if draw(2) == 0 { ring.variable(draw(4)) } else { ring.zero() };
                for _ in 0..=draw(2) {
                    let monomial = f.push_blank(1 + draw(100) as u64);
                    (0..draw(4)).for_each(|_| monomial[draw(4)] += 1);
                }
                input.push(ring.canonical(f));
            }
            let input = &borrowed(&input);
            let expected = Way::Buchberger.basis(ring, input, eliminated, &mut Guide::default(), run).unwrap();
            for way in [Way::Conversion, Way::F4, Way::Homogenised, Way::Buchberger, Way::Substitution] {
                let ways = [way; 4];
                let found = parts::basis(ring, input, eliminated, &mut Guide::following(&ways, None), run);
                assert_eq!(found.as_ref(), Ok(&expected), "{} on {input:?}", way.name());
            }
        }
    }
}
