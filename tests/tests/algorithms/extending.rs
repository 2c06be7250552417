//! Algorithms, matrices and strategies from outside the crate.

use std::cell::RefCell;

use algebra::algorithm::*;
use algebra::prelude::*;
use algebra::{Error, Run};

use crate::support::{Naive, ideal};

ring!(L = Q[x, y, z], Lex);

#[test]
fn the_combinator_lifts_any_homogeneous_algorithm() {
    let curve: Ideal<L> = ideal("x^2 - y, x^3 - z");
    let basis = curve.groebner_basis_with(ViaHomogenisation::new(Naive));
    assert_eq!(basis.to_string(), "{y^3 - z^2, x*z - y^2, x*y - z, x^2 - y}");
    assert!(basis.statistics().zero_reductions > 0);
    assert_eq!(basis, curve.groebner_basis_with(ViaHomogenisation::new(DegreeByDegree::default())));
    assert_eq!(basis, curve.groebner_basis_with(ViaHomogenisation::new(HilbertDriven::default())));
}

#[test]
fn an_answer_is_tidied_and_keeps_its_certainty() {
    struct Guess;
    impl Algorithm for Guess {
        fn basis<P: Polynomial<Coeff: Field>>(&self, generators: &[P], run: &mut Run<'_>) -> Result<Vec<P>, Error> {
            run.rely_on_chance();
            Ok(generators.to_vec())
        }
    }
    let basis = ideal::<L>("2*x + y^2, 0, 3*y - 3, x*y - x, y - 1").groebner_basis_with(Guess);
    assert_eq!(basis.to_string(), "{y - 1, x + 1/2}");
    assert_eq!(basis.certainty(), Certainty::Probable);
    let refusal = ideal::<L>("x").try_groebner_basis_with(Guess, &Options::new().prove(true)).unwrap_err();
    assert!(refusal.to_string().contains("relied on chance"));
}

#[test]
fn a_strategy_sees_each_pair_and_may_be_perverse() {
    let seen = RefCell::new(Vec::new());
    let greatest_first = |pair: &CriticalPair| {
        let [a, b] = pair.leading_monomials();
        assert_eq!(&a.lcm(b), pair.lcm());
        seen.borrow_mut().push((pair.lcm().exponents().to_vec(), pair.sugar()));
        std::cmp::Reverse(pair.rank())
    };
    let ideal: Ideal<L> = ideal("x*y - z^3, x*z - y");
    let expected = ideal.groebner_basis_with(ViaHomogenisation::new(Naive));
    assert_eq!(ideal.groebner_basis_with(Buchberger::default().strategy(greatest_first)), expected);
    assert_eq!(seen.borrow()[..3], [(vec![1, 1, 0], 3), (vec![1, 0, 1], 2), (vec![1, 1, 1], 4)]);
    assert_eq!(ideal.groebner_basis_with(F4::default().strategy(greatest_first)), expected);
    assert_eq!(ideal.groebner_basis_with(F4::default().strategy(|_: &CriticalPair| ())), expected);
}

#[test]
fn a_malformed_echelon_form_is_an_error() {
    struct Fixed(&'static [&'static [(usize, i32)]]);
    impl Matrix for Fixed {
        fn echelon<F: Field>(&self, _: MacaulayRows<F>, _: &mut Run<'_>) -> Result<Vec<Row<F>>, Error> {
            let entry = |&(column, value): &(usize, i32)| (column, F::from_integer(&value.into()));
            Ok(self.0.iter().map(|row| row.iter().map(entry).collect()).collect())
        }
    }
    for (matrix, cause) in [
        (Fixed(&[&[]]), "an empty row"),
        (Fixed(&[&[(0, 0)]]), "a zero entry"),
        (Fixed(&[&[(1, 1), (0, 1)]]), "out of order"),
        (Fixed(&[&[(2, 1)]]), "out of range"),
        (Fixed(&[&[(0, 1)], &[(0, 2)]]), "one pivot column"),
    ] {
        let error = ideal::<L>("x + y").try_groebner_basis_with(F4::default().matrix(matrix), &Options::new());
        assert!(error.unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn the_modular_matrix_survives_unlucky_primes() {
    let modular = F4::default().matrix(ModularMatrix);
    // Modulo each of these primes the rank drops, a pivot moves, an entry vanishes, or a denominator does.
    let product = "(65521 * 65519 * 2147483647)";
    for (generators, expected) in [
        (format!("x + y, x + ({product} + 1)*y"), "y, x".to_owned()),
        (format!("x + y, x + ({product} + 1)*y + z"), format!("y + z/{product}, x - z/{product}")),
        (format!("x + {product}*y"), format!("x + {product}*y")),
        (format!("x + y/{product}"), format!("x + y/{product}")),
    ] {
        let options = Options::new().first_primes([65521, 65519, 65521, 2_147_483_647]);
        let basis = ideal::<L>(&generators).try_groebner_basis_with(modular, &options).unwrap();
        assert_eq!(*basis, *ideal::<L>(&expected).generators());
        assert_eq!(basis.certainty(), Certainty::Probable);
        assert!(basis.statistics().primes >= 2);
    }
    assert!(ideal::<L>("x").try_groebner_basis_with(modular, &Options::new().first_primes([1])).is_err());
}

#[test]
fn any_module_order_of_a_user_gives_the_same_basis() {
    use algebra::algorithm::Position;
    let ideal = algebra_tests::families::system("cyclic", 4, 32003);
    let expected = ideal.groebner_basis();
    assert!(!ideal.is_groebner_basis() && algebra::dynamic::Ideal::from(expected.clone()).is_groebner_basis());
    let counts = [1, -1, 0].map(|sign| {
        let position = |i: usize, lead: &Monomial| Position { rank: sign * i as i64, shift: lead.clone(), tie: 0 };
        let basis = ideal.groebner_basis_with(F5::default().module_order_by(position));
        assert_eq!(basis, expected);
        basis.statistics().pairs
    });
    assert_ne!(counts[0], counts[1]);
    let short = F5::default().module_order_by(|_, _| Position { rank: 0, shift: Monomial::one(1), tie: 0 });
    assert!(ideal.try_groebner_basis_with(short, &Options::new()).is_err());
}

#[test]
fn a_wrong_series_is_an_error_even_if_the_leads_meet_it() {
    let ideal: algebra::dynamic::Ideal = "x, y, z\n0\nx^2 - y*z, x*y - z^2".parse().unwrap();
    let driven = |numerator: &str, arity: usize| {
        let series = HilbertSeries::new(&numerator.parse().unwrap(), arity);
        ideal.try_groebner_basis_with(HilbertDriven::default().with_series(series), &Options::new())
    };
    for (numerator, arity) in [("(1 - x^2)^2", 3), ("(1 + x)^2", 1), ("(1 - x^2)^2*(1 - x)", 4)] {
        assert_eq!(driven(numerator, arity), Ok(ideal.groebner_basis()));
    }
    // The first is the series of the leads x^2 and x*y alone.
    for (numerator, arity) in [("1 - 2*x^2 + x^3", 3), ("1", 3), ("0", 3), ("1", 4)] {
        assert!(matches!(driven(numerator, arity), Err(algebra::Error::InvalidInput(_))));
    }
}
