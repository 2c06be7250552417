//! `algebra info`.

use std::mem::ManuallyDrop;

use algebra::prelude::*;
use serde_json::json;

use crate::arguments::Info;
use crate::failure::Failure;
use crate::invocation::Invocation;
use crate::ranks::Ranks;

ring!(InDegree = Unipol<Q> as [n]);

pub fn run(arguments: &Info, ranks: &Ranks) -> Result<(), Failure> {
    let (invocation, ideal) = Invocation::start(&arguments.file, &arguments.settings, ranks)?;
    let basis = ManuallyDrop::new(ideal.try_groebner_basis(invocation.options())?);
    let series = basis.try_hilbert_series(invocation.options())?;
    let dimension = series.dimension().map_or(-1, |dimension| dimension as i64);
    let polynomial: InDegree = series.polynomial().conv_poly();
    if arguments.settings.json {
        return invocation.print_json(&json!({
            "certainty": basis.certainty().to_string(),
            "dimension": dimension,
            "degree": series.degree().to_string(),
            "hilbert_series": series.to_string(),
            "hilbert_polynomial": polynomial.to_string(),
        }));
    }
    invocation.print(|out| {
        writeln!(out, "dimension: {dimension}")?;
        writeln!(out, "degree: {}", series.degree())?;
        writeln!(out, "hilbert series: {series}")?;
        writeln!(out, "hilbert polynomial: {polynomial}")?;
        writeln!(out, "certainty: {}", basis.certainty())
    })
}
