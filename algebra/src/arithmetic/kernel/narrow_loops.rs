//! The inner loops for narrow primes, written once over a vector register and compiled for each instruction set.

use std::iter::zip;

use super::constants::Constants;
#[cfg(target_arch = "x86_64")]
use super::vector::x86;
use super::vector::{Instructions, Register};
use super::{Factor, LANES, Lanes};
#[cfg(target_arch = "x86_64")]
use crate::control::Kernel;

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
                match self.kernel() {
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
