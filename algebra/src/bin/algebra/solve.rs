//! `algebra solve`.

use std::io::Write;

use algebra::dynamic::{Fields, Ideal};
use algebra::num_traits::ToPrimitive;
use algebra::{Complex, Error, Options, Real};
use serde_json::{Value, json};

use crate::arguments::{Settings, Solve};
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::listing::Listing;
use crate::ranks::Ranks;
use crate::spelling::spell_value;
use crate::triangular::{self, Description};

pub fn run(arguments: &Solve, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let (settings, options, digits, ring) =
        (&arguments.settings, invocation.options(), arguments.digits, ideal.ring().clone());
    let real = |value: &Real| value.try_to_decimal(digits, options).map(Value::from);
    let complex = |value: &Complex| match settings.json {
        true => Ok(json!({"re": real(value.re())?, "im": real(value.im())?})),
        false => value.try_to_decimal(digits, options).map(Value::from),
    };
    let listing = match (ring.field_size(), ring.clone().into_basic().is_ok()) {
        (None, true) if arguments.complex => Listing::of(
            "complex solutions",
            &ideal.try_complex_solutions(options).map_err(advise)?,
            (settings, options),
            complex,
        )?,
        _ if arguments.complex => {
            let field = ring.field_name();
            return Err(Failure::BadInput(format!("--complex needs a system over Q, and this one is over {field}")));
        }
        (None, true) => Listing::of(
            "real solutions",
            &ideal.try_real_solutions(options).map_err(advise)?,
            (settings, options),
            real,
        )?,
        // A `u64` takes less memory than a constant polynomial, but it cannot print with a sign.
        (Some(_), true) if !settings.signed => finite(&ideal.into_basic()?, settings, options)?,
        (Some(_), _) => finite(&ideal, settings, options)?,
        (None, false) => match triangular::describe(&ideal, settings, options).map_err(advise)? {
            Description::Points(listing) => listing,
            Description::Basis(text) => return invocation.print(|out| writeln!(out, "{text}")),
        },
    };
    invocation.print(|out| {
        if listing.has_twins() {
            let advice = "ask for more with --digits";
            _ = writeln!(std::io::stderr(), "algebra: distinct solutions print alike with {digits} digits: {advice}");
        }
        listing.write(out, ring.variables(), settings)
    })
}

fn advise(error: Error) -> Failure {
    match error {
        Error::InfinitelyMany { .. } => Failure::Stopped(format!("{error}; `algebra decompose` prints its components")),
        error => error.into(),
    }
}

fn finite<K: Fields>(ideal: &Ideal<K>, settings: &Settings, options: &Options) -> Result<Listing, Failure> {
    let ring = ideal.ring();
    match ideal.try_solutions(options) {
        Ok(all) => {
            Ok(Listing::of("solutions", &all, (settings, options), |value| Ok(spell_value(value, settings).into()))?)
        }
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
