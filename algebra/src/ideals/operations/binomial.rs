//! Toric ideals, by saturating the ideal of a lattice basis (Hoşten and Sturmfels, 1995). No variable is added.

use std::iter::zip;

use num_traits::{ToPrimitive, Zero};

use super::{Ideals, List};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::{Domain, power};
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::linear::lll;
use crate::multivariate::monomial::{Monomial, TermOrder, exponents};
use crate::multivariate::sparse::{Sparse, Terms};

impl<D: Domain> Ideals<'_, D> {
    /// The grevlex basis of what is free of the first `count` variables, if the generators send some of ours to terms
    /// in those, and say nothing else.
    pub(super) fn toric(&self, count: usize, generators: &[Sparse<D>]) -> Result<Option<List<D>>> {
        let Some(map) = generators.iter().map(|f| self.image(count, f)).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        // Each variable weighs as much as its image, which makes every binomial homogeneous.
        let mut weights = vec![0; self.arity()];
        for image in &map {
            let weight = exponents::degree(image.monomial).try_into().unwrap_or(i64::MAX);
            if weight > u32::MAX.into() || std::mem::replace(&mut weights[image.variable], weight) != 0 {
                return Ok(None);
            }
        }
        weights.iter_mut().for_each(|weight| *weight = (*weight).max(1));
        let lattice = relations(&Vec::from_iter(map.iter().map(|image| image.monomial)), self.run)?;
        let binomials =
            lattice.iter().map(|vector| self.binomial(&map, vector)).collect::<Result<Option<List<D>>>>()?;
        let Some(binomials) = binomials else { return Ok(None) };
        let variables = to_invert(&binomials, self.arity());
        self.saturation_by_variables(binomials, &variables, &weights).map(Some)
    }

    /// The grevlex basis of the saturation by a product of variables, for generators that these positive weights make
    /// homogeneous. In a reverse order, the last variable divides an element as often as it divides its lead (Bayer, 1982).
    pub(super) fn saturation_by_variables(
        &self,
        mut generators: List<D>,
        variables: &[usize],
        weights: &[i64],
    ) -> Result<List<D>> {
        for &variable in variables {
            let mut places = Vec::from_iter(0..self.arity());
            places.swap(variable, self.arity() - 1);
            let order = TermOrder::revlex(self.arity()).weighted(places.iter().map(|&place| weights[place]).collect());
            let divide = |f: Sparse<D>| {
                let mut factor = Monomial::one(self.arity());
                factor.0[self.arity() - 1] = f.lead()[self.arity() - 1];
                f.map_exponents(&factor, |own, common| own - common).narrowed(&places)
            };
            let basis = self.basis(&order, generators.into_iter().map(|f| f.narrowed(&places)))?;
            generators = basis.into_iter().map(divide).collect();
        }
        self.basis(&self.grevlex, generators)
    }

    /// What a generator says, if it sends one of our variables to a term in the first `count` variables.
    fn image<'f>(&self, count: usize, f: &'f Sparse<D>) -> Option<Image<'f, D>> {
        let [own, other] = f.coefficients() else { return None };
        let (low, (monomial, rest)) = (f.monomial(0), f.lead().split_at(count));
        let variable = low.iter().position(|&exponent| exponent > 0)?.checked_sub(count)?;
        (exponents::degree(low) == 1 && exponents::degree(rest) == 0).then(|| Image {
            variable,
            monomial,
            factor: self.domain.neg(self.domain.mul(other, &self.domain.reciprocal(own))),
        })
    }

    /// The binomial of a relation among the images; none if an exponent is too large.
    fn binomial(&self, map: &[Image<'_, D>], relation: &[Z]) -> Result<Option<Sparse<D>>> {
        let mul = |a: &D::Element, b: &D::Element| {
            // The product, its factors and the room to multiply them.
            let words = self.domain.words(a) + self.domain.words(b);
            self.run.check_before(words).and_then(|()| self.run.check_room(|| 32 * words as usize))?;
            Ok::<_, Error>(self.domain.mul(a, b))
        };
        let (mut monomials, mut factors) =
            ([(); 2].map(|()| vec![0; self.arity()]), [self.domain.one(), self.domain.one()]);
        for (image, entry) in zip(map, relation) {
            let Some(exponent) = entry.abs().to_u32() else { return Ok(None) };
            let side = usize::from(entry.is_negative());
            monomials[side][image.variable] = exponent;
            if let Some(factor) = power(&image.factor, exponent.into(), mul)? {
                factors[1 - side] = mul(&factors[1 - side], &factor)?;
            }
        }
        let [first, second] = factors;
        Ok(Some(Terms::from_parts(self.arity(), vec![first, self.domain.neg(second)], monomials.concat())))
    }
}

/// A variable goes to `factor * monomial`.
struct Image<'a, D: Domain> {
    variable: usize,
    monomial: &'a [u32],
    factor: D::Element,
}

/// A short basis of the integer relations among some vectors.
fn relations(vectors: &[&[u32]], run: &Run) -> Result<Vec<Vec<Z>>> {
    let (count, len) = (vectors.len(), vectors.first().map_or(0, |vector| vector.len()));
    let mut rows =
        Vec::from_iter((0..count).map(|row| Vec::from_iter((0..count).map(|place| Z::from(u8::from(place == row))))));
    for coordinate in 0..len {
        let column = Vec::from_iter(vectors.iter().map(|vector| Z::from(vector[coordinate])));
        let mut values = Vec::from_iter(rows.iter().map(|row| lll::dot(row, &column)));
        // Euclid's algorithm leaves one row that this coordinate sees, and the others are the relations so far.
        while let Some(least) =
            (0..rows.len()).filter(|&row| !values[row].is_zero()).min_by_key(|&row| values[row].abs())
        {
            run.check()?;
            let (pivot, value) = (rows.swap_remove(least), values.swap_remove(least));
            for (row, own) in zip(&mut rows, &mut values).filter(|pair| !pair.1.is_zero()) {
                let quotient;
                (quotient, *own) = own.div_rem_euclid(&value);
                zip(row, &pivot).for_each(|(entry, other)| *entry -= &quotient * other);
            }
            if values.iter().any(|own| !own.is_zero()) {
                rows.push(pivot);
                values.push(value);
            }
        }
    }
    let longest = rows.iter().map(|row| lll::dot(row, row)).max().unwrap_or_default();
    // No row is dropped, since the rows themselves are within this length.
    lll::reduce(&mut rows, &longest, run)?;
    Ok(rows)
}

/// Variables whose inverses make every variable of the binomials invertible: a unit on one side makes units of the other.
fn to_invert<E>(binomials: &[Terms<E>], arity: usize) -> Vec<usize> {
    let (mut is_unit, mut chosen) = (vec![false; arity], Vec::new());
    loop {
        let lacking = |monomial: &[u32]| Vec::from_iter((0..arity).filter(|&v| monomial[v] > 0 && !is_unit[v]));
        let sides =
            binomials.iter().flat_map(|f| [[0, 1], [1, 0]].map(|sides| sides.map(|side| lacking(f.monomial(side)))));
        let Some([needed, gained]) = sides.filter(|sides| !sides[1].is_empty()).min_by_key(|sides| sides[0].len())
        else {
            return chosen;
        };
        needed.iter().chain(&gained).for_each(|&variable| is_unit[variable] = true);
        chosen.extend(needed);
    }
}
