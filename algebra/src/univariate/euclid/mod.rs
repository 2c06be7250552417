//! Euclid's algorithm in one variable over a field, and what it gives: gcds, inverses, resultants and recurrences.

mod half;
mod steps;

use half::HalfGcd;
use steps::{Course, Observer, Row, steps};

use super::dense::multiplier::Multiplier;
use super::dense::{self, Dense};
use crate::arithmetic::kernel::Generic;
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::{Domain, Native, PrimeField};
use crate::control::Run;
use crate::control::error::Result;

/// Shorter polynomials take single steps in any field.
const HALF_GCD_LENGTH: usize = 192;

/// The first two remainders of which the second is a constant or zero.
fn last_rows<D: Domain>(
    domain: &D,
    mut rows: [Row<D::Element>; 2],
    run: &Run,
    observe: Observer<'_, D::Element>,
) -> Result<[Row<D::Element>; 2]> {
    let is_finite = matches!(domain.native(), Native::Prime { .. }) || domain.finite().is_some();
    if is_finite && rows.iter().all(|row| row.value.len() > HALF_GCD_LENGTH) {
        if const { !D::IS_NATIVE } {
            rows = half_gcd(domain, run).shorten(rows, observe)?;
        } else if let Native::Prime { modulus, to, from } = domain.native() {
            let words = rows.map(|row| row.map(|f| f.iter().map(to).collect()));
            let words =
                shorten_words(modulus, words, run, &mut |[(m, &a), (n, &b)]| observe([(m, &from(a)), (n, &from(b))]))?;
            rows = words.map(|row| row.map(|f| f.into_iter().map(from).collect()));
        }
    }
    steps(domain, rows, Course { least_degree: 1, is_monic: !is_finite }, run, observe)
}

fn half_gcd<'a, D: Domain>(domain: &'a D, run: &'a Run<'a>) -> HalfGcd<'a, D> {
    HalfGcd { multiplier: Multiplier::new(domain, run.options.kernel), run }
}

/// Not generic, so that it is compiled once, with the library.
fn shorten_words(prime: u64, rows: [Row<u64>; 2], run: &Run, observe: Observer<'_, u64>) -> Result<[Row<u64>; 2]> {
    half_gcd(&PrimeField(Modulus::new(prime)), run).shorten(rows, observe)
}

/// The last remainder that is not zero, made monic; zero for two zeros.
fn last_row<D: Domain>(domain: &D, rows: [Row<D::Element>; 2], run: &Run) -> Result<Row<D::Element>> {
    let [a, b] = last_rows(domain, rows, run, &mut |_| ())?;
    Ok(if b.value.is_empty() { a } else { b }.monic(&Generic(domain)))
}

/// The monic greatest common divisor; zero for two zeros.
pub fn gcd<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<Dense<D>> {
    Ok(last_row(domain, [Row::new(f, &[]), Row::new(g, &[])], run)?.value)
}

/// The inverse modulo a polynomial of positive degree, if the two are coprime.
pub fn inverse_modulo<D: Domain>(
    domain: &D,
    f: &[D::Element],
    modulus: &[D::Element],
    run: &Run,
) -> Result<Option<Dense<D>>> {
    let last = last_row(domain, [Row::new(modulus, &[]), Row::new(f, &[domain.one()])], run)?;
    Ok((last.value.len() == 1).then_some(last.cofactor))
}

/// The product of the values of `g` at the roots of `f`, which has a positive degree. For a monic `f` it is their
/// resultant.
pub fn product_at_roots<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<D::Element> {
    // The product of b at the roots of a is ± lc(b)^deg a / lc(a)^deg b times that of a mod b at the roots of b.
    let (mut above, mut below) = (domain.one(), domain.one());
    let [a, b] = last_rows(domain, [Row::new(f, &[]), Row::new(g, &[])], run, &mut |[(m, a), (n, b)]| {
        let factor = domain.times_power(above.clone(), b, m as u32);
        above = if m % 2 == 1 && n % 2 == 1 { domain.neg(factor) } else { factor };
        below = domain.times_power(below.clone(), a, n as u32);
    })?;
    let [constant] = &b.value[..] else { return Ok(domain.zero()) };
    Ok(domain.times_power(domain.mul(&above, &domain.reciprocal(&below)), constant, a.value.len() as u32 - 1))
}

