//! `algebra solve`.

use std::collections::HashSet;
use std::io::Write;

use algebra::dynamic::{Any, Fields, Ideal, Poly};
use algebra::num_traits::ToPrimitive;
use algebra::{Error, Options, Solution, Solutions};
use rayon::prelude::*;

use crate::arguments::{Settings, Solve};
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::spelling::spell_point;
use crate::triangular;

pub fn run(arguments: &Solve) -> Result<(), Failure> {
    let (invocation, settings) = (Invocation::start(&arguments.settings)?, &arguments.settings);
    let (ideal, options) = (invocation.read(&arguments.file)?, invocation.options());
    let (is_basic, digits) = (ideal.ring().clone().into_basic().is_ok(), arguments.digits);
    let (kind, lines) = match (ideal.ring().field_size(), is_basic) {
        (None, true) if arguments.complex => {
            let found = ideal.try_complex_solutions(options).map_err(advise)?;
            ("complex solutions", decimals(&ideal, &found, |value| value.try_to_decimal(digits, options))?)
        }
        _ if arguments.complex => {
            let field = ideal.ring().field_name();
            return Err(Failure::BadInput(format!("--complex needs a system over Q, and this one is over {field}")));
        }
        (None, true) => {
            let found = ideal.try_real_solutions(options).map_err(advise)?;
            ("real solutions", decimals(&ideal, &found, |value| value.try_to_decimal(digits, options))?)
        }
        // A `u64` takes less memory than a constant polynomial, but it cannot print with a sign.
        (Some(_), true) if !settings.signed => ("solutions", finite(&ideal.into_basic()?, settings, options)?),
        (Some(_), _) => ("solutions", finite(&ideal, settings, options)?),
        (None, false) => {
            let text = triangular::describe(&ideal, settings, options).map_err(advise)?;
            return invocation.print(|out| writeln!(out, "{text}"));
        }
    };
    invocation.print(|out| {
        if HashSet::<&String>::from_iter(&lines).len() < lines.len() {
            let advice = "ask for more with --digits";
            _ = writeln!(std::io::stderr(), "algebra: distinct solutions print alike with {digits} digits: {advice}");
        }
        writeln!(out, "{kind}: {}", lines.len())?;
        lines.iter().try_for_each(|line| writeln!(out, "{line}"))
    })
}

fn decimals<T: Send + Sync>(
    ideal: &Ideal<Any>,
    solutions: &Solutions<Poly<Any>, T>,
    decimal: impl Fn(&T) -> Result<String, Error> + Sync,
) -> Result<Vec<String>, Error> {
    let line = |solution: &Solution<_, T>| {
        let assignments = ideal.ring().variables().iter().zip(solution.coordinates());
        let assignments = assignments.map(|(name, value)| Ok(format!("{name} = {}", decimal(value)?)));
        Ok(assignments.collect::<Result<Vec<_>, Error>>()?.join(", "))
    };
    solutions.par_iter().map(line).collect()
}

fn advise(error: Error) -> Failure {
    match error {
        Error::InfinitelyMany { .. } => Failure::Stopped(format!("{error}; `algebra decompose` prints its components")),
        error => error.into(),
    }
}

fn finite<K: Fields>(ideal: &Ideal<K>, settings: &Settings, options: &Options) -> Result<Vec<String>, Failure> {
    let ring = ideal.ring();
    match ideal.try_solutions(options) {
        Ok(solutions) => Ok(solutions
            .iter()
            .map(|solution| spell_point(ring.variables(), solution.coordinates(), settings))
            .collect()),
        // The field equations leave finitely many solutions. A greater size cannot be an exponent.
        Err(error @ Error::InfinitelyMany { .. })
            if let Some(size) = ring.field_size().and_then(|size| size.to_u32()) =>
        {
            let field = if ring.characteristic().into() == size.into() { "prime field" } else { "field" };
            let error = advise(error);
            Err(Failure::Stopped(format!("{error} (to stay in the {field}, add x^{size} - x for each variable x)")))
        }
        Err(error) => Err(advise(error)),
    }
}
