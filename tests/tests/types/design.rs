//! The library's whole surface in one sitting, with each value worked out by hand.

use algebra::prelude::*;

ring!(pub R = Q[x, y, z]);
ring!(S = Q[w, z, y, u, x], Lex);
ring!(K = Fp<32003>[a0..=a9, t]);
ring!(Plane<C> = C[x, y]);
ring!(Line = Unipol<Q> as [t]);

#[test]
fn polynomials_are_written_and_mapped() {
    let f: R = poly!(5 * #x^2 * #y^3 - #y * #z + 1);
    let (n, k) = (3, 4);
    let g = poly!(R: 1/2 * #x + f^2 - {n + 1} * #z^k);
    let [x, y, z] = R::vars();
    let h: R = poly!(x ^ 2 * y + 3 * x + z + 1);
    assert_eq!(f.to_string(), "5*x^2*y^3 - y*z + 1");
    assert_eq!("5*x^2*y^3 - y*z + 1".parse::<R>().unwrap(), f);
    assert_eq!(g.to_string(), "25*x^4*y^6 - 10*x^2*y^4*z + 10*x^2*y^3 + y^2*z^2 - 4*z^4 - 2*y*z + 1/2*x + 1");
    assert_eq!(h.to_string(), "x^2*y + 3*x + z + 1");

    assert_eq!(size_of_val(&label!(x)), 0);
    assert_eq!(f.diff(label!(x)), poly!(10 * #x * #y^3));
    let fg: R = f.subst(label!(z), &g);
    assert_eq!(fg, poly!(5 * #x^2 * #y^3 - #y * g + 1));
    let v: Q = f.eval([Q::from(1), Q::from(2), Q::from(3)]);
    assert_eq!(v, Q::from(35));
    let p: Plane<Q> = f.lift_map([poly!(Plane<Q>: #x + #y), poly!(#x), poly!(1)]);
    assert_eq!(p.to_string(), "5*x^5 + 10*x^4*y + 5*x^3*y^2 - x + 1");

    assert_eq!(f.clone().canonical_map::<S>().to_string(), "-z*y + 5*y^3*x^2 + 1");
    assert_eq!(poly!(K: #a0 * #a9 - #t).to_string(), "a0*a9 + 32002*t");
    assert_eq!(poly!(Line: (#t + 1)^2).to_string(), "t^2 + 2*t + 1");
}

#[test]
fn every_algorithm_finds_the_twisted_cubic() {
    let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
    let basis: GroebnerBasis<R> = curve.groebner_basis();
    assert!(basis.contains(&poly!(#y^3 - #z^2)));
    // On the curve, x = t, y = t^2 and z = t^3, so x^2*y^3 = t^8 = y*z^2.
    let remainder: R = basis.reduce(&poly!(5 * #x^2 * #y^3 - #y * #z + 1));
    assert_eq!(remainder, poly!(5 * #y * #z^2 - #y * #z + 1));
    assert_eq!(basis.iter().map(R::to_string).collect::<Vec<_>>(), ["y^2 - x*z", "x*y - z", "x^2 - y"]);
    assert_eq!(basis, curve.groebner_basis_with(F5::default()));
    assert_eq!(basis, curve.groebner_basis_with(Buchberger::default()));
    assert_eq!(basis, curve.groebner_basis_with(F4::default()));
    assert_eq!(basis, curve.groebner_basis_with(DegreeByDegree::default()));
    assert_eq!(basis, curve.groebner_basis_with(HilbertDriven::default()));
}

#[test]
fn a_quotient_is_a_type() {
    ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));
    assert_eq!(poly!(Circle: #c^4 - #s^4), poly!(Circle: 1 - 2 * #s^2));
}

#[test]
fn the_twisted_cubic_casts_a_shadow() {
    let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
    ring!(YZ = Q[y, z]);
    let shadow: Ideal<YZ> = curve.eliminate::<YZ>();
    assert_eq!(shadow.generators(), [poly!(#y^3 - #z^2)]);
}

#[test]
fn variables_move_by_position() {
    let u: Unipol<Q> = "x^2 + 1".parse().unwrap();
    assert_eq!(u.clone().inj_vars::<OrdPoly<Q, Grevlex, 3>>().to_string(), "X0^2 + 1");
    assert_eq!(u.clone().inj_vars_offset::<3, OrdPoly<Q, Grevlex, 5>>().to_string(), "X3^2 + 1");
    assert_eq!(u.clone().inj_vars_at_end::<OrdPoly<Q, Lex, 5>>().to_string(), "X4^2 + 1");
    assert_eq!(u.conv_poly::<OrdPoly<Q, Lex, 1>>().to_string(), "X0^2 + 1");
}
