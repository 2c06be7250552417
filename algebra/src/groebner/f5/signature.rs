//! Signatures, and the orders on them.

use std::iter::zip;

use crate::groebner::buchberger::strategy::Rank;
use crate::multivariate::monomial::exponents::degree;
use crate::multivariate::monomial::{Monomial, TermOrder};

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

/// Where one generator stands in a [module order of your own](crate::algorithm::F5::module_order_by).
///
/// Signatures `m * e_i` compare by `rank`, then by `m * shift` in the ring's order, then by `tie`, and last by `i`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    /// A greater rank puts all the generator's multiples above those of another.
    pub rank: i64,
    /// It has an exponent for each variable of the ring.
    pub shift: Monomial,
    /// It decides between equal products.
    pub tie: i64,
}

/// A named module order, or a position for each generator as given.
#[derive(Clone, Copy)]
pub enum Signatures<'a> {
    Named(ModuleOrder),
    Own(&'a [Position]),
}

/// A vector that sorts as signatures do. It is affine in the exponents, so a product's key is a sum, and the key of a
/// signature divided by a monomial makes sense even when the division does not.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key(Vec<i128>);

/// A module order over a monomial order.
pub(super) struct Keys<'a> {
    pub signatures: Signatures<'a>,
    pub order: &'a TermOrder,
}

impl Keys<'_> {
    fn key(&self, position: usize, monomial: &[u32]) -> Key {
        use ModuleOrder::*;
        let Rank(mut key) = Rank::of(self.order, monomial);
        let position = position as i128;
        match self.signatures {
            Signatures::Named(PositionOverTerm) => key.insert(0, position),
            Signatures::Named(TermOverPosition | TermWeighted) => key.push(position),
            Signatures::Named(DegreeWeighted) => drop(key.splice(..0, [degree(monomial).into(), position])),
            Signatures::Own(_) => key = [&[0], &key[..], &[0, position]].concat(),
        }
        Key(key)
    }

    /// The key of the signature of a generator, from its position among the sorted ones and its place as given.
    pub fn generator(&self, position: usize, place: usize, lead: &[u32]) -> Key {
        use ModuleOrder::*;
        match self.signatures {
            Signatures::Named(PositionOverTerm | TermOverPosition) => self.key(position, &vec![0; lead.len()]),
            Signatures::Named(TermWeighted) => self.key(position, lead),
            Signatures::Named(DegreeWeighted) => {
                let mut key = self.key(position, &vec![0; lead.len()]);
                key.0[0] = degree(lead).into();
                key
            }
            Signatures::Own(all) => {
                let Key(mut key) = self.key(place, all[place].shift.exponents());
                let tie = key.len() - 2;
                (key[0], key[tie]) = (all[place].rank.into(), all[place].tie.into());
                Key(key)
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
