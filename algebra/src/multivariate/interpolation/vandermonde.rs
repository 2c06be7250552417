//! The coefficients of a polynomial whose monomials are known, from its values at the powers of a point.

use std::iter::zip;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::Result;
use crate::univariate::dense::{self, Dense};
use crate::univariate::nodes::Tree;

/// The rows `c` with `sums[j] = Σ c[i] * nodes[i]^(j + 1)`, for distinct nodes that are not zero. A sum may leave off
/// zeros at its end. None if there are more sums than nodes, and the next does not fit.
pub fn solve<D: Domain>(
    domain: &D,
    nodes: &[D::Element],
    sums: &[Dense<D>],
    run: &Run,
) -> Result<Option<Vec<Dense<D>>>> {
    let (tree, zero) = (Tree::new(domain, nodes, run)?, domain.zero());
    let column = |power: usize| Vec::from_iter(sums.iter().map(|sum| sum.get(power).unwrap_or(&zero).clone()));
    let mut columns = Vec::from_iter((0..sums.iter().map(Vec::len).max().unwrap_or(0)).map(column));
    columns.iter_mut().for_each(|column| dense::trim(domain, column));
    if sums.len() > nodes.len() && columns.iter().any(|column| domain.dot(&tree.product, column) != zero) {
        return Ok(None);
    }
    let mut scales = tree.values(&dense::derivative(domain, &tree.product), run)?;
    zip(&mut scales, nodes).for_each(|(scale, node)| *scale = domain.mul(scale, node));
    dense::invert_all(domain, &mut scales);
    let row = |(node, scale)| {
        run.check()?;
        let others = dense::deflate(domain, &tree.product, node).0;
        Ok(columns.iter().map(|column| domain.mul(&domain.dot(&others, column), scale)).collect())
    };
    zip(nodes, &scales).map(row).collect::<Result<_>>().map(Some)
}
