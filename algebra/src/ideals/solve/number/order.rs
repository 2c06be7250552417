//! Exact comparisons.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use num_traits::Zero;

use super::enclose::LEAST_PRECISION;
use super::expression::{Kind, Number, common_home};
use crate::arithmetic::number::{Q, Z};
use crate::control::Run;
use crate::control::error::Result;
use crate::ideals::solve::system::common_slope;
use crate::univariate::roots::keeps_sign;

impl Number {
    /// The same number, as the fraction 0 if it is that. Only a sum, or a number with a home, can be so unawares.
    pub(super) fn settled(self: Arc<Self>, run: &Run) -> Result<Arc<Self>> {
        if self.operands.is_empty() {
            return Ok(self);
        }
        for precision in [LEAST_PRECISION, 4 * LEAST_PRECISION] {
            if self.enclose(precision, run)?.is_some_and(|interval| interval.accuracy() >= 0) {
                return Ok(self);
            }
        }
        let is_zero = match (&self.kind, &self.operands[..]) {
            _ if self.home.is_some() => self.is_exactly(&Q::zero(), run)?,
            (Kind::Sum, [a, b]) => a.compare_with(&Self::opposite(b), run)?.is_eq(),
            _ => false,
        };
        Ok(if is_zero { Self::rational(Q::zero()) } else { self })
    }

    pub(super) fn opposite(self: &Arc<Self>) -> Arc<Self> {
        match (&self.kind, &self.operands[..]) {
            (Kind::Negation, [inner]) => Arc::clone(inner),
            _ => Self::of(Kind::Negation, &[self]),
        }
    }

    pub(super) fn compare(&self, value: &Q, run: &Run) -> Result<Ordering> {
        /// A number that agrees with the fraction to this many bits more than that has is worth an exact test.
        const SUSPICIOUS: i64 = 32;
        let (mut bits, mut is_tested) = (SUSPICIOUS, false);
        loop {
            let [low, high] = self.bounds(bits, run)?;
            if low == high || *value < low || high < *value {
                return Ok(low.cmp(value));
            }
            let size = value.numerator().bits().max(value.denominator().bits()) as i64;
            if bits >= size + SUSPICIOUS && !std::mem::replace(&mut is_tested, true) && self.is_exactly(value, run)? {
                return Ok(Ordering::Equal);
            }
            bits = if is_tested { 2 * bits } else { (2 * bits).min(size + SUSPICIOUS) };
        }
    }

    fn is_exactly(&self, value: &Q, run: &Run) -> Result<bool> {
        match (&self.kind, &self.home) {
            (Kind::Coordinate(variable), Some(point)) => point.has_coordinate(*variable, value, run),
            (Kind::Part(point, variable, part), _) => point.has_part(*variable, *part, value, run),
            (_, Some(point)) => {
                let system = &point.system.representation;
                let [above, below] = self.as_fraction(system, run)?;
                point.is_root_of(&system.factor_where([&above, &below], value, run)?, run)
            }
            _ => {
                // A minimal polynomial can cost far more than the digits that show a near miss.
                let size = value.numerator().bits().max(value.denominator().bits()) as i64;
                let [low, high] = self.bounds(2 * size + 4 * LEAST_PRECISION, run)?;
                Ok((low..=high).contains(value)
                    && self.minimal_polynomial(run)? == [-value.numerator(), value.denominator().clone()])
            }
        }
    }

    /// Both numbers are simple roots of one polynomial. So they are equal if that is monotonic on an interval around
    /// both, and if they are equal, it is so on a short enough one.
    pub(super) fn compare_with(self: &Arc<Self>, other: &Arc<Self>, run: &Run) -> Result<Ordering> {
        /// Numbers that agree to this many bits are worth that polynomial.
        const SUSPICIOUS: i64 = 256;
        let (mut bits, mut slope) = (SUSPICIOUS / 4, None);
        while !Arc::ptr_eq(self, other) {
            let ([low, high], [its_low, its_high]) = (self.bounds(bits, run)?, other.bounds(bits, run)?);
            if high < its_low || its_high < low {
                return Ok(low.cmp(&its_low));
            } else if its_low == its_high {
                return self.compare(&its_low, run);
            } else if low == high {
                return other.compare(&low, run).map(Ordering::reverse);
            } else if bits == SUSPICIOUS && common_home(&[self, other]).is_some() {
                return Self::of(Kind::Sum, &[self, &other.opposite()]).settled(run)?.compare(&Q::zero(), run);
            } else if bits == SUSPICIOUS && self.is_like_part(other, run)? {
                break;
            } else if bits >= SUSPICIOUS {
                let slope = match &mut slope {
                    Some(known) => known,
                    unknown => unknown.insert(common_slope(&self.squarefree(run)?, &other.squarefree(run)?, run)?),
                };
                if keeps_sign(slope, &low.min(its_low), &high.max(its_high), run)? {
                    break;
                }
            }
            bits *= 2;
        }
        Ok(Ordering::Equal)
    }

    /// Whether they are the same part of two complex numbers that are equal or conjugate, and so agree up to sign.
    fn is_like_part(&self, other: &Self, run: &Run) -> Result<bool> {
        use crate::ideals::solve::complex_point::Part::Real;
        match (&self.kind, &other.kind) {
            (Kind::Part(a, i, own), Kind::Part(b, j, its)) if (*own == Real) == (*its == Real) => {
                a.is_conjugate_or_equal(*i, (b, *j), run)
            }
            _ => Ok(false),
        }
    }

    /// A polynomial that has it for a simple root. That of a coordinate is not worth factoring.
    fn squarefree(&self, run: &Run) -> Result<Cow<'_, [Z]>> {
        match (&self.kind, &self.home) {
            (Kind::Coordinate(variable), Some(point)) => Ok(point.system.eliminant(*variable, run)?.to_vec().into()),
            _ => self.minimal_polynomial(run).map(Cow::Borrowed),
        }
    }
}
