//! `algebra factor`.

use algebra::dynamic::{Any, Poly};

use crate::arguments::Factor;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::spelling::spell;

pub fn run(arguments: &Factor) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let line = |f: &Poly<Any>| {
        if f.is_zero() {
            Ok("0".into())
        } else {
            f.try_factor(invocation.options()).map(|all| spell(&all, &arguments.settings))
        }
    };
    let lines = invocation.read(&arguments.file)?.generators().iter().map(line).collect::<Result<Vec<String>, _>>()?;
    invocation.print(|out| lines.iter().try_for_each(|line| writeln!(out, "{line}")))
}
