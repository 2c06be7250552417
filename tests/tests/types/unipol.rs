//! The dense representation, against the sparse one and the laws.

use algebra::prelude::*;
use algebra::testing::Laws;

type F = Fp<101>;

/// Coefficients with no pattern that a product could exploit.
fn scrambled(length: u64, seed: u64) -> Unipol<F> {
    Unipol::from_coefficients((1..=length).map(|place| F::from((place + seed).pow(5) % 1009)))
}

#[test]
fn the_laws_hold_with_and_without_labels() {
    ring!(Line = Unipol<Fp<5>> as [t]);
    let laws = Laws::new().cases(30);
    laws.polynomial::<Unipol<Z>>().unwrap();
    laws.polynomial::<Line>().unwrap();
    laws.euclidean_domain(Unipol::<Q>::degree).unwrap();
    laws.euclidean_domain(Line::total_degree).unwrap();
}

#[test]
fn products_match_the_sparse_ones_at_every_shape_of_split() {
    let lengths = [0, 1, 24, 25, 26, 49, 50, 51, 52, 101, 230];
    for (a, b) in lengths.iter().flat_map(|&a| lengths.map(|b| (a, b))) {
        let (f, g) = (scrambled(a, 0), scrambled(b, 500));
        let sparse = |f: &Unipol<F>| f.clone().conv_poly::<OrdPoly<F, Lex, 1>>();
        assert_eq!(&f * &g, (sparse(&f) * sparse(&g)).conv_poly(), "{a} by {b}");
    }
}

#[test]
fn products_cancel_across_the_split() {
    let ones = Unipol::<Z>::from_coefficients(vec![Z::one(); 100]);
    assert_eq!(poly!(Unipol<Z>: {&ones * &ones} * (#x - 1)^2), poly!((#x^100 - 1)^2));
    let gapped: Unipol<Z> = poly!(ones * (#x^1000 - 1));
    assert_eq!(&gapped * &gapped, poly!(gapped ^ 2));
}

#[test]
fn division_and_gcd_give_the_known_answers() {
    let (quotient, divisor, remainder) = (scrambled(90, 1), scrambled(60, 200), scrambled(59, 400));
    assert_eq!((&quotient * &divisor + &remainder).div_rem(&divisor), (quotient, remainder));
    // gcd(x^a - 1, x^b - 1) = x^gcd(a, b) - 1
    assert_eq!(poly!(Unipol<Q>: 3 * #x^84 - 3).gcd(&poly!(#x^60 / 2 - 1/2)), poly!(#x^12 - 1));
}

#[test]
fn a_degree_past_the_limit_is_a_parse_error() {
    ring!(Line = Unipol<Q> as [x]);
    assert!("x^4000000000".parse::<Unipol<Q>>().unwrap_err().cause().contains("limit of 4194304"));
    assert!("x^4194305".parse::<Line>().is_err());
    assert_eq!("x^4194304".parse::<Unipol<F>>().unwrap().degree(), Some(1 << 22));
}

#[test]
#[should_panic = "passes the limit of 4194304"]
fn a_degree_past_the_limit_panics_before_it_allocates() {
    poly!(Unipol<Q>: #x^4000000000);
}
