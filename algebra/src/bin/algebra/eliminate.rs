//! `algebra eliminate`.

use algebra::dynamic::{Order, Ring};

use crate::arguments::Eliminate;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::spelling::spell;

pub fn run(arguments: &Eliminate) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let ideal = invocation.read(&arguments.file)?;
    let (ring, listed) = (ideal.ring(), arguments.variables.iter().flat_map(|list| names(list)));
    let lost = listed.map(|name| ring.var(name)).collect::<Result<Vec<_>, _>>()?;
    let kept = Vec::from_iter(
        ring.variables().iter().filter(|name| ring.var(name).is_ok_and(|variable| !lost.contains(&variable))),
    );
    if kept.is_empty() {
        let advice = "to see whether the system has a solution, use `algebra info`";
        return Err(Failure::BadInput(format!("--variables must leave at least one variable: {advice}")));
    }
    let rest = ideal.try_eliminate(&Ring::over(kept, ring.field_name(), Order::Grevlex)?, invocation.options())?;
    invocation.print(|out| writeln!(out, "{}", spell(&rest, &arguments.settings)))
}

/// The names in a list. A comma between indices, as in `a[1,2]`, belongs to its name.
fn names(list: &str) -> Vec<&str> {
    let mut depth = 0i64;
    let is_separator = |character: char| {
        depth += i64::from(character == '[') - i64::from(character == ']');
        character == ',' && depth == 0
    };
    list.split(is_separator).map(str::trim).collect()
}
