//! Evaluation and interpolation at many points, by a tree of products (Borodin and Moenck, 1974).

use std::iter::zip;

use super::dense::{self, Dense};
use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};

/// Up to this many points, sums of products beat halving them again.
const LEAF_POINTS: usize = 48;

/// Some points, and the monic polynomial that vanishes at them.
pub struct Tree<'a, D: Domain> {
    domain: &'a D,
    points: &'a [D::Element],
    pub product: Dense<D>,
    halves: Option<Box<[Self; 2]>>,
}

impl<'a, D: Domain> Tree<'a, D> {
    pub fn new(domain: &'a D, points: &'a [D::Element], run: &Run) -> Result<Self> {
        run.check()?;
        if points.len() <= LEAF_POINTS {
            let mut product = vec![domain.one()];
            for point in points {
                product.insert(0, domain.zero());
                for power in 1..product.len() {
                    let term = domain.mul(&product[power], point);
                    domain.sub(&mut product[power - 1], &term);
                }
            }
            return Ok(Self { domain, points, product, halves: None });
        }
        run.check_room(|| size_of_val(points) * points.len().ilog2() as usize)?;
        let (low, high) = points.split_at(points.len() / 2);
        let halves = [Self::new(domain, low, run)?, Self::new(domain, high, run)?];
        let product = dense::mul(domain, &halves[0].product, &halves[1].product);
        Ok(Self { domain, points, product, halves: Some(Box::new(halves)) })
    }

    /// The value at each point.
    pub fn values(&self, f: &[D::Element], run: &Run) -> Result<Vec<D::Element>> {
        let rest = dense::div_rem_within(self.domain, f.to_vec(), &self.product, run)?.1;
        match self.halves.as_deref() {
            Some([low, high]) => Ok([low.values(&rest, run)?, high.values(&rest, run)?].concat()),
            None => Ok(self.points.iter().map(|point| dense::evaluate(self.domain, &rest, point)).collect()),
        }
    }

    /// For each leaf and each power, that coefficient in the product without each of the leaf's points.
    fn push_columns(&self, leaves: &mut Vec<Vec<Dense<D>>>) {
        if let Some(halves) = &self.halves {
            return halves.iter().for_each(|half| half.push_columns(leaves));
        }
        let mut columns = vec![vec![self.domain.one(); self.points.len()]; self.points.len()];
        for power in (1..self.points.len()).rev() {
            let mut column = vec![self.product[power].clone(); self.points.len()];
            for (sum, (above, point)) in zip(&mut column, zip(&columns[power], self.points)) {
                self.domain.add(sum, &self.domain.mul(above, point));
            }
            columns[power - 1] = column;
        }
        leaves.push(columns);
    }

    /// The sum of each weight times the product without its point.
    fn combine(&self, weights: &[D::Element], leaves: &mut &[Vec<Dense<D>>], run: &Run) -> Result<Dense<D>> {
        let domain = self.domain;
        let Some([low, high]) = self.halves.as_deref() else {
            let columns = leaves.split_off_first().expect("each leaf has its columns");
            let mut sum = columns.iter().map(|column| domain.dot(weights, column)).collect();
            dense::trim(domain, &mut sum);
            return Ok(sum);
        };
        run.check()?;
        let (first, second) = weights.split_at(low.points.len());
        let mut sum = dense::mul(domain, &low.combine(first, leaves, run)?, &high.product);
        dense::add(domain, &mut sum, &dense::mul(domain, &high.combine(second, leaves, run)?, &low.product));
        Ok(sum)
    }
}

/// Distinct points of a field, ready for Lagrange's interpolation.
pub struct Nodes<'a, D: Domain> {
    pub tree: Tree<'a, D>,
    /// The inverse of the product's derivative at each point.
    pub weights: Vec<D::Element>,
    leaves: Vec<Vec<Dense<D>>>,
}

impl<'a, D: Domain> Nodes<'a, D> {
    /// It fails if a point comes twice.
    pub fn new(domain: &'a D, points: &'a [D::Element], run: &Run) -> Result<Self> {
        let (tree, mut leaves) = (Tree::new(domain, points, run)?, Vec::new());
        let mut weights = tree.values(&dense::derivative(domain, &tree.product), run)?;
        if let Some((point, _)) = zip(points, &weights).find(|pair| domain.is_zero(pair.1)) {
            return Err(Error::InvalidInput(format!("the point {} is given twice", domain.spell(point))));
        }
        dense::invert_all(domain, &mut weights);
        tree.push_columns(&mut leaves);
        Ok(Self { tree, weights, leaves })
    }

    /// The polynomial of least degree that has these values.
    pub fn interpolate<'v>(&self, values: impl IntoIterator<Item = &'v D::Element>, run: &Run) -> Result<Dense<D>>
    where
        D::Element: 'v,
    {
        let weights = Vec::from_iter(zip(&self.weights, values).map(|(a, b)| self.tree.domain.mul(a, b)));
        self.tree.combine(&weights, &mut &self.leaves[..], run)
    }
}

/// The value at each point. Only in a finite field does the tree pay, as its numbers would grow elsewhere.
pub fn values<D: Domain>(domain: &D, f: &[D::Element], points: &[D::Element], run: &Run) -> Result<Vec<D::Element>> {
    if f.len().min(points.len()) <= LEAF_POINTS || domain.finite().is_none() {
        return points.iter().map(|point| run.check().map(|()| dense::evaluate(domain, f, point))).collect();
    }
    let parts = points.chunks(f.len()).map(|part| Tree::new(domain, part, run)?.values(f, run));
    Ok(parts.collect::<Result<Vec<_>>>()?.concat())
}
