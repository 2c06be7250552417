//! The inner loops of number-theoretic transforms, modulo a prime p below 2^50, on integers that are held as `f64`.
//!
//! A fused multiply-add gives the exact error of a product, so residues multiply exactly (van der Hoeven, Lecerf and
//! Quintin, 2016). Sizes are in units of p here. A reduced value is at most 1/2, and its product with a value of size
//! a is at most 1/2 + 3a/16. Everything below 8 is exact.

use std::array::from_fn;
use std::iter::zip;

use crate::control::Kernel;

/// Four residues.
pub type Quad = [f64; 4];

/// Whether the processor is known to have AVX2 and fused multiply-adds.
#[derive(Clone, Copy)]
pub struct Butterflies {
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    is_fused: bool,
    prime: f64,
}

/// Four lanes in a register. A type that needs an instruction set is named only in code compiled for that set.
trait Register: Copy {
    fn load(quad: &Quad) -> Self;
    fn store(self) -> Quad;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self, prime: Prime<Self>) -> Self;
    fn reduce(self, prime: Prime<Self>) -> Self;
    fn transpose(rows: [Self; 4]) -> [Self; 4];

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::load(&[value; 4])
    }
}

#[derive(Clone, Copy)]
struct Prime<R> {
    value: R,
    reciprocal: R,
}

impl Register for Quad {
    #[inline(always)]
    fn load(quad: &Quad) -> Quad {
        *quad
    }

    #[inline(always)]
    fn store(self) -> Quad {
        self
    }

    #[inline(always)]
    fn add(self, other: Quad) -> Quad {
        from_fn(|i| self[i] + other[i])
    }

    #[inline(always)]
    fn sub(self, other: Quad) -> Quad {
        from_fn(|i| self[i] - other[i])
    }

    /// The result is short, so the low words of the two products decide it.
    #[inline(always)]
    fn mul(self, other: Quad, prime: Prime<Quad>) -> Quad {
        from_fn(|i| {
            let quotient = (self[i] * other[i] * prime.reciprocal[i]).round_ties_even() as i64;
            let product = (self[i] as i64).wrapping_mul(other[i] as i64);
            product.wrapping_sub(quotient.wrapping_mul(prime.value[i] as i64)) as f64
        })
    }

    #[inline(always)]
    fn reduce(self, prime: Prime<Quad>) -> Quad {
        from_fn(|i| self[i] - (self[i] * prime.reciprocal[i]).round_ties_even() * prime.value[i])
    }

