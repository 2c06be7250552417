//! Exact division, gcd and lcm.

use algebra::singular::Call;
use algebra::{CancelToken, Error};
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::{F64, Gf4};
use proptest::collection::vec;

use super::*;

#[test]
fn exact_division_has_one_answer_or_none() {
    let f: Space<Z> = poly!(2 * #x^2 - 2 * #y^2);
    assert_eq!(f.divide_exactly(&poly!(#y - #x)), Some(poly!(-2 * #x - 2 * #y)));
    for stranger in [poly!(4), poly!(0), poly!(#x + 2 * #y), poly!(#z), poly!(#x^3)] {
        assert_eq!(f.divide_exactly(&stranger), None, "{stranger}");
    }
    assert_eq!(poly!(Space<Q>: 2 * #x).divide_exactly(&poly!(4)), Some(poly!(#x / 2)));
    assert_eq!(poly!(Space<Q>: 0).divide_exactly(&poly!(#x)), Some(poly!(0)));
    assert_eq!(poly!(Space<Q>: 0).divide_exactly(&poly!(0)), None);
}

#[test]
fn gcds_are_normalised_and_zero_is_neutral() {
    let (f, zero): (Space<Z>, Space<Z>) = (poly!(-6 * #x^2 * #y - 6 * #x * #y), poly!(0));
    assert_eq!([f.gcd(&zero), zero.gcd(&f), f.gcd(&f)], [-&f, -&f, -&f]);
    assert_eq!([zero.gcd(&zero), zero.lcm(&zero), f.lcm(&zero), zero.lcm(&f)].map(|h| h.is_zero()), [true; 4]);
    assert_eq!(f.gcd(&poly!(4 * #x^3 * #z)), poly!(2 * #x));
    assert_eq!(f.lcm(&poly!(4 * #x + 4)), poly!(12 * #x^2 * #y + 12 * #x * #y));
    assert_eq!(poly!(Space<Q>: #x^2 / 4 - #y^2 / 9).gcd(&poly!(3 * #x * #z + 2 * #y * #z)), poly!(#x + 2/3 * #y));
    assert_eq!(poly!(Unipol<Z>: 2 * #x^2 - 2).gcd(&poly!(4 - 4 * #x)), poly!(2 * #x - 2));
}

#[test]
fn unlucky_primes_do_no_harm() {
    // The first two primes that the gcd over Z takes.
    let (p, q) = ((1i64 << 61) - 1, (1i64 << 61) - 31);
    for bad in [poly!(Space<Z>: p), poly!(q), poly!(p * q)] {
        for common in [poly!(Space<Z>: #x + #y + 1), poly!(bad * #x + #y + 1), poly!(#x + (bad + 1) * #y + 7^40)] {
            assert_eq!(poly!(Space<Z>: common * (#x + #z + bad)).gcd(&poly!(common * (#x + #z))), common);
        }
    }
}

#[test]
fn every_point_of_the_field_may_be_a_root() {
    let common: Space<Fp<2>> = poly!((#y^2 + #y) * (#z^2 + #z) * #x + 1);
    let gcd = poly!(Space<Fp<2>>: common * (#x + #y^2 + #y)).gcd(&poly!(common * (#x + #z^4 + #z)));
    assert_eq!(gcd, common);
}

#[test]
fn huge_exponents_stay_sparse() {
    let f: Space<Q> = poly!((#x^3000000000 - #y^3) * (#z + 1));
    assert_eq!(f.gcd(&poly!((#x^2000000000 - #y^2) * (#z^2 - 1))), poly!((#x^1000000000 - #y) * (#z + 1)));
    let common: Space<Q> = poly!(#x^1000000 * #y + #x + #z);
    assert_eq!(poly!(Space<Q>: common * (#x + #y)).gcd(&poly!(common * (#x * #y + #z^2))), common);
}

#[test]
fn coefficients_may_be_any_euclidean_domain() {
    type Tower = Space<Unipol<Q>>;
    let t: Unipol<Q> = poly!(#x);
    let common: Tower = poly!((t + 1) * (t * #x + #y));
    assert_eq!(poly!(Tower: 3 * common * t * (#x - #z)).gcd(&poly!(common * (t - 1) * (#x + t))), common);
}

#[test]
fn fields_with_a_generator_have_points_enough() {
    fn check<C: Field>(a: C) {
        let common: Space<C> = poly!(#x^2 * #y + a * #y * #z + a^2 * #x + 1);
        assert_eq!(poly!(Space<C>: common * (a * #x + #y + #z)).gcd(&poly!(common * (#x * #y * #z + a))), common);
    }
    field!(Wide = Fp<2>[a] / (#a^17 + #a^3 + 1));
    field!(Parameter = Q(t));
    check(Wide::generator());
    check(Parameter::vars()[0].clone());
}

/// Whatever divides `a` and `a * b + 1` is a unit, so the gcd is known.
fn finds_a_planted_factor<P: Polynomial<Coeff: EuclideanDomain + Sample>>(cases: u32, shape: Shape) {
    for_all(cases, vec(shape.polynomials::<P>(small(5)), 3), |drawn| {
        let [common, a, b] = &drawn[..] else { unreachable!() };
        let other = a.mul_ref(b) + P::one();
        let (f, g) = (common.mul_ref(a), common.mul_ref(&other));
        let normalised = |h: &P| h.leading_coefficient().map_or(P::zero(), |lead| h.scale(&lead.normalising_unit()));
        assert_eq!(f.gcd(&g), normalised(common));
        assert_eq!(g.lcm(&f), normalised(&f.mul_ref(&other)));
        assert_eq!(f.divide_exactly(common), (!common.is_zero()).then(|| a.clone()));
    });
}

#[test]
fn planted_factors_are_found_over_every_field() {
    let shape = Shape::new().degree(4).terms(6);
    finds_a_planted_factor::<Space<Q>>(60, shape);
    finds_a_planted_factor::<Space<Z>>(60, shape);
    finds_a_planted_factor::<Space<Fp<2>>>(60, shape);
    finds_a_planted_factor::<Space<Fp<3>>>(60, shape);
    finds_a_planted_factor::<Space<Gf4>>(60, shape);
    finds_a_planted_factor::<OrdPoly<Fp<1031>, Lex, 4>>(60, shape);
    finds_a_planted_factor::<OrdPoly<F64, Lex, 2>>(60, shape);
}

/// A polynomial in six variables with scattered terms, each of this degree or a little less.
fn scattered<C: CommutativeRing>(terms: usize, degree: u64, state: &mut u64) -> OrdPoly<C, Grevlex, 6> {
    let mut below = |bound: u64| {
        *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (*state >> 33) % bound
    };
    OrdPoly::from_terms((0..terms).map(|_| {
        let mut exponents = [0; 6];
        (below(4)..degree).for_each(|_| exponents[below(6) as usize] += 1);
        (exponents.into(), C::from_integer(&(2 * below(500) + 1).into()))
    }))
}

#[test]
fn hundreds_of_terms_in_six_variables() {
    fn check<C: Field>() {
        let state = &mut 1;
        let [common, a, b] = [(); 3].map(|()| scattered::<C>(25, 10, state));
        let (a, b) = (a + OrdPoly::one(), b + OrdPoly::one());
        assert_eq!((&common * &a).gcd(&(&common * &b)), common.monic());
        assert!((&common * &a).gcd(&(&common * &b + OrdPoly::one())).is_one());
        // The expected value takes `a` and `b` to be coprime.
        if let Some(singular) = singular() {
            assert!(singular.eval::<OrdPoly<C, Grevlex, 6>, _>(&Call::new("gcd").arg(&a).arg(&b)).unwrap().is_one());
        }
    }
    check::<Q>();
    check::<Fp<2>>();
    check::<Fp<3>>();
    check::<Fp<1031>>();
    check::<Large>();
}

#[test]
fn gcds_agree_with_singular() {
    fn agree<P: Polynomial<Coeff: EuclideanDomain + Sample>>() {
        let Some(singular) = singular() else { return };
        for_all(15, vec(Shape::new().polynomials::<P>(small(4)), 4), |drawn| {
            let (f, g) = (drawn[0].pow(2) * &drawn[1] * &drawn[2], drawn[0].mul_ref(&drawn[1]) * &drawn[3]);
            let theirs: P = singular.eval(&Call::new("gcd").arg(&f).arg(&g)).unwrap();
            let unit = theirs.leading_coefficient().map_or(One::one(), EuclideanDomain::normalising_unit);
            assert_eq!(f.gcd(&g), theirs.scale(&unit));
        });
    }
    agree::<Space<Q>>();
    agree::<Space<Z>>();
    agree::<Space<Fp<2>>>();
    agree::<Space<Large>>();
}

#[test]
fn they_can_be_stopped() {
    let token = CancelToken::new();
    token.cancel();
    let stop = Options::new().cancel_token(&token);
    let (f, g): (Space<Q>, Space<Q>) = (poly!(#x^2 - #y^2), poly!(#x - #y));
    for outcome in [f.try_gcd(&g, &stop), f.try_lcm(&g, &stop), f.try_resultant(&g, 0, &stop)] {
        assert_eq!(outcome, Err(Error::Cancelled));
    }
    assert_eq!(f.try_divide_exactly(&g, &stop), Err(Error::Cancelled));
    let long: Space<Q> = poly!(#x^4000000000 - 1);
    assert_eq!(long.try_divide_exactly(&poly!(#x - 1), &Options::new().memory_limit(1 << 16)), Err(Error::OutOfMemory));
}

#[test]
fn the_content_takes_the_sign() {
    let f: Space<Z> = poly!(-6 * #x + 4 * #y);
    assert_eq!((f.content(), f.primitive_part()), (Z::from(-2), poly!(3 * #x - 2 * #y)));
    assert_eq!((poly!(Space<Z>: -5).content(), poly!(Space<Z>: 0).content()), (Z::from(-5), Z::from(0)));
    assert_eq!(poly!(Space<Fp<2>>: #x + 1).primitive_part(), poly!(#x + 1));
}
