//! Critical pairs, thinned by the criteria of Gebauer and Möller, and handed out by degree.

use std::collections::BTreeMap;
use std::iter::zip;

use super::Element;
use super::leads::{ElementSet, Leads};
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, TermOrder, exponents};

/// An S-polynomial to reduce; or, when both are one element, that polynomial itself.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub older: Element,
    pub newer: Element,
}

impl Pair {
    pub fn single(element: Element) -> Self {
        Self { older: element, newer: element }
    }

    pub fn is_single(self) -> bool {
        self.older == self.newer
    }

    pub fn lcm(self, leads: &Leads) -> impl Iterator<Item = u32> + Clone {
        zip(leads.of(self.older), leads.of(self.newer)).map(|(&a, &b)| a.max(b))
    }
}

pub struct Pairs {
    /// The weight of each variable in a degree.
    grading: Vec<u64>,
    /// Whether the order ignores that degree. Pairs then go by sugar, as they would if the input were homogenised.
    uses_sugar: bool,
    /// Where a monomial holds its component, in a module.
    component: Option<usize>,
    /// By how much each element's sugar passes the degree of its lead.
    excess: Vec<u128>,
    waiting: BTreeMap<u128, Vec<Pair>>,
    candidates: ElementSet,
    partners: Vec<Element>,
    /// The partners of the last element whose lcms are minimal.
    least_partners: Vec<Element>,
}

