//! `algebra gb`.

use std::io::Write;
use std::mem::ManuallyDrop;

use algebra::Statistics;
use algebra::algorithm::{Buchberger, DegreeByDegree, F4, F5, HilbertDriven};
use algebra::dynamic::{Any, GroebnerBasis, Ideal, Poly};
use rayon::prelude::*;
use serde_json::json;

use crate::arguments::{Algorithm, Gb, Settings};
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::json;
use crate::ranks::Ranks;
use crate::spelling::spell;

pub fn run(arguments: &Gb, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let ideal = ideal.with_order(arguments.order.clone())?;
    let options = invocation.options();
    let basis = match arguments.algorithm {
        Algorithm::Auto => ideal.try_groebner_basis(options),
        Algorithm::Buchberger => ideal.try_groebner_basis_with(Buchberger::default(), options),
        Algorithm::Degree => ideal.try_groebner_basis_with(DegreeByDegree::default(), options),
        Algorithm::Hilbert => ideal.try_groebner_basis_with(HilbertDriven::default(), options),
        Algorithm::F4 => ideal.try_groebner_basis_with(F4::default(), options),
        Algorithm::F5 => ideal.try_groebner_basis_with(F5::default(), options),
    }?;
    // The process is about to end, and freeing millions of numbers one by one would only delay that.
    let basis = ManuallyDrop::new(basis);
    invocation.print(|out| {
        if arguments.statistics {
            write_statistics(&mut std::io::stderr(), basis.statistics())?;
        }
        let (settings, elements, certainty) = (&arguments.settings, basis.len(), basis.certainty());
        let terms: usize = basis.iter().map(Poly::term_count).sum();
        match (arguments.summary, settings.json) {
            (true, true) => {
                writeln!(out, "{}", json!({"certainty": certainty.to_string(), "elements": elements, "terms": terms}))
            }
            (true, false) => writeln!(out, "elements: {elements}\nterms: {terms}\ncertainty: {certainty}"),
            (false, true) => writeln!(out, "{}", json::system(basis.ring(), &basis, certainty, settings)),
            (false, false) => write_basis(out, &basis, settings),
        }
    })
}

/// Writes what `Display` does, with the polynomials spelt out on all threads.
fn write_basis(out: &mut dyn Write, basis: &GroebnerBasis<Any>, settings: &Settings) -> std::io::Result<()> {
    let (first, rest) = basis.split_at(basis.len().min(1));
    write!(out, "{}", spell(&Ideal::new(basis.ring(), first.to_vec()).expect("a basis lies in its ring"), settings))?;
    for batch in rest.chunks(4 * rayon::current_num_threads()) {
        let texts: Vec<String> = batch.par_iter().map(|f| spell(f, settings)).collect();
        texts.iter().try_for_each(|text| write!(out, ",\n{text}"))?;
    }
    writeln!(out)
}

fn write_statistics(out: &mut impl Write, counts: &Statistics) -> std::io::Result<()> {
    writeln!(out, "pairs: {}", counts.pairs)?;
    writeln!(out, "pairs skipped by the Hilbert series: {}", counts.pairs_skipped_by_hilbert)?;
    writeln!(out, "reductions to zero: {}", counts.zero_reductions)?;
    writeln!(out, "matrices: {}", counts.matrices)?;
    writeln!(out, "largest matrix: {} x {}", counts.largest_matrix.0, counts.largest_matrix.1)?;
    writeln!(out, "products: {}", counts.products)?;
    writeln!(out, "primes: {}", counts.primes)?;
    writeln!(out, "rejected candidates: {}", counts.rejected_candidates)?;
    counts.route.map_or(Ok(()), |route| writeln!(out, "route: {route}"))
}
