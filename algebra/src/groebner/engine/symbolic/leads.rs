//! The leading monomials, indexed for questions of divisibility.
//!
//! For each variable and each exponent that occurs, a bit set holds the elements whose lead reaches that exponent. The
//! divisors or multiples of a monomial are then a few operations on whole words, 64 elements at a time.

use std::collections::BTreeMap;
use std::iter::zip;

use smallvec::{SmallVec, smallvec};

use super::Element;

/// A set of elements.
#[derive(Clone, Default)]
pub struct ElementSet(SmallVec<[u64; 2]>);

impl ElementSet {
    pub fn insert(&mut self, element: Element) {
        self.0[element.index() / 64] |= 1 << (element.0 % 64);
    }

    pub fn contains(&self, element: Element) -> bool {
        self.0[element.index() / 64] >> (element.0 % 64) & 1 == 1
    }

    #[inline]
    pub fn copy_from(&mut self, other: &Self) {
        match (&mut self.0[..], &other.0[..]) {
            ([word], [other]) => *word = *other,
            _ => self.0.clone_from(&other.0),
        }
    }

    /// The first member from this place on.
    #[inline]
    pub fn first_from(&self, place: usize) -> Option<Element> {
        let mut word = place / 64;
        let mut bits = self.0.get(word)? & u64::MAX << (place % 64);
        while bits == 0 {
            word += 1;
            bits = *self.0.get(word)?;
        }
        Some(Element(64 * word as u32 + bits.trailing_zeros()))
    }

    pub fn iter_from(&self, place: usize) -> impl Iterator<Item = Element> {
        std::iter::successors(self.first_from(place), |element| self.first_from(element.index() + 1))
    }
}

/// The elements whose lead has at least this exponent in some variable.
struct Level {
    exponent: u32,
    members: ElementSet,
}

pub struct Leads {
    arity: usize,
    len: usize,
    exponents: Vec<u32>,
    /// For each variable, by increasing exponent. They know only the elements that were admitted.
    levels: Vec<Vec<Level>>,
    /// Every element that has been in the basis.
    admitted: ElementSet,
    /// Those that still are; no lead among them divides another.
    pub minimal: ElementSet,
    /// For an element whose tail was reduced, the result.
    successors: BTreeMap<Element, Element>,
}

impl Leads {
    pub fn new(arity: usize) -> Self {
        let levels = (0..arity).map(|_| Vec::new()).collect();
        Self {
            arity,
            len: 0,
            exponents: Vec::with_capacity(16 * arity),
            levels,
            admitted: ElementSet::default(),
            minimal: ElementSet::default(),
            successors: BTreeMap::new(),
        }
    }

    /// Notes the lead of the next element.
    pub fn push(&mut self, exponents: impl Iterator<Item = u32>) -> Element {
        if self.len.is_multiple_of(64) {
            let sets = self.levels.iter_mut().flatten().map(|level| &mut level.members);
            sets.chain([&mut self.admitted, &mut self.minimal]).for_each(|set| set.0.push(0));
        }
        self.exponents.extend(exponents);
        self.len += 1;
        Element(self.len as u32 - 1)
    }

    #[inline]
    pub fn of(&self, element: Element) -> &[u32] {
        &self.exponents[element.index() * self.arity..][..self.arity]
    }

    /// Puts an element into the basis, and drops those whose leads are multiples of its own.
    pub fn admit(&mut self, element: Element) {
        let mut minimal = std::mem::take(&mut self.minimal);
        self.remove_multiples(self.of(element).iter().copied().enumerate().filter(|power| power.1 > 0), &mut minimal);
        self.minimal = minimal;
        self.minimal.insert(element);
        self.admitted.insert(element);
        let lead = &self.exponents[element.index() * self.arity..][..self.arity];
        for (levels, &exponent) in zip(&mut self.levels, lead).filter(|pair| *pair.1 > 0) {
            let place = levels.partition_point(|level| level.exponent < exponent);
            if levels.get(place).is_none_or(|level| level.exponent > exponent) {
                let members = levels.get(place).map(|level| level.members.clone());
                let members = members.unwrap_or_else(|| ElementSet(smallvec![0; self.admitted.0.len()]));
                levels.insert(place, Level { exponent, members });
            }
            levels[..=place].iter_mut().for_each(|level| level.members.insert(element));
        }
    }

