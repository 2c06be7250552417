//! The division algorithm. Remainders, normal forms, exact quotients and the reductions of Buchberger's algorithm and
//! of F5 all come from this loop, and differ in how they cancel a term.

use std::borrow::Cow;

use super::Masked;
use super::content::Rationals;
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::multivariate::monomial::{Monomials, exponents};
use crate::multivariate::sparse::{Bucket, PolyRing, Sparse, Terms, term_bytes};

/// What becomes of the greatest term that is left.
pub enum Step<'a, E: Clone> {
    /// It goes to the remainder.
    Keep,
    /// It goes to the remainder, and the division ends, as the caller only asks whether the remainder is zero.
    Stop,
    /// It is cancelled by adding `factor` times a monomial times the divisor. All that there is so far is first
    /// multiplied by `scale`, if there is one, so that integers stay integers.
    Cancel { divisor: Cow<'a, Terms<E>>, factor: E, scale: Option<E> },
}

/// A gcd costs many products, so the content is sought only when the numbers have doubled, and passed this many words.
const SMALL_WORDS: u64 = 16;

impl<D: Domain, M: Monomials> PolyRing<D, M> {
    /// The remainder of `f`, or a scalar multiple of it if a step scales. `choose` sees each term, the greatest first.
    pub fn divide_by_steps<'a>(
        &self,
        f: Sparse<D>,
        run: &Run,
        mut choose: impl FnMut(&Masked, &D::Element) -> Result<Step<'a, D::Element>>,
    ) -> Result<Sparse<D>>
    where
        D::Element: 'a,
    {
        let mut tolerated = self.tolerated_words(&f);
        let (mut rest, mut remainder) = (Bucket::new(self, f), self.zero());
        while let Some((monomial, value)) = rest.pop() {
            run.check()?;
            // The coefficients of one polynomial are of much the same size, and a merge copies the rest.
            run.check_room(|| (2 * rest.stored_terms() + remainder.len()) * term_bytes(self, &value))?;
            let term = Masked::new(monomial);
            match choose(&term, &value)? {
                Step::Keep => remainder.push(term.exponents(), value),
                Step::Stop => {
                    remainder.push(term.exponents(), value);
                    break;
                }
                Step::Cancel { divisor, factor, scale } => {
                    // Each term is made, and then merged a few times.
                    let words = self.domain.words(&factor).max(1);
                    run.spend(
                        (divisor.len() as u64 + 2).saturating_mul((30 + 3 * self.arity() as u64).saturating_mul(words)),
                    )?;
                    let mut addend = self.tail_at(&divisor, term.exponents(), &factor, run)?;
                    if let Some(scale) = scale {
                        addend = self.add(self.scaled_rest(&mut rest, &scale, run)?, addend);
                        self.scale_within(remainder.coefficients_mut(), &scale, run)?;
                        if let Some(rationals) =
                            Rationals::of(&self.domain).filter(|_| self.domain.words(&value) > tolerated)
                        {
                            rationals
                                .remove_content(&mut [addend.coefficients_mut(), remainder.coefficients_mut()], run)?;
                            tolerated = self.tolerated_words(&addend);
                        }
                    }
                    rest.add(addend);
                }
            }
        }
        remainder.reverse();
        Ok(remainder)
    }

    /// All but the leading term of the multiple of `scalar * g` whose leading monomial is `monomial`.
    pub(super) fn tail_at(&self, g: &Sparse<D>, monomial: &[u32], scalar: &D::Element, run: &Run) -> Result<Sparse<D>> {
        self.mul_least_terms_within(g, g.len() - 1, (&exponents::quotient(monomial, g.lead()).0, scalar), run)
    }

    /// Multiplies coefficients by a scalar that is not zero.
    pub fn scale_within(&self, values: &mut [D::Element], scalar: &D::Element, run: &Run) -> Result<()> {
        let words = self.domain.words(scalar);
        values
            .iter_mut()
            .try_for_each(|value| run.check_before(words).map(|()| *value = self.domain.mul(value, scalar)))
    }

    /// Empties the bucket, and gives a multiple of its sum.
    fn scaled_rest(&self, rest: &mut Bucket<'_, D, M>, scale: &D::Element, run: &Run) -> Result<Sparse<D>> {
        let mut sum = self.zero();
        while let Some((monomial, value)) = rest.pop() {
            sum.push(&monomial.0, value);
        }
        sum.reverse();
        self.scale_within(sum.coefficients_mut(), scale, run).map(|()| sum)
    }

    fn tolerated_words(&self, f: &Sparse<D>) -> u64 {
        SMALL_WORDS + 2 * f.leading().map_or(0, |term| self.domain.words(term.1))
    }
}