    #[inline(always)]
    fn transpose(rows: [Quad; 4]) -> [Quad; 4] {
        from_fn(|i| from_fn(|j| rows[j][i]))
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    pub use std::arch::x86_64::__m256d;
    use std::arch::x86_64::*;

    use super::{Prime, Quad, Register};

    const NEAREST: i32 = _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC;

    /// Methods whose bodies need AVX2 and fused multiply-adds, and nothing else.
    macro_rules! fused {
        ($(fn $name:ident $arguments:tt -> $output:ty $body:block)*) => {$(
            #[inline(always)]
            fn $name $arguments -> $output {
                // SAFETY: this type is named only in code that is compiled for these instructions.
                unsafe { $body }
            }
        )*};
    }

    impl Register for __m256d {
        fused! {
            fn load(quad: &Quad) -> Self { std::mem::transmute::<Quad, Self>(*quad) }
            fn store(self) -> Quad { std::mem::transmute::<Self, Quad>(self) }
            fn add(self, other: Self) -> Self { _mm256_add_pd(self, other) }
            fn sub(self, other: Self) -> Self { _mm256_sub_pd(self, other) }
            fn mul(self, other: Self, prime: Prime<Self>) -> Self {
                let high = _mm256_mul_pd(self, other);
                let quotient = _mm256_round_pd::<NEAREST>(_mm256_mul_pd(high, prime.reciprocal));
                _mm256_add_pd(_mm256_fnmadd_pd(quotient, prime.value, high), _mm256_fmsub_pd(self, other, high))
            }
            fn reduce(self, prime: Prime<Self>) -> Self {
                _mm256_fnmadd_pd(_mm256_round_pd::<NEAREST>(_mm256_mul_pd(self, prime.reciprocal)), prime.value, self)
            }
            fn transpose(rows: [Self; 4]) -> [Self; 4] {
                let (p, q) = (_mm256_unpacklo_pd(rows[0], rows[1]), _mm256_unpackhi_pd(rows[0], rows[1]));
                let (r, s) = (_mm256_unpacklo_pd(rows[2], rows[3]), _mm256_unpackhi_pd(rows[2], rows[3]));
                [
                    _mm256_permute2f128_pd::<0x20>(p, r),
                    _mm256_permute2f128_pd::<0x20>(q, s),
                    _mm256_permute2f128_pd::<0x31>(p, r),
                    _mm256_permute2f128_pd::<0x31>(q, s),
                ]
            }
        }
    }
}

/// Writes each loop once, and gives it a safe method that runs it with the best instructions.
macro_rules! loops {
    (<$R:ident> $($(#[$doc:meta])* fn $name:ident($prime:ident $(, $argument:ident: $Type:ty)*) $body:block)*) => {
        impl Butterflies {$(
            $(#[$doc])*
            pub fn $name(self $(, $argument: $Type)*) {
                #[inline(always)]
                fn work<$R: Register>(value: f64 $(, $argument: $Type)*) {
                    let $prime = Prime { value: $R::splat(value), reciprocal: $R::splat(1.0 / value) };
                    $body
                }
                #[cfg(target_arch = "x86_64")]
                if self.is_fused {
                    #[target_feature(enable = "avx2,fma")]
                    fn fused(value: f64 $(, $argument: $Type)*) {
                        work::<x86::__m256d>(value $(, $argument)*);
                    }
                    // SAFETY: the processor has these instructions; see `Butterflies::new`.
                    return unsafe { fused(self.prime $(, $argument)*) };
                }
                work::<Quad>(self.prime $(, $argument)*);
            }
        )*}
    };
}

impl Butterflies {
    /// With vector instructions, unless the processor lacks them or the portable kernel is wanted.
    pub fn new(prime: u64, wanted: Option<Kernel>) -> Self {
        #[cfg(target_arch = "x86_64")]
        let is_available = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
        #[cfg(not(target_arch = "x86_64"))]
        let is_available = false;
        Self { is_fused: is_available && wanted != Some(Kernel::Portable), prime: prime as f64 }
    }
}

// Closures are not compiled for the instruction set, so registers stay in plain loops.
loops! { <R>
    /// The residues of words, at most 1 in size.
    fn load(prime, residues: &mut [Quad], words: &[[u64; 4]]) {
        for (residue, word) in zip(residues, words) {
            let (mut high, mut low) = ([0.0; 4], [0.0; 4]);
            for i in 0..4 {
                (high[i], low[i]) = (exactly(word[i] >> 32), exactly(word[i] & 0xffff_ffff));
            }
            *residue = R::load(&high).mul(R::splat(4294967296.0), prime).add(R::load(&low)).store();
        }
    }

    /// `x = a x + b y`, reduced, for reduced `a` and `b`.
    fn mix(prime, x: &mut [Quad], a: f64, y: &[Quad], b: f64) {
        for (x, y) in zip(x, y) {
            *x = R::load(x).mul(R::splat(a), prime).add(R::load(y).mul(R::splat(b), prime)).reduce(prime).store();
        }
    }

    /// `x = a x`, reduced.
    fn scale(prime, x: &mut [Quad], a: f64) {
        for x in x {
            *x = R::load(x).mul(R::splat(a), prime).reduce(prime).store();
        }
    }

    /// Adds the products of values of at most 3. The sums stay within 2.
    fn add_products(prime, sums: &mut [Quad], x: &[Quad], y: &[Quad]) {
        for (sum, (x, y)) in zip(sums, zip(x, y)) {
            *sum = R::load(sum).reduce(prime).add(R::load(x).reduce(prime).mul(R::load(y), prime)).store();
        }
    }

    /// `(x, y) = (x + w y, x - w y)`. Values stay within 3.
    fn split(prime, x: &mut [Quad], y: &mut [Quad], w: f64) {
        for (x, y) in zip(x, y) {
            let (a, b) = (R::load(x).reduce(prime), R::load(y).mul(R::splat(w), prime));
            (*x, *y) = (a.add(b).store(), a.sub(b).store());
        }
    }

    /// `(x, y) = (x + y, w (x - y))`. Values stay within 2.
    fn merge(prime, x: &mut [Quad], y: &mut [Quad], w: f64) {
        for (x, y) in zip(x, y) {
            let (a, b) = (R::load(x), R::load(y));
            (*x, *y) = (a.add(b).reduce(prime).store(), a.sub(b).mul(R::splat(w), prime).store());
        }
    }

    /// Two levels of splits, on blocks of `size` quads that are numbered from `first`.
    fn split_twice(prime, blocks: &mut [Quad], size: usize, first: usize, roots: &[f64]) {
        for (number, block) in zip(first.., blocks.chunks_exact_mut(size)) {
            let w = block_roots::<R>(roots, number);
            for ((a, b), (c, d)) in quarters(block) {
                [*a, *b, *c, *d] = store(forward(load([a, b, c, d]), w, prime));
            }
        }
    }

    /// Undoes [`split_twice`](Self::split_twice) but for a factor of 4, given the inverse roots.
    fn merge_twice(prime, blocks: &mut [Quad], size: usize, first: usize, roots: &[f64]) {
        for (number, block) in zip(first.., blocks.chunks_exact_mut(size)) {
            let w = block_roots::<R>(roots, number);
            for ((a, b), (c, d)) in quarters(block) {
                [*a, *b, *c, *d] = store(backward(load([a, b, c, d]), w, prime));
            }
        }
    }

    /// The last two levels, on single quads. Each four are left transposed, as the order of values does not matter.
    fn split_quads(prime, quads: &mut [Quad], first: usize, roots: &[f64]) {
        for (number, [a, b, c, d]) in zip((first..).step_by(4), quads.as_chunks_mut().0) {
            [*a, *b, *c, *d] = store(forward(R::transpose(load([a, b, c, d])), quad_roots(roots, number), prime));
        }
    }

    /// Undoes [`split_quads`](Self::split_quads) but for a factor of 4, given the inverse roots.
    fn merge_quads(prime, quads: &mut [Quad], first: usize, roots: &[f64]) {
        for (number, [a, b, c, d]) in zip((first..).step_by(4), quads.as_chunks_mut().0) {
            [*a, *b, *c, *d] = store(R::transpose(backward(load([a, b, c, d]), quad_roots(roots, number), prime)));
        }
    }
}

/// A number below 2^52, by way of its bits, as AVX2 has no conversion.
#[inline(always)]
fn exactly(number: u64) -> f64 {
    const SHIFT: f64 = (1u64 << 52) as f64;
    f64::from_bits(number | SHIFT.to_bits()) - SHIFT
}

#[inline(always)]
fn quarters(block: &mut [Quad]) -> impl Iterator<Item = ((&mut Quad, &mut Quad), (&mut Quad, &mut Quad))> {
    let quarter = block.len() / 4;
    let (low, high) = block.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    zip(zip(a, b), zip(c, d))
}

#[inline(always)]
fn load<R: Register>([a, b, c, d]: [&Quad; 4]) -> [R; 4] {
    [R::load(a), R::load(b), R::load(c), R::load(d)]
}

#[inline(always)]
fn store<R: Register>([a, b, c, d]: [R; 4]) -> [Quad; 4] {
    [a.store(), b.store(), c.store(), d.store()]
}

/// The roots of a block and of its halves.
#[inline(always)]
fn block_roots<R: Register>(roots: &[f64], number: usize) -> [R; 3] {
    [R::splat(roots[number]), R::splat(roots[2 * number]), R::splat(roots[2 * number + 1])]
}

/// The same for four blocks, one in each lane.
#[inline(always)]
fn quad_roots<R: Register>(roots: &[f64], first: usize) -> [R; 3] {
    let (a, b) = (&roots[first..first + 4], &roots[2 * first..2 * first + 8]);
    [R::load(&[a[0], a[1], a[2], a[3]]), R::load(&[b[0], b[2], b[4], b[6]]), R::load(&[b[1], b[3], b[5], b[7]])]
}

/// Values stay within 3.
#[inline(always)]
fn forward<R: Register>([a, b, c, d]: [R; 4], [w, left, right]: [R; 3], prime: Prime<R>) -> [R; 4] {
    let (a, c, d) = (a.reduce(prime), c.mul(w, prime), d.mul(w, prime));
    let (a, b, c, d) = (a.add(c), b.add(d).mul(left, prime), a.sub(c), b.sub(d).mul(right, prime));
    [a.add(b), a.sub(b), c.add(d), c.sub(d)]
}

/// Values stay within 2.
#[inline(always)]
fn backward<R: Register>([a, b, c, d]: [R; 4], [w, left, right]: [R; 3], prime: Prime<R>) -> [R; 4] {
    let (a, b, c, d) = (a.add(b), a.sub(b).mul(left, prime), c.add(d), c.sub(d).mul(right, prime));
    [a.add(c).reduce(prime), b.add(d).reduce(prime), a.sub(c).mul(w, prime), b.sub(d).mul(w, prime)]
}
