//! Euclid's algorithm, one division at a time.

use crate::arithmetic::kernel::{Arithmetic, Generic, WordPrime, with_kernel};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::long_division::{remainder, trimmed};
use crate::univariate::dense::word::{residues, scalars};

/// A remainder, and a cofactor that undergoes the same operations. Empty cofactors cost nothing.
pub struct Row<S> {
    pub value: Vec<S>,
    pub cofactor: Vec<S>,
}

/// Hears the degree and the leading coefficient of each dividend, and of its divisor.
pub type Observer<'a, S> = &'a mut dyn FnMut([(usize, &S); 2]);

/// How far to go, and in what way.
#[derive(Clone, Copy)]
pub struct Course {
    /// The steps go on while the divisor has at least this degree.
    pub least_degree: usize,
    /// Monic remainders keep fractions from growing exponentially.
    pub is_monic: bool,
}

/// The two rows at which the course ends. Word-size primes take a kernel.
pub fn steps<D: Domain>(
    domain: &D,
    rows: [Row<D::Element>; 2],
    course: Course,
    run: &Run,
    observe: Observer<'_, D::Element>,
) -> Result<[Row<D::Element>; 2]> {
    let Native::Prime { modulus, to, from } = domain.native() else {
        return euclid(&Generic(domain), rows, course, run, observe);
    };
    let rows = rows.map(|row| row.map(|f| f.iter().map(to).collect()));
    let observe = &mut |[(m, &a), (n, &b)]: [(usize, &u64); 2]| observe([(m, &from(a)), (n, &from(b))]);
    Ok(modulo_prime(modulus, rows, course, run, observe)?.map(|row| row.map(|f| f.into_iter().map(from).collect())))
}

fn modulo_prime(
    prime: u64,
    rows: [Row<u64>; 2],
    course: Course,
    run: &Run,
    observe: Observer<'_, u64>,
) -> Result<[Row<u64>; 2]> {
    with_kernel!(prime, |kernel| {
        let rows =
            euclid(kernel, rows.map(|row| row.map(|f| scalars(kernel, &f))), course, run, |[(m, a), (n, b)]| {
                observe([(m, &kernel.residue(*a)), (n, &kernel.residue(*b))]);
            })?;
        Ok(rows.map(|row| row.map(|f| residues(kernel, f))))
    })
}

fn euclid<A: Arithmetic>(
    arithmetic: &A,
    [mut a, mut b]: [Row<A::Scalar>; 2],
    course: Course,
    run: &Run,
    mut observe: impl FnMut([(usize, &A::Scalar); 2]),
) -> Result<[Row<A::Scalar>; 2]> {
    while b.value.len() > course.least_degree {
        if let (Some(first), Some(second)) = (a.value.last(), b.value.last()) {
            observe([(a.value.len() - 1, first), (b.value.len() - 1, second)]);
        }
        if course.is_monic {
            b = b.monic(arithmetic);
        }
        let remainder = a.modulo(&b, arithmetic, run)?;
        (a, b) = (b, remainder);
    }
    Ok([a, b])
}

impl<S: Clone> Row<S> {
    pub fn new(value: &[S], cofactor: &[S]) -> Self {
        Self { value: value.to_vec(), cofactor: cofactor.to_vec() }
    }

    pub fn map<T>(self, map: impl Fn(Vec<S>) -> Vec<T>) -> Row<T> {
        Row { value: map(self.value), cofactor: map(self.cofactor) }
    }

    pub fn monic<A: Arithmetic<Scalar = S>>(mut self, arithmetic: &A) -> Self {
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
