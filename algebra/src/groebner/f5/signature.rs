//! Signatures, and the orders on them.

use std::iter::zip;

use crate::groebner::buchberger::strategy::Rank;
use crate::multivariate::monomial::TermOrder;
use crate::multivariate::monomial::exponents::degree;

/// How [`F5`](crate::algorithm::F5) compares the signatures `m * e_i`, where `e_i` stands for the generator `f_i`.
///
/// The generators are numbered by increasing degree, then by increasing leading monomial.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModuleOrder {
    /// By `i`, then by `m`: one generator at a time. A homogeneous regular sequence makes no reduction to zero.
    PositionOverTerm,
    /// By `m`, then by `i`.
    TermOverPosition,
    /// By the degree of `m * f_i`, then position over term. If the ring's order is not graded, the generators are
    /// homogenised first.
    #[default]
    DegreeWeighted,
    /// By the leading monomial of `m * f_i`, then by `i`: Schreyer's order.
    TermWeighted,
}

/// A vector that sorts as signatures do. It is affine in the exponents, so a product's key is a sum, and the key of a
/// signature divided by a monomial makes sense even when the division does not.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key(Vec<i128>);

/// A module order over a monomial order.
pub(super) struct Keys<'a> {
    pub module_order: ModuleOrder,
    pub order: &'a TermOrder,
}

impl Keys<'_> {
    fn key(&self, position: usize, monomial: &[u32]) -> Key {
        let Rank(mut key) = Rank::of(self.order, monomial);
        let position = position as i128;
        match self.module_order {
            ModuleOrder::PositionOverTerm => key.insert(0, position),
            ModuleOrder::TermOverPosition | ModuleOrder::TermWeighted => key.push(position),
            ModuleOrder::DegreeWeighted => drop(key.splice(..0, [degree(monomial).into(), position])),
        }
        Key(key)
    }

    /// The key of the signature of the generator with this position and leading monomial.
    pub fn generator(&self, position: usize, lead: &[u32]) -> Key {
        match self.module_order {
            ModuleOrder::PositionOverTerm | ModuleOrder::TermOverPosition => self.key(position, &vec![0; lead.len()]),
            ModuleOrder::TermWeighted => self.key(position, lead),
            ModuleOrder::DegreeWeighted => {
                let mut key = self.key(position, &vec![0; lead.len()]);
                key.0[0] = degree(lead).into();
                key
            }
        }
    }

    pub fn times(&self, key: &Key, monomial: &[u32]) -> Key {
        self.shifted(key, monomial, 1)
    }

    pub fn over(&self, key: &Key, monomial: &[u32]) -> Key {
        self.shifted(key, monomial, -1)
    }

    fn shifted(&self, key: &Key, monomial: &[u32], sign: i128) -> Key {
        let mut result = self.key(0, monomial);
        zip(&mut result.0, &key.0).for_each(|(entry, base)| *entry = base + sign * *entry);
        result
    }
}
