//! A naive algorithm as the oracle, and a way to run all the others.

use algebra::algorithm::*;
use algebra::prelude::*;
use algebra::{Error, Run};

pub const MODULE_ORDERS: [ModuleOrder; 4] = [
    ModuleOrder::PositionOverTerm,
    ModuleOrder::TermOverPosition,
    ModuleOrder::DegreeWeighted,
    ModuleOrder::TermWeighted,
];

/// Buchberger's algorithm with no criterion, on the public operations alone. It insists on homogeneous generators.
pub struct Naive;

impl HomogeneousAlgorithm for Naive {
    fn homogeneous_basis<P: Polynomial<Coeff: Field>>(
        &self,
        generators: &[P],
        run: &mut Run<'_>,
    ) -> Result<Vec<P>, Error> {
        assert!(generators.iter().all(P::is_homogeneous));
        let (mut basis, mut waiting) = (Vec::new(), generators.to_vec());
        while let Some(next) = (0..waiting.len()).min_by_key(|&place| waiting[place].total_degree()) {
            run.check()?;
            let remainder = waiting.swap_remove(next).remainder(&basis);
            if remainder.is_zero() {
                run.statistics_mut().zero_reductions += 1;
            } else {
                waiting.extend(basis.iter().map(|g| remainder.s_polynomial(g)));
                basis.push(remainder);
            }
        }
        Ok(basis)
    }
}

pub type Outcome<P> = (String, Result<GroebnerBasis<P>, Error>);

/// Every algorithm, with every built-in strategy, matrix and module order.
pub fn every_algorithm<P: Polynomial<Coeff: Field>>(ideal: &Ideal<P>, options: &Options) -> Vec<Outcome<P>> {
    macro_rules! outcomes {
        ($($algorithm:expr),* $(,)?) => {
            vec![$((stringify!($algorithm).to_owned(), ideal.try_groebner_basis_with($algorithm, options))),*]
        };
    }
    let mut outcomes = outcomes![
        Buchberger::default(),
        Buchberger::default().strategy(NormalStrategy),
        Buchberger::default().strategy(GrevlexStrategy),
        Buchberger::default().strategy(GradedStrategy),
        DegreeByDegree::default(),
        HilbertDriven::default(),
        F4::default(),
        F4::default().matrix(SparseMatrix),
        F4::default().matrix(DenseMatrix),
        F4::default().matrix(ModularMatrix),
        F4::default().strategy(GradedStrategy),
    ];
    for order in MODULE_ORDERS {
        outcomes
            .push((format!("{order:?}"), ideal.try_groebner_basis_with(F5::default().module_order(order), options)));
    }
    outcomes
}

pub fn ideal<P: Polynomial + std::str::FromStr<Err: std::fmt::Debug>>(generators: &str) -> Ideal<P> {
    generators.split(',').map(|text| text.parse().unwrap()).collect()
}
