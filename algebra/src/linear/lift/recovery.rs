//! Recovers the rational coefficients of an answer from its images, one vector after another.
//!
//! The coefficients of a vector nearly share their denominator, and a vector shares most of it with the one before.
//! So a fraction is reconstructed only for a witness, and the rest are integers.

use std::array::from_fn;

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::image::Image;
use super::lattice::{Lattice, WITNESSES};
use crate::arithmetic::number::fraction::denominator;
use crate::arithmetic::number::{Modulus, Q, Remainders, Z, push_fractions};
use crate::control::error::Result;
use crate::control::{LONG_WORDS, Run};

/// A prime costs the lattice more as its numbers grow. With fewer coefficients for each prime so far, a replay costs less.
const COEFFICIENTS_PER_PRIME: usize = 8;

/// A vector, as groups of numerators over one denominator each.
pub struct Fractions(Vec<(UBig, Vec<IBig>)>);

pub struct Recovery {
    /// The length of each vector.
    pub lengths: Vec<usize>,
    /// By how many bits a fraction must be shorter than the modulus to be believed.
    margin: usize,
    pub images: Vec<Image>,
    pub vectors: Vec<Fractions>,
    /// The denominator of the last vector that was recovered.
    hint: UBig,
    /// For the vector in hand, and the number of images that it has taken in.
    lattice: (Lattice, usize),
}

impl Recovery {
    pub fn new(first: Image, margin: usize) -> Self {
        let lengths = first.lengths().collect();
        Self {
            lengths,
            margin,
            images: vec![first],
            vectors: Vec::new(),
            hint: UBig::ONE,
            lattice: (Lattice::new(), 0),
        }
    }

    /// Whether an image has vectors of the lengths that the first one had.
    pub fn fits(&self, image: &Image) -> bool {
        image.lengths().eq(self.lengths.iter().copied())
    }

    pub fn push(&mut self, mut image: Image) {
        (0..self.vectors.len()).for_each(|index| image.forget(index));
        self.images.push(image);
    }

    pub fn bytes(&self) -> usize {
        self.vectors.iter().map(Fractions::bytes).chain(self.images.iter().map(Image::bytes)).sum()
    }

    /// Recovers as many more elements as the images allow, and says whether that was all.
    pub fn advance(&mut self, run: &Run) -> Result<bool> {
        let remainders = Remainders::new(&self.images.iter().map(|image| image.prime).collect::<Vec<_>>());
        while self.vectors.len() < self.lengths.len() {
            let index = self.vectors.len();
            let Some(vector) = self.recover(&remainders, index, run)? else { return Ok(false) };
            if self.lattice.1 > 0 {
                self.lattice = (Lattice::new(), 0);
            }
            if let Some((last, _)) = vector.0.last() {
                self.hint = last.clone();
            }
            self.vectors.push(vector);
            self.images.iter_mut().for_each(|image| image.forget(index));
        }
        Ok(true)
    }

    fn recover(&mut self, remainders: &Remainders, index: usize, run: &Run) -> Result<Option<Fractions>> {
        run.check()?;
        let len = self.lengths[index];
        if len == 0 {
            return Ok(Some(Fractions(Vec::new())));
        }
        let mut common = self.witness_denominator(remainders, index, len, run);
        if common.is_none()
            && len > WITNESSES
            && self.images.len() * COEFFICIENTS_PER_PRIME <= self.lengths.iter().sum()
        {
            let (lattice, absorbed) = &mut self.lattice;
            for image in &self.images[std::mem::replace(absorbed, self.images.len())..] {
                run.check()?;
                lattice.absorb(Modulus::new(image.prime), from_fn(|number| witness(image, index, len, number)));
            }
            common = lattice.denominator();
        }
        let Some(mut common) = common else { return Ok(None) };
        let residues: Vec<_> = self.images.iter().map(|image| image.vector(index)).collect();
        let (mut groups, mut numerators) = (Vec::new(), Vec::with_capacity(len));
        let mut scale = remainders.scale(&common);
        for place in 0..len {
            if place % 64 == 63 || residues.len() as u64 > 2 * LONG_WORDS {
                run.check()?;
            }
            let mut numerator = remainders.combine(&scale, |prime| residues[prime](place));
            if numerator.bit_len() + self.margin > remainders.modulus().bit_len() {
                let Some(missing) = denominator(&numerator, remainders.modulus(), self.margin, run) else {
                    return Ok(None);
                };
                groups.push((common.clone(), std::mem::take(&mut numerators)));
                common *= missing;
                scale = remainders.scale(&common);
                numerator = remainders.combine(&scale, |prime| residues[prime](place));
            }
            numerators.push(numerator);
        }
        groups.push((common, numerators));
        Ok(Some(Fractions(groups)))
    }

