//! Products large enough for the arrays and the heap, against the sum of all products of terms.

use algebra::prelude::*;
use algebra_tests::property::for_all;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::P64;

type Terms = Vec<([u32; 3], i64)>;

struct Mixed;
impl WeightMatrix for Mixed {
    const ROWS: &[&[i32]] = &[&[1, 0, 2], &[-3, 1, 0]];
}

fn check<P: Polynomial>(f: &Terms, g: &Terms, divisor: i32) {
    let scale =
        P::Coeff::from_integer(&divisor.into()).inverse().unwrap_or_else(|| P::Coeff::from_integer(&divisor.into()));
    let [f, g] = [f, g]
        .map(|terms| P::from_terms(terms.iter().map(|&(e, c)| (e.into(), P::Coeff::from_integer(&c.into()) * &scale))));
    let products = f.terms().flat_map(|(a, x)| g.terms().map(move |(b, y)| (&a * &b, x.mul_ref(y))));
    assert_eq!(f.mul_ref(&g), P::from_terms(products));
}

/// Dense, scattered or too far apart to number; with coefficients that cancel, or that fill a word.
fn factors() -> impl Strategy<Value = (Terms, Terms)> {
    let sizes = (prop::sample::select(vec![3u32, 12, 500, 1 << 30]), prop::sample::select(vec![1, 1 << 40, i64::MAX]));
    sizes.prop_flat_map(|(degree, size)| {
        let terms =
            || vec((prop::array::uniform3(1..=degree), prop_oneof![Just(size), Just(-size), -size..=size]), 0..60);
        (terms(), terms())
    })
}

#[test]
fn a_product_is_the_sum_of_the_products_of_terms() {
    for_all(100, factors(), |(f, g)| {
        check::<OrdPoly<Z, Grevlex, 3>>(&f, &g, 1);
        check::<OrdPoly<Z, Grevlex, 3>>(&f, &g, 1000);
        check::<OrdPoly<Q, Grlex, 3>>(&f, &g, 6);
        check::<OrdPoly<Fp<2>, Elim<1>, 3>>(&f, &g, 1);
        check::<OrdPoly<Fp<P64>, MatrixOrder<Mixed>, 3>>(&f, &g, 3);
    });
}

#[test]
#[should_panic(expected = "an exponent passed")]
fn a_large_product_does_not_wrap() {
    let f = OrdPoly::<Z, Lex, 1>::from_terms((0..20).map(|i| (Monomial::new(&[(1 << 31) - i]), Z::one())));
    let _ = &f * &f;
}
