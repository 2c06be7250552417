//! The Gröbner engine. It takes plain data, and knows no names.
//!
//! Its entry points take canonical polynomials that are not zero, over a field that has been lowered.

mod eliminate;
mod f4;
mod fields;
mod forecast;
mod images;
mod learned_trace;
mod pace;
pub mod resolution;
mod rows;
mod setting;
mod symbolic;
mod tasks;
mod trace;
mod witness;
pub mod zero_dimensional;

pub use images::{Plan, follow, lift_polynomials, record};
pub use learned_trace::LearnedTrace;
pub use setting::Setting;
use tasks::{ApplyTrace, FindBasis, Supports};

use crate::arithmetic::kernel::{Generic, with_kernel};
use crate::arithmetic::structure::{Domain, Native};
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::fields::Erasure;
use crate::linear::lift::{Primes, Reduction};
use crate::multivariate::sparse::{Sparse, Terms};

/// The reduced basis, by F4.
pub fn basis<D: Domain>(domain: &D, setting: Setting<'_>, input: &[&Sparse<D>], run: &Run) -> Result<Vec<Sparse<D>>> {
    fields::basis(domain, &FindBasis { setting, generators: supports(input) }, input, run)
}

/// The same over Q, if exact fractions find it at once.
pub fn small_basis<D: Domain>(
    domain: &D,
    setting: Setting<'_>,
    input: &[&Sparse<D>],
    run: &Run,
) -> Result<Option<Vec<Sparse<D>>>> {
    let answer = fields::in_exact_fractions(domain, &FindBasis { setting, generators: supports(input) }, input, run)?;
    Ok(answer.map(|answer| answer.shape.polynomials(domain, answer.vectors)))
}

/// The reduced basis, along a trace.
pub fn apply<D: Domain>(domain: &D, learned: &LearnedTrace, input: &[&Sparse<D>], run: &Run) -> Result<Vec<Sparse<D>>> {
    fields::basis(domain, &ApplyTrace { learned, generators: supports(input) }, input, run)
}

/// The trace of F4 on this input. It has no coefficients, so over Q one prime gives it.
pub fn learn<D: Domain>(domain: &D, setting: Setting<'_>, input: &[&Sparse<D>], run: &Run) -> Result<LearnedTrace> {
    if const { D::IS_ERASABLE } {
        let Erasure { field, to, .. } = Erasure::of(domain).expect("the field is erasable");
        let values = Vec::from_iter(input.iter().map(|f| f.coefficients().iter().map(&to).collect()));
        return fields::learn_erased(&field, &FindBasis { setting, generators: supports(input) }, &values, run);
    }
    let generators = &supports(input);
    if const { !D::IS_NATIVE } {
        let arithmetic = &Generic(domain);
        let instance = fields::instance(arithmetic, input, Clone::clone, Seed::default());
        return LearnedTrace::learn(setting, generators, instance, run);
    }
    let seed = fields::lifting_seed(input, run);
    let reduction = match domain.native() {
        Native::Prime { modulus, to, .. } => {
            let residues = input.iter().map(|f| f.coefficients().iter().map(to).collect()).collect();
            Reduction { prime: modulus, residues }
        }
        _ => Primes::new(&fields::fractions(domain, input), &|_| true, seed, run)?.next(),
    };
    with_kernel!(reduction.prime, run, |kernel| {
        LearnedTrace::learn(setting, generators, reduction.instance(kernel, seed), run)
    })
}

fn supports<'a, E>(input: &[&'a Terms<E>]) -> Supports<'a> {
    input.iter().map(|polynomial| polynomial.monomials().collect()).collect()
}
