//! Vector registers, and the choice of the instruction set for which a loop over them is compiled.

use super::{LANES, Lanes};
use crate::control::Kernel;
use crate::control::error::{Error, Result};

/// An instruction set that this processor is known to have.
#[derive(Clone, Copy)]
pub struct Instructions(Kernel);

impl Instructions {
    /// The wanted kernel, or else the best.
    pub fn choose(wanted: Option<Kernel>) -> Result<Self> {
        match wanted {
            Some(kernel) if kernel.is_available() => Ok(Self(kernel)),
            Some(kernel) => Err(Error::InvalidInput(format!("this processor cannot run the {kernel:?} kernel"))),
            None => Ok(Self::best()),
        }
    }

    #[inline]
    pub fn kernel(self) -> Kernel {
        self.0
    }

    pub fn is_portable(self) -> bool {
        self.0 == Kernel::Portable
    }

    /// Runs a loop that is compiled for these instructions.
    #[inline]
    pub fn run<L: Loop>(self, work: L) -> L::Output {
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx512f,avx512dq")]
        fn avx512<L: Loop>(work: L) -> L::Output {
            work.run::<x86::__m512i, 2, 4>()
        }
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx2,fma")]
        fn avx2<L: Loop>(work: L) -> L::Output {
            work.run::<x86::__m256i, 4, 2>()
        }
        match self.0 {
            // SAFETY: `choose` or `best` has seen that the processor has these instructions.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx512 => unsafe { avx512(work) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx2 => unsafe { avx2(work) },
            _ => work.run::<i64, LANES, 1>(),
        }
    }

    pub fn best() -> Self {
        Self(Kernel::available().next().unwrap_or(Kernel::Portable))
    }
}

/// Asks for a value to be fetched into cache, up to its first two lines.
#[inline(always)]
pub fn prefetch<T>(_value: &T) {
    #[cfg(target_arch = "x86_64")]
    for offset in (0..size_of::<T>().min(128)).step_by(64) {
        <x86::__m256i as Register>::prefetch(std::ptr::from_ref(_value).wrapping_byte_add(offset).cast());
    }
}

/// An inner loop. Only what is inlined into `run` is compiled for the instructions.
pub trait Loop {
    type Output;

    /// `PARTS` registers hold one column, and `COLUMNS` columns fit in the processor's registers at once.
    fn run<R: Register, const PARTS: usize, const COLUMNS: usize>(self) -> Self::Output;
}

/// Work that the compiler vectorises by itself. The closure must be marked to be always inlined.
pub struct Plain<F>(pub F);

impl<T, F: FnMut() -> T> Loop for Plain<F> {
    type Output = T;

    #[inline(always)]
    fn run<R: Register, const PARTS: usize, const COLUMNS: usize>(mut self) -> T {
        self.0()
    }
}

/// The width of the limbs that [`Register::split`] cuts off.
pub const LIMB_BITS: u32 = 22;

/// Some 64-bit lanes in a register. A type that needs an instruction set is named only in code compiled for that set.
pub trait Register: Copy {
    fn load(lanes: &Lanes<i64>, part: usize) -> Self;
    fn store(self, lanes: &mut Lanes<i64>, part: usize);

    /// Twice as many narrow values, from the place `2 * part * width` on: those at even places, and those at odd ones.
    fn load_pairs(lanes: &Lanes<i32>, part: usize) -> [Self; 2];

    /// The value in the low half of every lane.
    fn splat(value: i32) -> Self;

    /// Adds the products of the low halves of the lanes, taken as signed.
    fn add_product(self, a: Self, b: Self) -> Self;

    /// The same for halves that are taken as unsigned.
    fn add_unsigned_product(self, a: Self, b: Self) -> Self;

    fn add(self, other: Self) -> Self;

    /// The least limb of each lane, and the rest, of lanes that are not negative.
    fn split(self) -> [Self; 2];

    /// [`Constants::fold`](super::constants::Constants::fold) in each lane.
    fn fold(self, high_unit: Self) -> Self;

    /// Asks for a line to be brought into cache.
    #[inline(always)]
    fn prefetch(_line: *const i64) {}
}

impl Register for i64 {
    #[inline(always)]
    fn load(lanes: &Lanes<i64>, part: usize) -> i64 {
        lanes.0[part]
    }

    #[inline(always)]
    fn store(self, lanes: &mut Lanes<i64>, part: usize) {
        lanes.0[part] = self;
    }

