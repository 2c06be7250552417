//! The leads of Schreyer's resolution, which need no coefficients.

use std::cmp::Ordering;
use std::iter::zip;

use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::engine::symbolic::Packing;
use crate::multivariate::monomial::{Monomial, TermOrder, exponents};

/// A monomial times a generator of the level before.
#[derive(Clone)]
pub struct Lead {
    pub parent: u32,
    pub monomial: Monomial,
}

impl Lead {
    /// Within a degree the greatest in grevlex comes first. That makes the frame of a stable ideal minimal.
    pub fn compare(&self, other: &Self) -> Ordering {
        let key = |lead: &Self| (lead.parent, lead.monomial.degree());
        key(self).cmp(&key(other)).then_with(|| self.monomial.0.iter().rev().cmp(other.monomial.0.iter().rev()))
    }
}

pub struct Level {
    /// Sorted. The first level has none.
    pub leads: Vec<Lead>,
    pub degrees: Vec<i64>,
}

pub struct Frame {
    pub levels: Vec<Level>,
    pub arity: usize,
    /// It holds every monomial of the resolution.
    pub packing: Packing,
}

impl Frame {
    /// No minimal resolution is longer than the number of variables, so one further level is all that can matter.
    pub fn new(arity: usize, degrees: &[i64], mut leads: Vec<Lead>, run: &Run) -> Result<Self> {
        let mut levels = vec![Level { leads: Vec::new(), degrees: degrees.to_vec() }];
        let (least, mut span) = (degrees.iter().copied().min().unwrap_or(0), 1);
        while !leads.is_empty() {
            let before = &levels[levels.len() - 1].degrees;
            let degree = |lead: &Lead| before[lead.parent as usize].checked_add_unsigned(lead.monomial.degree());
            let degrees = leads.iter().map(degree).collect::<Option<Vec<_>>>().ok_or(Error::ExponentOverflow)?;
            span = degrees.iter().map(|degree| degree.abs_diff(least)).fold(span, u64::max);
            let next = if levels.len() > arity { Vec::new() } else { leads_of_syzygies(&leads, run)? };
            levels.push(Level { leads: std::mem::replace(&mut leads, next), degrees });
        }
        let bits = u32::try_from(span).map_err(|_| Error::ExponentOverflow)?.ilog2() + 2;
        Ok(Self { levels, arity, packing: Packing::new(&TermOrder::lex(arity), bits)? })
    }

    /// The length of a key.
    pub fn words(&self) -> usize {
        self.packing.words() + 1
    }

    pub fn pack(&self, monomial: &[u32], component: u32, keys: &mut Vec<u64>) {
        assert!(self.packing.pack(monomial, keys), "no exponent passes the span of the degrees");
        keys.push(component.into());
    }

    pub fn bytes(&self) -> usize {
        self.levels.iter().map(|level| level.leads.len() * (size_of::<(Lead, i64)>() + 4 * self.arity)).sum()
    }
}

impl Level {
    /// The places of the generators, in groups of one degree, the least first.
    pub fn by_degree(&self) -> Vec<Vec<usize>> {
        let mut places = Vec::from_iter(0..self.degrees.len());
        places.sort_by_key(|&place| self.degrees[place]);
        places.chunk_by(|&a, &b| self.degrees[a] == self.degrees[b]).map(<[_]>::to_vec).collect()
    }
}

/// For each lead, the minimal generators of the quotient of the earlier ones in its component by it.
fn leads_of_syzygies(leads: &[Lead], run: &Run) -> Result<Vec<Lead>> {
    let (mut next, mut parent) = (Vec::<Lead>::new(), 0u32);
    for siblings in leads.chunk_by(|a, b| a.parent == b.parent) {
        for (place, own) in siblings.iter().enumerate() {
            run.check()?;
            run.check_room(|| next.len() * (size_of::<Lead>() + 4 * own.monomial.0.len()))?;
            let excess =
                |other: &Lead| zip(&other.monomial.0, &own.monomial.0).map(|(a, b)| a.saturating_sub(*b)).collect();
            let mut candidates =
                Vec::from_iter(siblings[..place].iter().map(|other| Lead { parent, monomial: excess(other) }));
            candidates.sort_by_cached_key(|lead| lead.monomial.degree());
            let first = next.len();
            for candidate in candidates {
                if !next[first..].iter().any(|kept| exponents::divides(&kept.monomial.0, &candidate.monomial.0)) {
                    next.push(candidate);
                }
            }
            next[first..].sort_by(Lead::compare);
            parent = parent.checked_add(1).ok_or(Error::TooLarge { limit: "2^32 generators of a free module" })?;
        }
    }
    Ok(next)
}
