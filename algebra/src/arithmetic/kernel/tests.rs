//! Every kernel against exact arithmetic and the portable kernel, on random values and on the largest.

use std::array::from_fn;
use std::io::Write;

use chacha20::rand_core::Rng;
use num_traits::Zero;

use super::*;
use crate::arithmetic::montgomery::{to_integer, write_limbs};
use crate::arithmetic::number::Z;
use crate::control::Kernel;
use crate::control::random::Seed;

const WIDTH: usize = 71;
const ROWS: usize = 70;

type Dot<'a> = dyn Fn(&mut dyn Iterator<Item = (&Z, &Z)>) -> Z + 'a;

/// A field whose elements are numbered, with its arithmetic on the numbers.
struct Exact<'a, K: Vectors> {
    size: Z,
    dot: &'a Dot<'a>,
    scalar: &'a dyn Fn(&Z) -> K::Scalar,
    number: &'a dyn Fn(K::Scalar) -> Z,
}

/// Checks each operation on this many lanes, and gives the results. With `same`, every entry is that number.
fn exercise<K: Vectors>(kernel: &K, exact: &Exact<'_, K>, same: Option<Z>, lanes: usize) -> Vec<Z> {
    let (Exact { size, scalar, number, .. }, mut random) = (exact, Seed::of(0, &exact.size).stream(0));
    let mut draw = || {
        same.clone().unwrap_or_else(|| to_integer(&from_fn::<_, 10, _>(|_| random.next_u64())).div_rem_euclid(size).1)
    };
    let multipliers: Vec<[Z; LANES]> =
        (0..ROWS).map(|_| from_fn(|lane| if lane < lanes { draw() } else { Z::zero() })).collect();
    let rows: Vec<[Z; WIDTH]> = (0..ROWS).map(|_| from_fn(|_| draw())).collect();
    let scalars: Vec<[K::Scalar; WIDTH]> = rows.iter().map(|row| row.each_ref().map(scalar)).collect();
    let panel: Vec<_> = multipliers.iter().map(|lanes| Lanes(lanes.each_ref().map(scalar))).collect();

    let mut batch = vec![kernel.zero_lanes(); WIDTH];
    // A kernel with more lanes gets the same values again, and is read at its last ones.
    batch.extend(panel.iter().map(|lanes| kernel.lanes(|lane| lanes.0[lane % LANES])));
    let places: Vec<u32> = (0..(WIDTH + ROWS) as u32).collect();
    let factors: Vec<_> =
        scalars.iter().zip(&places[WIDTH..]).map(|(row, &multiplier)| Factor { multiplier, entries: row }).collect();
    kernel.accumulate(&mut batch, &places[..WIDTH], &factors);
    let mut sums = vec![kernel.widen(kernel.zero()); WIDTH];
    kernel.add_rows(&mut sums, &Vec::from_iter(panel.iter().zip(&scalars).map(|(m, row)| (m.0[0], &row[..]))));
    let (sums, first_lane) = (kernel.reduce_all(sums), Vec::from_iter(panel.iter().map(|lanes| lanes.0[0])));

    let mut results = Vec::new();
    // Exact sums of several words are slow. They cover each place in a group, and those past the last whole strip.
    for column in (0..WIDTH).filter(|column| size.bits() <= 64 || !(9..62).contains(column)) {
        let expected: [Z; LANES] =
            from_fn(|lane| (exact.dot)(&mut multipliers.iter().zip(&rows).map(|(m, row)| (&m[lane], &row[column]))));
        let entries: Vec<_> = scalars.iter().map(|row| row[column]).collect();
        for mut lanes in [batch[column], kernel.dot(&batch, None, &places[WIDTH..], &entries)] {
            let is_live = kernel.settle(&mut lanes);
            let found = from_fn(|lane| number(kernel.neg(kernel.lane(&lanes, K::LANES - LANES + lane))));
            assert_eq!(found, expected, "in {size} elements");
            assert_eq!(is_live, found.iter().any(|own| !own.is_zero()));
            results.extend(found);
        }
        assert_eq!(kernel.panel_product(&panel, &entries).map(|sum| number(kernel.reduce(sum))), expected);
        assert_eq!(
            [sums[column], kernel.inner_product(&first_lane, &entries)].map(number),
            from_fn(|_| expected[0].clone())
        );
        if !kernel.is_zero(&sums[column]) {
            assert_eq!(number(kernel.mul(&sums[column], &kernel.reciprocal(&sums[column]))), Z::from(1));
        }
    }
    results
}

/// The greatest residues are the greatest number, and for a kernel that centres them the middle one.
fn compare<K: Vectors>(make: impl Fn(Kernel) -> K, check: impl Fn(&K, Option<Z>, usize) -> Vec<Z>, size: &Z) {
    let (greatest, middle) = (Some(size - Z::from(1)), Some(size.div_rem_euclid(&2.into()).0));
    for (same, lanes) in
        [(None, LANES), (greatest, LANES), (middle.clone(), LANES), (middle, LANES / 2), (None, LANES / 2 + 1)]
    {
        let results = Vec::from_iter(Kernel::available().map(|kernel| check(&make(kernel), same.clone(), lanes)));
        assert!(results.iter().all(|own| Some(own) == results.last()));
    }
}

