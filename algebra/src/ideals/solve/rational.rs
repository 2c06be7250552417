//! The real solutions of a system over Q.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rayon::prelude::*;

use super::point::Point;
use super::search::find_representation;
use super::system::System;
use super::{Equations, Real, Solutions};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::Static;
use crate::control::error::Result;
use crate::control::{Options, Progress, Run};
use crate::univariate::roots::isolate;

/// The real solutions in variables with these names, sorted by their nearest floats.
pub fn real_solutions<P>(
    names: Arc<[String]>,
    equations: &Equations<'_, Static<Q>>,
    options: &Options,
) -> Result<Solutions<P, Real>> {
    /// Below this degree, all the roots take less time than waking a thread.
    const PARALLEL_DEGREE: usize = 32;
    let mut run = Run::new(options);
    let basis = equations.basis(&mut run)?;
    let representation = find_representation(equations.polynomials, &basis, &mut run)?;
    let system = Arc::new(System::new(representation, basis, run.certainty));
    let f = system.representation.polynomial.coefficients();
    let roots = if f.len() > 1 { isolate(f, options)? } else { Vec::new() };
    let done = AtomicUsize::new(0);
    let coordinates = |root| {
        options.report(Progress::Roots { done: done.fetch_add(1, Relaxed) });
        let point = Arc::new(Point::new(Arc::clone(&system), root, options)?);
        (0..names.len()).map(|variable| Real::new(Arc::clone(&point), variable, options)).collect()
    };
    let mut points: Vec<Vec<Real>> = if f.len() > PARALLEL_DEGREE {
        roots.into_par_iter().map(coordinates).collect::<Result<_>>()?
    } else {
        roots.into_iter().map(coordinates).collect::<Result<_>>()?
    };
    let floats = |point: &[Real]| point.iter().map(Real::to_f64).collect::<Vec<_>>();
    points.sort_by(|a, b| floats(a).partial_cmp(&floats(b)).expect("no coordinate is NaN"));
    Ok(Solutions::new(&names, points, run.certainty, Some(system)))
}
