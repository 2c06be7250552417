//! Solving from a basis, in its own order.

use algebra::Certainty;
use algebra::prelude::*;

use crate::lines;

#[test]
fn a_basis_in_any_order_gives_the_real_solutions() {
    ring!(R = Q[x, y]);
    // The circle touches the line at (0, 5), and the other line cuts it.
    let ideal = ideal!(R: #x^2 + #y^2 - 25, (#y - 5) * (#x - #y - 1));
    let expected = ["x = -3, y = -4", "x = 0, y = 5", "x = 4, y = 3"];
    for prove in [false, true] {
        let options = Options::new().prove(prove);
        assert_eq!(lines(&ideal.groebner_basis().try_real_solutions(&options).unwrap()), expected);
        let lex = ideal.clone().with_order::<Lex>().groebner_basis().try_real_solutions(&options).unwrap();
        assert_eq!(lines(&lex), expected);
        assert_eq!(lex.certainty() == Certainty::Proved, prove);
    }
    assert!(ideal!(R: 1).groebner_basis().real_solutions().unwrap().is_empty());
    assert!(ideal!(R: #x).groebner_basis().real_solutions().is_err());
}

#[test]
fn a_probable_basis_has_probable_solutions() {
    let ideal: algebra::dynamic::Ideal = "x,y\n0\nx*y - 2, x + y - 3".parse().unwrap();
    let basis = ideal.try_groebner_basis(&Options::new().first_primes([101])).unwrap();
    assert_eq!(basis.certainty(), Certainty::Probable);
    let solutions = basis.try_real_solutions(&Options::new().prove(true)).unwrap();
    assert_eq!(solutions.iter().map(Solution::to_f64).collect::<Vec<_>>(), [[1.0, 2.0], [2.0, 1.0]]);
    assert_eq!(solutions.certainty(), Certainty::Probable);
    assert!(basis.solutions().is_err());
}

#[test]
fn a_basis_in_any_order_gives_the_solutions_in_a_finite_field() {
    ring!(R = Fp<7>[x, y]);
    let ideal = ideal!(R: #x^2 - 2, #x * #y - 1);
    let expected = ["x = 3, y = 5", "x = 4, y = 2"];
    assert_eq!(lines(&ideal.groebner_basis().solutions().unwrap()), expected);
    assert_eq!(lines(&ideal.with_order::<Lex>().groebner_basis().solutions().unwrap()), expected);
    let ideal: algebra::dynamic::Ideal = "x,y\n7\nx^2 - 2, x*y - 1".parse().unwrap();
    let solutions = ideal.groebner_basis().solutions().unwrap();
    assert_eq!(solutions.into_iter().flatten().collect::<Vec<_>>(), [3, 5, 4, 2]);
}
