//! A free module, whose vectors the engine sees as polynomials with a component in each monomial.

use std::collections::BTreeMap;
use std::iter::zip;

use crate::arithmetic::structure::Domain;
use crate::control::Run;
use crate::control::error::{Error, Result};
use crate::groebner::{borrowed, by_f4};
use crate::multivariate::monomial::{Monomials, TermOrder};
use crate::multivariate::sparse::{PolyRing, Ring, Sparse, Terms, list_bytes};

/// After the variables a monomial has: 1 in a component that is to be eliminated; what else makes up the component's
/// degree; and the [component](TermOrder::with_component).
const SLOTS: usize = 4;

/// The order on the slots. Among components that agree in the first two, the earlier is greater.
fn by_component() -> TermOrder {
    TermOrder::lex(2).then(&TermOrder::revlex(1)).then(&TermOrder::lex(1))
}

pub struct Free<D> {
    domain: D,
    arity: usize,
    order: TermOrder,
    slots: Vec<[u32; SLOTS]>,
}

impl<D: Domain> Free<D> {
    /// By the ring's order, and then with the earlier component greater.
    pub fn over(ring: &Ring<'_, D>, rank: usize) -> Result<Self> {
        let order = ring.monomials.clone().then(&by_component());
        let order = if ring.monomials.is_graded() { order.graded() } else { order };
        Self::new(ring.domain.clone(), order, &vec![0; rank], 0)
    }

    /// By a degree in which each component has its own, then with the first `eliminated` components greater, and then
    /// as in grevlex.
    pub fn graded(domain: &D, arity: usize, degrees: &[i64], eliminated: usize) -> Result<Self> {
        let order = TermOrder::revlex(arity).then(&by_component());
        let flag = Vec::from_iter((0..arity + SLOTS).map(|place| i64::from(place == arity)));
        Self::new(
            domain.clone(),
            if eliminated > 0 { order.weighted(flag) } else { order }.graded(),
            degrees,
            eliminated,
        )
    }

    fn new(domain: D, order: TermOrder, degrees: &[i64], eliminated: usize) -> Result<Self> {
        let (arity, least) = ((&order).arity() - SLOTS, degrees.iter().copied().min().unwrap_or(0));
        let slots = degrees.iter().enumerate().map(|(row, degree)| {
            let rest = degree.abs_diff(least).checked_add((eliminated > 0 && row >= eliminated).into())?;
            let (rest, after) = (rest.try_into().ok()?, (degrees.len() - 1 - row).try_into().ok()?);
            Some([(row < eliminated).into(), rest, row.try_into().ok()?, after])
        });
        let slots = slots.collect::<Option<_>>().ok_or(Error::ExponentOverflow)?;
        Ok(Self { domain, arity, order: order.with_component(Some(arity + 2)), slots })
    }

    pub fn ring(&self) -> Ring<'_, D> {
        PolyRing { domain: self.domain.clone(), monomials: &self.order }
    }

    /// The number of variables, and the place of the component in a monomial.
    pub fn layout(&self) -> [usize; 2] {
        [self.arity, self.arity + 2]
    }

    /// The vector with these entries in these rows. They may have fewer variables than the module.
    pub fn vector<'a>(&self, entries: impl IntoIterator<Item = (usize, &'a Sparse<D>)>) -> Sparse<D> {
        let mut vector = Terms::new(self.arity + SLOTS);
        for (row, entry) in entries {
            for (monomial, value) in entry.iter() {
                let target = vector.push_blank(value.clone());
                target[..monomial.len()].copy_from_slice(monomial);
                target[self.arity..].copy_from_slice(&self.slots[row]);
            }
        }
        self.ring().canonical(vector)
    }

    pub fn vectors<'a>(&self, columns: impl Iterator<Item = &'a [&'a Sparse<D>]>) -> Vec<Sparse<D>> {
        columns.map(|column| self.vector(zip(0.., column.iter().copied()))).collect()
    }

    pub fn basis(&self, vectors: &[Sparse<D>], run: &Run) -> Result<Vec<Sparse<D>>> {
        run.check()?;
        let _held = run.reserve(|| list_bytes(&self.domain, vectors))?;
        by_f4(&self.ring(), &borrowed(vectors), run)
    }
}

/// The entries of a vector that are not zero, in a ring that has its first variables. `component` is the row's place.
pub fn entries<D: Domain>(ring: &Ring<'_, D>, vector: &Sparse<D>, component: usize) -> Vec<(usize, Sparse<D>)> {
    let mut entries = BTreeMap::new();
    for (monomial, value) in vector.iter() {
        let entry = entries.entry(monomial[component] as usize).or_insert_with(|| ring.zero());
        entry.push(&monomial[..ring.arity()], value.clone());
    }
    entries.into_iter().map(|(row, entry)| (row, ring.canonical(entry))).collect()
}
