//! Every order obeys the laws, agrees with its weight matrix, and sorts as the textbooks say.

use algebra::order::HomogOrder;
use algebra::prelude::*;
use algebra::testing::{monomials, monomials_of_degree};
use algebra_tests::property::{for_all, laws};
use algebra_tests::rings::Skew;

/// Too few rows to decide, and extreme weights.
struct Partial;

impl WeightMatrix for Partial {
    const ROWS: &[&[i32]] = &[&[i32::MAX, 0, i32::MAX], &[i32::MIN, 0, 5]];
}

#[test]
fn orders_obey_the_laws_and_their_matrices() {
    let laws = laws(200).smallest(10);
    for arity in [0, 1, 2, 5] {
        laws.order::<Lex>(arity).unwrap();
        laws.order::<Grlex>(arity).unwrap();
        laws.order::<Grevlex>(arity).unwrap();
    }
    laws.order::<Weighted<Weights<2, 3, 1>>>(3).unwrap();
    laws.order::<Weighted<Weights<0, 4294967294, 1>, Lex>>(3).unwrap();
    laws.order::<Weighted<Weights<2, 3, 1>, Revlex>>(3).unwrap();
    laws.order::<Elim<2>>(5).unwrap();
    laws.order::<Block<1, Lex, Block<2, Weighted<Weights<1, 2>>, MatrixOrder<Skew>>>>(6).unwrap();
    laws.order::<Graded<Block<2, Revlex, Lex>>>(4).unwrap();
    laws.order::<Graded<Elim<1>>>(3).unwrap();
    laws.order::<HomogOrder<Grevlex>>(4).unwrap();
    laws.order::<Graded<HomogOrder<Elim<1>>>>(4).unwrap();
    laws.order::<MatrixOrder<Skew>>(3).unwrap();
    laws.order::<MatrixOrder<Partial>>(3).unwrap();
}

/// The monomials in x, y, z of degrees 1 and 2, the greatest first.
fn descending<O: Order>() -> String {
    let mut all: Vec<Monomial> = (1..=2).flat_map(|degree| monomials_of_degree(3, degree)).collect();
    all.sort_by(|a, b| O::compare(b.exponents(), a.exponents()));
    let word = |m: &Monomial| ["x", "y", "z"].iter().zip(m.exponents()).map(|(v, &e)| v.repeat(e as usize)).collect();
    all.iter().map(word).collect::<Vec<String>>().join(" ")
}

#[test]
fn orders_sort_as_defined() {
    assert_eq!(descending::<Lex>(), "xx xy xz x yy yz y zz z");
    assert_eq!(descending::<Grlex>(), "xx xy xz yy yz zz x y z");
    assert_eq!(descending::<Grevlex>(), "xx xy yy xz yz zz x y z");
    assert_eq!(descending::<Elim<1>>(), "xx xy xz x yy yz zz y z");
    assert_eq!(descending::<Elim<2>>(), "xx xy yy xz x yz y zz z");
    assert_eq!(descending::<Weighted<Weights<2, 3, 1>>>(), "yy xy xx yz xz y zz x z");
    assert_eq!(descending::<Weighted<Weights<2, 3, 1>, Lex>>(), "yy xy xx yz xz y x zz z");
    assert_eq!(descending::<MatrixOrder<Skew>>(), "yy xy yz y xx xz x zz z");
    assert_eq!(descending::<HomogOrder<Lex>>(), descending::<Lex>());
}

#[test]
fn weight_matrices_are_the_usual_ones() {
    assert_eq!(Lex::weight_matrix(2), [[1, 0], [0, 1]]);
    assert_eq!(Grevlex::weight_matrix(3)[..3], [[1, 1, 1], [0, 0, -1], [0, -1, 0]]);
    assert_eq!(Elim::<2>::weight_matrix(3)[0], [1, 1, 0]);
}

#[test]
#[should_panic(expected = "the blocks of the order do not fit")]
fn a_matrix_for_the_wrong_arity_is_refused() {
    Elim::<3>::weight_matrix(3);
}

#[test]
fn monomials_form_a_lattice() {
    for_all(300, (monomials(4, 5), monomials(4, 5)), |(a, b)| {
        let (lcm, product) = (a.lcm(&b), &a * &b);
        assert_eq!(product.degree(), a.degree() + b.degree());
        assert_eq!(product.checked_div(&b), Some(a.clone()));
        assert!(lcm.checked_div(&a).unwrap().is_coprime(&lcm.checked_div(&b).unwrap()));
        assert_eq!(a.is_coprime(&b), lcm == product);
        assert_eq!((a.divides(&b), b.checked_div(&a).is_some()), (lcm == b, lcm == b));
    });
}
