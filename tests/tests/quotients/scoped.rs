//! Quotients by ideals that are known only at run time.

use algebra::bounds::CoverRing;
use algebra::dynamic::{self, Order};
use algebra::prelude::*;
use algebra::testing::{Shape, small};
use algebra::{Error, Residue};
use algebra_tests::property::for_all;

use crate::Plane;

fn norm<'q, Name, P: CoverRing>(a: &Residue<'q, Name, P>, b: &Residue<'q, Name, P>) -> Residue<'q, Name, P> {
    a * a + b * b
}

#[test]
fn each_turn_of_a_loop_has_its_own_ring() {
    for n in 0..4 {
        let basis = ideal!(Plane: #x^2 - n, #y - 1).groebner_basis();
        let inverse = with_quotient!(basis, |ring| {
            let [x, y] = ring.vars();
            assert_eq!(norm(&x, &y), ring.project(&poly!(n + 1)));
            assert_eq!(x.is_nilpotent(), n == 0);
            assert_eq!(x.minimal_polynomial(), Ok(poly!(#x^2 - n)));
            assert_eq!(x.ring().groebner_basis(), &basis);
            (x - y).inverse().map(|inverse| inverse.lift())
        });
        assert_eq!(inverse, (n != 1).then(|| poly!((#x + 1) / (n - 1))));
    }
}

#[test]
fn arithmetic_is_that_of_polynomials_and_then_division() {
    ring!(R = Fp<7>[x, y, z]);
    let polynomials = || Shape::new().polynomials::<R>(small(3));
    for_all(60, (Shape::new().ideals::<R>(small(3)), polynomials(), polynomials()), |(ideal, f, g)| {
        let basis = ideal.groebner_basis();
        with_quotient!(basis, |ring| {
            let (a, b) = (ring.project(&f), ring.project(&g));
            let mut c = -&a * &b - a.pow(3) + ring.one();
            c *= &b;
            c -= ring.zero();
            assert_eq!(c.lift(), basis.reduce(&poly!((1 - f * g - f ^ 3) * g)));
            assert_eq!(a.is_zero(), basis.contains(&f));
            let high: R = poly!(#x^25 * #y + f);
            assert_eq!(ring.project(&high).lift(), basis.reduce(&high));

            let with_f = Ideal::new(ideal.generators().iter().chain([&f]).cloned());
            let product = a.inverse().map(|inverse| inverse * &a);
            assert_eq!(product, with_f.groebner_basis_with(Buchberger::default()).is_unit_ideal().then(|| ring.one()));
        });
    });
}

#[test]
fn run_time_rings_have_quotients_too() -> Result<(), Box<dyn std::error::Error>> {
    for (characteristic, inverse, minimal, three) in
        [(0, "-x + y", "x^4 - 10*x^2 + 1", 3), (3, "2*x + y", "x^4 + 2*x^2 + 1", 0)]
    {
        let cover = dynamic::Ring::new(["x", "y"], characteristic, Order::Grevlex)?;
        let other = dynamic::Ring::new(["x", "y"], characteristic, Order::Lex)?.parse("x")?;
        let ideal = dynamic::Ideal::new(&cover, [cover.parse("x^2 - 2")?, cover.parse("y^2 - 3")?])?;
        with_quotient!(&ideal, |ring| -> Result<(), Box<dyn std::error::Error>> {
            let (variables, sum) = (ring.vars(), ring.project(&cover.parse("x + y")?)?);
            assert_eq!(&variables[0] + &variables[1], sum);
            assert_eq!(norm(&variables[0], &variables[1]).lift(), cover.constant(5)?);
            assert_eq!(sum.inverse().unwrap().to_string(), inverse);
            assert_eq!(sum.minimal_polynomial()?.to_string(), minimal);
            assert_eq!(sum.multiplication_matrix()?[0], [0, three, 2, 0].map(Q::from));
            assert_eq!(variables[1].is_nilpotent(), characteristic == 3);
            assert!((-&sum + sum.pow(1)).is_zero() && !ring.one().is_zero());
            assert!(matches!(ring.project(&other), Err(Error::InvalidInput(_))));
            Ok(())
        })?;
    }
    Ok(())
}

#[test]
fn an_unlucky_prime_does_not_make_or_hide_an_inverse() {
    // Modulo this prime, x is 0 at a solution.
    const P: u64 = (1 << 31) - 1;
    let basis = ideal!(Plane: #x^2 + 3^80 * #x * #y + P, #y^2 - 5^70).groebner_basis();
    with_quotient!(basis, |ring| {
        let [x, _] = ring.vars();
        let inverse = x.try_inverse(&Options::new().first_primes([P; 4]).prove(true)).unwrap();
        assert_eq!(inverse.unwrap().lift(), poly!(-(#x + 3^80 * #y) / P));
    });
}