fn modulo<K: Vectors>(
    prime: &Z,
    make: impl Fn(Kernel) -> K,
    scalar: impl Fn(&K, &Z) -> K::Scalar,
    number: impl Fn(&K, K::Scalar) -> Z,
) {
    let dot = &|pairs: &mut dyn Iterator<Item = (&Z, &Z)>| pairs.map(|(a, b)| a * b).sum::<Z>().div_rem_euclid(prime).1;
    let check = |kernel: &K, same, lanes| {
        let exact =
            Exact { size: prime.clone(), dot, scalar: &|own| scalar(kernel, own), number: &|own| number(kernel, own) };
        exercise(kernel, &exact, same, lanes)
    };
    compare(make, check, prime);
}

fn words(number: &Z) -> [u64; 9] {
    let mut words = [0; 9];
    write_limbs(&mut words, number);
    words
}

fn modulo_word<K: WordPrime>(prime: u64, make: impl Fn(Kernel) -> K) {
    modulo(&prime.into(), make, |kernel, own| kernel.scalar(words(own)[0]), |kernel, own| kernel.residue(own).into());
}

#[test]
fn narrow_kernels_are_exact_and_agree() {
    for kernel in [Kernel::Avx512, Kernel::Avx2].into_iter().filter(|kernel| !kernel.is_available()) {
        // The harness hides what `eprintln!` writes in a test that passes.
        writeln!(std::io::stderr(), "SKIPPED: this processor cannot run the {kernel:?} kernel, so it is not tested")
            .unwrap();
    }
    // Near 2^33 / 5, the unit of the high half is as far from zero as it can be.
    for prime in [2, 3, 251, 65521, (1 << 30) + 3, 1_342_177_283, 1_717_986_917, (1 << 31) - 1] {
        modulo_word(prime, |kernel| Narrow::new(prime, Some(kernel)).unwrap());
    }
}

#[test]
fn short_kernels_are_exact_and_agree() {
    // Near 2^17 / 3, the unit of the high half is as far from zero as it can be.
    for prime in [3, 31, 251, 257, 32003, 43691, 65521] {
        modulo_word(prime, |kernel| Short::new(prime, Some(kernel)).unwrap());
    }
}

#[test]
fn wide_kernels_are_exact_and_agree() {
    for prime in [(1 << 31) + 11, (1 << 63) - 25, 0xffff_ffff_0000_0001, u64::MAX - 58] {
        modulo_word(prime, |kernel| Wide::new(prime, Some(kernel)).unwrap());
    }
}

#[test]
fn multiword_kernels_are_exact_and_agree() {
    let near = |bits: usize, offset: i64| Z(Z::from(1).0 << bits) + Z::from(offset);
    for prime in &[near(64, 13), near(127, -1), near(255, -19), near(256, -189)] {
        let make = |kernel| Big::new(prime, Some(kernel)).unwrap();
        modulo(prime, make, |kernel, own| kernel.scalar(&words(own)), |_, own| to_integer(&own.words));
    }
    for prime in &[near(256, 297), near(576, -789)] {
        let make = |kernel| Huge::new(prime, Some(kernel)).unwrap();
        modulo(prime, make, |kernel, own| kernel.scalar(&words(own)), |_, own| to_integer(&own.words));
    }
}

#[test]
fn kernels_in_characteristic_two_are_exact_and_agree() {
    modulo(&2.into(), |kernel| Bits::new(Some(kernel)).unwrap(), |_, own| words(own)[0] as u8, |_, bit| bit.into());
    // These moduli are primitive.
    for modulus in [0b111u32, 0b10_0101, 0b1_0001_1101] {
        let (size, byte) = (1 << modulus.ilog2(), |own: &Z| u8::try_from(&own.0).unwrap());
        let double = |a: u32| (2 * a).min((2 * a) ^ modulus);
        let mul = |a: u8, b: u8| (0..8).rfold(0, |high, bit| double(high) ^ (u32::from(b >> bit & 1) * u32::from(a)));
        let powers = Vec::from_iter(std::iter::successors(Some(1), |&last| Some(double(last))).take(size - 1));
        let dot = &|pairs: &mut dyn Iterator<Item = (&Z, &Z)>| {
            pairs.fold(0, |sum, (a, b)| sum ^ mul(byte(a), byte(b))).into()
        };
        let exact = &Exact { size: size.into(), dot, scalar: &byte, number: &Z::from };
        let make = |kernel| Bytes::new(&powers, Some(kernel)).unwrap();
        compare(make, |kernel, same, lanes| exercise(kernel, exact, same, lanes), &exact.size);
    }
}
