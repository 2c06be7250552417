//! An approximation to each root, of any length, and the differences among them in floating point.

use std::f64::consts::TAU;

use super::float::Float;
use super::gaussian::Gaussian;

#[derive(Clone)]
pub struct Node {
    pub point: Gaussian,
    float: Float,
}

impl Node {
    pub fn new(point: Gaussian) -> Self {
        Self { float: point.to_float(), point }
    }

    /// The difference, with at least 20 good bits. Those of equal nodes are zero.
    #[inline(always)]
    pub fn minus(&self, other: &Node) -> Float {
        /// Past this loss, the exact difference is worth its cost.
        const CANCELLED: i64 = 24;
        let gap = self.float - other.float;
        if gap.magnitude() > self.float.magnitude() - CANCELLED {
            gap
        } else {
            self.point.minus(&other.point).to_float()
        }
    }

    pub fn magnitude(&self) -> i64 {
        self.float.magnitude()
    }
}

/// Points on circles around a centre, as many on each as the Newton polygon has roots of that size (Bini, 1996).
///
/// `sizes` has the binary logarithm of each Taylor coefficient there, or none for zero. The first and last are not zero.
pub fn on_circles(centre: &Gaussian, sizes: &[Option<i64>]) -> Vec<Node> {
    let mut hull: Vec<(i128, i128)> = Vec::new();
    for (x, y) in (0..).zip(sizes).filter_map(|(power, size)| Some((power, i128::from((*size)?)))) {
        // A corner that the rounding of the sizes could explain is none.
        while let [.., (a, b), (c, d)] = hull[..]
            && (d - 1 - b) * (x - a) <= (y - b) * (c - a)
        {
            hull.pop();
        }
        hull.push((x, y));
    }
    let mut nodes = Vec::new();
    for (&(start, high), &(end, low)) in hull.iter().zip(&hull[1..]) {
        let count = (end - start) as f64;
        // The turn keeps the points from being symmetric, which would hold some on the real axis.
        let angle = |place: i128| TAU * ((place - start) as f64 + 0.27) / count + 0.7 + 2.4 * start as f64;
        let offset = |place: i128| Gaussian::of(Float::polar((high - low) as f64 / count, angle(place)));
        nodes.extend((start..end).map(|place| Node::new(centre.plus(&offset(place)))));
    }
    nodes
}
