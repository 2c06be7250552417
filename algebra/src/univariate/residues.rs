//! Arithmetic modulo a monic polynomial of positive degree.

use dashu_int::ops::BitTest;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::{self, Dense};

/// From this degree, two products beat long division.
const BARRETT_DEGREE: usize = 384;

pub struct Residues<'a, D: Domain> {
    domain: &'a D,
    modulus: &'a [D::Element],
    /// For a large degree n, the quotient of x^(2n - 1) by the modulus.
    reciprocal: Dense<D>,
    run: &'a Run<'a>,
}

/// The first powers of a residue, by which Brent and Kung's method substitutes it.
pub struct Substitution<D: Domain> {
    powers: Vec<Dense<D>>,
    next: Dense<D>,
}

impl<'a, D: Domain> Residues<'a, D> {
    pub fn new(domain: &'a D, modulus: &'a [D::Element], run: &'a Run<'a>) -> Result<Self> {
        let mut residues = Self { domain, modulus, reciprocal: Vec::new(), run };
        if residues.degree() >= BARRETT_DEGREE {
            residues.reciprocal = residues.newton()?;
        }
        Ok(residues)
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// Inverts the reversed modulus as a power series, and reverses that.
    fn newton(&self) -> Result<Dense<D>> {
        let domain = self.domain;
        let reversed: Dense<D> = self.modulus.iter().rev().cloned().collect();
        let mut series = vec![domain.one()];
        while series.len() < self.degree() {
            self.run.check()?;
            let (known, wanted) = (series.len(), self.degree().min(2 * series.len()));
            let mut error = dense::mul(domain, &reversed[..wanted], &series);
            error.resize(wanted, domain.zero());
            let correction = dense::mul(domain, &error[known..], &series);
            series.extend(correction.into_iter().map(|c| domain.neg(c)));
            series.resize(wanted, domain.zero());
        }
        series.reverse();
        Ok(series)
    }

    /// The residue of a polynomial of at most twice the degree, less one.
    pub fn reduce(&self, mut f: Dense<D>) -> Dense<D> {
        let (domain, degree) = (self.domain, self.degree());
        if self.reciprocal.is_empty() || f.len() < degree + BARRETT_DEGREE / 2 {
            return dense::div_rem(domain, f, self.modulus).1;
        }
        let estimate = dense::mul(domain, &f[degree..], &self.reciprocal);
        dense::sub(domain, &mut f, &dense::mul(domain, &estimate[degree - 1..], self.modulus));
        f
    }

    pub fn variable(&self) -> Dense<D> {
        self.reduce(vec![self.domain.zero(), self.domain.one()])
    }

    pub fn mul(&self, f: &[D::Element], g: &[D::Element]) -> Result<Dense<D>> {
        self.run.check()?;
        Ok(self.reduce(dense::mul(self.domain, f, g)))
    }

    pub fn pow(&self, base: &[D::Element], exponent: &Z) -> Result<Dense<D>> {
        let mut power = vec![self.domain.one()];
        for bit in (0..exponent.bits() as usize).rev() {
            power = self.mul(&power, &power)?;
            if exponent.0.bit(bit) {
                power = self.mul(&power, base)?;
            }
        }
        Ok(power)
    }

    /// Prepares to substitute a value about `uses` times.
    pub fn substitution(&self, value: &[D::Element], uses: usize) -> Result<Substitution<D>> {
        let count = (self.degree() * uses).isqrt().clamp(1, self.degree());
        self.check_memory(count)?;
        let (mut powers, mut next) = (Vec::new(), vec![self.domain.one()]);
        for _ in 0..count {
            let higher = self.mul(&next, value)?;
            powers.push(std::mem::replace(&mut next, higher));
        }
        Ok(Substitution { powers, next })
    }

    /// Fails unless there is room for this many residues.
    pub fn check_memory(&self, count: usize) -> Result<()> {
        let bytes = size_of::<D::Element>().max(8 * self.domain.words(&self.modulus[0]) as usize);
        self.run.check_room(|| count.saturating_mul(self.degree() * bytes))
    }

    pub fn substitute(&self, f: &[D::Element], value: &Substitution<D>) -> Result<Dense<D>> {
        f.chunks(value.powers.len()).rev().try_fold(Vec::new(), |higher, chunk| {
            let mut sum = self.mul(&higher, &value.next)?;
            dense::add(self.domain, &mut sum, &dense::combination(self.domain, chunk, &value.powers));
            Ok(sum)
        })
    }
}