    #[inline(always)]
    fn load_pairs(lanes: &Lanes<i32>, part: usize) -> [i64; 2] {
        [lanes.0[2 * part].into(), lanes.0[2 * part + 1].into()]
    }

    #[inline(always)]
    fn splat(value: i32) -> i64 {
        value.into()
    }

    #[inline(always)]
    fn add_product(self, a: i64, b: i64) -> i64 {
        self + i64::from(a as i32) * i64::from(b as i32)
    }

    #[inline(always)]
    fn add_unsigned_product(self, a: i64, b: i64) -> i64 {
        self + i64::from(a as u32) * i64::from(b as u32)
    }

    #[inline(always)]
    fn add(self, other: i64) -> i64 {
        self + other
    }

    #[inline(always)]
    fn split(self) -> [i64; 2] {
        [self & ((1 << LIMB_BITS) - 1), self >> LIMB_BITS]
    }

    #[inline(always)]
    fn fold(self, high_unit: i64) -> i64 {
        (self & 0xffff_ffff).add_product(self >> 32, high_unit)
    }
}

#[cfg(target_arch = "x86_64")]
pub mod x86 {
    pub use std::arch::x86_64::*;

    use super::{LIMB_BITS, Lanes, Register};

    macro_rules! register {
        ($register:ty, $width:literal, $splat:ident, $splat64:ident, $add:ident, $mul:ident, $unsigned:ident,
         $and:ident, $shift:ident) => {
            impl Register for $register {
                #[inline(always)]
                fn load(lanes: &Lanes<i64>, part: usize) -> Self {
                    // SAFETY: an array of integers and a register of its size have the same valid values.
                    unsafe { std::mem::transmute(lanes.0.as_chunks::<$width>().0[part]) }
                }

                #[inline(always)]
                fn store(self, lanes: &mut Lanes<i64>, part: usize) {
                    // SAFETY: as in `load`.
                    lanes.0.as_chunks_mut().0[part] = unsafe { std::mem::transmute::<Self, [i64; $width]>(self) };
                }

                #[inline(always)]
                fn load_pairs(lanes: &Lanes<i32>, part: usize) -> [Self; 2] {
                    // SAFETY: as in `load` and `splat`.
                    unsafe {
                        let pairs = std::mem::transmute::<[i32; 2 * $width], Self>(lanes.0.as_chunks().0[part]);
                        [pairs, $shift::<32>(pairs)]
                    }
                }

                #[inline(always)]
                fn prefetch(line: *const i64) {
                    // SAFETY: a prefetch reads nothing, so any address will do.
                    unsafe { _mm_prefetch::<_MM_HINT_T0>(line.cast()) }
                }

                #[inline(always)]
                fn splat(value: i32) -> Self {
                    // SAFETY: this type is named only under its instruction set; see `Register`.
                    unsafe { $splat(value) }
                }

                #[inline(always)]
                fn add_product(self, a: Self, b: Self) -> Self {
                    // SAFETY: as in `splat`.
                    unsafe { $add(self, $mul(a, b)) }
                }

                #[inline(always)]
                fn add_unsigned_product(self, a: Self, b: Self) -> Self {
                    // SAFETY: as in `splat`.
                    unsafe { $add(self, $unsigned(a, b)) }
                }

                #[inline(always)]
                fn add(self, other: Self) -> Self {
                    // SAFETY: as in `splat`.
                    unsafe { $add(self, other) }
                }

                #[inline(always)]
                fn split(self) -> [Self; 2] {
                    // SAFETY: as in `splat`.
                    unsafe { [$and(self, $splat64((1 << LIMB_BITS) - 1)), $shift::<{ LIMB_BITS as _ }>(self)] }
                }

                #[inline(always)]
                fn fold(self, high_unit: Self) -> Self {
                    // SAFETY: as in `splat`.
                    unsafe { $and(self, $splat64(0xffff_ffff)).add_product($shift::<32>(self), high_unit) }
                }
            }
        };
    }
    register!(
        __m512i,
        8,
        _mm512_set1_epi32,
        _mm512_set1_epi64,
        _mm512_add_epi64,
        _mm512_mul_epi32,
        _mm512_mul_epu32,
        _mm512_and_si512,
        _mm512_srli_epi64
    );
    register!(
        __m256i,
        4,
        _mm256_set1_epi32,
        _mm256_set1_epi64x,
        _mm256_add_epi64,
        _mm256_mul_epi32,
        _mm256_mul_epu32,
        _mm256_and_si256,
        _mm256_srli_epi64
    );
}
