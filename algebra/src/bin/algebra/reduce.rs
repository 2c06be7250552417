//! `algebra reduce`.

use std::mem::ManuallyDrop;

use serde_json::json;

use crate::arguments::Reduce;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::json;
use crate::ranks::Ranks;
use crate::spelling::spell;

pub fn run(arguments: &Reduce, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let (ideal, options) = (ideal.with_order(arguments.order.clone())?, invocation.options());
    // A mistake in a polynomial is reported before the basis is sought.
    let parse = |(text, number): (&String, usize)| {
        ideal
            .ring()
            .parse(text.trim_start())
            .map_err(|error| Failure::BadInput(format!("polynomial {number}: {error}")))
    };
    let polynomials = arguments.polynomials.iter().zip(1..).map(parse).collect::<Result<Vec<_>, _>>()?;
    let basis = ManuallyDrop::new(ideal.try_groebner_basis(options)?);
    let forms = polynomials.iter().map(|f| basis.try_reduce(f, options)).collect::<Result<Vec<_>, _>>()?;
    if arguments.settings.json {
        let (certainty, forms) = (basis.certainty().to_string(), json::texts(&forms, &arguments.settings));
        return invocation.print_json(&json!({"certainty": certainty, "normal_forms": forms}));
    }
    invocation.print(|out| forms.iter().try_for_each(|f| writeln!(out, "{}", spell(f, &arguments.settings))))
}
