//! The ways to a basis in an order that does not compare degrees first, and the race among them.

use super::Guide;
use super::conversion::through_grevlex;
use super::definitions::{by_substitution, defined};
use crate::arithmetic::structure::Domain;
use crate::control::error::Result;
use crate::control::{Method, Run, race};
use crate::groebner::buchberger::buchberger;
use crate::groebner::engine::Setting;
use crate::multivariate::sparse::{Ring, Sparse};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Conversion,
    F4,
    Buchberger,
    SubstitutionAndConversion,
    SubstitutionAndF4,
    SubstitutionAndBuchberger,
}

impl Way {
    pub fn name(self) -> &'static str {
        match self {
            Way::Conversion => "grevlex, then a change of order",
            Way::F4 => "F4",
            Way::Buchberger => "Buchberger",
            Way::SubstitutionAndConversion => "substitution, then grevlex and a change of order",
            Way::SubstitutionAndF4 => "substitution, then F4",
            Way::SubstitutionAndBuchberger => "substitution, then Buchberger",
        }
    }

    fn basis<D: Domain>(
        self,
        ring: &Ring<'_, D>,
        input: &[&Sparse<D>],
        eliminated: usize,
        guide: &mut Guide<'_>,
        run: &Run,
    ) -> Result<Vec<Sparse<D>>> {
        let then = match self {
            Way::Conversion if ring.monomials.grading().is_none() => {
                return through_grevlex(ring, input, eliminated, guide, run);
            }
            Way::Conversion | Way::F4 => {
                return guide.f4(&ring.domain, Setting { eliminated, ..Setting::of(ring.monomials) }, input, run);
            }
            Way::Buchberger => {
                return Ok(buchberger(ring, input, run)?
                    .into_iter()
                    .filter(|g| g.is_free_of_first(eliminated))
                    .collect());
            }
            Way::SubstitutionAndConversion => Way::Conversion,
            Way::SubstitutionAndF4 => Way::F4,
            Way::SubstitutionAndBuchberger => Way::Buchberger,
        };
        by_substitution(ring, input, eliminated, run, |ring, rest, eliminated| {
            then.basis(ring, rest, eliminated, guide, run)
        })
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
fn entrants<D: Domain>(ring: &Ring<'_, D>, input: &[&Sparse<D>], eliminated: usize) -> Vec<(Way, u64)> {
    if let Ok(text) = std::env::var("WAYS") {
        let all = [
            Way::Conversion,
            Way::F4,
            Way::Buchberger,
            Way::SubstitutionAndConversion,
            Way::SubstitutionAndF4,
            Way::SubstitutionAndBuchberger,
        ];
        return text
            .split(',')
            .map(|own| (all[own[..1].parse::<usize>().unwrap()], own[1..].parse().unwrap_or(1)))
            .collect();
    }
    if ring.monomials.grading().is_some() {
        return vec![(Way::F4, 1)];
    }
    if input.iter().any(|f| defined(f, eliminated).is_some()) {
        return vec![
            (Way::Conversion, 1),
            (Way::SubstitutionAndConversion, 1),
            (Way::SubstitutionAndF4, 2),
            (Way::Buchberger, 2),
        ];
    }
    vec![(Way::Conversion, 1), (Way::F4, 2), (Way::Buchberger, 2)]
}