    /// Admits an element in place of one with the same lead. Only such elements may follow it.
    pub fn replace(&mut self, old: Element, new: Element) {
        self.admit(new);
        self.successors.insert(old, new);
    }

    /// Every element that has been in the basis, the oldest first. One that was replaced gives its place to its successor.
    pub fn by_age(&self) -> impl Iterator<Item = Element> {
        let first_successor = self.successors.values().min();
        let older =
            self.admitted.iter_from(0).take_while(move |element| first_successor.is_none_or(|first| element < first));
        older.map(|element| *self.successors.get(&element).unwrap_or(&element))
    }

    /// The positive exponents that a variable has in admitted leads, increasing.
    pub fn exponents_of(&self, variable: usize) -> impl Iterator<Item = u32> {
        self.levels[variable].iter().map(|level| level.exponent)
    }

    /// The least level of a variable above this exponent.
    #[inline]
    fn level_above(&self, variable: usize, exponent: u32) -> Option<&ElementSet> {
        let levels = &self.levels[variable];
        // Exponents usually occur without gaps, and then the place is known.
        match levels.get(exponent as usize) {
            Some(level) if level.exponent == exponent + 1 => Some(&level.members),
            _ if levels.last()?.exponent <= exponent => None,
            _ => Some(&levels[levels.partition_point(|level| level.exponent <= exponent)].members),
        }
    }

    /// Keeps in a set of admitted elements only those whose leads divide the monomial.
    #[inline]
    pub fn retain_divisors(&self, monomial: impl Iterator<Item = u32>, set: &mut ElementSet) {
        for (variable, exponent) in monomial.enumerate() {
            if let Some(above) = self.level_above(variable, exponent) {
                zip(&mut set.0[..], &above.0[..]).for_each(|(word, above)| *word &= !above);
            }
        }
    }

    /// The admitted elements after this one whose leads divide the monomial. They are sought only as far as they are taken.
    pub fn divisors_after(
        &self,
        element: Element,
        monomial: impl Iterator<Item = u32>,
    ) -> impl Iterator<Item = Element> {
        let levels = monomial.enumerate().filter_map(|(variable, exponent)| self.level_above(variable, exponent));
        let levels: SmallVec<[&[u64]; 32]> = levels.map(|level| &level.0[..]).collect();
        let first = element.index() + 1;
        self.admitted.0.iter().enumerate().skip(first / 64).flat_map(move |(place, word)| {
            let wanted = if place == first / 64 { word & u64::MAX << (first % 64) } else { *word };
            let divisors = levels.iter().fold(wanted, |all, level| all & !level[place]);
            let rests = std::iter::successors(Some(divisors), |bits| Some(bits & bits.wrapping_sub(1)));
            rests.take_while(|&bits| bits != 0).map(move |bits| Element(64 * place as u32 + bits.trailing_zeros()))
        })
    }

    /// Drops from a set of admitted elements those whose leads are multiples of these powers of variables.
    pub fn remove_multiples(&self, powers: impl Iterator<Item = (usize, u32)>, set: &mut ElementSet) {
        if let [word] = &mut set.0[..] {
            let mut levels = powers.map(|(variable, exponent)| self.level_above(variable, exponent - 1));
            return *word &= !levels.try_fold(u64::MAX, |all, level| Some(all & level?.0[0])).unwrap_or(0);
        }
        let mut levels: SmallVec<[&[u64]; 16]> = SmallVec::new();
        for (variable, exponent) in powers {
            let Some(level) = self.level_above(variable, exponent - 1) else { return };
            levels.push(&level.0);
        }
        for (place, word) in set.0.iter_mut().enumerate().filter(|entry| *entry.1 != 0) {
            *word &= !levels.iter().fold(u64::MAX, |all, level| all & level[place]);
        }
    }
}