    /// The denominator of one witness, which is usually nearly that of all the coefficients.
    fn witness_denominator(&self, remainders: &Remainders, index: usize, len: usize, run: &Run) -> Option<UBig> {
        let witness: Vec<u64> = self.images.iter().map(|image| witness(image, index, len, 0)).collect();
        let scaled = |factor: &UBig| remainders.combine(&remainders.scale(factor), |prime| witness[prime]);
        let by_hint =
            (!self.hint.is_one()).then(|| denominator(&scaled(&self.hint), remainders.modulus(), self.margin, run));
        let Some(common) = by_hint.flatten().map(|missing| missing * &self.hint) else {
            return denominator(&scaled(&UBig::ONE), remainders.modulus(), self.margin, run);
        };
        // A small surplus is likely an accident of the witness; a large one belongs to the earlier vector alone.
        let surplus = (&scaled(&common).unsigned_abs()).gcd(&common);
        Some(if surplus.bit_len() > 64 { common / surplus } else { common })
    }
}

/// A combination of a few of a vector's coefficients. Those with other numbers take other coefficients.
fn witness(image: &Image, index: usize, len: usize, number: usize) -> u64 {
    const WEIGHTS: [u128; 8] = [1, 3, 7, 13, 19, 29, 37, 43];
    let (residue, places) = (image.vector(index), (number..len).step_by(len.div_ceil(WEIGHTS.len()).max(WITNESSES)));
    let sum: u128 = places.zip(WEIGHTS).map(|(place, weight)| weight * u128::from(residue(place))).sum();
    (sum % u128::from(image.prime)) as u64
}

impl Fractions {
    /// Roughly the bytes of the fractions that it will be, each with a denominator of its numerator's size.
    pub fn bytes(&self) -> usize {
        let numerators = self.0.iter().flat_map(|group| &group.1);
        numerators.map(|numerator| size_of::<Q>() + 2 * size_of_val(numerator.as_sign_words().1)).sum()
    }

    /// Each coefficient modulo a prime; none if that divides a denominator.
    pub fn modulo(&self, modulus: &Modulus) -> Option<Vec<u64>> {
        let (residue, mut residues) = (modulus.of_many(), Vec::new());
        for (common, numerators) in &self.0 {
            let inverse = modulus.inverse(common % modulus.value())?;
            residues.extend(numerators.iter().map(|numerator| modulus.mul(residue(numerator), inverse)));
        }
        Some(residues)
    }

    /// The vectors times the least common multiple of their denominators.
    pub fn cleared(vectors: Vec<Self>, run: &Run) -> Result<Vec<Vec<Z>>> {
        let mut multiple = UBig::ONE;
        for (denominator, _) in vectors.iter().flat_map(|vector| &vector.0) {
            run.check()?;
            multiple *= denominator / (&multiple).gcd(denominator);
        }
        let cleared = |vector: Self| {
            let mut integers = Vec::new();
            for (denominator, numerators) in vector.0 {
                run.check()?;
                let factor = &multiple / denominator;
                integers.extend(numerators.into_iter().map(|numerator| Z(numerator * &factor)));
            }
            Ok(integers)
        };
        vectors.into_iter().map(cleared).collect()
    }

    /// Each coefficient in lowest terms.
    pub fn into_lowest_terms(self, run: &Run) -> Result<Vec<Q>> {
        // A caller that makes a monic polynomial of it adds one more.
        let mut fractions = Vec::with_capacity(1 + self.0.iter().map(|group| group.1.len()).sum::<usize>());
        for (common, numerators) in self.0 {
            push_fractions(&mut fractions, numerators, &common, run)?;
        }
        Ok(fractions)
    }
}
