//! Euclid's algorithm in one variable over a field, and what it gives: gcds, inverses and resultants.

use super::dense::Dense;
use super::dense::long_division::{remainder, trimmed};
use super::dense::word::{residues, scalars};
use crate::arithmetic::kernel::{Arithmetic, Generic, with_kernel};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;

/// A remainder, and a cofactor that undergoes the same operations. Empty cofactors cost nothing.
struct Row<S> {
    value: Vec<S>,
    cofactor: Vec<S>,
}

/// The last remainder that is not zero, made monic; zero for two zeros. `observe` sees each dividend and divisor.
fn euclid<A: Arithmetic>(
    arithmetic: &A,
    [mut a, mut b]: [Row<A::Scalar>; 2],
    run: &Run,
    mut observe: impl FnMut(&[A::Scalar], &[A::Scalar]),
) -> Result<Row<A::Scalar>> {
    while !b.value.is_empty() {
        observe(&a.value, &b.value);
        if b.value.len() == 1 {
            return Ok(b.monic(arithmetic));
        }
        if A::CAN_GROW {
            // Monic remainders keep fractions from growing exponentially.
            b = b.monic(arithmetic);
        }
        let remainder = a.modulo(&b, arithmetic, run)?;
        (a, b) = (b, remainder);
    }
    Ok(a.monic(arithmetic))
}

impl<S: Clone> Row<S> {
    fn new(value: &[S], cofactor: &[S]) -> Self {
        Self { value: value.to_vec(), cofactor: cofactor.to_vec() }
    }

    fn map<T>(self, map: impl Fn(Vec<S>) -> Vec<T>) -> Row<T> {
        Row { value: map(self.value), cofactor: map(self.cofactor) }
    }

    fn monic<A: Arithmetic<Scalar = S>>(mut self, arithmetic: &A) -> Self {
        if let Some(scale) = self.value.last().map(|lead| arithmetic.reciprocal(lead)) {
            self.value.iter_mut().chain(&mut self.cofactor).for_each(|entry| *entry = arithmetic.mul(entry, &scale));
        }
        self
    }

    fn modulo<A: Arithmetic<Scalar = S>>(self, divisor: &Self, arithmetic: &A, run: &Run) -> Result<Self> {
        if divisor.cofactor.is_empty() {
            return Ok(Self { value: remainder(arithmetic, self.value, &divisor.value, run, |_, _| ())?, ..self });
        }
        let len =
            self.cofactor.len().max(self.value.len().saturating_sub(divisor.value.len()) + divisor.cofactor.len());
        let mut sums: Vec<A::Sum> = self.cofactor.into_iter().map(|entry| arithmetic.widen(entry)).collect();
        sums.resize(len, arithmetic.widen(arithmetic.zero()));
        let value = remainder(arithmetic, self.value, &divisor.value, run, |power, factor| {
            arithmetic.add_rows(&mut sums[power..], &[(arithmetic.neg(factor.clone()), &divisor.cofactor)]);
        })?;
        Ok(Self { value, cofactor: trimmed(arithmetic, arithmetic.reduce_all(sums)) })
    }
}

/// Runs [`euclid`] on a kernel if the field is that of a word-size prime.
fn in_field<D: Domain>(domain: &D, rows: [Row<D::Element>; 2], run: &Run) -> Result<Row<D::Element>> {
    let Native::Prime { modulus, to, from } = domain.native() else {
        return euclid(&Generic(domain), rows, run, |_, _| ());
    };
    let last = modulo_prime(modulus, rows.map(|row| row.map(|f| f.iter().map(to).collect())), run)?;
    Ok(last.map(|f| f.into_iter().map(from).collect()))
}

fn modulo_prime(prime: u64, rows: [Row<u64>; 2], run: &Run) -> Result<Row<u64>> {
    with_kernel!(prime, |kernel| {
        let last = euclid(kernel, rows.map(|row| row.map(|f| scalars(kernel, &f))), run, |_, _| ())?;
        Ok(last.map(|f| residues(kernel, f)))
    })
}

/// The monic greatest common divisor; zero for two zeros.
pub fn gcd<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<Dense<D>> {
    Ok(in_field(domain, [Row::new(f, &[]), Row::new(g, &[])], run)?.value)
}

/// The inverse modulo a polynomial of positive degree, if the two are coprime.
pub fn inverse_modulo<D: Domain>(
    domain: &D,
    f: &[D::Element],
    modulus: &[D::Element],
    run: &Run,
) -> Result<Option<Dense<D>>> {
    let last = in_field(domain, [Row::new(modulus, &[]), Row::new(f, &[domain.one()])], run)?;
    Ok((last.value.len() == 1).then_some(last.cofactor))
}

/// `dividend / divisor` modulo a polynomial of positive degree, if that is coprime to the divisor. The lists may end in
/// zeros.
pub fn quotient_modulo<A: Arithmetic>(
    arithmetic: &A,
    [dividend, divisor]: [&[A::Scalar]; 2],
    modulus: &[A::Scalar],
    run: &Run,
) -> Result<Option<Vec<A::Scalar>>> {
    // Each cofactor is congruent to its remainder times the quotient.
    let rows = [Row::new(modulus, &[]), Row::new(divisor, dividend).map(|f| trimmed(arithmetic, f))];
    let last = euclid(arithmetic, rows, run, |_, _| ())?;
    (last.value.len() == 1).then(|| remainder(arithmetic, last.cofactor, modulus, run, |_, _| ())).transpose()
}

/// The product of the values of `g` at the roots of `f`, which has a positive degree. For a monic `f` it is their
/// resultant.
pub fn product_at_roots<D: Domain>(domain: &D, f: &[D::Element], g: &[D::Element], run: &Run) -> Result<D::Element> {
    // The product of b at the roots of a is ± lc(b)^deg a / lc(a)^deg b times that of a mod b at the roots of b.
    let mut product = domain.one();
    let last = euclid(&Generic(domain), [Row::new(f, &[]), Row::new(g, &[])], run, |a, b| {
        let (m, n) = (a.len() - 1, b.len() - 1);
        let factor = domain.times_power(domain.pow(&b[n], &m.into()), &domain.reciprocal(&a[m]), n as u32);
        product = domain.mul(&product, &if m % 2 == 1 && n % 2 == 1 { domain.neg(factor) } else { factor });
    })?;
    Ok(if last.value.len() == 1 { product } else { domain.zero() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::number::{Modulus, Z};
    use crate::arithmetic::structure::PrimeField;
    use crate::univariate::dense;

    #[test]
    fn polynomials_with_known_roots_have_the_gcd_inverse_and_resultant_that_those_give() {
        for prime in [101, (1 << 31) - 1, u64::MAX - 58] {
            let (field, run) = (&PrimeField(Modulus::new(prime)), &Run::unlimited());
            let with_roots = |lead: u64, roots: std::ops::Range<u64>| {
                roots.fold(vec![lead], |f, root| dense::mul(field, &f, &[field.neg(root), 1]))
            };
            for (first, second) in [(0..9, 9..14), (0..3, 50..81), (0..40, 30..75), (2..5, 0..9), (0..4, 7..7)] {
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
}
