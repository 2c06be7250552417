//! Vector registers, and the inner loops for narrow primes. A loop is written once, and compiled for each instruction set.

use std::iter::zip;

use super::constants::Constants;
use super::{Factor, LANES, Lanes};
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

/// An inner loop of another kernel. Only what is inlined into `run` is compiled for the instructions.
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

    /// [`Constants::fold`] in each lane.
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
mod x86 {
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

/// Makes a safe method of `Instructions` for each loop. A loop takes its register, how many of those hold one column,
/// and how many columns fit in the processor's registers at once.
macro_rules! dispatch {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        impl Instructions {$(
            #[inline]
            pub fn $name(self, $($argument: $type),*) $(-> $result)? {
                #[cfg(target_arch = "x86_64")]
                #[target_feature(enable = "avx512f,avx512dq")]
                fn avx512($($argument: $type),*) $(-> $result)? {
                    Loops::<x86::__m512i, 2, 4>::$name($($argument),*)
                }
                #[cfg(target_arch = "x86_64")]
                #[target_feature(enable = "avx2,fma")]
                fn avx2($($argument: $type),*) $(-> $result)? {
                    Loops::<x86::__m256i, 4, 2>::$name($($argument),*)
                }
                fn portable($($argument: $type),*) $(-> $result)? {
                    Loops::<i64, LANES, 1>::$name($($argument),*)
                }
                match self.0 {
                    // SAFETY: `choose` or `best` has seen that the processor has these instructions.
                    #[cfg(target_arch = "x86_64")]
                    Kernel::Avx512 => unsafe { avx512($($argument),*) },
                    // SAFETY: as above.
                    #[cfg(target_arch = "x86_64")]
                    Kernel::Avx2 => unsafe { avx2($($argument),*) },
                    _ => portable($($argument),*),
                }
            }
        )*}
    };
}

