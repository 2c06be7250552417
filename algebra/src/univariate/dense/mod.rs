//! Dense polynomials in one variable, against a coefficient context that is passed in.
//!
//! A polynomial is the list of its coefficients, the constant term first. Results have no zero at the end.

pub(super) mod long_division;
pub(super) mod word;

use std::convert::Infallible;

use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::{Result, or_panic};

/// Below this many products, converting to machine words costs more than delayed reduction saves.
const WORD_PRODUCTS: usize = 32;

/// The same for a division, which also sets up a kernel.
const WORD_DIVISION_PRODUCTS: usize = 256;

/// With at most this many non-zero terms in a factor, Karatsuba's extra additions cost more than they save.
const SCHOOLBOOK_TERMS: usize = 24;

pub type Dense<D> = Vec<<D as Domain>::Element>;

pub fn trim<D: Domain>(domain: &D, f: &mut Dense<D>) {
    while f.pop_if(|coefficient| domain.is_zero(coefficient)).is_some() {}
}

pub fn add<D: Domain>(domain: &D, f: &mut Dense<D>, g: &[D::Element]) {
    combine(domain, f, g, D::add);
}

pub fn sub<D: Domain>(domain: &D, f: &mut Dense<D>, g: &[D::Element]) {
    combine(domain, f, g, D::sub);
}

fn combine<D: Domain>(
    domain: &D,
    f: &mut Dense<D>,
    g: &[D::Element],
    update: impl Fn(&D, &mut D::Element, &D::Element),
) {
    f.resize(f.len().max(g.len()), domain.zero());
    f.iter_mut().zip(g).for_each(|(a, b)| update(domain, a, b));
    trim(domain, f);
}

/// The product by Karatsuba's method (1962), in O(n^1.59) operations on coefficients.
pub fn mul<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element]) -> Dense<D> {
    if f.is_empty() || g.is_empty() {
        return Vec::new();
    }
    if let Native::Prime { modulus, to, from } = domain.native()
        && f.len().saturating_mul(g.len()) >= WORD_PRODUCTS
    {
        return word::mul(Modulus::new(modulus), &words(f, to), &words(g, to)).into_iter().map(from).collect();
    }
    let mut product = vec![domain.zero(); f.len() + g.len() - 1];
    let mut add_at = |shift: usize, part: Dense<D>| {
        product.iter_mut().skip(shift).zip(&part).for_each(|(sum, term)| domain.add(sum, term));
    };
    let has_few_terms = |h: &[D::Element]| h.iter().filter(|c| !domain.is_zero(c)).nth(SCHOOLBOOK_TERMS).is_none();
    let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
    let half = long.len().div_ceil(2);
    if let Some((few, many)) = [(short, long), (long, short)].into_iter().find(|pair| has_few_terms(pair.0)) {
        for (shift, scalar) in few.iter().enumerate().filter(|term| !domain.is_zero(term.1)) {
            domain.add_multiple(&mut product[shift..], scalar, many);
        }
    } else if short.len() <= half {
        for (place, piece) in long.chunks(short.len()).enumerate() {
            add_at(place * short.len(), mul(domain, short, piece));
        }
    } else {
        let ((f_low, f_high), (g_low, g_high)) = (f.split_at(half), g.split_at(half));
        let (low, high) = (mul(domain, f_low, g_low), mul(domain, f_high, g_high));
        let (mut f_sum, mut g_sum) = (f_low.to_vec(), g_low.to_vec());
        add(domain, &mut f_sum, f_high);
        add(domain, &mut g_sum, g_high);
        let mut middle = mul(domain, &f_sum, &g_sum);
        sub(domain, &mut middle, &low);
        sub(domain, &mut middle, &high);
        add_at(0, low);
        add_at(half, middle);
        add_at(2 * half, high);
    }
    trim(domain, &mut product);
    product
}

#[inline]
fn words<E>(f: &[E], to: impl Fn(&E) -> u64) -> Vec<u64> {
    f.iter().map(to).collect()
}

/// The sum of the products of scalars and polynomials.
pub fn combination<D: Domain>(
    domain: &D,
    scalars: &[D::Element],
    polynomials: &[impl AsRef<[D::Element]>],
) -> Dense<D> {
    let polynomials = polynomials.iter().map(AsRef::as_ref);
    let length = polynomials.clone().map(<[_]>::len).max().unwrap_or(0);
    let pairs = scalars.iter().zip(polynomials);
    if let Native::Prime { modulus, to, from } = domain.native() {
        let terms = &mut pairs.map(|(scalar, f)| (to(scalar), words(f, to)));
        return word::combination(modulus, length, terms).into_iter().map(from).collect();
    }
    let mut sum = vec![domain.zero(); length];
    pairs.for_each(|(scalar, f)| domain.add_multiple(&mut sum, scalar, f));
    trim(domain, &mut sum);
    sum
}

pub fn derivative<D: Domain>(domain: &D, f: &[D::Element]) -> Dense<D> {
    let mut slope =
        f.iter().enumerate().skip(1).map(|(power, c)| domain.mul(&domain.integer(&power.into()), c)).collect();
    trim(domain, &mut slope);
    slope
}

/// The quotient and remainder by a divisor that is not zero, over a field.
pub fn div_rem<D: Domain>(domain: &D, f: Dense<D>, divisor: &[D::Element]) -> (Dense<D>, Dense<D>) {
    or_panic(div_rem_within(domain, f, divisor, &Run::unlimited()))
}

/// Like [`div_rem`], but stops at the limits of a run.
pub fn div_rem_within<D: Domain>(
    domain: &D,
    f: Dense<D>,
    divisor: &[D::Element],
    run: &Run,
) -> Result<(Dense<D>, Dense<D>)> {
    if let Native::Prime { modulus, to, from } = domain.native()
        && f.len().saturating_mul(divisor.len()) >= WORD_DIVISION_PRODUCTS
    {
        let parts = word::div_rem(modulus, &words(&f, to), &words(divisor, to), run)?;
        return Ok(parts.map(|part| part.into_iter().map(from).collect()).into());
    }
    long_division::div_rem(&Generic(domain), f, divisor, run).map(Into::into)
}

/// The remainder by a monic polynomial.
pub fn rem_monic<D: Domain>(domain: &D, f: Dense<D>, divisor: &[D::Element]) -> Dense<D> {
    let Ok(remainder) = long_division::long_division(&Generic(domain), f, &divisor[..divisor.len() - 1], |_, top| {
        Ok::<_, Infallible>(top)
    });
    remainder
}

/// The multiple with leading coefficient one, over a field; zero stays zero.
pub fn monic<D: Domain>(domain: &D, mut f: Dense<D>) -> Dense<D> {
    if let Some(scalar) = f.last().map(|lead| domain.reciprocal(lead)) {
        domain.scale(&mut f, &scalar);
    }
    f
}

/// The value at a point, by Horner's rule.
pub fn evaluate<D: Domain>(domain: &D, f: &[D::Element], point: &D::Element) -> D::Element {
    f.iter().rfold(domain.zero(), |high, coefficient| {
        let mut value = domain.mul(&high, point);
        domain.add(&mut value, coefficient);
        value
    })
}
