//! Closes in on a cluster of roots, towards which Aberth's iteration only creeps.
//!
//! The centre of k close roots is near a simple root of the derivative of order k - 1, which Newton's method finds.

use super::disc::{Disc, Tolerance, growth};
use super::gaussian::Gaussian;
use super::nodes::{Node, on_circles};
use super::secular::Weight;
use crate::arithmetic::number::Z;
use crate::control::Run;
use crate::control::error::Result;

/// A cluster is this many bits smaller than its distance from other roots, and a restart has to gain as many.
const MARGIN: i64 = 8;

/// Gives new nodes to each cluster that is far smaller than its nodes show. Says whether there was one.
pub fn restart(f: &[Z], nodes: &mut [Node], weights: &mut [Weight], run: &Run) -> Result<bool> {
    let mut has_moved = false;
    for members in clusters(nodes, weights, growth(f), run)? {
        let first = &nodes[members[0]];
        let distance = |j: usize| first.minus(&nodes[j]).magnitude();
        let spread = members.iter().map(|&j| distance(j).max(weights[j].weight.magnitude())).max().unwrap_or(0) + 1;
        let others = (0..nodes.len()).filter(|j| members.binary_search(j).is_err());
        let clearance = others.map(distance).min().unwrap_or(first.magnitude());
        if spread + MARGIN + growth(f) < clearance
            && let Some(closer) = close_in(f, members.len(), &first.point, [spread, clearance], run)?
        {
            for (&j, node) in members.iter().zip(closer) {
                (nodes[j], weights[j].value) = (node, None);
            }
            has_moved = true;
        }
    }
    Ok(has_moved)
}

/// The groups of several nodes whose Gershgorin discs overlap, each sorted.
fn clusters(nodes: &[Node], weights: &[Weight], growth: i64, run: &Run) -> Result<Vec<Vec<usize>>> {
    let mut left = Vec::from_iter((0..nodes.len()).filter(|&i| weights[i].gain() <= growth + MARGIN));
    let mut clusters = Vec::new();
    while let Some(first) = left.pop() {
        let (mut members, mut next) = (vec![first], 0);
        while let Some(&i) = members.get(next) {
            run.check()?;
            let reach = |j: usize| weights[i].weight.magnitude().max(weights[j].weight.magnitude()) + growth + 2;
            members.extend(left.extract_if(.., |&mut j| nodes[i].minus(&nodes[j]).magnitude() <= reach(j)));
            next += 1;
        }
        members.sort_unstable();
        clusters.extend((members.len() > 1).then_some(members));
    }
    Ok(clusters)
}

/// Nodes for `count` roots that are within 2^`spread` of a point, and 2^`clearance` from all others.
fn close_in(
    f: &[Z],
    count: usize,
    start: &Gaussian,
    [mut spread, clearance]: [i64; 2],
    run: &Run,
) -> Result<Option<Vec<Node>>> {
    run.check_room(|| count * f.iter().map(|c| c.bits() as usize / 8 + size_of::<Z>()).sum::<usize>())?;
    let mut taylor = vec![f.to_vec()];
    for order in 1..=count {
        run.check()?;
        let terms = taylor[order - 1].iter().enumerate().skip(1);
        taylor.push(terms.map(|(power, c)| (c * Z::from(power)).cofactor(&order.into())).collect());
    }
    let slope = Vec::from_iter(taylor[count].iter().map(|c| c * Z::from(count)));
    let (mut centre, mut nodes, mut precision) = (start.clone(), None, 128);
    loop {
        let place = 2 * spread - clearance - MARGIN;
        // This value is not zero if the cluster is one. The bound on the radius ends the search if it is.
        let wanted = Tolerance { accuracy: spread - place + MARGIN, radius: (f.len() as i64 + 1) * place.min(-64) };
        let top = Disc::within(&slope, &centre, wanted, &mut precision, run)?;
        if top.accuracy() < wanted.accuracy {
            return Ok(nodes);
        }
        let size = top.magnitude() - i64::from(count.ilog2());
        let mut value = |order: usize, accuracy: i64, z: &Gaussian| {
            let wanted = Tolerance { accuracy, radius: size + (count - order) as i64 * place };
            Disc::within(&taylor[order], z, wanted, &mut precision, run)
        };
        centre = centre.minus(&value(count - 1, wanted.accuracy, &centre)?.over(&top).centre).at(place);
        let mut sizes = Vec::new();
        for order in 0..count {
            let own = value(order, 2, &centre)?;
            sizes.push(Some(own.magnitude().max(size + (count - order) as i64 * place)));
        }
        let radii = sizes.iter().flatten().zip((1..=count as i64).rev()).map(|(own, gap)| (own - size) / gap + 1);
        let radius = radii.max().unwrap_or(spread);
        if radius + MARGIN > spread {
            return Ok(nodes);
        }
        sizes.push(Some(size));
        (spread, nodes) = (radius, Some(on_circles(&centre, &sizes)));
    }
}
