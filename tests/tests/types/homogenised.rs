//! One more variable.

use algebra::prelude::*;
use algebra::testing::{Laws, enumerate};

ring!(R = Fp<3>[x, y], Lex);

#[test]
fn the_laws_hold() {
    Laws::new().cases(30).polynomial::<Homogenised<R>>().unwrap();
}

#[test]
fn homogenising_keeps_the_degree_and_the_leading_term_and_is_undone() {
    for f in enumerate::<R>(5) {
        let g = f.homogenise();
        assert!(g.is_homogeneous());
        assert_eq!(g.total_degree(), f.total_degree());
        assert_eq!(g.leading_monomial().map(|lead| Monomial::new(&lead.exponents()[..2])), f.leading_monomial());
        assert_eq!(g.unhomogenise(), f);
    }
}

#[test]
fn terms_compare_by_the_old_order_and_then_by_the_new_variable() {
    let [x, y, h] = Homogenised::<R>::vars();
    assert_eq!(h, Homogenised::new_variable());
    let f: Homogenised<R> = poly!(h^9 + y + #x + x * h);
    assert_eq!(f.to_string(), "x*h + x + y + h^9");
    assert_eq!(f.unhomogenise(), poly!(2 * #x + #y + 1));
}

#[test]
fn it_nests_in_generic_code_and_the_names_never_clash() {
    fn twice<P: Polynomial>(f: &P) -> Homogenised<Homogenised<P>> {
        (f.homogenise() + Homogenised::one()).homogenise()
    }
    ring!(Taken = Q[h, h2]);
    let f = twice(&poly!(Taken: #h^2 + #h2));
    assert_eq!(f.to_string(), "h^2 + h2*h1 + h3^2");
    assert_eq!(f.eval([1, 2, 3, 4].map(Q::from)), Q::from(23));
    assert_eq!(f.to_string().parse(), Ok(f));

    ring!(OverTaken = Taken[x]);
    let g = poly!(OverTaken: #x + {poly!(Taken: #h)}).homogenise();
    assert_eq!(g.to_string().parse(), Ok(g));
}
