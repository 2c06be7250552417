//! The rational univariate representation (Rouillier, 1999), modulo a prime.
//!
//! The trace of multiplication by an element is the sum of its values at the solutions, with their multiplicities. So if
//! t separates the solutions, the traces of its powers have the annihilator f, whose simple roots are its values. With
//! N(x) for the numerator of the traces of x * t^k, each solution has x = N(x) / N(1) at its root.
//!
//! Any linear form that weighs every solution, and sees no nilpotent, does as well as the trace. A random one does, if f
//! turns out to have as many distinct roots as the quotient has dimensions, and it costs nothing to find. Multiple solutions
//! go by way of [`fibres`] if they are many, since the trace needs the matrix of every variable.

use super::fibres;
use super::module::{self, Module};
use super::multiplication::Multiplication;
use super::operator::Operator;
use super::quotient::Quotient;
use super::sequences::Series;
use super::trace_form::trace_and_count;
use crate::arithmetic::kernel::{Arithmetic, WordPrime};
use crate::arithmetic::number::Modulus;
use crate::arithmetic::structure::PrimeField;
use crate::control::Run;
use crate::control::error::Result;
use crate::control::random::Seed;
use crate::linear::lift::{Answer, Instance, Solve, Task};
use crate::linear::wiedemann::Krylov;
use crate::univariate::dense::{self, word};
use crate::univariate::euclid::gcd;

/// Past this dimension, the trace costs more than trying another separator.
const SMALL_DIMENSION: usize = 64;

type Polynomials<A> = Vec<Vec<<A as Arithmetic>::Scalar>>;

/// Its input is the basis and then the linear form. The prime must be above the dimension of the quotient.
pub struct Parametrisation(pub Quotient);

impl Task for Parametrisation {
    /// The number of distinct solutions, or 0 if the form does not separate them.
    type Shape = usize;
    type Trace = ();
}

impl Parametrisation {
    fn polynomials<K: WordPrime>(
        &self,
        instance: Instance<'_, K>,
        count: Option<usize>,
        run: &Run,
    ) -> Result<Polynomials<K>> {
        let (form, mut multiplication) =
            Multiplication::with_element(instance.arithmetic, &self.0, instance.input, run);
        parametrise(&form, &mut multiplication, count, instance.seed)
    }
}

impl<K: WordPrime> Solve<K> for Parametrisation {
    fn solve(&self, instance: Instance<'_, K>, _: Option<&mut ()>, run: &Run) -> Result<Answer<usize, K::Scalar>> {
        self.polynomials(instance, None, run).map(|vectors| Answer { shape: solutions(&vectors), vectors })
    }

    fn replay(&self, instance: Instance<'_, K>, _: &(), &count: &usize, run: &Run) -> Result<Option<Polynomials<K>>> {
        self.polynomials(instance, Some(count), run).map(Some)
    }
}

/// The number of solutions that these polynomials describe.
pub fn solutions<S>(polynomials: &[Vec<S>]) -> usize {
    polynomials.first().map_or(0, |f| f.len() - 1)
}

/// The polynomials that [`parametrisation`](super::parametrisation) describes. `count` is the number of distinct
/// solutions, if another prime has shown it.
pub fn parametrise<K: WordPrime>(
    form: &[K::Scalar],
    multiplication: &mut Multiplication<'_, K>,
    count: Option<usize>,
    seed: Seed,
) -> Result<Polynomials<K>> {
    let Multiplication { arithmetic: kernel, run, quotient: &Quotient { dimension, .. }, .. } = *multiplication;
    let (separator, vectors) = (Operator::of_element(form, multiplication)?, multiplication.generators()?);
    let sequences = 2 * dimension * vectors.len() * size_of::<K::Scalar>();
    let _held = run.reserve(|| multiplication.bytes() + separator.bytes() + sequences)?;
    let (krylov, field) =
        (Krylov { rows: &separator.rows, vectors: &vectors }, &PrimeField(Modulus::new(kernel.prime())));
    // The series, if its annihilator has no repeated root.
    let simple_series = |sequences: Polynomials<K>| -> Result<Option<Series<PrimeField>>> {
        let series =
            Series::new(field, &Vec::from_iter(sequences.into_iter().map(|own| word::residues(kernel, own))), run)?;
        let f = &series.annihilator;
        // The answer at another prime is checked as a whole.
        Ok((count.is_some() || gcd(field, f, &dense::derivative(field, f), run)?.len() == 1).then_some(series))
    };
    if count.is_none_or(|count| count == dimension) {
        match simple_series(krylov.of_random_form(kernel, seed.for_use(u64::MAX), run)?)? {
            Some(series) if series.degree() == dimension => return polynomials(kernel, field, series, None, run),
            // A good separator would see any nilpotent.
            Some(_) if dimension > SMALL_DIMENSION => return Ok(Vec::new()),
            _ => {}
        }
    }
    if dimension >= module::LEAST_DIMENSION
        && let arity = vectors.len() - 1
        && let Some((module, relations)) = Module::new(multiplication, &separator, arity, seed.for_use(u64::MAX - 1))?
    {
        return Ok(as_vectors(kernel, fibres::representation(field, module, &relations, arity, run)?));
    }
    let (trace, count) = trace_and_count(multiplication, count)?;
    let series = simple_series(krylov.of_form(kernel, trace, count, run)?)?;
    let Some(series) = series.filter(|series| series.degree() == count) else { return Ok(Vec::new()) };
    let multiplicities = (count < dimension).then(|| series.numerators[0].clone());
    polynomials(kernel, field, series, multiplicities, run)
}

fn polynomials<K: WordPrime>(
    kernel: &K,
    field: &PrimeField,
    series: Series<PrimeField>,
    multiplicities: Option<Vec<u64>>,
    run: &Run,
) -> Result<Polynomials<K>> {
    let Some(mut all) = series.quotients(field, &dense::derivative(field, &series.annihilator), run)? else {
        return Ok(Vec::new());
    };
    all.insert(0, series.annihilator);
    all.extend(multiplicities);
    Ok(as_vectors(kernel, all))
}

/// Pads each g to the degree of f, which comes first.
fn as_vectors<K: WordPrime>(kernel: &K, mut polynomials: Vec<Vec<u64>>) -> Polynomials<K> {
    let degree = solutions(&polynomials);
    polynomials.iter_mut().skip(1).for_each(|g| g.resize(degree, 0));
    polynomials.iter().map(|g| word::scalars(kernel, g)).collect()
}
