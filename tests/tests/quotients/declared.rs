//! Each form of the declaration, with values worked out by hand.

use algebra::bounds::Relations;
use algebra::prelude::*;
use algebra::{CoverOf, Quotient};

use crate::{Circle, Dual, Mixed, Nothing, Plane, Roots};

#[test]
fn elements_are_normal_forms() {
    let [c, s] = Circle::vars();
    assert_eq!(&c * &c + &s * &s, Circle::one());
    assert_eq!(poly!(Circle: c^3 / 2).to_string(), "-1/2*c*s^2 + 1/2*c");
    assert_eq!("c*c*c".parse(), Ok(c.pow(3)));
    assert_eq!(Circle::var(label!(s)), s);
    assert_eq!(format!("{c:>3}"), "  c");
    assert_eq!(Circle::groebner_basis().to_string(), "{c^2 + s^2 - 1}");
    assert!("c + x".parse::<Circle>().unwrap_err().cause().contains("`x` is not a declared variable"));
}

#[test]
fn the_order_chooses_the_normal_form() {
    ring!(Graded = Q[x, y] / (#x - #y^2));
    ring!(Eliminating = Q[x, y] / (#x - #y^2), Lex);
    assert_eq!(poly!(Graded: #x + #y^2).to_string(), "2*x");
    assert_eq!(Eliminating::vars()[0].to_string(), "y^2");
}

#[test]
fn powers_reduce_as_they_go() {
    // Reduced one degree at a time, each of these would take billions of steps.
    ring!(Eighth = Q[c, s] / (#c^2 + #s^2 - 1, #c^4 + 1));
    let expected: Eighth = poly!(#c^7);
    assert_eq!(expected, poly!(-#c^3));
    assert_eq!(poly!(Eighth: #c^4294967295), expected);
    assert_eq!(poly!(Eighth: (#c^65535)^65537 * #c^4000000000), expected);
    assert_eq!("c^4294967295".parse(), Ok(expected.clone()));
    assert_eq!(poly!(Eighth: #c).pow(u64::MAX), expected);
    assert_eq!(Eighth::project(poly!(CoverOf<Eighth>: #c^4294967295 + #s^2)), poly!(expected + #s^2));
}

#[test]
fn text_cannot_ask_for_endless_work() {
    assert!("c^4000000000".parse::<Circle>().unwrap_err().cause().contains("too large"));
}

#[test]
fn polynomials_project_by_name_and_lift() {
    ring!(Axis = Q[y]);
    assert_eq!(Roots::project(poly!(Axis: #y^3)), poly!(3 * #y));
    let class = Roots::project(poly!(Plane: (#x + #y)^2));
    assert_eq!(class.lift().canonical_map::<Plane>(), poly!(2 * #x * #y + 5));
}

#[test]
fn units_are_found_in_positive_dimension() {
    ring!(Complex = Q[c, s, i] / (#c^2 + #s^2 - 1, #i^2 + 1));
    assert_eq!(poly!(Complex: (#c + #i * #s)^3).inverse(), Some(poly!((#c - #i * #s)^3)));
    assert_eq!(poly!(Complex: #c).inverse(), None);
    assert_eq!(poly!(Circle: 2).inverse(), Some(poly!(1 / 2)));

    ring!(Thick = Q[x, y] / (#x^3));
    assert!(poly!(Thick: #x * #y).is_nilpotent() && !poly!(Thick: #x + #y).is_nilpotent());
    assert_eq!(poly!(Thick: 1 - #x * #y).inverse(), Some(poly!(1 + #x * #y + #x^2 * #y^2)));
}

#[test]
fn units_and_nilpotents_are_those_that_powers_show() {
    // The ring is F_3[y] / (y^4) times two copies of F_3, so its units form a group of order 54 * 4.
    let mut counts = [0, 0];
    for digits in 0..3u32.pow(6) {
        let a: Mixed = (0..6).map(|k| poly!(Mixed: digits.div_euclid(3u32.pow(k)) * #y^k)).sum();
        assert_eq!(a.inverse(), a.pow(216).is_one().then(|| a.pow(215)), "{a}");
        assert_eq!(a.is_nilpotent(), a.pow(4).is_zero(), "{a}");
        counts[0] += usize::from(a.inverse().is_some());
        counts[1] += usize::from(a.is_nilpotent());
    }
    assert_eq!(counts, [216, 27]);
}

#[test]
fn one_variable_over_a_finite_field() {
    // This is F_2 times two copies of F_8, so a unit's order divides 7.
    ring!(Cyclic = Fp<2>[x] / (#x^7 - 1));
    let all = (0..128).map(|bits| (0..7).map(|k| poly!(Cyclic: {bits >> k} * #x^k)).sum::<Cyclic>());
    let units =
        all.inspect(|a| assert_eq!(a.inverse(), a.pow(7).is_one().then(|| a.pow(6)))).filter_map(|a| a.inverse());
    assert_eq!(units.count(), 49);

    ring!(Long = Fp<2>[x] / (#x^1000000));
    assert!(poly!(Long: #x).is_nilpotent());
    assert_eq!(poly!(Long: 1 + #x^400000).inverse(), Some(poly!(1 + #x^400000 + #x^800000)));
}

#[test]
fn elements_with_long_coefficients_are_tested_for_nilpotence() {
    let long: Dual<Q> = poly!(2^300000 * #e);
    assert!(long.is_nilpotent() && !poly!(Dual<Q>: long + 1).is_nilpotent());
}

#[test]
fn the_zero_ring_has_one_element() {
    let zero = Nothing::zero();
    assert_eq!([Nothing::one(), poly!(3), poly!(#y^0), "1".parse().unwrap(), zero.pow(0)], [0; 5].map(|_| poly!(0)));
    assert!(Nothing::one().is_zero() && poly!(Nothing: 3).is_zero() && zero.is_nilpotent());
    assert_eq!(zero.inverse(), Some(Nothing::one()));
    assert_eq!(zero.minimal_polynomial(), Ok(Unipol::one()));
    assert_eq!(zero.multiplication_matrix(), Ok(Vec::new()));
}

#[test]
fn a_quotient_is_the_coefficients_of_a_ring() {
    ring!(Turned = Circle[x, y]);
    let [c, s] = Circle::vars();
    let norm: Turned = poly!(#x^2 + #y^2);
    assert_eq!(norm.lift_map([poly!(Turned: c * #x - s * #y), poly!(s * #x + c * #y)]), norm);
    assert_eq!(poly!(Turned: (c + 1) * #x / 2).to_string(), "(1/2*c + 1/2)*x");

    ring!(Line = Dual<Q>[t]);
    let [e] = Dual::<Q>::vars();
    assert_eq!(poly!(Line: 1 + e * #t).inverse(), Some(poly!(1 - e * #t)));
}

#[test]
fn each_instance_of_a_generic_quotient_has_its_own_basis() {
    fn slope_at_one<C: Field>() -> Dual<C> {
        poly!(Unipol<C>: #x^7 + #x).lift_map([poly!(Dual<C>: 1 + #e)])
    }
    assert_eq!(slope_at_one::<Q>().to_string(), "8*e + 2");
    assert_eq!(slope_at_one::<Fp<7>>().to_string(), "e + 2");

    ring!(Cyclic<const N: usize, O = Lex> = Q[x] / (#x^N - 1), O);
    assert_eq!(poly!(Cyclic<3>: #x^7).to_string(), "x");
    assert_eq!(poly!(Cyclic<4>: #x^7).to_string(), "x^3");
    assert_eq!(poly!(Cyclic<5, Grevlex>: #x^7).to_string(), "x^2");

    ring!(Half<C: Field> = Unipol<C> as [t] / (#t - 1/2));
    assert_eq!(poly!(Half<Fp<7>>: #t), poly!(4));
}

#[test]
fn the_coefficients_are_any_field() {
    field!(Parameters = Q(t));
    ring!(Root = Parameters[x] / (#x^2 - {poly!(Parameters: #t)}));
    let t: Parameters = poly!(#t);
    let inverse = poly!(Root: #x + 1).inverse().unwrap();
    assert_eq!(inverse, poly!((#x - 1) / (t - 1)));
    assert_eq!(inverse.to_string().parse(), Ok(inverse));
    assert_eq!(poly!(Root: #x^3).minimal_polynomial(), Ok(poly!(#x^2 - t^3)));
}

#[test]
fn generic_code_takes_any_quotient() {
    fn relations<M: Relations>(_: Quotient<M>) -> usize {
        Quotient::<M>::groebner_basis().len()
    }
    assert_eq!((relations(Circle::one()), relations(Roots::one())), (1, 2));
}

mod outer {
    pub mod inner {
        use algebra::prelude::*;

        struct Heavy;

        impl WeightVector for Heavy {
            const WEIGHTS: &[u32] = &[3, 1];
        }

        const TWO: i32 = 2;

        ring!(Private = Q[x, y] / (#x - #y^TWO), Weighted<Heavy, Lex>);
        ring! {
            /// With a comment.
            pub Public = Unipol<Q> as [t] / (#t^2 - TWO,)
        }
        ring!(pub(super) Near = Q[x] / ());
        ring!(#[cfg(any())] Absent = Nowhere[x] / (#x));
        ring!(#[cfg(any())] Faulty = Q[x, x]);
        field!(#[cfg(any())] Composite = Fp<6>);

        #[test]
        fn private_types_and_constants_can_be_used() {
            assert_eq!(poly!(Private: #x).to_string(), "y^2");
        }
    }

    #[test]
    fn visibility_is_kept() {
        assert_eq!(algebra::poly!(inner::Public: #t^3).to_string(), "2*t");
        assert_eq!(algebra::poly!(inner::Near: #x^3).to_string(), "x^3");
    }
}