dispatch! {
    fn settle(constants: &Constants, lanes: &mut Lanes<i64>) -> bool;
    fn accumulate(constants: &Constants, batch: &mut [Lanes<i64>], columns: &[u32], factors: &[Factor<'_, i32>]);
    fn dot(constants: &Constants, batch: &[Lanes<i64>], columns: &[u32], entries: &[i32]) -> Lanes<i64>;
    fn panel_product(constants: &Constants, panel: &[Lanes<i32>], vector: &[i32]) -> Lanes<i64>;
    fn add_rows(constants: &Constants, sums: &mut [i64], rows: &[(i32, &[i32])]);
    fn reduce_all(constants: &Constants, sums: &[i64], scalars: &mut [i32]);
    fn inner_product(constants: &Constants, a: &[i32], b: &[i32]) -> i32;
}

/// How many columns ahead the batch is fetched. A large batch lives in the last cache, and its columns are scattered.
const PREFETCH_DISTANCE: usize = 8;

struct Loops<R, const PARTS: usize, const COLUMNS: usize>(R);

// Closures and iterator adaptors are not compiled for the instruction set, so registers stay in plain loops.
#[allow(clippy::needless_range_loop)]
impl<R: Register, const PARTS: usize, const COLUMNS: usize> Loops<R, PARTS, COLUMNS> {
    #[inline(always)]
    fn settle(constants: &Constants, lanes: &mut Lanes<i64>) -> bool {
        if lanes.0.iter().fold(0, |any, lane| any | lane) == 0 {
            return false;
        }
        let mut any = 0;
        for lane in &mut lanes.0 {
            *lane = (-constants.reduce(*lane)).into();
            any |= *lane;
        }
        any != 0
    }

    #[inline(always)]
    fn accumulate(constants: &Constants, batch: &mut [Lanes<i64>], columns: &[u32], factors: &[Factor<'_, i32>]) {
        assert!(factors.iter().all(|f| (f.multiplier as usize) < batch.len() && f.entries.len() >= columns.len()));
        let is_half_empty =
            |factor: &Factor<'_, i32>| batch[factor.multiplier as usize].0[LANES / 2..] == [0; LANES / 2];
        // SAFETY: the assertion above is what both need.
        unsafe {
            if columns.len() >= COLUMNS && factors.iter().all(is_half_empty) {
                Self::accumulate_parts(constants, batch, columns, factors, PARTS / 2);
            } else {
                Self::accumulate_parts(constants, batch, columns, factors, PARTS);
            }
        }
    }

    /// Works on the first `parts` registers of each column. A batch of few rows so moves half the memory.
    ///
    /// # Safety
    /// Each factor's multiplier is in the batch, and it has an entry for each column.
    #[inline(always)]
    unsafe fn accumulate_parts(
        constants: &Constants,
        batch: &mut [Lanes<i64>],
        columns: &[u32],
        factors: &[Factor<'_, i32>],
        parts: usize,
    ) {
        let high_unit = R::splat(constants.high_unit);
        let (whole, rest) = columns.as_chunks::<COLUMNS>();
        for factors in factors.chunks(constants.capacity) {
            for (place, columns) in whole.iter().enumerate() {
                if let Some(ahead) = whole.get(place + PREFETCH_DISTANCE / COLUMNS) {
                    for &column in ahead {
                        let lanes = batch.as_ptr().wrapping_add(column as usize).cast::<i64>();
                        R::prefetch(lanes);
                        if parts == PARTS {
                            R::prefetch(lanes.wrapping_add(LANES / 2));
                        }
                    }
                }
                // SAFETY: the caller's promise covers every place in `columns`.
                unsafe { Self::tile(high_unit, batch, columns, place * COLUMNS, factors, parts) };
            }
            for (place, &column) in rest.iter().enumerate() {
                // SAFETY: as above.
                unsafe { Self::tile(high_unit, batch, &[column], whole.len() * COLUMNS + place, factors, parts) };
            }
        }
    }

    /// Holds `N` columns in registers while every factor is added to them.
    ///
    /// # Safety
    /// Each factor's multiplier is in the batch, and it has at least `offset + N` entries.
    #[inline(always)]
    unsafe fn tile<const N: usize>(
        high_unit: R,
        batch: &mut [Lanes<i64>],
        columns: &[u32; N],
        offset: usize,
        factors: &[Factor<'_, i32>],
        parts: usize,
    ) {
        let mut sums = [[high_unit; PARTS]; N];
        for column in 0..N {
            for part in 0..parts {
                sums[column][part] = R::load(&batch[columns[column] as usize], part);
            }
        }
        for factor in factors {
            // SAFETY: the caller's promise.
            let (multiplier, entries) = unsafe {
                (batch.get_unchecked(factor.multiplier as usize), factor.entries.get_unchecked(offset..offset + N))
            };
            for column in 0..N {
                let entry = R::splat(entries[column]);
                for part in 0..parts {
                    sums[column][part] = sums[column][part].add_product(R::load(multiplier, part), entry);
                }
            }
        }
        for column in 0..N {
            for part in 0..parts {
                sums[column][part].fold(high_unit).store(&mut batch[columns[column] as usize], part);
            }
        }
    }

    #[inline(always)]
    fn dot(constants: &Constants, batch: &[Lanes<i64>], columns: &[u32], entries: &[i32]) -> Lanes<i64> {
        let high_unit = R::splat(constants.high_unit);
        let mut sums = [R::splat(0); PARTS];
        for (columns, entries) in zip(columns.chunks(constants.capacity), entries.chunks(constants.capacity)) {
            for (&column, &entry) in zip(columns, entries) {
                for part in 0..PARTS {
                    sums[part] = sums[part].add_product(R::load(&batch[column as usize], part), R::splat(entry));
                }
            }
            for part in 0..PARTS {
                sums[part] = sums[part].fold(high_unit);
            }
        }
        let mut lanes = Lanes([0; LANES]);
        for part in 0..PARTS {
            sums[part].store(&mut lanes, part);
        }
        lanes
    }

    #[inline(always)]
    fn panel_product(constants: &Constants, panel: &[Lanes<i32>], vector: &[i32]) -> Lanes<i64> {
        let high_unit = R::splat(constants.high_unit);
        // The even rows are summed in the first half of the registers, and the odd ones in the second.
        let mut sums = [R::splat(0); PARTS];
        for (columns, factors) in zip(panel.chunks(constants.capacity), vector.chunks(constants.capacity)) {
            for (column, &factor) in zip(columns, factors) {
                for part in 0..PARTS / 2 {
                    let [even, odd] = R::load_pairs(column, part);
                    sums[part] = sums[part].add_product(even, R::splat(factor));
                    sums[PARTS / 2 + part] = sums[PARTS / 2 + part].add_product(odd, R::splat(factor));
                }
            }
            for part in 0..PARTS {
                sums[part] = sums[part].fold(high_unit);
            }
        }
        let mut lanes = Lanes([0; LANES]);
        for part in 0..PARTS {
            sums[part].store(&mut lanes, part);
        }
        Lanes(std::array::from_fn(|row| lanes.0[row % 2 * (LANES / 2) + row / 2]))
    }

    // The compiler vectorises the remaining loops by itself.

    #[inline(always)]
    fn reduce_all(constants: &Constants, sums: &[i64], scalars: &mut [i32]) {
        for (scalar, &sum) in zip(scalars, sums) {
            *scalar = constants.reduce(sum);
        }
    }

    /// The halves of the products are summed apart, which cannot overflow below 2^31 terms.
    #[inline(always)]
    fn inner_product(constants: &Constants, a: &[i32], b: &[i32]) -> i32 {
        let (mut high, mut low) = (0, 0);
        for (&a, &b) in zip(a, b) {
            let product = i64::from(a) * i64::from(b);
            (high, low) = (high + (product >> 32), low + (product & 0xffff_ffff));
        }
        constants.reduce(constants.fold(low) + i64::from(constants.reduce(high)) * i64::from(constants.high_unit))
    }

    /// Four rows go together, which every capacity allows.
    #[inline(always)]
    fn add_rows(constants: &Constants, sums: &mut [i64], rows: &[(i32, &[i32])]) {
        let product = |a: i32, b: i32| i64::from(a) * i64::from(b);
        for rows in rows.chunks(4) {
            let mut done = 0;
            if let [a, b, c, d] = rows {
                done = a.1.len().min(b.1.len()).min(c.1.len()).min(d.1.len());
                for (sum, ((&w, &x), (&y, &z))) in zip(&mut sums[..done], zip(zip(a.1, b.1), zip(c.1, d.1))) {
                    *sum = constants.fold(*sum + product(a.0, w) + product(b.0, x) + product(c.0, y) + product(d.0, z));
                }
            }
            for &(factor, row) in rows {
                for (sum, &entry) in zip(&mut sums[done..], &row[done..]) {
                    *sum = constants.fold(*sum + product(factor, entry));
                }
            }
        }
    }
}
