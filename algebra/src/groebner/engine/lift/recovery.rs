//! Recovers the rational coefficients of a basis from its images, one element after another.
//!
//! The coefficients of an element nearly share their denominator, and an element shares most of it with the one before.
//! So a fraction is reconstructed only for a witness, and the rest are integers.

use std::array::from_fn;

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::image::Image;
use super::lattice::{Lattice, WITNESSES};
use crate::arithmetic::number::fraction::denominator;
use crate::arithmetic::number::{Modulus, Q, Remainders, Z};
use crate::control::error::Result;
use crate::control::{LONG_WORDS, Options};
use crate::groebner::engine::symbolic::Skeleton;

/// A prime costs the lattice more as its numbers grow. With fewer terms for each prime so far, a replay costs less.
const TERMS_PER_PRIME: usize = 8;

/// A tail, as runs of numerators over one denominator each.
pub struct Tail(Vec<(UBig, Vec<IBig>)>);

pub struct Recovery<'a> {
    skeleton: &'a Skeleton,
    /// By how many bits a fraction must be shorter than the modulus to be believed.
    margin: usize,
    pub images: Vec<Image>,
    pub tails: Vec<Tail>,
    /// The denominator of the last element that was recovered.
    hint: UBig,
    /// For the element in hand, and the number of images that it has taken in.
    lattice: (Lattice, usize),
}

impl<'a> Recovery<'a> {
    pub fn new(skeleton: &'a Skeleton, margin: usize) -> Self {
        Self { skeleton, margin, images: Vec::new(), tails: Vec::new(), hint: UBig::ONE, lattice: (Lattice::new(), 0) }
    }

    pub fn push(&mut self, mut image: Image) {
        (0..self.tails.len()).for_each(|element| image.forget(element));
        self.images.push(image);
    }

    pub fn bytes(&self) -> usize {
        self.tails.iter().map(Tail::bytes).chain(self.images.iter().map(Image::bytes)).sum()
    }

    /// Recovers as many more elements as the images allow, and says whether that was all.
    pub fn advance(&mut self, options: &Options) -> Result<bool> {
        let remainders = Remainders::new(&self.images.iter().map(|image| image.prime).collect::<Vec<_>>());
        while self.tails.len() < self.skeleton.outlines.len() {
            let element = self.tails.len();
            let Some(tail) = self.recover(&remainders, element, options)? else { return Ok(false) };
            if self.lattice.1 > 0 {
                self.lattice = (Lattice::new(), 0);
            }
            if let Some((last, _)) = tail.0.last() {
                self.hint = last.clone();
            }
            self.tails.push(tail);
            self.images.iter_mut().for_each(|image| image.forget(element));
        }
        Ok(true)
    }

    fn recover(&mut self, remainders: &Remainders, element: usize, options: &Options) -> Result<Option<Tail>> {
        options.check()?;
        let len = self.skeleton.outlines[element].tail.len();
        if len == 0 {
            return Ok(Some(Tail(Vec::new())));
        }
        let mut common = self.witness_denominator(remainders, element, len, options);
        if common.is_none() && len > WITNESSES && self.images.len() * TERMS_PER_PRIME <= self.skeleton.terms() {
            let (lattice, absorbed) = &mut self.lattice;
            for image in &self.images[std::mem::replace(absorbed, self.images.len())..] {
                options.check()?;
                lattice.absorb(Modulus::new(image.prime), from_fn(|number| witness(image, element, len, number)));
            }
            common = lattice.denominator();
        }
        let Some(mut common) = common else { return Ok(None) };
        let residues: Vec<_> = self.images.iter().map(|image| image.tail(element)).collect();
        let (mut runs, mut numerators) = (Vec::new(), Vec::with_capacity(len));
        let mut scale = remainders.scale(&common);
        for place in 0..len {
            if place % 64 == 63 || residues.len() as u64 > 2 * LONG_WORDS {
                options.check()?;
            }
            let mut numerator = remainders.combine(&scale, |prime| residues[prime](place));
            if numerator.bit_len() + self.margin > remainders.modulus().bit_len() {
                let Some(missing) = denominator(&numerator, remainders.modulus(), self.margin, options) else {
                    return Ok(None);
                };
                runs.push((common.clone(), std::mem::take(&mut numerators)));
                common *= missing;
                scale = remainders.scale(&common);
                numerator = remainders.combine(&scale, |prime| residues[prime](place));
            }
            numerators.push(numerator);
        }
        runs.push((common, numerators));
        Ok(Some(Tail(runs)))
    }

