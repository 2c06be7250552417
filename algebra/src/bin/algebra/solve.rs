//! `algebra solve`.

use algebra::{Error, Real, Solution};
use rayon::prelude::*;

use crate::arguments::Solve;
use crate::failure::Failure;
use crate::invocation::Invocation;

pub fn run(arguments: &Solve) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let (ideal, options) = (invocation.read(&arguments.file)?, invocation.options());
    let line = |solution: &Solution<_, Real>| {
        let assignments = ideal.ring().variables().iter().zip(solution.coordinates());
        let assignments = assignments
            .map(|(name, value)| Ok(format!("{name} = {}", value.try_to_decimal(arguments.digits, options)?)));
        Ok(assignments.collect::<Result<Vec<_>, Error>>()?.join(", "))
    };
    let (kind, lines): (_, Vec<String>) = match ideal.ring().characteristic() {
        0 => ("real solutions", ideal.try_real_solutions(options)?.par_iter().map(line).collect::<Result<_, Error>>()?),
        prime => {
            let solutions = ideal.try_solutions(options).map_err(|error| with_advice(error, prime))?;
            ("solutions", solutions.iter().map(ToString::to_string).collect())
        }
    };
    invocation.print(|out| {
        writeln!(out, "{kind}: {}", lines.len())?;
        lines.iter().try_for_each(|line| writeln!(out, "{line}"))
    })
}

/// Over a finite field, the field equations leave finitely many solutions.
fn with_advice(error: Error, prime: u64) -> Failure {
    match error {
        // A greater prime cannot be an exponent.
        Error::InfinitelyMany { .. } if prime <= u32::MAX.into() => {
            Failure::Stopped(format!("{error} (to stay in the prime field, add x^{prime} - x for each variable x)"))
        }
        error => error.into(),
    }
}
