//! Arithmetic modulo a monic polynomial of positive degree.

use dashu_int::ops::BitTest;

use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::multiplier::Multiplier;
use crate::univariate::dense::newton::Divisor;
use crate::univariate::dense::{self, Dense};

/// Up to this degree, a quotient and a kernel would cost more than the remainder itself.
const SHORT_DEGREE: usize = 6;

pub struct Residues<'a, D: Domain> {
    domain: &'a D,
    modulus: &'a [D::Element],
    multiplier: Multiplier<'a, D>,
    /// None for a degree at which long division is quicker.
    divisor: Option<Divisor<D>>,
    run: &'a Run<'a>,
}

/// The first powers of a residue, by which Brent and Kung's method substitutes it.
pub struct Substitution<D: Domain> {
    count: usize,
    /// For each power of the variable, its coefficient in each of them.
    columns: Vec<Dense<D>>,
    next: Dense<D>,
}

impl<'a, D: Domain> Residues<'a, D> {
    pub fn new(domain: &'a D, modulus: &'a [D::Element], run: &'a Run<'a>) -> Result<Self> {
        let (multiplier, degree) = (Multiplier::new(domain, run.options.kernel), modulus.len() - 1);
        let divisor = (degree >= 2 * multiplier.cutoff()).then(|| Divisor::new(&multiplier, modulus, degree, run));
        Ok(Self { domain, modulus, multiplier, divisor: divisor.transpose()?, run })
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn variable(&self) -> Dense<D> {
        dense::rem_monic(self.domain, vec![self.domain.zero(), self.domain.one()], self.modulus)
    }

    pub fn mul(&self, f: &[D::Element], g: &[D::Element]) -> Result<Dense<D>> {
        let product = self.multiplier.mul(f, g);
        Ok(match &self.divisor {
            Some(divisor) if product.len() > self.degree() + self.multiplier.cutoff() => {
                divisor.div_rem(&self.multiplier, product, self.run)?.1
            }
            _ if self.degree() <= SHORT_DEGREE => {
                self.run.check().map(|()| dense::rem_monic(self.domain, product, self.modulus))?
            }
            _ => dense::div_rem_within(self.domain, product, self.modulus, self.run)?.1,
        })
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
        let mut columns = vec![vec![self.domain.zero(); count]; self.degree()];
        let mut next = vec![self.domain.one()];
        for power in 0..count {
            let higher = self.mul(&next, value)?;
            columns.iter_mut().zip(std::mem::replace(&mut next, higher)).for_each(|(column, c)| column[power] = c);
        }
        Ok(Substitution { count, columns, next })
    }

    /// Fails unless there is room for this many residues.
    pub fn check_memory(&self, count: usize) -> Result<()> {
        let bytes = size_of::<D::Element>().max(8 * self.domain.words(&self.modulus[0]) as usize);
        self.run.check_room(|| count.saturating_mul(self.degree() * bytes))
    }

    pub fn substitute(&self, f: &[D::Element], value: &Substitution<D>) -> Result<Dense<D>> {
        f.chunks(value.count).rev().try_fold(Vec::new(), |higher, chunk| {
            let mut sum = self.mul(&higher, &value.next)?;
            dense::add(
                self.domain,
                &mut sum,
                &Vec::from_iter(value.columns.iter().map(|column| self.domain.dot(chunk, column))),
            );
            Ok(sum)
        })
    }
}
