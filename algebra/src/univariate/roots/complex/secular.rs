//! Aberth's iteration on a secular equation, after Bini and Robol (2014).
//!
//! With nodes b(j) and weights a(j) = f(b(j)) / (lead * the product of the b(j) - b(k)), the roots of f are those of
//! 1 + the sum of a(j) / (x - b(j)). Only the weights need long numbers, and the nearer the nodes are to the roots, the
//! better floating point solves that equation.

use super::disc::{Disc, Tolerance};
use super::float::Float;
use super::gaussian::Gaussian;
use super::nodes::Node;
use crate::arithmetic::number::Z;
use crate::control::error::Result;
use crate::control::{Run, Threads};

/// The bits that floating point is trusted with.
const BITS: i64 = 50;

/// What is known at one node.
#[derive(Clone)]
pub struct Weight {
    pub weight: Float,
    /// The magnitude of the distance to the nearest other node.
    pub nearest: i64,
    /// That of f, which stays while the node does.
    pub value: Option<Disc>,
    pub precision: i64,
}

impl Weight {
    pub const UNKNOWN: Self = Self { weight: Float::ZERO, nearest: 0, value: None, precision: 96 };

    /// How many bits nearer the node seems to be to a root than to any other node.
    pub fn gain(&self) -> i64 {
        self.nearest - self.weight.magnitude()
    }
}

/// Like [`Node::minus`], but equal nodes count as a little apart.
#[inline(always)]
fn gap(nodes: &[Node], i: usize, j: usize) -> Float {
    let gap = nodes[i].minus(&nodes[j]);
    if gap.is_zero() { Float::new((i as f64 - j as f64).into(), nodes[i].point.exponent) } else { gap }
}

/// The weights at these nodes, given what was known before.
pub fn weights(f: &[Z], nodes: &[Node], known: Vec<Weight>, threads: Threads, run: &Run) -> Result<Vec<Weight>> {
    let lead = Gaussian { re: f[f.len() - 1].0.clone(), ..Gaussian::default() }.to_float();
    threads.map(known.into_iter().enumerate(), |(i, Weight { value, mut precision, .. })| {
        let gaps = (0..nodes.len()).filter(|&j| j != i).map(|j| gap(nodes, i, j));
        let (product, nearest) =
            gaps.fold((lead, i64::MAX), |(product, nearest), gap| (product * gap, nearest.min(gap.magnitude())));
        let wanted = Tolerance { accuracy: BITS + 4, radius: product.magnitude() + nearest - 2 * BITS };
        let value = match value.filter(|value| wanted.is_met_by(value)) {
            Some(value) => value,
            None => Disc::within(f, &nodes[i].point, wanted, &mut precision, run)?,
        };
        Ok(Weight { weight: value.centre.to_float() * product.inverse(), nearest, value: Some(value), precision })
    })
}

/// Moves each node whose gain is below `enough` to a root of the secular equation.
pub fn improve(nodes: &mut [Node], weights: &mut [Weight], enough: i64, run: &Run) -> Result<()> {
    /// Nodes that are still on their way then go on with fresh weights.
    const SWEEPS: usize = 40;
    let moving = Vec::from_iter((0..nodes.len()).filter(|&i| weights[i].gain() < enough));
    let (mut shifts, mut active) = (vec![Float::ZERO; nodes.len()], moving.clone());
    let mut nearest = Vec::from_iter(weights.iter().map(|own| own.nearest));
    for _ in 0..SWEEPS {
        let mut unsettled = Vec::new();
        for i in active {
            run.check()?;
            let Some((step, distance)) = step(nodes, weights, &shifts, i) else { continue };
            (shifts[i], nearest[i]) = (shifts[i] - step, distance);
            // The convergence is cubic, so a step this short leaves no error that floating point could see.
            if step.magnitude() > (distance - BITS / 2).max(shifts[i].magnitude() - BITS) {
                unsettled.push(i);
            }
        }
        active = unsettled;
    }
    for i in moving.into_iter().filter(|&i| !shifts[i].is_zero()) {
        let place = nearest[i].max(shifts[i].magnitude() - BITS) - enough - 16;
        nodes[i] = Node::new(nodes[i].point.plus(&Gaussian::of(shifts[i])).at(place));
        weights[i].value = None;
    }
    Ok(())
}

/// Aberth's step for one root, which is its node plus its shift, and the magnitude of its distance from the others. None
/// if the equation's value there is lost in rounding.
fn step(nodes: &[Node], weights: &[Weight], shifts: &[Float], i: usize) -> Option<(Float, i64)> {
    let (mut sum, mut size, mut slope, mut repulsion) = (Float::ONE, Float::ONE, Float::ZERO, Float::ZERO);
    let mut nearest = i64::MAX;
    for j in (0..nodes.len()).filter(|&j| j != i) {
        let from_node = gap(nodes, i, j) + shifts[i];
        let from_root = from_node - shifts[j];
        if from_node.is_zero() || from_root.is_zero() {
            return None;
        }
        let inverse = from_node.inverse();
        let term = weights[j].weight * inverse;
        (sum, size, slope) = (sum + term, size + term.size(), slope + term * inverse);
        if !shifts[j].is_zero() {
            repulsion = repulsion + inverse - from_root.inverse();
        }
        nearest = nearest.min(from_root.magnitude());
    }
    // The equation is multiplied by the shift, so that it has no pole at the root's own node.
    let (value, noise) = (shifts[i] * sum + weights[i].weight, shifts[i].size() * size + weights[i].weight.size());
    let divisor = sum - shifts[i] * slope + value * repulsion;
    (value.magnitude() > noise.magnitude() - BITS && !divisor.is_zero()).then(|| (value * divisor.inverse(), nearest))
}
