//! A monomial order as a value: an integer weight matrix, with its runs of unit rows kept short.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::iter::zip;
use std::ops::Range;

use super::exponents::degree;

/// The monomials of a ring: how many variables they have, and how they compare.
pub trait Monomials: Copy + Send + Sync {
    fn arity(&self) -> usize;
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering;
    fn term_order(&self) -> Cow<'_, TermOrder>;
}

/// One or more rows of a weight matrix. Two monomials compare by the first stage that tells them apart.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    /// The greater degree in these variables wins.
    Degree(Range<usize>),
    /// The greater weighted degree wins; the weights are those of the variables from `first` on.
    Weights { first: usize, weights: Vec<i64> },
    /// The greater exponent wins, at the first of these variables where they differ.
    Lex(Range<usize>),
    /// The smaller exponent wins, at the last of these variables where they differ.
    Revlex(Range<usize>),
}

impl Stage {
    #[inline]
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        match self {
            Stage::Degree(range) => degree(&a[range.clone()]).cmp(&degree(&b[range.clone()])),
            Stage::Weights { first, weights } => by_weights(weights, &a[*first..], &b[*first..]),
            Stage::Lex(range) => a[range.clone()].cmp(&b[range.clone()]),
            Stage::Revlex(range) => by_revlex(&a[range.clone()], &b[range.clone()]),
        }
    }

    /// The rows of the weight matrix that this stage stands for.
    pub fn rows(&self, arity: usize) -> Vec<Vec<i64>> {
        let row = |range: Range<usize>, weight: i64| {
            (0..arity).map(|v| if range.contains(&v) { weight } else { 0 }).collect()
        };
        match self {
            Stage::Degree(range) => vec![row(range.clone(), 1)],
            Stage::Weights { first, weights } => {
                let mut row = vec![0; arity];
                row[*first..][..weights.len()].copy_from_slice(weights);
                vec![row]
            }
            Stage::Lex(range) => range.clone().map(|v| row(v..v + 1, 1)).collect(),
            Stage::Revlex(range) => range.clone().rev().map(|v| row(v..v + 1, -1)).collect(),
        }
    }

    /// The same stage on some of the variables, given increasing; none if it has none of them.
    fn restricted(&self, variables: &[usize]) -> Option<Stage> {
        let place = |variable: usize| variables.partition_point(|&own| own < variable);
        let narrow = |range: &Range<usize>| Some(place(range.start)..place(range.end)).filter(|own| !own.is_empty());
        match self {
            Stage::Degree(range) => narrow(range).map(Stage::Degree),
            Stage::Weights { first, weights } => narrow(&(*first..first + weights.len())).map(|own| Stage::Weights {
                first: own.start,
                weights: variables[own].iter().map(|variable| weights[variable - first]).collect(),
            }),
            Stage::Lex(range) => narrow(range).map(Stage::Lex),
            Stage::Revlex(range) => narrow(range).map(Stage::Revlex),
        }
    }

    /// The same stage on variables that stand `offset` places later.
    fn shifted(&self, offset: usize) -> Stage {
        let shift = |range: &Range<usize>| range.start + offset..range.end + offset;
        match self {
            Stage::Degree(range) => Stage::Degree(shift(range)),
            Stage::Weights { first, weights } => Stage::Weights { first: first + offset, weights: weights.clone() },
            Stage::Lex(range) => Stage::Lex(shift(range)),
            Stage::Revlex(range) => Stage::Revlex(shift(range)),
        }
    }
}

#[inline]
pub(super) fn by_weights<W: Copy + Into<i128>>(weights: &[W], a: &[u32], b: &[u32]) -> Ordering {
    zip(weights, zip(a, b)).map(|(&w, (&a, &b))| w.into() * (i128::from(a) - i128::from(b))).sum::<i128>().cmp(&0)
}

#[inline]
pub(super) fn by_revlex(a: &[u32], b: &[u32]) -> Ordering {
    b.iter().rev().cmp(a.iter().rev())
}

/// A monomial order on a number of variables. Each variable stands in exactly one `Lex` or `Revlex` stage.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TermOrder {
    arity: usize,
    stages: Vec<Stage>,
    /// For an order on the terms of vectors, the first of two places that hold the component.
    component: Option<usize>,
}

impl TermOrder {
    pub fn lex(arity: usize) -> Self {
        Self { arity, stages: vec![Stage::Lex(0..arity)], component: None }
    }

    /// Not a monomial order until it is graded.
    pub fn revlex(arity: usize) -> Self {
        Self { arity, stages: vec![Stage::Revlex(0..arity)], component: None }
    }

    pub fn grevlex(arity: usize) -> Self {
        Self::revlex(arity).graded()
    }

    /// By the rows of a matrix in turn, then lexicographic.
    pub fn by_matrix(rows: &[&[i32]], arity: usize) -> Self {
        rows.iter()
            .rfold(Self::lex(arity), |order, row| order.weighted(row.iter().map(|&weight| weight.into()).collect()))
    }

    /// By total degree, then by this order.
    pub fn graded(mut self) -> Self {
        if !self.is_graded() {
            self.stages.insert(0, Stage::Degree(0..self.arity));
        }
        self
    }

    /// By a weight for each variable, then by this order.
    pub fn weighted(mut self, weights: Vec<i64>) -> Self {
        self.stages.insert(0, Stage::Weights { first: 0, weights });
        self
    }

    /// By this order on the first variables, then by `rest` on further ones.
    pub fn then(mut self, rest: &TermOrder) -> Self {
        self.stages.extend(rest.stages.iter().map(|stage| stage.shifted(self.arity)));
        self.arity += rest.arity;
        self
    }

    /// The order that this one gives the monomials in some of the variables. They increase, and there is at least one.
    pub fn restricted(&self, variables: &[usize]) -> Self {
        Self {
            arity: variables.len(),
            stages: self.stages.iter().filter_map(|stage| stage.restricted(variables)).collect(),
            component: None,
        }
    }

    /// The same order on the terms of vectors, if a place is given.
    ///
    /// In a free module of rank r, a term in component c has c at that place and r - 1 - c at the next. So it divides
    /// only terms of its own component, and is coprime to none of them unless r is 1.
    pub fn with_component(self, component: Option<usize>) -> Self {
        Self { component, ..self }
    }

    pub fn component(&self) -> Option<usize> {
        self.component
    }

    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// Whether total degree is compared first.
    pub fn is_graded(&self) -> bool {
        self.stages[0] == Stage::Degree(0..self.arity)
    }

    /// The positive weights of the degree that is compared first, if the order starts with one.
    pub fn grading(&self) -> Option<Vec<u64>> {
        match &self.stages[0] {
            Stage::Weights { weights, .. } if weights.len() == self.arity => {
                weights.iter().map(|&weight| (weight > 0).then_some(weight as u64)).collect()
            }
            _ => (self.is_graded() || self.arity == 1).then(|| vec![1; self.arity]),
        }
    }

    /// The weight matrix, row by row.
    pub fn matrix(&self) -> Vec<Vec<i64>> {
        self.stages.iter().flat_map(|stage| stage.rows(self.arity)).collect()
    }
}

impl Monomials for &TermOrder {
    #[inline]
    fn arity(&self) -> usize {
        self.arity
    }

    #[inline]
    fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        self.stages.iter().map(|stage| stage.compare(a, b)).find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
    }

    fn term_order(&self) -> Cow<'_, TermOrder> {
        Cow::Borrowed(self)
    }
}
