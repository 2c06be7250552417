//! The arithmetic of any field.

use super::Arithmetic;
use crate::arithmetic::structure::Domain;

pub struct Generic<'a, D>(pub &'a D);

impl<D: Domain> Arithmetic for Generic<'_, D> {
    type Scalar = D::Element;
    type Sum = D::Element;

    fn zero(&self) -> D::Element {
        self.0.zero()
    }

    fn one(&self) -> D::Element {
        self.0.one()
    }

    fn is_zero(&self, a: &D::Element) -> bool {
        self.0.is_zero(a)
    }

    fn neg(&self, a: D::Element) -> D::Element {
        self.0.neg(a)
    }

    fn mul(&self, a: &D::Element, b: &D::Element) -> D::Element {
        self.0.mul(a, b)
    }

    fn reciprocal(&self, a: &D::Element) -> D::Element {
        self.0.reciprocal(a)
    }

    fn widen(&self, a: D::Element) -> D::Element {
        a
    }

    fn reduce(&self, sum: D::Element) -> D::Element {
        sum
    }

    fn add_product(&self, sum: &mut D::Element, a: &D::Element, b: &D::Element) {
        if !self.0.is_zero(b) {
            self.0.add(sum, &self.0.mul(a, b));
        }
    }

    fn reduce_all(&self, sums: Vec<D::Element>) -> Vec<D::Element> {
        sums
    }

    fn add_rows(&self, sums: &mut [D::Element], rows: &[(D::Element, &[D::Element])]) {
        rows.iter().for_each(|(factor, row)| self.0.add_multiple(sums, factor, row));
    }

    fn bytes(&self, scalars: &[D::Element]) -> usize {
        size_of_val(scalars) + 8 * scalars.iter().map(|a| self.0.words(a).saturating_sub(1) as usize).sum::<usize>()
    }

    fn cost(&self, a: &D::Element) -> u64 {
        self.0.words(a).saturating_pow(2)
    }
}
