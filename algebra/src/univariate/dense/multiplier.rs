//! Products that share their transforms. Newton's method and the half-gcd use each operand several times.

use std::cell::RefCell;
use std::ops::Range;

use super::{Dense, add, mul, trim};
use crate::arithmetic::convolution::{Convolver, Shape, Spectrum};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Limbs, Native};
use crate::control::Kernel;

/// How coefficients become the words of a convolution.
enum Packing<'a, E> {
    Word {
        modulus: Modulus,
        to: fn(&E) -> u64,
        from: fn(u64) -> E,
    },
    Limbs(Limbs<'a, E>),
    /// They do not, so products are found by [`mul`].
    None,
}

/// The size of some products.
#[derive(Clone, Copy)]
pub struct Plan {
    /// Products are taken modulo x^length - 1.
    length: usize,
    /// The words for each coefficient, and the shape of all; none if transforms do not pay.
    words: Option<(usize, Shape)>,
}

/// A polynomial that is ready for the products of one plan.
pub enum Operand<E> {
    Plain(Vec<E>),
    Transformed(Spectrum),
}

pub struct Multiplier<'a, D: Domain> {
    pub domain: &'a D,
    packing: Packing<'a, D::Element>,
    convolver: RefCell<Convolver>,
}

impl<'a, D: Domain> Multiplier<'a, D> {
    pub fn new(domain: &'a D, kernel: Option<Kernel>) -> Self {
        let packing = match domain.native() {
            Native::Prime { modulus, to, from } => Packing::Word { modulus: Modulus::new(modulus), to, from },
            _ => domain.limbs().map_or(Packing::None, Packing::Limbs),
        };
        Self { domain, packing, convolver: Convolver::new(kernel).into() }
    }

    /// The least length of factors at which shared transforms beat the schoolbook. The other cutoffs scale with it.
    pub fn cutoff(&self) -> usize {
        if matches!(self.packing, Packing::Limbs(_)) { 12 } else { 32 }
    }

    /// For products of at most this length.
    pub fn linear(&self, length: usize) -> Plan {
        self.plan(length, |limbs| 2 * limbs - 1)
    }

    /// For products of at most the length `whole`, which may as well wrap around anywhere from `least` on.
    pub fn wrapping(&self, least: usize, whole: usize) -> Plan {
        match least.next_power_of_two().max(16) {
            period if period < whole => self.plan(period, |limbs| (2 * limbs - 1).next_power_of_two()),
            _ => self.linear(whole),
        }
    }

    fn plan(&self, length: usize, stride: fn(usize) -> usize) -> Plan {
        let (limbs, bits) = match &self.packing {
            _ if length < self.cutoff() => return Plan { length, words: None },
            Packing::None => return Plan { length, words: None },
            Packing::Word { modulus, .. } => (1, (modulus.value() - 1).ilog2() + 1),
            Packing::Limbs(limbs) => (limbs.count, 64),
        };
        // A sum of two products has at most twice as many terms.
        let shape = Shape::new(length * stride(limbs), 2 * bits + (length * limbs).ilog2() + 2);
        Plan { length, words: Some((stride(limbs), shape)) }
    }

    pub fn operand(&self, plan: Plan, f: &[D::Element]) -> Operand<D::Element> {
        if f.len() > plan.length {
            return self.operand(plan, &self.wrapped(plan, f));
        }
        let (words, shape): (Vec<u64>, _) = match (&self.packing, plan.words) {
            (Packing::Word { to, .. }, Some((_, shape))) => (f.iter().map(to).collect(), shape),
            (Packing::Limbs(limbs), Some((stride, shape))) => {
                let mut words = vec![0; f.len() * stride];
                words
                    .chunks_mut(stride)
                    .zip(f)
                    .for_each(|(slot, c)| slot[..limbs.count].copy_from_slice((limbs.of)(c)));
                (words, shape)
            }
            _ => return Operand::Plain(f.to_vec()),
        };
        Operand::Transformed(self.convolver.borrow_mut().spectrum(shape, &words, &[]))
    }

    /// The remainder by x^length - 1.
    pub fn wrapped(&self, plan: Plan, f: &[D::Element]) -> Dense<D> {
        let mut sum = Vec::new();
        f.chunks(plan.length).for_each(|chunk| add(self.domain, &mut sum, chunk));
        sum
    }

    /// Some coefficients of the sum of one or two products, without zeros at the end.
    pub fn sum(&self, plan: Plan, pairs: &[[&Operand<D::Element>; 2]], range: Range<usize>) -> Dense<D> {
        let (mut sum, mut spectra) = (Vec::new(), Vec::new());
        for pair in pairs {
            match pair {
                [Operand::Transformed(x), Operand::Transformed(y)] => spectra.push([x, y]),
                [Operand::Plain(f), Operand::Plain(g)] => add(self.domain, &mut sum, &mul(self.domain, f, g)),
                _ => unreachable!("the operands are of one plan"),
            }
        }
        let range = range.start.min(plan.length)..range.end.min(plan.length);
        let mut part = match plan.words {
            None => self.wrapped(plan, &sum).into_iter().take(range.end).skip(range.start).collect(),
            Some((stride, shape)) => {
                let sums = self.convolver.borrow().convolve(shape, &spectra);
                match &self.packing {
                    Packing::Word { modulus, from, .. } => {
                        sums.residues(range, *modulus).into_iter().map(from).collect()
                    }
                    Packing::Limbs(Limbs { count, reduce, .. }) => {
                        let mut limbs = vec![0; 2 * count + 1];
                        let coefficient = |place: usize| {
                            sums.carry(place * stride, &mut limbs);
                            reduce(&limbs)
                        };
                        range.map(coefficient).collect()
                    }
                    Packing::None => unreachable!("only words are transformed"),
                }
            }
        };
        trim(self.domain, &mut part);
        part
    }

    /// The product by transforms, if the coefficients have them and the factors are long enough.
    pub fn transformed_product(&self, f: &[D::Element], g: &[D::Element]) -> Option<Dense<D>> {
        let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
        if matches!(self.packing, Packing::None) || short.len() < 2 * self.cutoff() {
            return None;
        }
        // A far longer factor is cut into pieces, which keeps the transforms in cache.
        let piece =
            if long.len() > 8 * short.len() { (4 * short.len()).next_power_of_two() - short.len() } else { long.len() };
        let plan = self.linear(short.len() + piece - 1);
        let x = self.operand(plan, short);
        let times = |part: &[D::Element]| {
            let y = (!std::ptr::eq(part, short)).then(|| self.operand(plan, part));
            self.sum(plan, &[[&x, y.as_ref().unwrap_or(&x)]], 0..plan.length)
        };
        if piece == long.len() {
            return Some(times(long));
        }
        let mut product = vec![self.domain.zero(); f.len() + g.len() - 1];
        for (start, part) in (0..).step_by(piece).zip(long.chunks(piece)) {
            product[start..].iter_mut().zip(&times(part)).for_each(|(sum, term)| self.domain.add(sum, term));
        }
        trim(self.domain, &mut product);
        Some(product)
    }

    pub fn mul(&self, f: &[D::Element], g: &[D::Element]) -> Dense<D> {
        self.transformed_product(f, g).unwrap_or_else(|| mul(self.domain, f, g))
    }
}
