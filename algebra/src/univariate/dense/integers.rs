//! Products over Z and Q by one convolution, with a run of words for each coefficient.

use dashu_int::{IBig, UBig, Word};
use num_traits::One;

use crate::arithmetic::convolution::{Convolver, Shape};
use crate::arithmetic::number::{Q, Z};

/// In products of two words: what one word of a convolution costs, and what a product of integers costs besides its own.
const WORD_COST: usize = 64;
const CALL_COST: usize = 32;

/// The words of `dashu` in a limb.
const PARTS: usize = 64 / Word::BITS as usize;

/// None if the coefficients are so few, or so unequal in size, that products of pairs of them are cheaper.
pub fn product(f: &[Z], g: &[Z]) -> Option<Vec<Z>> {
    let limbs = |c: &Z| c.bits().div_ceil(64) as usize;
    let heights = [f, g].map(|h| h.iter().map(Z::bits).max().unwrap_or(0).max(1));
    let widths = heights.map(|bits| bits.div_ceil(64) as usize);
    let (length, stride) = (f.len() + g.len() - 1, widths[0] + widths[1] - 1);
    let [sizes, counts] =
        [usize::MAX, 1].map(|most| [f, g].map(|h| h.iter().map(|c| limbs(c).min(most)).sum::<usize>()));
    let pairwise = sizes[0].saturating_mul(sizes[1]).saturating_add(counts[0].saturating_mul(counts[1] * CALL_COST));
    if (length + 64).saturating_mul(stride * WORD_COST) > pairwise {
        return None;
    }
    let terms = f.len().min(g.len()) * widths[0].min(widths[1]);
    let shape = Shape::new(length * stride, (heights[0].min(64) + heights[1].min(64)) as u32 + terms.ilog2() + 1);
    let mut convolver = Convolver::new(None);
    let [x, y] = [f, g].map(|h| {
        let (mut words, mut negative) = (vec![0; h.len() * stride], Vec::new());
        for (start, c) in (0..).step_by(stride).zip(h) {
            for (limb, parts) in words[start..].iter_mut().zip(c.0.as_sign_words().1.chunks(PARTS)) {
                *limb = parts.iter().rfold(0, |high, &part| high << Word::BITS | u128::from(part)) as u64;
            }
            negative.extend(c.is_negative().then(|| start..start + limbs(c)));
        }
        convolver.spectrum(shape, &words, &negative)
    });
    let (sums, mut limbs, mut words) = (convolver.convolve(shape, &[[&x, &y]]), vec![0; stride + 2], Vec::new());
    let coefficient = |place: usize| {
        sums.carry(place * stride, &mut limbs);
        // The complement of a negative number is its magnitude less one.
        let mask = (limbs[stride + 1] as i64 >> 63) as u64;
        words.clear();
        words.extend(limbs.iter().flat_map(|limb| (0..PARTS).map(move |part| ((limb ^ mask) >> (part * 32)) as Word)));
        let magnitude = IBig::from(UBig::from_words(&words));
        Z(if mask == 0 { magnitude } else { !magnitude })
    };
    Some((0..length).map(coefficient).collect())
}

/// The product over Q, from that of the numerators over a common denominator.
pub fn over_rationals(factors: [Vec<Q>; 2], mul: fn(&[Z], &[Z]) -> Vec<Z>) -> Vec<Q> {
    let [(a, f), (b, g)] = factors.map(|h| Q::clear_denominators(&h));
    let denominator = a * b;
    let fraction = |c: Z| if denominator.is_one() { c.into() } else { Q::new(c, denominator.clone()) };
    mul(&f, &g).into_iter().map(fraction).collect()
}
