//! What `poly!` and `ideal!` read.

use algebra::prelude::*;
use num_bigint::BigInt;
use num_rational::BigRational;

ring!(R = Q[x, y, z]);
ring!(Plane<C> = C[x, y]);
ring!(Line = Unipol<Q> as [t]);

#[track_caller]
fn shows(f: R, text: &str) {
    assert_eq!(f.to_string(), text);
}

#[test]
fn precedence_is_that_of_algebra() {
    shows(poly!(2 ^ 3 ^ 2), "512");
    shows(poly!(-#x^2), "-x^2");
    shows(poly!(-2 ^ 2), "-4");
    shows(poly!((-#x)^2), "x^2");
    shows(poly!(1/2 * #x - #y - -#z), "1/2*x - y + z");
    shows(poly!(#x / 2 / 3,), "1/6*x");
    shows(poly!(#x^2 * #y), "x^2*y");
    shows(poly!(+#x^0 + 0^0), "2");
}

#[test]
fn literals_are_exact_and_of_any_size() {
    shows(poly!(0.25 * #x + 1e-3 * #y + 1.5E2), "1/4*x + 1/1000*y + 150");
    shows(poly!(0.1 + 0.2 - 0.3), "0");
    shows(poly!(0xff + 0b11 + 1_000 + 2u8), "1260");
    shows(poly!(1000000000000000000000000000000000000000000001 - 10 ^ 45), "1");
    shows(poly!(#x^4294967295), "x^4294967295");
    assert_eq!(poly!(Plane<Z>: 2.0 * #x^1e1).to_string(), "2*x^10");
}

#[test]
fn values_are_integers_coefficients_or_elements() {
    let (k, big, wide, half) = (2usize, Z::from(3), BigInt::from(5), Q::new(1, 2));
    let f: R = poly!(#x + 1);
    let (borrowed, twice) = (&f, &&k);
    shows(poly!(#x^(k + 1) + #y^{k} + #z^twice), "x^3 + y^2 + z^2");
    shows(poly!(big * #x^big + #y^wide / wide), "1/5*y^5 + 3*x^3");
    shows(poly!(half * borrowed + f / 2 + #z / half), "x + 2*z + 1");
    shows(poly!({ i128::MIN } + { u128::MAX } - 2 ^ 127), "-1");
    let sum: R = (1..=3).map(|i| poly!(R: #x^i / i)).sum();
    shows(sum, "1/3*x^3 + 1/2*x^2 + x");
}

#[test]
fn braces_borrow_a_place_and_evaluate_once_in_order() {
    struct Holder {
        f: R,
        all: Vec<R>,
    }
    let holder = &Holder { f: poly!(#x), all: vec![poly!(#y)] };
    shows(poly!({ holder.f } * { holder.all[0] } + { holder.f.pow(2) }), "x^2 + x*y");

    let mut counter = 1..;
    let mut next = || counter.next().unwrap();
    shows(poly!({next()}^3 * #x + {next()} * #y^{next()}), "2*y^3 + x");
    let mut n = 1;
    shows(poly!(n * #x + { n += 1; n } * #y + n), "x + 2*y + 2");
}

#[test]
fn any_ring_is_the_coefficients() {
    let (t, third) = (poly!(Line: #t), Q::new(1, 3));
    assert_eq!(poly!(Plane<Line>: t * #x / 2 + third * #y + t^2 + #x).to_string(), "(1/2*t + 1)*x + 1/3*y + t^2");
    let ratio = BigRational::new(2.into(), 3.into());
    assert_eq!(poly!(Plane<BigRational>: ratio * #x + 0.5).to_string(), "2/3*x + 1/2");
    assert_eq!(poly!(Plane<Fp<2>>: (#x + #y)^2 + 2 * #x).to_string(), "x^2 + y^2");
    assert_eq!(
        poly!(Plane<Fp<18446744073709551557>>: #x / 2 - 1).to_string(),
        "9223372036854775779*x + 18446744073709551556"
    );
    // An exponent is an integer, not a residue.
    let (k, big) = (8, Z::from(9));
    assert_eq!(poly!(Plane<Fp<7>>: k * #x^k + big * #y^big).to_string(), "2*y^9 + x^8");
    assert_eq!(poly!(Plane<Plane<Z>>: big * #x).to_string(), "9*x");
}

#[test]
fn generic_code_needs_one_bound() {
    fn halved<C: Field>(c: &C, n: u8) -> Plane<C> {
        poly!(c * #x / 2 + n)
    }
    fn shifted<C: CommutativeRing>(c: C) -> Plane<C> {
        poly!((#x - c)^2)
    }
    fn next<P: Polynomial<Coeff: Field>>(f: &P, c: &P::Coeff) -> P {
        poly!(f ^ 2 / 2 + c)
    }
    fn slope<P: Polynomial + Labelled<Labels: Has<label!(y)>>>(f: &P) -> P {
        poly!(#y * {f.diff(label!(y))})
    }
    assert_eq!(halved(&Fp::<7>::from(1), 9).to_string(), "4*x + 2");
    assert_eq!(shifted(Z::from(3)).to_string(), "x^2 - 6*x + 9");
    shows(next(&poly!(#z), &Q::from(3)), "1/2*z^2 + 3");
    shows(slope(&poly!(#y^3 + #x)), "3*y^3");
}

#[test]
fn an_ideal_lists_any_number_of_generators() {
    let (empty, n): (Ideal<R>, _) = (ideal!(), 2);
    assert!(empty.generators().is_empty() && ideal!(R:).generators().is_empty());
    assert_eq!(ideal!(R: #x^n - n, 0, #y,).to_string(), "(x^2 - 2, 0, y)");
    assert_eq!(ideal!(OrdPoly<Q, Lex, 2>: 1, n).to_string(), "(1, 2)");
}

#[test]
#[should_panic = "division by zero"]
#[allow(unused_must_use)]
fn a_divisor_that_the_characteristic_divides_panics() {
    poly!(Plane<Fp<7>>: #x / 14);
}

#[test]
#[should_panic = "a negative exponent"]
fn a_negative_value_in_an_exponent_panics() {
    let k = -1;
    poly!(R: #x^k);
}

#[test]
#[should_panic = "passes the limit"]
fn an_exponent_never_wraps() {
    poly!(R: #x^4294967295 * #x);
}
