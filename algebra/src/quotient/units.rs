//! Units and nilpotents, in any dimension. Both are read from the ring in which `f` is given an inverse `t`.

use super::Modulo;
use super::arithmetic::is_unit_ideal;
use crate::control::{Certainty, Run};
use crate::error::Result;
use crate::groebner::reduced_basis;
use crate::monomial::{Monomials, TermOrder};
use crate::sparse::Sparse;
use crate::structure::Domain;

impl<D: Domain, M: Monomials> Modulo<'_, D, M> {
    /// The inverse of a normal form. One that is given has been multiplied out.
    pub fn inverse(&self, f: &Sparse<D>) -> Result<Option<Sparse<D>>> {
        let Some((_, lead)) = f.leading() else { return Ok(self.is_zero_ring().then(|| f.clone())) };
        if f.is_constant() {
            return Ok(Some(self.ring.constant(self.ring.domain.reciprocal(lead))));
        }
        // An inverse is its own proof, so only the lack of one needs a proved basis.
        let unproved = self.options.clone().prove(false);
        let mut run = Run::new(&unproved);
        let inverse = self.find_inverse(f, &mut run)?;
        if inverse.is_none() && self.options.prove && run.certainty != Certainty::Proved {
            return self.find_inverse(f, &mut Run::new(self.options));
        }
        Ok(inverse)
    }

    /// Whether some power of a normal form is zero: exactly then an inverse of it makes the ring collapse.
    pub fn is_nilpotent(&self, f: &Sparse<D>) -> Result<bool> {
        if f.is_constant() {
            return Ok(f.is_empty());
        }
        let order = TermOrder::grevlex(self.ring.arity() + 1);
        Ok(is_unit_ideal(&self.localise(f, &order, &mut Run::new(self.options))?))
    }

    fn find_inverse(&self, f: &Sparse<D>, run: &mut Run<'_>) -> Result<Option<Sparse<D>>> {
        let ring = self.ring;
        // This is far cheaper than the elimination, which for a unit ends at our own basis and `t - 1/f`.
        if !is_unit_ideal(&reduced_basis(ring, &[self.basis, &[f]].concat(), run)?) {
            return Ok(None);
        }
        let order = TermOrder::lex(1).then(&ring.monomials.term_order());
        let Some(mut last) = self.localise(f, &order, run)?.pop() else { return Ok(None) };
        last.pop();
        let tail = last.map_monomials(ring.arity(), |source, target| target.copy_from_slice(&source[1..]));
        let inverse = self.reduce(ring.neg(ring.canonical(tail)))?;
        Ok((self.mul(f, &inverse)? == ring.one()).then_some(inverse))
    }

    /// The reduced basis of the relations and `t * f - 1`, where the new variable `t` is the first.
    fn localise(&self, f: &Sparse<D>, order: &TermOrder, run: &mut Run<'_>) -> Result<Vec<Sparse<D>>> {
        let wider = self.ring.with_monomials(order);
        let widen = |g: &Sparse<D>| wider.import(g.clone(), |variable| variable + 1);
        let mut generators: Vec<_> = self.basis.iter().map(|g| widen(g)).collect();
        generators.push(wider.sub(wider.mul(&wider.variable(0), &widen(f))?, wider.one()));
        reduced_basis(&wider, &Vec::from_iter(&generators), run)
    }
}
