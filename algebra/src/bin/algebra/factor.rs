//! `algebra factor`.

use algebra::Factorisation;
use algebra::dynamic::{Any, Poly};
use serde_json::json;

use crate::arguments::Factor;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::ranks::Ranks;
use crate::spelling::spell;

pub fn run(arguments: &Factor, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let settings = &arguments.settings;
    let factor = |f: &Poly<Any>| (!f.is_zero()).then(|| f.try_factor(invocation.options())).transpose();
    let all = ideal.generators().iter().map(factor).collect::<Result<Vec<_>, _>>()?;
    if settings.json {
        let power =
            |(factor, times): &(Poly<Any>, u32)| json!({"factor": spell(factor, settings), "multiplicity": times});
        let product = |own: &Option<Factorisation<_>>| match own {
            None => json!({"unit": "0", "factors": []}),
            Some(own) => {
                json!({"unit": spell(own.unit(), settings), "factors": Vec::from_iter(own.factors().iter().map(power))})
            }
        };
        return invocation
            .print_json(&json!({"certainty": "proved", "factorisations": Vec::from_iter(all.iter().map(product))}));
    }
    let line = |own: &Option<Factorisation<_>>| own.as_ref().map_or("0".into(), |own| spell(own, settings));
    invocation.print(|out| all.iter().try_for_each(|own| writeln!(out, "{}", line(own))))
}
