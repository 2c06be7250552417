//! Convolutions against sums of products of big integers, on each kernel.

use chacha20::rand_core::Rng;

use super::*;
use crate::arithmetic::montgomery::to_integer;
use crate::arithmetic::number::{Z, is_prime};
use crate::control::random::Seed;

#[test]
fn the_primes_are_prime_and_have_the_roots() {
    for (prime, non_square) in zip(PRIMES, [3, 3, 3, 11]) {
        let p = prime.modulus.value();
        assert!(is_prime(p) && p % (1 << 32) == 1 && p < 1 << 50 && (p as f64).log2() > 49.75);
        assert_eq!(prime.modulus.pow(non_square, p / 2), p - 1);
    }
}

#[test]
fn every_kernel_gives_the_sums_of_products() {
    let mut random = Seed::default().stream(0);
    let lengths = (1..80).step_by(3).chain([128, 129, 500, 513, 1500, 2048, 2049, 9000]);
    for (case, length) in lengths.enumerate() {
        let (width, claimed) = [(15, 47), (40, 97), (64, 147), (64, 197)][case % 4];
        // The greatest words give the greatest sums.
        let mut word = |_| (if case % 3 == 0 { u64::MAX } else { random.next_u64() }) >> (64 - width);
        let [f, g] = [length, length + case % 5].map(|length| Vec::from_iter((0..length).map(&mut word)));
        let (shape, negative) = (Shape::new(f.len() + g.len() - 1, claimed), [0..length / 3, length - 1..length]);
        let sum = |k: usize| -> Z {
            let places = (0..f.len().min(k + 1)).filter(|i| k - i < g.len());
            places
                .map(|i| {
                    Z::from(f[i])
                        * Z::from(g[k - i])
                        * if negative.iter().any(|range| range.contains(&i)) { -1 } else { 1 }
                })
                .sum()
        };
        for kernel in [Some(Kernel::Portable), None] {
            let mut convolver = Convolver::new(kernel);
            let (x, y) = (convolver.spectrum(shape, &f, &negative), convolver.spectrum(shape, &g, &[]));
            let (sums, modulus) = (convolver.convolve(shape, &[[&x, &y]]), Modulus::new(u64::MAX - 58));
            for k in (0..f.len() + g.len() - 1).rev().step_by(length / 40 + 1) {
                let (mut limbs, expected) = ([0; 3], sum(k));
                sums.carry(k, &mut limbs);
                assert_eq!(to_integer(&limbs) - Z(Z::from(limbs[2] >> 63).0 << 192), expected, "{length}, {k}");
                assert_eq!(sums.residues(k..k + 1, modulus), [modulus.of_integer(&expected)]);
            }
        }
    }
}
