//! What the floating-point evaluator needs of the processor: wide registers, a quick transposition, and complex
//! numbers seen as their parts.

use std::array::from_fn;
use std::ops::{Add, Mul};

use num_complex::Complex64;

/// Whether the processor is known to have AVX. Only [`with_best_vectors`] makes one.
#[derive(Clone, Copy)]
pub struct Simd {
    #[cfg(target_arch = "x86_64")]
    has_avx: bool,
}

/// Runs work with the widest registers that help it. Only code that is inlined into `work` gains.
///
/// Sums and products stay apart, so the results are the same on every processor.
#[inline(always)]
pub fn with_best_vectors(work: impl FnOnce(Simd)) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx") {
        #[target_feature(enable = "avx")]
        fn avx(work: impl FnOnce(Simd)) {
            work(Simd { has_avx: true });
        }
        // SAFETY: the processor has these instructions.
        return unsafe { avx(work) };
    }
    work(Simd::PORTABLE);
}

impl Simd {
    const PORTABLE: Self = Self {
        #[cfg(target_arch = "x86_64")]
        has_avx: false,
    };
}

pub trait Float: Copy + Send + Sync + Add<Output = Self> + Mul<Output = Self> {
    /// The nearest number of this type.
    fn from_f64(value: f64) -> Self;

    /// Left to itself, the compiler moves the entries one by one, which takes as long as a small program's arithmetic.
    fn transpose(columns: [&[Self; 4]; 4], rows: [&mut [Self; 4]; 4], simd: Simd);
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Float for $float {
            fn from_f64(value: f64) -> Self {
                value as $float
            }

            #[inline(always)]
            fn transpose(columns: [&[Self; 4]; 4], rows: [&mut [Self; 4]; 4], simd: Simd) {
                match simd {
                    // SAFETY: the processor has AVX; see `Simd`.
                    #[cfg(target_arch = "x86_64")]
                    Simd { has_avx: true } => unsafe { x86::$float(columns, rows) },
                    _ => rows.into_iter().enumerate().for_each(|(i, row)| *row = from_fn(|j| columns[j][i])),
                }
            }
        }
    )*};
}
floats!(f32 f64);

/// The real and the imaginary part of each number.
pub fn parts(numbers: &[Complex64]) -> &[f64] {
    // SAFETY: `Complex<T>` is `repr(C)`, and is documented to have the layout of `[T; 2]`.
    unsafe { std::slice::from_raw_parts(numbers.as_ptr().cast(), 2 * numbers.len()) }
}

pub fn parts_mut(numbers: &mut [Complex64]) -> &mut [f64] {
    // SAFETY: as in `parts`.
    unsafe { std::slice::from_raw_parts_mut(numbers.as_mut_ptr().cast(), 2 * numbers.len()) }
}

/// The transposition for each type.
#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    #[inline]
    #[target_feature(enable = "avx")]
    pub fn f32([a, b, c, d]: [&[f32; 4]; 4], rows: [&mut [f32; 4]; 4]) {
        // SAFETY: each pointer is that of an array of the register's size, and need not be aligned.
        unsafe {
            let (a, b) = (_mm_loadu_ps(a.as_ptr()), _mm_loadu_ps(b.as_ptr()));
            let (c, d) = (_mm_loadu_ps(c.as_ptr()), _mm_loadu_ps(d.as_ptr()));
            let (p, q) = (_mm_unpacklo_ps(a, b), _mm_unpackhi_ps(a, b));
            let (r, s) = (_mm_unpacklo_ps(c, d), _mm_unpackhi_ps(c, d));
            _mm_storeu_ps(rows[0].as_mut_ptr(), _mm_movelh_ps(p, r));
            _mm_storeu_ps(rows[1].as_mut_ptr(), _mm_movehl_ps(r, p));
            _mm_storeu_ps(rows[2].as_mut_ptr(), _mm_movelh_ps(q, s));
            _mm_storeu_ps(rows[3].as_mut_ptr(), _mm_movehl_ps(s, q));
        }
    }

    #[inline]
    #[target_feature(enable = "avx")]
    pub fn f64([a, b, c, d]: [&[f64; 4]; 4], rows: [&mut [f64; 4]; 4]) {
        // SAFETY: as for `f32`.
        unsafe {
            let (a, b) = (_mm256_loadu_pd(a.as_ptr()), _mm256_loadu_pd(b.as_ptr()));
            let (c, d) = (_mm256_loadu_pd(c.as_ptr()), _mm256_loadu_pd(d.as_ptr()));
            let (p, q) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
            let (r, s) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
            _mm256_storeu_pd(rows[0].as_mut_ptr(), _mm256_permute2f128_pd::<0x20>(p, r));
            _mm256_storeu_pd(rows[1].as_mut_ptr(), _mm256_permute2f128_pd::<0x20>(q, s));
            _mm256_storeu_pd(rows[2].as_mut_ptr(), _mm256_permute2f128_pd::<0x31>(p, r));
            _mm256_storeu_pd(rows[3].as_mut_ptr(), _mm256_permute2f128_pd::<0x31>(q, s));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_transposes() {
        fn check<F: Float + PartialEq + std::fmt::Debug>(simd: Simd) {
            let entry = |i: usize, j: usize| F::from_f64((4 * i + j) as f64);
            let columns = from_fn(|j| from_fn(|i| entry(i, j)));
            let mut rows = columns;
            F::transpose(columns.each_ref(), rows.each_mut(), simd);
            assert_eq!(rows, from_fn(|i| from_fn(|j| entry(i, j))));
        }
        for check in [check::<f32>, check::<f64>] {
            check(Simd::PORTABLE);
            with_best_vectors(check);
        }
    }
}
