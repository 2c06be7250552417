//! Run-time polynomials do what typed ones do.

use algebra::Error;
use algebra::dynamic::{Order, Poly, Ring};
use algebra::prelude::*;
use algebra::testing::Sample;
use algebra_tests::property::for_all;

fn ring(names: &[&str], characteristic: u64) -> Ring {
    Ring::new(names.iter().copied(), characteristic, Order::Grevlex).unwrap()
}

fn agrees_with<P: Polynomial<Coeff: Field> + Sample>(characteristic: u64) {
    let ring = ring(&["X0", "X1"], characteristic);
    let twin = |f: &P| ring.parse(&f.to_string()).unwrap();
    for_all(30, (P::strategy(), P::strategy()), |(f, g)| {
        let (a, b) = (twin(&f), twin(&g));
        let mut c = -a.clone() * &b + b.pow(2);
        c -= &a;
        assert_eq!(c, twin(&(-f.clone() * &g + g.pow(2) - &f)));
        assert_eq!((a.monic(), a.diff("X1")), (twin(&f.monic()), Ok(twin(&f.diff(1)))));
        assert_eq!(a.s_polynomial(&b), Ok(twin(&f.s_polynomial(&g))));
        assert_eq!((a.degree_in("X0"), a.is_homogeneous()), (Ok(f.degree_in(0)), f.is_homogeneous()));
        assert_eq!(a.leading_coefficient().map(|c| c.to_string()), f.leading_coefficient().map(ToString::to_string));
        let divisors = [b.clone()];
        let (quotients, remainder) = a.divide(&divisors).unwrap();
        assert_eq!((&quotients[0] * &b + &remainder, &remainder), (a.clone(), &twin(&f.remainder(&[g]))));
        assert_eq!(a.remainder(&divisors), Ok(remainder));
    });
}

#[test]
fn arithmetic_agrees_with_typed_rings() {
    agrees_with::<OrdPoly<Q, Grevlex, 2>>(0);
    agrees_with::<OrdPoly<Fp<7>, Grevlex, 2>>(7);
}

#[test]
fn maps_give_their_values() {
    for (characteristic, value) in [(0, Q::new(-5, 4)), (7, 4.into())] {
        let (plane, line) = (ring(&["x", "y"], characteristic), ring(&["t"], characteristic));
        let (f, t) = (plane.parse("x^2*y - 2").unwrap(), line.var("t").unwrap());
        assert_eq!(f.eval(&[Q::new(1, 2), 3.into()]), Ok(value));
        assert_eq!(f.subst("x", &plane.parse("y + 1").unwrap()), Ok(plane.parse("y^3 + 2y^2 + y - 2").unwrap()));
        assert_eq!(f.lift_map(&[t.pow(2), -t]), Ok(line.parse("-t^5 - 2").unwrap()));
        assert_eq!([[2, 1], [1, 1]].map(|m| f.coefficient(&m.into())), [Ok(Q::one()), Ok(Q::zero())]);
        assert_eq!(f.scale(Q::new(1, 2)), Ok(plane.parse("x^2*y/2 - 1").unwrap()));
        let space = Ring::new(["w", "y", "x"], characteristic, Order::Lex).unwrap();
        assert_eq!(f.canonical_map(&space), Ok(space.parse("y*x^2 - 2").unwrap()));
        assert_eq!(f.canonical_map(&space).unwrap().canonical_map(&plane), Ok(f));
    }
}

#[test]
fn misfits_are_errors() {
    let f = ring(&["x", "y"], 7).parse("x*y").unwrap();
    let (t, rational) = (ring(&["t"], 7).var("t").unwrap(), ring(&["x", "y"], 0));
    let cause = |outcome: Result<Poly, Error>| outcome.unwrap_err().to_string();
    assert!(cause(f.diff("w")).contains("no variable `w`"));
    assert!(cause(f.subst("x", &t)).contains("different rings"));
    assert!(cause(f.lift_map(&[])).contains("0 values for a ring of 2"));
    assert!(cause(f.lift_map(&[t.clone(), f.clone()])).contains("different rings"));
    assert!(cause(f.lift_map(&rational.vars())).contains("characteristics 7 and 0"));
    assert!(cause(f.canonical_map(&rational)).contains("characteristics 7 and 0"));
    assert!(cause(f.canonical_map(&ring(&["x"], 7))).contains("no variable `y`"));
    assert!(f.eval(&[Q::new(1, 7), Q::one()]).is_err() && f.eval(&[Q::one()]).is_err());
    assert!(f.coefficient(&[1].into()).is_err());
}

#[test]
#[should_panic(expected = "different rings")]
fn an_operator_panics_on_mixed_rings() {
    _ = ring(&["x"], 7).var("x").unwrap() + ring(&["x"], 0).var("x").unwrap();
}
