//! `algebra decompose`.

use algebra::Component;
use algebra::dynamic::{Any, Ideal};
use serde_json::json;

use crate::arguments::Decompose;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::json;
use crate::ranks::Ranks;
use crate::spelling::spell;

pub fn run(arguments: &Decompose, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let (settings, options) = (&arguments.settings, invocation.options());
    let found =
        if arguments.primary { ideal.try_primary_decomposition(options) } else { ideal.try_minimal_primes(options) };
    // The input is a good system, to which this does not apply.
    let components = found.map_err(|error| Failure::Stopped(error.to_string()))?;
    if settings.json {
        let component = |own: &Component<Ideal<Any>>| {
            json!({
                "dimension": own.dimension(),
                "degree": own.degree().to_string(),
                "embedded": own.is_embedded(),
                "polynomials": json::texts(own.generators(), settings),
                "prime": json::texts(own.support().generators(), settings),
            })
        };
        let mut answer = json::ring(ideal.ring(), components.certainty());
        answer["components"] = components.iter().map(component).collect();
        return invocation.print_json(&answer);
    }
    invocation.print(|out| {
        if components.is_empty() {
            writeln!(out, "# no components: the system has no solution")?;
        }
        (1..).zip(&components).try_for_each(|(number, component)| {
            writeln!(out, "# component {number}: dimension {}, degree {}", component.dimension(), component.degree())?;
            writeln!(out, "{}", spell(component.ideal(), settings))
        })
    })
}
