//! Random systems in every kind of field and order.

use algebra::dynamic::{Ideal, Order, Ring};
use algebra::{Monomial, Q};
use algebra_tests::property::for_all;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{P31, P64, assert_agrees_with_the_oracle};

fn orders() -> impl Strategy<Value = Order> {
    let matrices = [vec![vec![2, 3, 1]], vec![vec![1, 1, 0], vec![-3, 1, 2]], vec![vec![0, 0, 1], vec![1, 1, -5]]];
    let named = [Order::Grevlex, Order::Grlex, Order::Lex, Order::Elim(1), Order::Elim(2)];
    prop::sample::select([&named[..], &matrices.map(Order::Matrix)].concat())
}

#[test]
fn small_systems_have_the_oracles_basis() {
    let characteristics = prop::sample::select(vec![0, 2, 3, 65521, P31, (1 << 32) + 15, P64]);
    let monomials = prop::array::uniform3(0..3u32).prop_filter("cubic", |e| e.iter().sum::<u32>() <= 3);
    for_all(
        400,
        (characteristics, orders(), vec(vec((monomials, -9..10), 0..4), 0..5)),
        |(characteristic, order, system)| {
            let ring = Ring::new(["x", "y", "z"], characteristic, order).unwrap();
            let polynomial = |terms: Vec<([u32; 3], i32)>| {
                ring.from_terms(terms.into_iter().map(|(exponents, c)| (Monomial::from(exponents), Q::from(c))))
                    .unwrap()
            };
            assert_agrees_with_the_oracle(&Ideal::new(&ring, system.into_iter().map(polynomial)).unwrap());
        },
    );
}
