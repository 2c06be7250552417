//! `algebra solve`.

use algebra::dynamic::{Any, Fields, Ideal};
use algebra::num_traits::ToPrimitive;
use algebra::{Error, Options, Real, Solution};
use rayon::prelude::*;

use crate::arguments::{Settings, Solve};
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::spelling::spell_point;
use crate::triangular;

pub fn run(arguments: &Solve) -> Result<(), Failure> {
    let (invocation, settings) = (Invocation::start(&arguments.settings)?, &arguments.settings);
    let (ideal, options) = (invocation.read(&arguments.file)?, invocation.options());
    let is_basic = ideal.ring().clone().into_basic().is_ok();
    let (kind, lines) = match (ideal.ring().field_size(), is_basic) {
        (None, true) => ("real solutions", real(&ideal, arguments.digits, options)?),
        // A `u64` takes less memory than a constant polynomial, but it cannot print with a sign.
        (Some(_), true) if !settings.signed => ("solutions", finite(&ideal.into_basic()?, settings, options)?),
        (Some(_), _) => ("solutions", finite(&ideal, settings, options)?),
        (None, false) => {
            let text = triangular::describe(&ideal, settings, options)?;
            return invocation.print(|out| writeln!(out, "{text}"));
        }
    };
    invocation.print(|out| {
        writeln!(out, "{kind}: {}", lines.len())?;
        lines.iter().try_for_each(|line| writeln!(out, "{line}"))
    })
}

fn real(ideal: &Ideal<Any>, digits: u32, options: &Options) -> Result<Vec<String>, Error> {
    let line = |solution: &Solution<_, Real>| {
        let assignments = ideal.ring().variables().iter().zip(solution.coordinates());
        let assignments =
            assignments.map(|(name, value)| Ok(format!("{name} = {}", value.try_to_decimal(digits, options)?)));
        Ok(assignments.collect::<Result<Vec<_>, Error>>()?.join(", "))
    };
    ideal.try_real_solutions(options)?.par_iter().map(line).collect()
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
            Err(Failure::Stopped(format!("{error} (to stay in the {field}, add x^{size} - x for each variable x)")))
        }
        Err(error) => Err(error.into()),
    }
}
