//! `algebra factor`.

use algebra::dynamic::Poly;

use crate::arguments::Factor;
use crate::failure::Failure;
use crate::invocation::Invocation;

pub fn run(arguments: &Factor) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let line = |f: &Poly| {
        if f.is_zero() { Ok("0".into()) } else { f.try_factor(invocation.options()).map(|all| all.to_string()) }
    };
    let lines = invocation.read(&arguments.file)?.generators().iter().map(line).collect::<Result<Vec<String>, _>>()?;
    invocation.print(|out| lines.iter().try_for_each(|line| writeln!(out, "{line}")))
}
