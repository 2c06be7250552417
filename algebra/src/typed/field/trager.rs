//! Factors over a number field, by Trager's method: those of a squarefree norm match those of the polynomial.

use num_traits::Zero;

use super::{Adjoined, Algebraic};
use crate::arithmetic::structure::{Factorable, Field, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::euclid::product_at_roots;
use crate::univariate::{Powers, decompose, dense, gcd, typed};

/// The monic irreducible factors of a polynomial that is not zero.
pub fn factor<F: Factorable, M: Adjoined<F>>(f: &[Algebraic<F, M>], run: &Run) -> Result<Powers<Algebraic<F, M>>> {
    let mut factors = Vec::new();
    for (part, times) in decompose(&Static::<Algebraic<F, M>>::NEW, f, run)? {
        factors.extend(split(part, run)?.into_iter().map(|factor| (factor, times)));
    }
    Ok(factors)
}

fn split<F: Factorable, M: Adjoined<F>>(f: Vec<Algebraic<F, M>>, run: &Run) -> Result<Vec<Vec<Algebraic<F, M>>>> {
    if f.len() == 2 {
        return Ok(vec![f]);
    }
    let (domain, below) = (Static::<Algebraic<F, M>>::NEW, Static::<F>::NEW);
    let (mut shift, mut shifted) = (Algebraic::zero(), f.clone());
    let norm = loop {
        let norm = norm(&shifted, run)?;
        if gcd(&below, &norm, &dense::derivative(&below, &norm), run)?.len() == 1 {
            break norm;
        }
        shift += Algebraic::generator();
        shifted = translate(&f, &shift, run)?;
    };
    let (mut factors, norms) = (Vec::new(), typed::factor(&norm, run)?);
    for (own_norm, _) in &norms[..norms.len() - 1] {
        let lifted: Vec<_> = own_norm.iter().map(|c| Algebraic::from(c.clone())).collect();
        let factor = gcd(&domain, &lifted, &shifted, run)?;
        shifted = dense::div_rem_within(&domain, shifted, &factor, run)?.0;
        factors.push(factor);
    }
    factors.push(shifted);
    factors.iter().map(|factor| translate(factor, &-&shift, run)).collect()
}

/// f(x + shift).
fn translate<K: Field>(f: &[K], shift: &K, run: &Run) -> Result<Vec<K>> {
    let mut f = f.to_vec();
    for start in 0..f.len() {
        run.check()?;
        for power in (start..f.len() - 1).rev() {
            let carry = f[power + 1].mul_ref(shift);
            f[power] += &carry;
        }
    }
    Ok(f)
}

/// The product of the conjugates, by Newton's interpolation from its values at 0, 1, 2 and so on.
fn norm<F: Factorable, M: Adjoined<F>>(f: &[Algebraic<F, M>], run: &Run) -> Result<Vec<F>> {
    let (domain, modulus) = (Static::<F>::NEW, Algebraic::<F, M>::modulus().coefficients());
    let mut differences = Vec::new();
    for point in 0..=(f.len() - 1) * (modulus.len() - 1) {
        let point = Algebraic::from(F::from_integer(&point.into()));
        let value = f.iter().rfold(Algebraic::zero(), |high, c| high * &point + c);
        differences.push(product_at_roots(&domain, modulus, value.coefficients(), run)?);
    }
    for order in 1..differences.len() {
        run.check()?;
        let reciprocal = F::one() / F::from_integer(&order.into());
        for place in (order..differences.len()).rev() {
            differences[place] = (differences[place].clone() - &differences[place - 1]) * &reciprocal;
        }
    }
    differences.into_iter().enumerate().try_rfold(Vec::new(), |high, (point, difference)| {
        run.check()?;
        let mut sum = dense::mul(&domain, &high, &[-F::from_integer(&point.into()), F::one()]);
        dense::add(&domain, &mut sum, &[difference]);
        Ok(sum)
    })
}
