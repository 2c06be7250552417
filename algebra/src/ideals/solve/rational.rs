//! The real solutions of a system over Q.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::point::Point;
use super::search::{from_basis, from_equations, from_one_variable};
use super::system::Presentation;
use super::system::System;
use super::{Equations, Real};
use crate::arithmetic::number::Q;
use crate::arithmetic::structure::Static;
use crate::control::error::Result;
use crate::control::{Progress, Run};
use crate::groebner::borrowed;
use crate::univariate::roots::isolate;

/// The coordinates of each real solution, and what the solutions share.
pub struct RealSolutions {
    pub points: Vec<Vec<Real>>,
    pub system: Arc<System>,
}

/// The real solutions, sorted by their nearest floats.
pub fn real_solutions(equations: &Equations<'_, Static<Q>>, run: &Run) -> Result<RealSolutions> {
    /// Below this degree, all the roots take less time than waking a thread.
    const PARALLEL_DEGREE: usize = 32;

    let (representation, ideal) = if let Some(found) = from_one_variable(equations.polynomials, run)? {
        equations.inherit_chance(run);
        (found, Presentation::Generators(equations.in_grevlex(run)?))
    } else if let Some(basis) = equations.cheap_basis(run)? {
        (from_basis(equations.polynomials, &basis, run)?, Presentation::Basis(basis))
    } else {
        let graded = equations.in_grevlex(run)?;
        (from_equations(&graded.ring(), &borrowed(&graded.elements), run)?, Presentation::Generators(graded))
    };
    let system = Arc::new(System::new(representation, ideal, run.certainty()));
    let f = &system.representation.polynomial;
    let roots = if f.len() > 1 { isolate(f, run)? } else { Vec::new() };
    let done = AtomicUsize::new(0);
    let coordinates = |root| {
        run.report(Progress::Roots { done: done.fetch_add(1, Relaxed) });
        let point = Arc::new(Point::new(Arc::clone(&system), root, run)?);
        (0..system.representation.numerators.len())
            .map(|variable| Real::new(Arc::clone(&point), variable, run))
            .collect()
    };
    let mut points: Vec<Vec<Real>> = run.threads(f.len() > PARALLEL_DEGREE).map(roots, coordinates)?;
    let floats = |point: &[Real]| point.iter().map(Real::to_f64).collect::<Vec<_>>();
    points.sort_by(|a, b| floats(a).partial_cmp(&floats(b)).expect("no coordinate is NaN"));
    Ok(RealSolutions { points, system })
}