/// The least monic polynomial that annihilates a sequence of at least twice its degree, over a finite field.
///
/// It is the denominator of a Padé approximant, so the half-gcd does the work of Berlekamp and Massey's algorithm.
pub fn annihilator<D: Domain>(domain: &D, sequence: &[D::Element], run: &Run) -> Result<Dense<D>> {
    let mut power = vec![domain.zero(); sequence.len()];
    power.push(domain.one());
    let mut reversed = sequence.iter().rev().cloned().collect();
    dense::trim(domain, &mut reversed);
    let [_, [_, cofactor]] =
        half_gcd(domain, run).reduction([&power, &reversed], sequence.len() / 2, 0, &mut |_| ())?;
    Ok(dense::monic(domain, cofactor))
}

/// The degrees of a numerator and a denominator whose quotient is `f` modulo a polynomial, if they are so low that two
/// of its coefficients are left over.
pub fn fraction_degrees<D: Domain>(
    domain: &D,
    f: &[D::Element],
    modulus: &[D::Element],
    run: &Run,
) -> Result<Option<[usize; 2]>> {
    let (mut degrees, count) = (f.is_empty().then_some([0, 0]), modulus.len() - 1);
    let course = Course { least_degree: 0, is_monic: false };
    steps(domain, [Row::new(modulus, &[]), Row::new(f, &[])], course, run, &mut |[(m, _), (n, _)]| {
        if m >= n + 3 && degrees.is_none_or(|[above, below]| n + count - m < above + below) {
            degrees = Some([n, count - m]);
        }
    })?;
    Ok(degrees)
}

/// The least denominator of a fraction that is `f` modulo a polynomial, and whose numerator has at most this degree.
pub fn denominator<D: Domain>(
    domain: &D,
    f: &[D::Element],
    modulus: &[D::Element],
    degree: usize,
    run: &Run,
) -> Result<Dense<D>> {
    let (rows, course) =
        ([Row::new(modulus, &[]), Row::new(f, &[domain.one()])], Course { least_degree: degree + 1, is_monic: false });
    let [_, last] = steps(domain, rows, course, run, &mut |_| ())?;
    Ok(last.cofactor)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::Z;

    #[test]
    fn polynomials_with_known_roots_have_the_gcd_inverse_and_resultant_that_those_give() {
        for prime in [101, (1 << 31) - 1, u64::MAX - 58] {
            let (field, run) = (&PrimeField(Modulus::new(prime)), &Run::unlimited());
            let with_roots = |lead: u64, roots: std::ops::Range<u64>| {
                roots.fold(vec![lead], |f, root| dense::mul(field, &f, &[field.neg(root), 1]))
            };
            for (first, second) in [
                (0..9, 9..14),
                (0..3, 50..81),
                (0..40, 30..75),
                (2..5, 0..9),
                (0..4, 7..7),
                (0..700, 700..1333),
                (0..900, 350..999),
            ]
            .into_iter()
            .filter(|pair| pair.1.end < prime)
            {
                let (f, g) = (with_roots(3, first.clone()), with_roots(5, second.clone()));
                let shared = first.start.max(second.start)..first.end.min(second.end);
                assert_eq!(gcd(field, &f, &g, run).unwrap(), with_roots(1, shared.clone()));
                let value = |x: u64| second.clone().map(|root| Z::from(x) - Z::from(root)).product::<Z>() * 5;
                assert_eq!(product_at_roots(field, &f, &g, run).unwrap(), field.integer(&first.map(value).product()));
                let one = inverse_modulo(field, &g, &f, run)
                    .unwrap()
                    .map(|h| dense::div_rem(field, dense::mul(field, &g, &h), &f).1);
                assert_eq!(one, shared.is_empty().then(|| vec![1]));
            }
        }
    }

    #[test]
    fn a_sum_of_geometric_sequences_is_annihilated_by_its_ratios() {
        let field = &PrimeField(Modulus::new(32003));
        for (order, length) in [(0, 4), (1, 2), (7, 20), (64, 128), (65, 130), (100, 400), (300, 600)] {
            let term = |k: u64| (1..=order).fold(0, |sum, ratio| field.0.add(sum, field.0.pow(ratio, k)));
            let expected = (1..=order).fold(vec![1], |f, ratio| dense::mul(field, &f, &[field.neg(ratio), 1]));
            assert_eq!(
                annihilator(field, &Vec::from_iter((0..length).map(term)), &Run::unlimited()).unwrap(),
                expected
            );
        }
    }
}
