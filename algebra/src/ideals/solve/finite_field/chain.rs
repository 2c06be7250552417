//! Finds whether a system is a chain of definitions, as ciphers, hashes and circuits are.
//!
//! Once one or two variables are taken as free, each other one is then a polynomial in those. Only the monomials are
//! looked at here.

use std::collections::VecDeque;

use crate::multivariate::sparse::Terms;

/// The most visits to equations that the search may make.
const SEARCH_STEPS: usize = 2_000_000;

/// The greatest degree in one free variable, and the greatest product of two degrees in two.
const GREATEST_DEGREE: u64 = 1 << 22;
const GREATEST_PRODUCT: u64 = 1 << 18;

pub struct Chain {
    pub free: Vec<usize>,
    /// Equations, each with the variable that it defines by the earlier ones.
    pub definitions: Vec<(usize, usize)>,
    /// The other equations, each with a bound on its degree in the free variables, by increasing bound.
    pub constraints: Vec<(u64, usize)>,
    /// For each variable, whether the constraints of least degree depend on it. Only those are expanded.
    pub is_needed: Vec<bool>,
    /// The sum of the degrees of the terms that are expanded, which is about the work of substituting.
    weight: u64,
}

/// Where the variables occur.
struct Incidence<'a, E> {
    equations: &'a [&'a Terms<E>],
    /// For each equation, its variables, and whether each is isolated.
    variables: Vec<Vec<(usize, bool)>>,
    /// For each variable, its equations.
    uses: Vec<Vec<usize>>,
}

impl Chain {
    /// The cheapest chain with one free variable, or else with two.
    pub fn find<E>(equations: &[&Terms<E>], arity: usize) -> Option<Self> {
        let with_isolation = |f: &&Terms<E>| f.variables().into_iter().map(|v| (v, f.isolated(v).is_some())).collect();
        let variables: Vec<Vec<_>> = equations.iter().map(with_isolation).collect();
        if variables.iter().filter(|own| own.iter().any(|variable| variable.1)).count() + 2 < arity {
            return None;
        }
        let mut uses = vec![Vec::new(); arity];
        variables
            .iter()
            .enumerate()
            .for_each(|(place, own)| own.iter().for_each(|variable| uses[variable.0].push(place)));
        let tries = SEARCH_STEPS / (arity + equations.len() + uses.iter().map(Vec::len).sum::<usize>()).max(1);
        let incidence = Incidence { equations, variables, uses };
        let cheapest = |choices: &mut dyn Iterator<Item = Vec<usize>>| {
            choices.take(tries).filter_map(|free| incidence.chain(free)).min_by_key(Chain::cost)
        };
        // Inputs are usually listed last or first.
        let order = || (0..arity).map(|place| if place % 2 == 0 { arity - 1 - place / 2 } else { place / 2 });
        let mut pairs =
            order().enumerate().flat_map(|(count, a)| order().take(count).map(move |b| vec![a.min(b), a.max(b)]));
        cheapest(&mut order().map(|variable| vec![variable])).or_else(|| cheapest(&mut pairs))
    }

    /// The degree of the one polynomial whose roots are sought.
    pub fn degree(&self) -> u64 {
        self.constraints.iter().take(self.free.len()).fold(1, |all, constraint| all.saturating_mul(constraint.0))
    }

    /// Roughly the work of solving.
    pub fn cost(&self) -> u64 {
        let degree = self.degree();
        let resultant = if self.free.len() == 2 { 5 * degree * degree } else { 0 };
        resultant + 10_000 * degree + self.weight.saturating_mul(300).min(1 << 60)
    }
}

impl<E> Incidence<'_, E> {
    /// The chain from these free variables, if it reaches all the others, and its degrees are not too large.
    fn chain(&self, free: Vec<usize>) -> Option<Chain> {
        let mut unknowns = Vec::from_iter(self.variables.iter().map(Vec::len));
        let (mut is_known, mut definitions) = (vec![false; self.uses.len()], Vec::new());
        // Equations that may have just one unknown left.
        let mut ready = VecDeque::from_iter((0..unknowns.len()).filter(|&place| unknowns[place] == 1));
        let mut fresh = free.clone();
        loop {
            for variable in fresh.drain(..) {
                is_known[variable] = true;
                self.uses[variable].iter().for_each(|&place| unknowns[place] -= 1);
                ready.extend(self.uses[variable].iter().filter(|&&place| unknowns[place] == 1));
            }
            let Some(place) = ready.pop_front() else { break };
            if let Some(&(variable, true)) = self.variables[place].iter().find(|variable| !is_known[variable.0]) {
                definitions.push((place, variable));
                fresh.push(variable);
            }
        }
        (free.len() + definitions.len() == is_known.len()).then(|| self.with_degrees(free, definitions))?
    }

    fn with_degrees(&self, free: Vec<usize>, definitions: Vec<(usize, usize)>) -> Option<Chain> {
        let (mut degrees, mut is_used) = (vec![0u64; self.uses.len()], vec![false; self.equations.len()]);
        let mut weights = vec![0u64; self.equations.len()];
        let mut degree_of = |place: usize, degrees: &[u64]| {
            let term = |monomial: &[u32]| {
                let powers = self.variables[place].iter().map(|&(v, _)| degrees[v].saturating_mul(monomial[v].into()));
                powers.fold(0, u64::saturating_add)
            };
            let terms = self.equations[place].monomials().map(term);
            terms
                .inspect(|own| weights[place] = weights[place].saturating_add(own.saturating_pow(free.len() as u32)))
                .max()
                .unwrap_or(0)
        };
        free.iter().for_each(|&variable| degrees[variable] = 1);
        for &(place, variable) in &definitions {
            (degrees[variable], is_used[place]) = (degree_of(place, &degrees), true);
        }
        let others = (0..is_used.len()).filter(|&place| !is_used[place] && !self.equations[place].is_empty());
        let mut constraints = Vec::from_iter(others.map(|place| (degree_of(place, &degrees), place)));
        constraints.sort_unstable();
        let greatest = constraints.get(free.len() - 1).map(|constraint| constraint.0)?;
        let (mut is_needed, mut weight) = (vec![false; degrees.len()], 0u64);
        let least = constraints[..free.len()].iter().map(|&(_, place)| (place, None));
        for (place, defined) in least.chain(definitions.iter().rev().map(|&(place, variable)| (place, Some(variable))))
        {
            if defined.is_none_or(|variable| is_needed[variable]) {
                self.variables[place].iter().for_each(|variable| is_needed[variable.0] = true);
                weight = weight.saturating_add(weights[place]);
            }
        }
        let chain = Chain { free, definitions, constraints, is_needed, weight };
        let fits = if chain.free.len() == 1 {
            greatest <= GREATEST_DEGREE
        } else {
            greatest.saturating_pow(2) <= GREATEST_PRODUCT
        };
        fits.then_some(chain)
    }
}
