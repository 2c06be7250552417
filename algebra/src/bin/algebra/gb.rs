//! `algebra gb`.

use std::io::{BufWriter, Write};

use algebra::dynamic::Poly;

use crate::arguments::Gb;
use crate::failure::Failure;
use crate::input::read_system;

pub fn run(arguments: &Gb) -> Result<(), Failure> {
    let options = arguments.settings.options()?;
    let ideal = read_system(&arguments.file)?.with_order(arguments.order.clone())?;
    arguments.settings.start_threads()?;
    let basis = ideal.try_groebner_basis(&options)?;

    let mut out = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    if arguments.summary {
        let terms: usize = basis.iter().map(Poly::term_count).sum();
        writeln!(out, "elements: {}\nterms: {terms}\ncertainty: {}", basis.len(), basis.certainty())?;
    } else {
        writeln!(out, "{basis}")?;
    }
    // The process is about to end, and freeing millions of numbers one by one would only delay that.
    std::mem::forget(basis);
    Ok(out.flush()?)
}
