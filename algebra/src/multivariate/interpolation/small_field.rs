//! Finds more points for a field that has too few, by extending it.

use std::collections::{HashMap, HashSet, VecDeque};
use std::iter::{successors, zip};

use super::points::Points;
use super::zech::{GREATEST_SIZE, Zech};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate;
use crate::univariate::extension::Extension;

/// A field of more elements has enough points, and its extensions are too large for tables.
const FEW: usize = GREATEST_SIZE.isqrt() as usize;

/// What some elements generate in a field of small characteristic.
pub enum Span<D: Domain> {
    Whole(Subfield<D>),
    /// Elements whose combinations with integer coefficients are many.
    Part(Vec<D::Element>),
}

/// A field of few elements.
pub struct Subfield<D: Domain> {
    characteristic: usize,
    /// Over the prime field.
    pub basis: Vec<D::Element>,
    elements: Vec<D::Element>,
}

impl<D: Domain> Span<D> {
    /// None if the multiples of one are already many.
    pub fn of<'a>(domain: &D, generators: impl Iterator<Item = &'a D::Element>) -> Option<Self>
    where
        D::Element: 'a,
    {
        let characteristic = match domain.native() {
            Native::Prime { modulus, .. } => (modulus <= FEW as u64).then_some(modulus as usize),
            _ => (2..=FEW).find(|&number| domain.is_zero(&domain.integer(&number.into()))),
        }?;
        let mut field = Subfield::<D> { characteristic, basis: Vec::new(), elements: vec![domain.zero()] };
        let mut members = HashSet::from([domain.zero()]);
        let mut waiting: VecDeque<_> = [domain.one()].into_iter().chain(generators.cloned()).collect();
        while let Some(next) = waiting.pop_front() {
            if members.contains(&next) {
                continue;
            }
            field.basis.push(next.clone());
            let count = field.elements.len();
            if count * characteristic > FEW {
                return Some(Span::Part(field.basis));
            }
            for place in 0..count * (characteristic - 1) {
                let mut sum = field.elements[place].clone();
                domain.add(&mut sum, &next);
                members.insert(sum.clone());
                field.elements.push(sum);
            }
            waiting.extend(field.basis.iter().map(|element| domain.mul(element, &next)));
        }
        Some(Span::Whole(field))
    }
}

impl<D: Domain> Subfield<D> {
    /// A proper extension with enough points for this many terms and this degree, and the image there of each non-zero
    /// element. None if this field has enough itself.
    pub fn extension(&self, domain: &D, terms: usize, degree: u64) -> Option<(Zech, HashMap<D::Element, u32>)> {
        // Enough that a point seldom hits a root of any coefficient, and few enough that the tables cost little.
        let wanted = (32 * terms as u64).min(1 << 15).max(terms as u64 / 2).max(16 * degree).max(128);
        let size = self.elements.len() as u64;
        if size >= 16 * degree && size * size > (1 << 16) + 4096 * terms as u64 {
            // The least table would cost more than the work that it serves.
            return None;
        }
        // Past the least extension, the size that is nearest in ratio wins.
        let is_useful = |degree: u32| size.pow(degree - 1) * if degree == 2 { 1 } else { size.isqrt() } < wanted;
        let degree = (2..).take_while(|&degree| size.pow(degree) <= GREATEST_SIZE && is_useful(degree)).last()?;
        let large = Zech::new(self.characteristic as u64, degree * self.basis.len() as u32);

        let powers_of = |base: &D::Element| -> Vec<_> {
            successors(Some(domain.one()), |last| Some(domain.mul(last, base)).filter(|next| !domain.is_one(next)))
                .collect()
        };
        let powers = self.elements[1..].iter().map(powers_of).find(|powers| powers.len() as u64 == size - 1)?;
        // A map that respects products, and the adding of one, respects every sum.
        let (field, index) = (&large, (size.pow(degree) - 1) / (size - 1));
        let candidates = (1..size).map(|step| -> HashMap<_, _> {
            zip(powers.iter().cloned(), (0..).map(|exponent| field.power_of_generator(exponent * step * index)))
                .collect()
        });
        let respects_sums = |images: &HashMap<D::Element, u32>| {
            images.iter().all(|(value, image)| {
                let (mut value, mut image) = (value.clone(), *image);
                domain.add(&mut value, &domain.one());
                field.add(&mut image, &field.one());
                images.get(&value).copied().unwrap_or(field.zero()) == image
            })
        };
        let embedding = candidates.into_iter().find(respects_sums)?;
        Some((large, embedding))
    }
}

/// An extension of a finite field with at least 2^`bits` elements. It is slow, and is for when smaller fields have failed.
pub fn large_extension<'a, D: Domain>(points: &Points<'_, D>, bits: u64, run: &Run) -> Result<Extension<'a, D, ()>> {
    let base = points.domain;
    let size = base.finite().expect("the field is finite").size();
    let degree = bits.div_ceil(size.bits() - 1).max(2);
    loop {
        let modulus = Vec::from_iter((0..degree).map(|_| points.any()).chain([base.one()]));
        if univariate::is_irreducible(base, &modulus, run)? {
            return Ok(Extension { base: base.clone(), modulus: modulus.into(), notation: () });
        }
    }
}
