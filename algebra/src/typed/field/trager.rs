//! Factors over a number field, by Trager's method: those of a squarefree norm match those of the polynomial.

use num_traits::Zero;

use super::{Adjoined, Algebraic};
use crate::arithmetic::structure::{Factorable, Field, Static};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::{Powers, decompose, dense, div_rem, gcd, typed};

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
        shifted = div_rem(&domain, shifted, &factor, run)?.0;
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
        differences.push(resultant(modulus.to_vec(), value.coefficients().to_vec(), run)?);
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

/// The product of the values of `g` at the roots of a monic `f`.
fn resultant<F: Field>(mut f: Vec<F>, mut g: Vec<F>, run: &Run) -> Result<F> {
    let (domain, mut product) = (Static::<F>::NEW, F::one());
    while f.len() > 1 {
        let Some(lead) = g.last() else { return Ok(F::zero()) };
        product *= &lead.pow(f.len() as u64 - 1);
        if f.len().is_multiple_of(2) && g.len().is_multiple_of(2) {
            product = -product;
        }
        let divisor = dense::monic(&domain, g);
        g = div_rem(&domain, f, &divisor, run)?.1;
        f = divisor;
    }
    Ok(product)
}
