//! Isolates the roots above the real axis.

use num_traits::Zero;

use super::disc::{Disc, Tolerance, growth};
use super::gaussian::Gaussian;
use super::nodes::{Node, on_circles};
use super::restart::restart;
use super::root::{ComplexRoot, LEAST_GAIN};
use super::secular::{Weight, improve, weights};
use crate::arithmetic::number::Z;
use crate::arithmetic::structure::Static;
use crate::control::error::Result;
use crate::control::{Progress, Run, Threads};
use crate::univariate::dense;
use crate::univariate::roots::dyadic::{bits, is_negative};

/// Below this degree, a round takes less time than waking a thread.
const PARALLEL_DEGREE: usize = 32;

/// The roots with a positive imaginary part, of a squarefree polynomial that has this many real roots.
pub fn isolate_upper(f: &[Z], real: usize, run: &Run) -> Result<Vec<ComplexRoot>> {
    let count = (f.len() - 1 - real) / 2;
    if count == 0 {
        return Ok(Vec::new());
    }
    let rest = &f[usize::from(f[0].is_zero())..];
    let sizes = Vec::from_iter(rest.iter().map(|c| (!c.is_zero()).then(|| bits(&c.0))));
    let mut nodes = on_circles(&Gaussian::default(), &sizes);
    let (mut known, threads) = (vec![Weight::UNKNOWN; nodes.len()], run.threads(nodes.len() >= PARALLEL_DEGREE));
    // A proof loses a factor of the degree twice: in the radius of a disc, and in the reach of Newton's method.
    let mut enough = 2 * growth(f) + LEAST_GAIN + 16;
    loop {
        known = weights(rest, &nodes, known, threads, run)?;
        run.check_room(|| known.iter().map(|own| size_of::<(Node, Weight)>() + own.precision as usize / 2).sum())?;
        let is_found = |&i: &usize| {
            let Gaussian { im, exponent, .. } = &nodes[i].point;
            let height = if is_negative(im) || im.is_zero() { i64::MIN / 2 } else { bits(im) + exponent };
            // The node of a real root is off the axis by no more than its error.
            known[i].gain() >= enough && height + 4 >= known[i].nearest
        };
        let found = Vec::from_iter((0..nodes.len()).filter(is_found));
        run.report(Progress::Roots { done: real + 2 * found.len() });
        if found.len() >= count {
            let candidates = Vec::from_iter(found.iter().map(|&i| (&nodes[i], &known[i])));
            if let Some(roots) = certify(f, &candidates, threads, run)?.filter(|roots| roots.len() == count) {
                return Ok(roots);
            }
        }
        if known.iter().all(|own| own.gain() >= enough) {
            enough += 8;
        }
        if !restart(rest, &mut nodes, &mut known, run)? {
            improve(&mut nodes, &mut known, enough, run)?;
        }
    }
}

/// A root for each node, if all are proved to be far apart, and far above the axis, beside their radii.
///
/// As f'/f is the sum of the 1 / (z - root), some root is within n |f / f'| of any point z. The clearance of each root
/// counts only the axis and these discs, so it is right if they are all the upper roots.
fn certify(f: &[Z], nodes: &[(&Node, &Weight)], threads: Threads, run: &Run) -> Result<Option<Vec<ComplexRoot>>> {
    let slope = dense::derivative(&Static::<Z>::NEW, f);
    let root = |i: usize| {
        let (node, &Weight { mut precision, nearest, .. }) = nodes[i];
        // A distance is above a half of the magnitude of the difference, and the two radii take less than half of that.
        let others = (0..nodes.len()).filter(|&j| j != i).map(|j| node.minus(nodes[j].0).magnitude());
        let clearance = others.fold(bits(&node.point.im) - 1 + node.point.exponent, i64::min) - 2;
        let least = Tolerance { accuracy: 4, radius: (f.len() as i64 + 1) * (node.point.exponent.min(0) - 1) };
        let divisor = Disc::within(&slope, &node.point, least, &mut precision, run)?;
        if divisor.accuracy() < least.accuracy {
            return Ok(None);
        }
        let wanted = Tolerance { accuracy: 4, radius: divisor.magnitude() + nearest.min(clearance) - 128 };
        let step = Disc::within(f, &node.point, wanted, &mut precision, run)?.over(&divisor);
        let radius = (step.magnitude() + 2).max(step.radius) + 1 + growth(f);
        Ok(Some((Disc { centre: node.point.clone(), radius }, clearance, precision)))
    };
    let found = threads.map(0..nodes.len(), root)?.into_iter();
    Ok(found.map(|own| own.and_then(|(disc, clearance, loss)| ComplexRoot::new(f, disc, clearance, loss))).collect())
}