impl Pairs {
    pub fn new(order: &TermOrder) -> Self {
        let first = order.grading();
        Self {
            uses_sugar: first.is_none(),
            grading: first.unwrap_or_else(|| vec![1; order.arity()]),
            component: order.component(),
            excess: Vec::with_capacity(24),
            waiting: BTreeMap::new(),
            candidates: ElementSet::default(),
            partners: Vec::new(),
            least_partners: Vec::new(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.waiting.values().map(|pairs| size_of_val(&pairs[..])).sum()
    }

    pub fn degree(&self, monomial: impl Iterator<Item = u32>) -> u128 {
        zip(&self.grading, monomial).map(|(&weight, exponent)| u128::from(weight) * u128::from(exponent)).sum()
    }

    /// Whether the leads of these elements share the degree that the order compares first. No lead then divides a
    /// lesser monomial, so the rows of such an echelon form are reduced by each other.
    pub fn have_one_degree(&self, leads: &Leads, sorted: &[Element]) -> bool {
        let degree = |element: Option<&Element>| element.map(|&element| self.degree(leads.of(element).iter().copied()));
        !self.uses_sugar && degree(sorted.first()) == degree(sorted.last())
    }

    /// Takes note of the next element, which came from work of degree `sugar`.
    pub fn note(&mut self, leads: &Leads, element: Element, sugar: u128) {
        let excess = sugar.saturating_sub(self.degree(leads.of(element).iter().copied()));
        self.excess.push(if self.uses_sugar { excess } else { 0 });
    }

    pub fn push(&mut self, leads: &Leads, pair: Pair) {
        let excess = self.excess[pair.older.index()].max(self.excess[pair.newer.index()]);
        self.waiting.entry(self.degree(pair.lcm(leads)) + excess).or_default().push(pair);
    }

    /// Admits an element to the basis with its pairs. If its lead is not new, it waits to be reduced instead.
    ///
    /// It gives the elements whose leads generate the quotient of the earlier leads by a new one.
    pub fn admit(&mut self, leads: &mut Leads, new: Element) -> Option<&[Element]> {
        self.candidates.copy_from(&leads.minimal);
        leads.retain_divisors(leads.of(new).iter().copied(), &mut self.candidates);
        if self.candidates.first_from(0).is_some() {
            self.push(leads, Pair::single(new));
            return None;
        }
        self.push_pairs_with(leads, new);
        if exponents::degree(leads.of(new)) == 0 {
            self.waiting.clear();
        }
        leads.admit(new);
        Some(&self.least_partners)
    }

    /// Keeps one pair for each lcm that no other divides, unless its leads are coprime.
    fn push_pairs_with(&mut self, leads: &Leads, new: Element) {
        let beyond_new = |old: Element| {
            zip(leads.of(old), leads.of(new))
                .enumerate()
                .filter(|(_, (old, new))| old > new)
                .map(|(v, (&old, _))| (v, old))
        };
        // A pass from the oldest strikes out most; a pass back over the few survivors strikes out the rest.
        self.candidates.copy_from(&leads.minimal);
        if let Some(first) = self.component {
            let bound = |(place, &own): (usize, &u32)| if (first..first + 2).contains(&place) { own } else { u32::MAX };
            leads.retain_divisors(leads.of(new).iter().enumerate().map(bound), &mut self.candidates);
        }
        self.partners.clear();
        while let Some(old) = self.candidates.first_from(self.partners.last().map_or(0, |last| last.index())) {
            leads.remove_multiples(beyond_new(old), &mut self.candidates);
            self.partners.push(old);
        }
        self.partners.iter().for_each(|&old| self.candidates.insert(old));
        self.least_partners.clear();
        while let Some(older) = self.partners.pop() {
            if self.candidates.contains(older) {
                leads.remove_multiples(beyond_new(older), &mut self.candidates);
                self.least_partners.push(older);
                if !exponents::are_coprime(leads.of(older), leads.of(new)) {
                    self.push(leads, Pair { older, newer: new });
                }
            }
        }
    }

    /// The least degree that has pairs, and those pairs.
    pub fn select(&mut self, leads: &Leads, run: &Run) -> Result<Option<(u128, Vec<Pair>)>> {
        while let Some((degree, mut pairs)) = self.waiting.pop_first() {
            let mut kept = 0;
            for place in 0..pairs.len() {
                if place % 1024 == 1023 {
                    run.check()?;
                }
                let pair = pairs[place];
                if pair.is_single() || !Self::is_chained(leads, pair) {
                    pairs[kept] = pair;
                    kept += 1;
                }
            }
            pairs.truncate(kept);
            if kept > 0 {
                return Ok(Some((degree, pairs)));
            }
        }
        Ok(None)
    }

    /// Keeps the `count` pairs with the least lcms, and gives the rest.
    pub fn split(leads: &Leads, order: &TermOrder, pairs: &mut Vec<Pair>, count: usize) -> Vec<Pair> {
        if pairs.len() <= count {
            return Vec::new();
        }
        let lcms: Vec<u32> = pairs.iter().flat_map(|pair| pair.lcm(leads)).collect();
        let mut sorted: Vec<(&[u32], Pair)> = zip(lcms.chunks_exact(order.arity()), pairs.drain(..)).collect();
        // Generators come first, since no criterion will ever spare them.
        sorted.select_nth_unstable_by(count, |a, b| {
            b.1.is_single().cmp(&a.1.is_single()).then_with(|| order.compare(a.0, b.0))
        });
        pairs.extend(sorted.into_iter().map(|entry| entry.1));
        pairs.split_off(count)
    }

    /// Takes back selected pairs for a later round.
    pub fn restore(&mut self, degree: u128, mut pairs: Vec<Pair>) {
        self.waiting.entry(degree).or_default().append(&mut pairs);
    }

    /// Whether a later element splits the pair into two with smaller lcms. Asking only now asks once for each pair.
    fn is_chained(leads: &Leads, pair: Pair) -> bool {
        let (a, b) = (leads.of(pair.older), leads.of(pair.newer));
        leads.divisors_after(pair.newer, pair.lcm(leads)).any(|later| {
            // It divides the lcm, so it lessens that for one lead if it falls short where only the other reaches it.
            let exponents = zip(zip(a, b), leads.of(later));
            exponents.fold(0u8, |all, ((a, b), c)| all | u8::from((a < b) & (c < b)) | u8::from((b < a) & (c < a)) << 1)
                == 3
        })
    }
}
