//! Values reach Singular and come back, and its answers to known questions are read rightly.

use algebra::prelude::*;
use algebra::singular::{Call, Singular, SingularError};
use algebra::testing::{Sample, monomials_of_degree};
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::{F31, F64, Gf4, Skew};
use proptest::collection::vec;

type R = OrdPoly<Q, Grevlex, 3>;

fn poly(text: &str) -> R {
    text.parse().unwrap()
}

fn ideal(generators: &str) -> Ideal<R> {
    generators.split(',').map(poly).collect()
}

fn products_agree<P: Polynomial<Coeff: Sample>>(singular: &Singular) {
    for_all(4, vec(P::strategy(), 1..6), |factors| {
        let list = Call::new("list").arg(&factors[..]).arg(&Call::new("product").arg(&Ideal::new(factors.clone())));
        let (back, product): (Vec<P>, P) = singular.eval(&list.library("general")).unwrap();
        assert_eq!(product, factors.iter().fold(P::one(), |product, f| product * f));
        assert_eq!(back, factors);
    });
}

#[test]
fn polynomials_go_and_come_back() {
    let Some(singular) = singular() else { return };
    products_agree::<R>(&singular);
    products_agree::<OrdPoly<Z, Lex, 2>>(&singular);
    products_agree::<OrdPoly<Fp<2>, Lex, 2>>(&singular);
    products_agree::<OrdPoly<F31, Elim<100>, 120>>(&singular);
    products_agree::<OrdPoly<F64, Lex, 2>>(&singular);
    let high = poly("X0^2147483647*X1^70000 - 1/3");
    assert_eq!(singular.eval::<R, _>(&Call::new("poly").arg(&high)).unwrap(), high);
    let integers = Call::<R>::new("intvec").arg(&i32::MIN).arg(&i32::MAX);
    assert_eq!(singular.eval::<Vec<i64>, _>(&integers).unwrap(), [i64::from(i32::MIN), i32::MAX.into()]);
}

fn sorts_alike<O: MonomialOrder>(singular: &Singular) {
    let monomials = (0..5).flat_map(|degree| monomials_of_degree(3, degree));
    let f = OrdPoly::<Q, O, 3>::from_terms(monomials.map(|monomial| (monomial, Q::one())));
    let exponents = |call: Call<_>, place| call.arg(&Call::new("leadexp").arg(&Call::new("poly").arg(&f).item(place)));
    let theirs: Vec<Vec<i64>> = singular.eval(&(1..=35).fold(Call::new("list"), exponents)).unwrap();
    let ours: Vec<Vec<i64>> = f.terms().map(|(m, _)| m.exponents().iter().map(|&e| e.into()).collect()).collect();
    assert_eq!(ours, theirs);
}

#[test]
fn singular_sorts_terms_as_we_do() {
    let Some(singular) = singular() else { return };
    sorts_alike::<Lex>(&singular);
    sorts_alike::<Grlex>(&singular);
    sorts_alike::<Grevlex>(&singular);
    sorts_alike::<Elim<2>>(&singular);
    sorts_alike::<Weighted<Weights<2, 0, 1>>>(&singular);
    sorts_alike::<MatrixOrder<Skew>>(&singular);
}

#[test]
fn operations_on_ideals_are_read() {
    let Some(singular) = singular() else { return };
    let basis = |call: Call<R>| singular.groebner_basis(&singular.eval(&call).unwrap()).unwrap();
    let (line, embedded) = (ideal("X0"), ideal("X0^2, X0*X1"));
    assert_eq!(basis(Call::new("intersect").arg(&line).arg(&ideal("X1"))), [poly("X0*X1")]);
    assert_eq!(basis(Call::new("quotient").arg(&embedded).arg(&line)), [poly("X1"), poly("X0")]);
    assert_eq!(basis(Call::new("radical").library("primdec").arg(&embedded)), [poly("X0")]);
    // `sat` gives a list in some versions of Singular, and an ideal in others.
    let saturation = Call::new("sat").library("elim").arg(&embedded).arg(&ideal("X1")).item(1);
    assert_eq!(basis(Call::new("ideal").arg(&saturation)), [poly("X0")]);
    let cusp = ideal("X1 - X0^2, X2 - X0^3");
    assert_eq!(basis(Call::new("eliminate").arg(&cusp).arg(&poly("X0"))), [poly("X1^3 - X2^2")]);
    let number = |name| singular.eval::<i64, _>(&Call::new(name).arg(&Call::new("std").arg(&cusp))).unwrap();
    assert_eq!((number("dim"), number("mult")), (1, 3));
    assert_eq!(singular.groebner_basis(&Ideal::<R>::new([])).unwrap(), []);
    assert_eq!(singular.groebner_basis(&ideal("0, 2*X0, 3*X0 - 1")).unwrap(), [R::one()]);
}

