//! Van Hoeij's method: finds which factors modulo a prime multiply to factors over Z.
//!
//! The map from a factor g to f g'/g turns products into sums, and gives short integers for a true factor. So the
//! vectors of zeros and ones that select true factors are short in a lattice with a column for each coefficient. Rows
//! are dropped only when no short vector involves them, so the lattice always holds those vectors.

use std::collections::BTreeMap;

use num_traits::{One, Zero};

use super::hensel::{Truncated, lift};
use super::integer::{divide, height, primitive};
use crate::arithmetic::number::{Z, balanced};
use crate::arithmetic::structure::{MultiplicativeMonoid, PrimeField, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::linear::lll::{self, dot};
use crate::univariate::dense;

/// So few new bits at a time let the reduction work in floating point.
const STEP_BITS: u64 = 20;

/// The irreducible factors of a primitive polynomial with a constant term, from its coprime factors modulo a prime.
pub fn recombine(f: &[Z], images: &[Vec<u64>], field: &PrimeField, run: &Run) -> Result<Vec<Vec<Z>>> {
    let count = images.len();
    let mut columns = (0..f.len() - 2).map(|power| Ok((bound(f, power, run)?, power))).collect::<Result<Vec<_>>>()?;
    columns.sort_unstable();
    let mut knapsack = Knapsack::new(count);
    // The leading bits of a column are enough, unless the precision has to rise.
    let mut width = count as u64 + 40;
    // Mignotte's bound on any factor, with the lead of `f`, fits in this.
    let mut bits = height(f) + f.len() as u64 + 2 * u64::from(f.len().ilog2()) + width;
    loop {
        run.check_room(|| (count + 8).saturating_mul(f.len()).saturating_mul(bits as usize / 8))?;
        let exponent = bits.div_ceil(field.0.value().ilog2().into());
        let ring = Truncated { modulus: Z::from(field.0.value()).pow(exponent), run };
        let lifted = lift(f, images, field, exponent, run)?;
        if let Some(factors) = knapsack.solution(f, &lifted, &ring)? {
            return Ok(factors);
        }
        let slope = |g: &Vec<Z>| ring.mul(&ring.div_rem(f.to_vec(), g)?.0, &dense::derivative(&Static::<Z>::NEW, g));
        let slopes = lifted.iter().map(slope).collect::<Result<Vec<_>>>()?;
        for &(bound, power) in columns.iter().take_while(|column| column.0 < bits) {
            let width = width.min(bits - bound);
            let leading_bits = |slope: &Vec<Z>| {
                slope.get(power).map_or_else(Z::zero, |c| Z(&c.0 << width as usize).div_rem_euclid(&ring.modulus).0)
            };
            let column: Vec<Z> = slopes.iter().map(leading_bits).collect();
            if knapsack.feed(&column, width, run)?
                && let Some(factors) = knapsack.solution(f, &lifted, &ring)?
            {
                return Ok(factors);
            }
        }
        (bits, width) = (2 * bits, 2 * width);
    }
}

/// The bits of a bound on one coefficient of f g'/g, for every factor g.
///
/// That is a sum of f/(x - a) over roots a. The coefficient of each is both the sum of f_k a^(k - power - 1) over
/// k > power, and minus that sum over the other k. The first is small for roots within a radius, the second outside it.
fn bound(f: &[Z], power: usize, run: &Run) -> Result<u64> {
    /// Logarithms are in these fractions of a bit.
    const PARTS: i128 = 64;
    run.check()?;
    let greatest = |terms: std::ops::Range<usize>, radius: i128| {
        let size = |k: usize| PARTS * i128::from(f[k].bits()) + radius * (k as i128 - power as i128 - 1);
        terms.filter(|&k| !f[k].is_zero()).map(size).max().unwrap_or(0)
    };
    let sizes = |radius| (greatest(power + 1..f.len(), radius), greatest(0..power + 1, radius));
    let mut high = PARTS * i128::from(height(f) + 1);
    let mut low = -high;
    while high - low > 1 {
        let middle = low.midpoint(high);
        let (inside, outside) = sizes(middle);
        if inside < outside { low = middle } else { high = middle }
    }
    let (inside, outside) = sizes(high);
    Ok((inside.max(outside).max(0) / PARTS) as u64 + 1 + 2 * u64::from(f.len().ilog2() + 1))
}

struct Knapsack {
    /// The number of modular factors, and of the leading columns that select them.
    count: usize,
    /// What the selecting columns are scaled by, to weigh about as much as the rounding in the others.
    scale: Z,
    rows: Vec<Vec<Z>>,
    /// No true factor's vector is longer.
    squared_length: Z,
}

impl Knapsack {
    fn new(count: usize) -> Self {
        let scale = Z::from(count.isqrt());
        let row = |i| (0..count).map(|j| if i == j { scale.clone() } else { Z::zero() }).collect();
        Self { count, rows: (0..count).map(row).collect(), squared_length: scale.pow(2) * Z::from(count), scale }
    }

    /// Adds a column whose sum over a true factor is within `count + 1` of a multiple of 2^width, unless the rows nearly
    /// have that property already. So has each leading part of it, which lets the bits come a few at a time.
    fn feed(&mut self, column: &[Z], width: u64, run: &Run) -> Result<bool> {
        run.check()?;
        let modulus = Z::from(2).pow(width);
        let entry = |row: &Vec<Z>| balanced(&dot(row, column).cofactor(&self.scale), &modulus);
        if self.rows.iter().all(|row| entry(row).bits() <= self.squared_length.bits()) {
            return Ok(false);
        }
        let last = self.rows[0].len();
        self.rows.iter_mut().for_each(|row| row.push(Z::zero()));
        self.rows.insert(0, (0..=last).map(|place| Z::from(u8::from(place == last))).collect());
        self.squared_length += Z::from(self.count + 1).pow(2);
        for end in (1..=width).rev().step_by(STEP_BITS as usize) {
            let step = end.min(STEP_BITS);
            let radix = Z::from(1u64 << step);
            let digits =
                Vec::from_iter(column.iter().map(|c| Z(&c.0 >> (end - step) as usize).div_rem_euclid(&radix).1));
            for row in &mut self.rows {
                row[last] = &row[last] * &radix + dot(row, &digits).cofactor(&self.scale);
            }
            lll::reduce(&mut self.rows, &self.squared_length, run)?;
        }
        Ok(true)
    }

    /// Modular factors with equal columns share their true factor. So if each class gives a divisor, it is irreducible.
    fn solution(&self, f: &[Z], lifted: &[Vec<Z>], ring: &Truncated) -> Result<Option<Vec<Vec<Z>>>> {
        let mut classes: BTreeMap<Vec<&Z>, Vec<&Vec<Z>>> = BTreeMap::new();
        for (place, factor) in lifted.iter().enumerate() {
            classes.entry(self.rows.iter().map(|row| &row[place]).collect()).or_default().push(factor);
        }
        if classes.len() > self.rows.len() {
            return Ok(None);
        }
        let mut classes: Vec<_> = classes.into_values().collect();
        classes.sort_by_key(|class| class.iter().map(|factor| factor.len() - 1).sum::<usize>());
        let (mut rest, mut factors) = (f.to_vec(), Vec::new());
        for class in &classes[..classes.len() - 1] {
            let lead = rest.last().map_or_else(Z::one, Z::clone);
            let product = class.iter().try_fold(vec![lead], |all, factor| ring.mul(&all, factor))?;
            let factor = primitive(product.iter().map(|c| balanced(c, &ring.modulus)).collect());
            let Some(quotient) = divide(&rest, &factor, ring.run)? else { return Ok(None) };
            factors.push(factor);
            rest = quotient;
        }
        factors.push(rest);
        Ok(Some(factors))
    }
}
