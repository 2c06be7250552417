//! The race among the ways to a basis.

use super::conversion::through_grevlex;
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
        race(&Vec::from_iter(entrants(ring, input, eliminated).into_iter().map(method)), run)?;
    guide.join(winner, branch);
    run.counts().route = Some(winner.name());
    Ok(basis)
}

/// The ways that are worth trying, each with its handicap.
///
/// On random sparse systems the way through grevlex wins most often, and Buchberger's algorithm least. With these
/// handicaps the race takes about twice the work of the first if that wins, and four times that of F4 if that does.
fn entrants<D: Domain>(ring: &Ring<'_, D>, input: &[&Sparse<D>], eliminated: usize) -> Vec<(Way, u64)> {
    if ring.monomials.grading().is_some() {
        return vec![(Way::F4, 1)];
    }
    // Every way takes out a linear definition by itself.
    if input.iter().any(|f| defined(f, eliminated).is_some() && f.total_degree() > Some(1)) {
        return vec![(Way::Conversion, 1), (Way::F4, 2), (Way::Buchberger, 3), (Way::Substitution, 3)];
    }
    // So many equations usually leave finitely many solutions, where a change of order is quick. The other ways then
    // win only on input that is nearly a basis, and do so early.
    let scale = if input.len() >= ring.arity() { 8 } else { 1 };
    vec![(Way::Conversion, 1), (Way::F4, 2 * scale), (Way::Buchberger, 3 * scale)]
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
            for way in [Way::Conversion, Way::F4, Way::Buchberger, Way::Substitution] {
                let ways = [way; 4];
                let found = parts::basis(ring, input, eliminated, &mut Guide::following(&ways, None), run);
                assert_eq!(found.as_ref(), Ok(&expected), "{} on {input:?}", way.name());
            }
        }
    }
}