#[test]
fn operations_on_polynomials_are_read() {
    let Some(singular) = singular() else { return };
    let value = |call: Call<R>| singular.eval::<R, _>(&call).unwrap();
    assert_eq!(value(Call::new("gcd").arg(&poly("X0^2 - X1^2")).arg(&poly("(X0 + X1)^2"))).monic(), poly("X0 + X1"));
    let resultant = Call::new("resultant").arg(&poly("X0^2 - X1")).arg(&poly("X0 - X2")).arg(&poly("X0"));
    assert_eq!(value(resultant), poly("X2^2 - X1"));
    let factors: (Vec<R>, Vec<i64>) = singular.eval(&Call::new("factorize").arg(&poly("2/3*(X0 + X1)^3"))).unwrap();
    assert_eq!(factors, (vec![poly("2/3"), poly("X0 + X1")], vec![1, 3]));
}

#[test]
fn modules_go_by_their_generators() {
    let Some(singular) = singular() else { return };
    let syzygies: Vec<Vec<R>> = singular.eval(&Call::new("syz").arg(&ideal("X0, X1"))).unwrap();
    assert!(syzygies == [[poly("-X1"), poly("X0")]] || syzygies == [[poly("X1"), poly("-X0")]], "{syzygies:?}");
    let module = [vec![poly("X0"), poly("0"), poly("1/2")], vec![poly("X1"), poly("X2"), poly("0")]];
    assert_eq!(singular.eval::<Vec<Vec<R>>, R>(&Call::new("module").arg(&module[..])).unwrap(), module);
    assert_eq!(singular.eval::<i64, R>(&Call::new("size").arg(&module[..0])).unwrap(), 0);
}

#[test]
fn complaints_and_wrong_types_are_errors() {
    let Some(singular) = singular() else { return };
    let error = |call: Call<R>| singular.eval::<i64, _>(&call).unwrap_err().to_string();
    let has = |message: String, part: &str| assert!(message.contains(part), "{message}");
    has(error(Call::new("no_such_function").arg(&1)), "Singular failed: `no_such_function");
    has(error(Call::new("int").arg(&1).library("no_such_library")), "no_such_library");
    has(error(Call::new("dim").arg(&ideal("X0, X0 + X1"))), "no standard basis");
    has(error(Call::new("std").arg(&ideal("X0"))), "found `list` where `scalar` was expected");
    has(error(Call::new("poly").arg(&poly("X0"))), "expected an integer");
    has(error(Call::new("string").arg(&1)), "its type `string`");
}

#[test]
fn faults_in_a_question_are_found_before_singular_starts() {
    fn error<P: Polynomial>(call: Call<P>) -> SingularError {
        Singular::new().program("").eval::<i64, _>(&call).unwrap_err()
    }
    for name in ["", "1x", "std(1); quit", "a\"b", "../elim", "é"] {
        assert!(matches!(error(Call::<R>::new(name)), SingularError::InvalidName(given) if given == name));
        let nested = Call::<R>::new("dim").arg(&Call::new("std").library(name));
        assert!(matches!(error(nested), SingularError::InvalidName(_)));
    }
    for (error, cause) in [
        (error(Call::<OrdPoly<Gf4, Lex, 2>>::new("nvars")), "coefficients"),
        (error(Call::<OrdPoly<Q, Lex, 0>>::new("nvars")), "no variables"),
        (error(Call::<OrdPoly<Q, Weighted<Weights<1, 3_000_000_000>>, 2>>::new("nvars")), "weight"),
        (error(Call::<R>::new("deg").arg(&poly("X0^2147483648"))), "exponent"),
    ] {
        assert!(matches!(error, SingularError::Unsupported(what) if what.contains(cause)), "{error}");
    }
}

#[test]
fn names_of_variables_never_reach_singular() {
    let Some(singular) = singular() else { return };
    // Two of Singular's commands, and the bridge's own names in another order.
    ring!(Awkward = Q[quit, std, x_2, x_1]);
    let f: Awkward = poly!(#quit^3 + 2 * #std^2 + 3 * #x_2 - #x_1);
    assert_eq!(singular.groebner_basis(&Ideal::new([f.clone()])).unwrap(), [f]);
    assert_eq!(singular.eval::<Awkward, Awkward>(&Call::new("var").arg(&1)).unwrap(), poly!(#quit));
}