    /// The denominator of one witness, which is usually nearly that of all the coefficients.
    fn witness_denominator(
        &self,
        remainders: &Remainders,
        element: usize,
        len: usize,
        options: &Options,
    ) -> Option<UBig> {
        let witness: Vec<u64> = self.images.iter().map(|image| witness(image, element, len, 0)).collect();
        let scaled = |factor: &UBig| remainders.combine(&remainders.scale(factor), |prime| witness[prime]);
        let by_hint =
            (!self.hint.is_one()).then(|| denominator(&scaled(&self.hint), remainders.modulus(), self.margin, options));
        let Some(common) = by_hint.flatten().map(|missing| missing * &self.hint) else {
            return denominator(&scaled(&UBig::ONE), remainders.modulus(), self.margin, options);
        };
        // A small surplus is likely an accident of the witness; a large one belongs to the earlier element alone.
        let surplus = (&scaled(&common).unsigned_abs()).gcd(&common);
        Some(if surplus.bit_len() > 64 { common / surplus } else { common })
    }
}

/// A combination of a few of an element's coefficients. Those with other numbers take other coefficients.
fn witness(image: &Image, element: usize, len: usize, number: usize) -> u64 {
    const WEIGHTS: [u128; 8] = [1, 3, 7, 13, 19, 29, 37, 43];
    let (residue, places) = (image.tail(element), (number..len).step_by(len.div_ceil(WEIGHTS.len()).max(WITNESSES)));
    let sum: u128 = places.zip(WEIGHTS).map(|(place, weight)| weight * u128::from(residue(place))).sum();
    (sum % u128::from(image.prime)) as u64
}

impl Tail {
    /// Roughly the bytes of the fractions that it will be, each with a denominator of its numerator's size.
    pub fn bytes(&self) -> usize {
        let numerators = self.0.iter().flat_map(|run| &run.1);
        numerators.map(|numerator| size_of::<Q>() + 2 * size_of_val(numerator.as_sign_words().1)).sum()
    }

    /// Each coefficient modulo a prime; none if that divides a denominator.
    pub fn modulo(&self, modulus: &Modulus) -> Option<Vec<u64>> {
        let mut residues = Vec::new();
        for (common, numerators) in &self.0 {
            let inverse = modulus.inverse(common % modulus.value())?;
            residues.extend(numerators.iter().map(|numerator| modulus.mul(modulus.of_big(numerator), inverse)));
        }
        Some(residues)
    }

    /// Each coefficient in lowest terms; none for zero.
    pub fn into_fractions(self, options: &Options) -> Result<Vec<Option<Q>>> {
        /// A gcd costs as much as several products, so this many numerators share the one with the denominator.
        const BATCH: usize = 32;
        let mut fractions = Vec::with_capacity(self.0.iter().map(|run| run.1.len()).sum());
        for (common, mut numerators) in self.0 {
            let common = Z(common.into());
            let words = common.bits() / 64;
            for batch in numerators.chunks_mut(BATCH) {
                options.check()?;
                let mut product = IBig::ONE;
                for numerator in batch.iter().filter(|numerator| !numerator.is_zero()) {
                    options.check_before(words)?;
                    product = product * numerator % &common.0;
                }
                let shared = Z(product).common_divisor(&common);
                for numerator in batch {
                    options.check_before(words)?;
                    let numerator = Some(Z(std::mem::take(numerator))).filter(|numerator| !numerator.0.is_zero());
                    fractions.push(numerator.map(|mut numerator| {
                        let cancelled = numerator.common_divisor(&shared);
                        if !cancelled.0.is_one() {
                            numerator.0 /= &cancelled.0;
                        }
                        Q::from_coprime(numerator, common.cofactor(&cancelled))
                    }));
                }
            }
        }
        Ok(fractions)
    }
}
