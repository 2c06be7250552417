//! Dense polynomials in one variable, against a coefficient context that is passed in.
//!
//! A polynomial is the list of its coefficients, the constant term first. Results have no zero at the end.

mod integers;
pub(super) mod long_division;
pub(super) mod multiplier;
pub(super) mod newton;
pub(crate) mod word;

use std::convert::Infallible;

use multiplier::Multiplier;

use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::{Modulus, Z};
use crate::arithmetic::structure::{Domain, Native, Static};
use crate::control::Run;
use crate::control::error::{Result, or_panic};

/// Below this many products, converting to machine words costs more than delayed reduction saves.
const WORD_PRODUCTS: usize = 32;

/// The same for a division, which also sets up a kernel.
const WORD_DIVISION_PRODUCTS: usize = 256;

/// With at most this many non-zero terms in a factor, Karatsuba's extra additions cost more than they save.
const SCHOOLBOOK_TERMS: usize = 24;

/// Shorter factors are multiplied as they are, in any ring.
const CONVERTED_LENGTH: usize = 8;

/// A division by a shorter divisor, or with a shorter quotient, is long division in any field.
const NEWTON_LENGTH: usize = 64;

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

/// The product: by transforms where the coefficients allow it, and otherwise by Karatsuba's method.
pub fn mul<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element]) -> Dense<D> {
    if f.is_empty() || g.is_empty() {
        return Vec::new();
    }
    if let Native::Prime { modulus, to, from } = domain.native()
        && f.len().saturating_mul(g.len()) >= WORD_PRODUCTS
    {
        return word::mul(Modulus::new(modulus), &words(f, to), &words(g, to)).into_iter().map(from).collect();
    }
    let is_long = |h: &[D::Element]| h.iter().filter(|c| !domain.is_zero(c)).nth(CONVERTED_LENGTH).is_some();
    if f.len().min(g.len()) > CONVERTED_LENGTH
        && is_long(f)
        && is_long(g)
        && let Some(mut product) = converted_product(domain, f, g)
    {
        trim(domain, &mut product);
        return product;
    }
    karatsuba(domain, f, g)
}

fn converted_product<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element]) -> Option<Dense<D>> {
    fn over_integers(f: &[Z], g: &[Z]) -> Vec<Z> {
        mul(&Static::<Z>::NEW, f, g)
    }
    if const { !D::IS_NATIVE } {
        return domain.own_product(f, g).or_else(|| Multiplier::new(domain, None).transformed_product(f, g));
    }
    match domain.native() {
        Native::Integer { to, from } => {
            let [f, g] = [f, g].map(|h| Vec::from_iter(h.iter().map(to)));
            Some(integers::product(&f, &g)?.into_iter().map(from).collect())
        }
        Native::Rational { to, from } => {
            let product = integers::over_rationals([f, g].map(|h| h.iter().map(to).collect()), over_integers);
            Some(product.into_iter().map(from).collect())
        }
        Native::Prime { .. } | Native::Other => None,
    }
}

/// Karatsuba's method (1962), in O(n^1.59) operations on coefficients, for factors that are not empty.
fn karatsuba<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element]) -> Dense<D> {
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
    if divisor.len() < NEWTON_LENGTH || f.len() < divisor.len() + NEWTON_LENGTH {
        return div_rem_by_steps(domain, f, divisor, run);
    }
    if const { !D::IS_NATIVE } {
        if domain.finite().is_some() {
            return Multiplier::new(domain, run.options.kernel).div_rem(f, divisor, run);
        }
    } else if let Native::Prime { modulus, to, from } = domain.native() {
        let parts = word::long_div_rem(modulus, words(&f, to), &words(divisor, to), run)?;
        return Ok(parts.map(|part| part.into_iter().map(from).collect()).into());
    }
    div_rem_by_steps(domain, f, divisor, run)
}

fn div_rem_by_steps<D: Domain>(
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

/// The first powers of an element, from the power 0.
pub fn powers<D: Domain>(domain: &D, base: &D::Element, count: usize) -> Dense<D> {
    std::iter::successors(Some(domain.one()), |last| Some(domain.mul(last, base))).take(count).collect()
}

/// The quotient by x - root, and the value at the root, of a polynomial that is not zero.
pub fn deflate<D: Domain>(domain: &D, f: &[D::Element], root: &D::Element) -> (Dense<D>, D::Element) {
    let mut quotient = f.to_vec();
    for power in (1..f.len()).rev() {
        let carry = domain.mul(&quotient[power], root);
        domain.add(&mut quotient[power - 1], &carry);
    }
    let value = quotient.remove(0);
    (quotient, value)
}

/// Replaces elements of a field that are not zero by their inverses, with one inversion in all.
pub fn invert_all<D: Domain>(domain: &D, list: &mut [D::Element]) {
    let (mut product, mut before) = (domain.one(), Vec::with_capacity(list.len()));
    for entry in &*list {
        let next = domain.mul(&product, entry);
        before.push(std::mem::replace(&mut product, next));
    }
    let mut inverse = domain.reciprocal(&product);
    for (entry, before) in list.iter_mut().zip(before).rev() {
        (*entry, inverse) = (domain.mul(&inverse, &before), domain.mul(&inverse, entry));
    }
}

/// f(x + shift), by Horner's rule.
pub fn translate<D: Domain>(domain: &D, f: &[D::Element], shift: &D::Element, run: &Run) -> Result<Dense<D>> {
    let (mut sum, mut next) = (Vec::with_capacity(f.len()), Vec::with_capacity(f.len()));
    for coefficient in f.iter().rev() {
        run.check()?;
        next.clear();
        next.push(coefficient.clone());
        next.extend_from_slice(&sum);
        domain.add_multiple(&mut next, shift, &sum);
        std::mem::swap(&mut sum, &mut next);
    }
    Ok(sum)
}
