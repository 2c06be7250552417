//! Dense polynomials in one variable, against a coefficient context that is passed in.
//!
//! A polynomial is the list of its coefficients, the constant term first. Results have no zero at the end.

mod word;

use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Native};

/// Below this many products, converting to machine words costs more than delayed reduction saves.
const WORD_PRODUCTS: usize = 32;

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

/// The product by Karatsuba's method, in O(n^1.59) operations on coefficients.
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
            add_multiple(domain, &mut product[shift..], scalar, many);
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
        let mut sums = word::Sums::new(Modulus::new(modulus), std::iter::repeat_n(0, length));
        pairs.for_each(|(scalar, f)| sums.add_multiple(0, to(scalar), &words(f, to)));
        return sums.finish().into_iter().map(from).collect();
    }
    let mut sum = vec![domain.zero(); length];
    pairs.for_each(|(scalar, f)| add_multiple(domain, &mut sum, scalar, f));
    trim(domain, &mut sum);
    sum
}

pub fn derivative<D: Domain>(domain: &D, f: &[D::Element]) -> Dense<D> {
    let mut slope =
        f.iter().enumerate().skip(1).map(|(power, c)| domain.mul(&domain.integer(&power.into()), c)).collect();
    trim(domain, &mut slope);
    slope
}

pub fn add_multiple<D: Domain>(domain: &D, sum: &mut [D::Element], scalar: &D::Element, f: &[D::Element]) {
    for (sum, coefficient) in sum.iter_mut().zip(f).filter(|pair| !domain.is_zero(pair.1)) {
        domain.add(sum, &domain.mul(scalar, coefficient));
    }
}

/// The quotient and remainder by a divisor that is not zero, over a field.
pub fn div_rem<D: Domain>(domain: &D, mut f: Dense<D>, divisor: &[D::Element]) -> (Dense<D>, Dense<D>) {
    if let Native::Prime { modulus, to, from } = domain.native()
        && f.len().saturating_mul(divisor.len()) >= WORD_PRODUCTS
    {
        let (quotient, remainder) = word::div_rem(Modulus::new(modulus), &words(&f, to), &words(divisor, to));
        return (quotient.into_iter().map(from).collect(), remainder.into_iter().map(from).collect());
    }
    let (lead, tail) = divisor.split_last().expect("the divisor is not zero");
    let reciprocal = domain.reciprocal(lead);
    let mut quotient = Vec::with_capacity(f.len().saturating_sub(tail.len()));
    while f.len() > tail.len()
        && let Some(top) = f.pop()
    {
        let (factor, shift) = (domain.mul(&top, &reciprocal), f.len() - tail.len());
        if !domain.is_zero(&factor) {
            add_multiple(domain, &mut f[shift..], &domain.neg(factor.clone()), tail);
        }
        quotient.push(factor);
    }
    quotient.reverse();
    trim(domain, &mut f);
    (quotient, f)
}

/// The inverse modulo a polynomial of positive degree, over a field, if the two are coprime.
pub fn inverse_modulo<D: Domain>(domain: &D, f: &[D::Element], modulus: &[D::Element]) -> Option<Dense<D>> {
    // Each remainder, with its cofactor of `f`.
    let (mut a, mut b) = ((modulus.to_vec(), Vec::new()), (div_rem(domain, f.to_vec(), modulus).1, vec![domain.one()]));
    loop {
        // Monic remainders keep fractions from growing exponentially.
        let scalar = [domain.reciprocal(b.0.last()?)];
        b = (mul(domain, &scalar, &b.0), mul(domain, &scalar, &b.1));
        if b.0.len() == 1 {
            return Some(b.1);
        }
        let (quotient, remainder) = div_rem(domain, a.0, &b.0);
        sub(domain, &mut a.1, &mul(domain, &quotient, &b.1));
        (a, b) = (b, (remainder, a.1));
    }
}

/// The multiple with leading coefficient one, over a field; zero stays zero.
pub fn monic<D: Domain>(domain: &D, f: Dense<D>) -> Dense<D> {
    match f.last().map(|lead| domain.reciprocal(lead)) {
        Some(scalar) => f.iter().map(|coefficient| domain.mul(coefficient, &scalar)).collect(),
        None => f,
    }
}
