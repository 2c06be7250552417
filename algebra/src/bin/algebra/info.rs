//! `algebra info`.

use std::mem::ManuallyDrop;

use algebra::prelude::*;

use crate::arguments::Info;
use crate::failure::Failure;
use crate::invocation::Invocation;

ring!(InDegree = Unipol<Q> as [n]);

pub fn run(arguments: &Info) -> Result<(), Failure> {
    let invocation = Invocation::start(&arguments.settings)?;
    let basis = ManuallyDrop::new(invocation.read(&arguments.file)?.try_groebner_basis(invocation.options())?);
    let series = basis.try_hilbert_series(invocation.options())?;
    let dimension = series.dimension().map_or("-1".into(), |dimension| dimension.to_string());
    let polynomial: InDegree = series.polynomial().conv_poly();
    invocation.print(|out| {
        writeln!(out, "dimension: {dimension}")?;
        writeln!(out, "degree: {}", series.degree())?;
        writeln!(out, "hilbert series: {series}")?;
        writeln!(out, "hilbert polynomial: {polynomial}")?;
        writeln!(out, "certainty: {}", basis.certainty())
    })
}
