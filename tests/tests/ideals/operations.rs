//! Ideals from ideals, and containment.

use algebra::Error;
use algebra::singular::Call;
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::{F31, Gf4};

use super::*;

type R = Space<Q>;

#[test]
fn sums_products_and_powers_list_their_generators() {
    let (first, second): (Ideal<Space<Z>>, Ideal<Space<Z>>) = (ideal!(#x, 0, #y), ideal!(#y, #x));
    assert_eq!((&first + &second).to_string(), "(x, 0, y, y, x)");
    assert_eq!((&first * second).to_string(), "(x*y, x^2, y^2)");
    assert_eq!([0, 1, 3].map(|n| first.pow(n).to_string()), ["(1)", "(x, y)", "(x^3, x^2*y, x*y^2, y^3)"]);
    assert_eq!([0, 2].map(|n| Ideal::<R>::new([]).pow(n).to_string()), ["(1)", "()"]);
    assert_eq!(ideal!(R: #x).pow(4_000_000_000).to_string(), "(x^4000000000)");
    assert_eq!(ideal!(R: #x).try_pow(1 << 32, &Options::new()).err(), Some(Error::ExponentOverflow));
    assert_eq!(first.try_pow(1 << 20, &Options::new().memory_limit(1 << 12)).err(), Some(Error::OutOfMemory));
}

#[test]
fn a_line_with_an_embedded_point_comes_apart() {
    fn check<C: Field>() {
        let fat: Ideal<Space<C>> = ideal!(#x^2, #x * #y);
        let (line, point) = (ideal!(#x), ideal!(#x^2, #y));
        assert_eq!(line.intersection(&point).to_string(), "(x*y, x^2)");
        assert_eq!(fat.quotient(&line).to_string(), "(y, x)");
        assert_eq!(fat.pow(2).quotient(&point).to_string(), "(x^2*y, x^3)");
        assert_eq!(fat.pow(2).saturation(&point).to_string(), "(x^2)");
        assert!(line.contains_ideal(&fat) && !fat.contains_ideal(&line) && !fat.equals(&line));
        assert!(fat.equals(&ideal!(#x^2 + #x * #y, 0, #x * #y)));
        assert!(fat.radical_contains(&poly!(#x)) && !fat.contains(&poly!(#x)) && !fat.radical_contains(&poly!(#y)));
    }
    check::<Q>();
    check::<Fp<2>>();
    check::<Gf4>();
}

#[test]
fn the_zero_and_unit_ideals_are_ordinary() {
    let ideals: [Ideal<R>; 4] = [Ideal::new([]), ideal!(0), ideal!(2 * #x), ideal!(3)];
    let table = |operation: fn(&Ideal<R>, &Ideal<R>) -> Ideal<R>| {
        ideals.each_ref().map(|row| ideals.iter().map(|column| operation(row, column).to_string()).collect::<String>())
    };
    assert_eq!(table(Ideal::intersection), ["()()()()", "()()()()", "()()(x)(x)", "()()(x)(1)"]);
    for quotients in [table(Ideal::quotient), table(Ideal::saturation)] {
        assert_eq!(quotients, ["(1)(1)()()", "(1)(1)()()", "(1)(1)(1)(x)", "(1)(1)(1)(1)"]);
    }
    assert_eq!(ideals.each_ref().map(|ideal| ideal.radical_contains(&poly!(0))), [true; 4]);
    assert_eq!(ideals.each_ref().map(|ideal| ideal.radical_contains(&poly!(1))), [false, false, false, true]);
    let field: Ideal<OrdPoly<Q, Grevlex, 0>> = ideal!(2);
    assert_eq!(field.intersection(&field).to_string(), "(1)");
}

#[test]
fn a_subring_may_list_its_variables_in_any_order() {
    ring!(ZX = Q[z, x], Lex);
    ring!(All = Q[z, y, x]);
    ring!(Axis = Unipol<Q> as [y]);
    let curve: Ideal<R> = ideal!(#x^2 - #y, #x^3 - #z);
    assert_eq!(curve.eliminate::<ZX>().to_string(), "(z - x^3)");
    assert_eq!(curve.eliminate::<Axis>().to_string(), "()");
    assert!(curve.eliminate::<All>().equals(&curve.clone().canonical_map()));
    assert_eq!((curve + ideal!(#z - 2)).eliminate::<Axis>().to_string(), "(y^3 - 4)");
    assert_eq!(ideal!(R: #x, #x - 1).eliminate::<Axis>().to_string(), "(1)");
}

#[test]
fn a_sum_of_roots_has_the_product_of_their_degrees() {
    ring!(Roots = Q[a, b, c, s]);
    ring!(Sum = Q[s]);
    let roots: Ideal<Roots> = ideal!(#a^2 - 2, #b^2 - 3, #c^2 - 5, #s - #a - #b - #c);
    let swinnerton_dyer = poly!(#s^8 - 40 * #s^6 + 352 * #s^4 - 960 * #s^2 + 576);
    assert_eq!(roots.try_eliminate::<Sum>(&Options::new().prove(true)).unwrap().generators(), [swinnerton_dyer]);
}

#[test]
fn the_operations_fit_together() {
    type P = LexSpace<Fp<5>>;
    for_all(40, (ideals::<P>(), ideals::<P>()), |(first, second)| {
        let (both, quotient, saturation) =
            (first.intersection(&second), first.quotient(&second), first.saturation(&second));
        assert!(
            first.contains_ideal(&both) && second.contains_ideal(&both) && both.contains_ideal(&(&first * &second))
        );
        assert!(first.contains_ideal(&(&quotient * &second)) && both.quotient(&second).equals(&quotient));
        let mut limit = (first, quotient);
        while !limit.0.equals(&limit.1) {
            limit = (limit.1.clone(), limit.1.quotient(&second));
        }
        assert!(saturation.equals(&limit.0));
    });
}

fn agree_with_singular<P, Sub>()
where
    P: Polynomial<Coeff: Field + Sample>,
    Sub: SubringOf<P, Coeff = P::Coeff>,
{
    let Some(singular) = singular() else { return };
    for_all(12, (ideals::<P>(), ideals::<P>()), |(first, second)| {
        let of_both = |name| Call::new(name).arg(&first).arg(&second);
        let std = |call: Call<P>| Call::new("std").arg(&call);
        // `sat` gives a list in some versions of Singular, and an ideal in others.
        let sat = of_both("sat").library("elim");
        let in_list = singular.eval(&sat).map(|(ideal, _exponent): (Ideal<P>, i64)| ideal);
        let saturation: Ideal<P> = in_list.or_else(|_| singular.eval(&sat)).unwrap();
        let questions = Call::new("list")
            .arg(&std(of_both("intersect")))
            .arg(&std(of_both("quotient")))
            .arg(&saturation)
            .arg(&std(Call::new("eliminate").arg(&first).arg(&P::var(1))))
            .arg(&std(Call::new("radical").library("primdec").arg(&first)));
        let theirs: Vec<Ideal<P>> = singular.eval(&questions).unwrap();
        let shadow = first.eliminate::<Sub>().canonical_map::<P>();
        let ours = [first.intersection(&second), first.quotient(&second), first.saturation(&second), shadow];
        for (place, (ours, theirs)) in ours.iter().zip(&theirs).enumerate() {
            assert_eq!(ours.groebner_basis(), theirs.groebner_basis(), "answer {place}");
        }
        for f in theirs[4].generators().iter().chain(second.generators()) {
            assert_eq!(first.radical_contains(f), f.remainder(theirs[4].generators()).is_zero(), "{f}");
        }
    });
}

#[test]
fn operations_agree_with_singular() {
    ring!(ZX<C> = C[z, x], Grlex);
    agree_with_singular::<Space<Q>, ZX<Q>>();
    agree_with_singular::<Space<Fp<2>>, ZX<Fp<2>>>();
    agree_with_singular::<LexSpace<Large>, ZX<Large>>();
}

#[test]
fn they_can_be_stopped() {
    let late = Options::new().timeout(std::time::Duration::ZERO);
    let (ideal, f): (Ideal<Space<F31>>, _) = (ideal!(#x^2 - #y, #x * #y - 1), poly!(#y^3 - 1));
    let errors = [
        ideal.try_product(&ideal, &late).err(),
        ideal.try_intersection(&ideal, &late).err(),
        ideal.try_quotient(&ideal, &late).err(),
        ideal.try_saturation(&ideal, &late).err(),
        ideal.try_equals(&ideal, &late).err(),
        ideal.try_radical_contains(&f, &late).err(),
        ideal.try_cofactors(&f, &late).err(),
        ideal.try_syzygies(&late).err(),
    ];
    assert_eq!(errors, [const { Some(Error::TimedOut) }; 8]);
}
