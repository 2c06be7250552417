//! `algebra decompose`.

use crate::arguments::Decompose;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::spelling::spell;

pub fn run(arguments: &Decompose) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let (ideal, options) = (invocation.read(&arguments.file)?, invocation.options());
    let found =
        if arguments.primary { ideal.try_primary_decomposition(options) } else { ideal.try_minimal_primes(options) };
    // The input is a good system, to which this does not apply.
    let components = found.map_err(|error| Failure::Stopped(error.to_string()))?;
    invocation.print(|out| {
        if components.is_empty() {
            writeln!(out, "# no components: the system has no solution")?;
        }
        (1..).zip(&components).try_for_each(|(number, component)| {
            writeln!(out, "# component {number}: dimension {}, degree {}", component.dimension(), component.degree())?;
            writeln!(out, "{}", spell(component.ideal(), &arguments.settings))
        })
    })
}
