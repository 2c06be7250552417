//! The counts show that each algorithm is what its name says.

use algebra::algorithm::*;
use algebra::prelude::*;
use algebra::testing::{Shape, monomials_of_degree, small};
use algebra_tests::property::for_all;

use crate::support::{Naive, every_algorithm, ideal};

ring!(R = Q[x, y, z]);
ring!(L = Q[x, y, z], Lex);
type K = OrdPoly<Fp<32003>, Grevlex, 4>;

/// Dense forms with scattered coefficients.
fn forms(degrees: &[u32]) -> Ideal<K> {
    let mut values = std::iter::successors(Some(1u64), |value| Some(value * 48271 % 2_147_483_647)).map(Fp::from);
    degrees.iter().map(|&degree| K::from_terms(monomials_of_degree(4, degree).zip(&mut values))).collect()
}

#[test]
fn f5_reduces_nothing_to_zero_on_a_regular_sequence() {
    for degrees in [&[2, 2, 2, 2][..], &[3, 2, 3], &[1, 3, 2, 3]] {
        let ideal = forms(degrees);
        let plain = ideal.groebner_basis_with(Buchberger::default());
        assert_eq!(plain.hilbert_series().dimension(), Some(4 - degrees.len()), "the sequence is regular");
        assert!(plain.statistics().zero_reductions > 0);
        let basis = ideal.groebner_basis_with(F5::default().module_order(ModuleOrder::PositionOverTerm));
        assert_eq!(basis, plain);
        assert!(basis.statistics().pairs > 0);
        assert_eq!(basis.statistics().zero_reductions, 0);
    }
    let too_many = forms(&[2; 5]).groebner_basis_with(F5::default().module_order(ModuleOrder::PositionOverTerm));
    assert!(too_many.statistics().zero_reductions > 0);
}

#[test]
fn the_criteria_drop_pairs() {
    let pairs = |text| ideal::<R>(text).groebner_basis_with(Buchberger::default()).statistics().pairs;
    assert_eq!(pairs("x^2 + y, y^2 + z, z^2 + x"), 0, "the leading monomials are coprime");
    assert_eq!(pairs("x*y, y*z, x*z"), 2, "any two of the three pairs generate the syzygies");
}

#[test]
fn the_series_spares_reductions_to_zero() {
    let ideal: Ideal<L> = ideal("x^2 + y*z + z^2, x*y + 2*y^2 - z^2, x*z^2 + 3*y^3 + y*z^2");
    let driven = ideal.groebner_basis_with(HilbertDriven::default());
    let plain = ideal.groebner_basis_with(DegreeByDegree::default());
    assert_eq!(driven, plain);
    assert!(driven.statistics().pairs_skipped_by_hilbert > 0);
    assert_eq!(plain.statistics().pairs_skipped_by_hilbert, 0);
    assert_eq!(driven.certainty(), Certainty::Proved);
}

#[test]
fn every_algorithm_honours_proved_mode() {
    for (name, outcome) in every_algorithm(&ideal::<R>("3*x^2 - y, 5*x*y - z"), &Options::new().prove(true)) {
        assert_eq!(outcome.unwrap().certainty(), Certainty::Proved, "{name}");
    }
}

#[test]
fn the_weight_decides_the_rounds_of_f4() {
    let ideal = forms(&[2, 2, 2]);
    let by_degree = ideal.groebner_basis_with(F4::default().strategy(GradedStrategy)).statistics().clone();
    let by_lcm = ideal.groebner_basis_with(F4::default().strategy(NormalStrategy)).statistics().clone();
    // Three quadrics have basis elements up to degree 4, so pairs in degrees 3 to 5; there are 56 quintic monomials.
    assert_eq!(by_degree.matrices, 4);
    assert!((10..=56).contains(&by_degree.largest_matrix.1));
    assert!(by_lcm.matrices > by_degree.matrices && by_degree.pairs > by_degree.matrices);
}

#[test]
fn a_truncated_basis_is_the_start_of_the_whole() {
    for_all(60, Shape::new().homogeneous().ideals::<L>(small(3)), |ideal| {
        let whole = ideal.groebner_basis_with(ViaHomogenisation::new(Naive));
        for degree in 0..7 {
            let truncated = ideal.truncated_basis(degree).unwrap();
            assert!(truncated.iter().eq(whole.iter().filter(|f| f.total_degree() <= Some(degree))));
            assert!(!truncated.is_complete() || *truncated == *whole);
            let within = poly!(L: #x + #y + 1).pow(degree);
            assert_eq!(truncated.reduce(&within), Some(whole.reduce(&within)));
            assert_eq!(truncated.contains(&poly!(L: #x * within)).is_some(), truncated.is_complete());
        }
        assert!(ideal.truncated_basis(u64::MAX).unwrap().is_complete());
    });
    let error = ideal::<L>("x, y^2 - z").truncated_basis(3).unwrap_err();
    assert!(error.to_string().contains("index 1"), "{error}");
}
