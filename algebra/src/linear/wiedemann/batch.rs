//! A batch of random linear forms, one in each lane, that is composed with a matrix again and again.

use std::array::from_fn;

use super::Krylov;
use super::dual::Places;
use crate::arithmetic::kernel::{Factor, LANES, Lanes, TILE, Vectors};
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::control::{Reservation, Run, Threads};

/// The dense rows whose sums are gathered together, and stay in the first cache.
const STRIP: usize = 128;

pub struct Batch<'a, K: Vectors> {
    kernel: &'a K,
    places: Places,
    shares: Vec<Share<K>>,
    /// The caller's vectors, and then random ones. They are negated, as settling negates again.
    vectors: Vec<SparseVector<K::Scalar>>,
    probes: Vec<SparseVector<K::Scalar>>,
    threads: Threads,
    _held: Reservation<'a>,
}

type SparseVector<S> = (Vec<u32>, Vec<S>);

/// What one thread works on.
struct Share<K: Vectors> {
    /// Its own copy of the forms, and then a sum for each of its dense rows.
    columns: Vec<K::Column>,
    strips: Vec<Strip<K::Scalar>>,
}

/// Some dense rows, negated and transposed.
struct Strip<S> {
    sums: Vec<u32>,
    /// The columns in which some row is not zero.
    support: Vec<u32>,
    entries: Vec<S>,
}

impl<'a, K: Vectors> Batch<'a, K> {
    pub fn new(kernel: &'a K, krylov: &Krylov<'_, K::Scalar>, probes: usize, seed: Seed, run: &'a Run) -> Result<Self> {
        let (dimension, (places, dense)) = (krylov.rows.len(), Places::of(krylov.rows));
        let threads = run.threads(dense.len() >= 2 * STRIP);
        let held = run.reserve(|| krylov.bytes() + threads.count() * dimension * size_of::<K::Column>())?;
        let mut random = seed.stream(1);
        let forms = Vec::from_iter((0..dimension).map(|_| kernel.random_lanes(&mut random)));
        let shares = dense.chunks(dense.len().div_ceil(threads.count())).map(|rows| Share::new(kernel, &forms, rows));
        let sparse = |vector: &Vec<K::Scalar>| {
            let terms = (0..).zip(vector).filter(|term| !kernel.is_zero(term.1));
            terms.map(|(place, &entry)| (place, kernel.neg(entry))).unzip()
        };
        let mut probe =
            |first| (first..dimension as u32).step_by(probes).map(|place| (place, kernel.random(&mut random))).unzip();
        Ok(Self {
            kernel,
            places,
            shares: shares.collect(),
            vectors: krylov.vectors.iter().map(sparse).collect(),
            probes: (0..probes as u32).map(&mut probe).collect(),
            threads,
            _held: held,
        })
    }

    /// The value of each form at each of the caller's vectors.
    pub fn values(&self) -> Vec<[K::Scalar; LANES]> {
        self.at(&self.vectors)
    }

    /// The value of each form at a basis vector.
    pub fn at_basis_vector(&self, place: usize) -> Lanes<K::Scalar> {
        Lanes(from_fn(|lane| self.kernel.lane(&self.shares[0].columns[place], lane)))
    }

    /// The value of each form at the random vectors.
    pub fn probed(&self) -> Vec<[K::Scalar; LANES]> {
        self.at(&self.probes)
    }

    fn at(&self, vectors: &[SparseVector<K::Scalar>]) -> Vec<[K::Scalar; LANES]> {
        let value = |(places, entries): &SparseVector<K::Scalar>| {
            let mut sum = self.kernel.dot(&self.shares[0].columns, None, places, entries);
            self.kernel.settle(&mut sum);
            from_fn(|lane| self.kernel.lane(&sum, lane))
        };
        vectors.iter().map(value).collect()
    }

    /// Composes each form with the matrix.
    pub fn step(&mut self) -> Result<()> {
        let (kernel, dimension) = (self.kernel, self.places.units.len() + self.places.dense.len());
        let values = self.threads.map(&mut self.shares, |share| Ok(share.values(kernel, dimension)))?;
        self.shares.iter_mut().for_each(|share| self.places.step(&mut share.columns, values.iter().flatten().copied()));
        Ok(())
    }
}

impl<K: Vectors> Share<K> {
    fn new(kernel: &K, forms: &[K::Column], rows: &[&[K::Scalar]]) -> Self {
        let (mut columns, mut strips) = (forms.to_vec(), Vec::new());
        for rows in rows.chunks(STRIP) {
            let sums = (columns.len() as u32..).take(rows.len()).collect();
            let mut strip = Strip { sums, support: Vec::new(), entries: Vec::new() };
            for place in 0..rows.iter().map(|row| row.len()).max().unwrap_or(0) {
                let column = rows.iter().map(|row| row.get(place).map_or(kernel.zero(), |&entry| kernel.neg(entry)));
                if column.clone().any(|entry| !kernel.is_zero(&entry)) {
                    strip.support.push(place as u32);
                    strip.entries.extend(column);
                }
            }
            columns.resize(columns.len() + rows.len(), kernel.zero_lanes());
            strips.push(strip);
        }
        Self { columns, strips }
    }

    /// The value of the forms at each dense row.
    fn values(&mut self, kernel: &K, dimension: usize) -> Vec<K::Column> {
        kernel.clear(&mut self.columns[dimension..]);
        let mut factors = Vec::with_capacity(TILE);
        for Strip { sums, support, entries } in &self.strips {
            for (support, entries) in support.chunks(TILE).zip(entries.chunks(TILE * sums.len())) {
                factors.clear();
                let columns = support.iter().zip(entries.chunks_exact(sums.len()));
                factors.extend(columns.map(|(&multiplier, entries)| Factor { multiplier, entries }));
                kernel.accumulate(&mut self.columns, sums, &factors);
            }
        }
        self.columns[dimension..].iter_mut().for_each(|sum| _ = kernel.settle(sum));
        self.columns[dimension..].to_vec()
    }
}
