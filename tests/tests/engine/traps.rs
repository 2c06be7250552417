//! Kinds of input on which engines have gone wrong.

use algebra::Error;
use algebra::dynamic::{Ideal, Order};

use algebra_tests::oracle::reduced_basis;

use crate::{assert_agrees_with_the_oracle, assert_is, lifting, stored};

fn in_order(text: &str, order: Order) -> Ideal {
    text.parse::<Ideal>().unwrap().with_order(order).unwrap()
}

#[test]
fn every_stored_system_has_the_oracles_basis() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/systems")).unwrap();
    let names: Vec<_> =
        files.map(|file| file.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned()).collect();
    assert!(names.len() >= 39);

    for name in names {
        let ideal = stored(&name);

        assert_agrees_with_the_oracle(&ideal);
        // These lex bases are huge.
        if !["exponent-past-255", "paper-i3"].contains(&name.as_str()) {
            assert_lex_basis_is_right(&ideal);
        }
    }
}

/// Finding a lex basis is often beyond a textbook algorithm, but checking one is not: neither basis may gain anything
/// from the other.
fn assert_lex_basis_is_right(ideal: &Ideal) {
    let lex_ideal = ideal.with_order(Order::Lex).unwrap();
    let (grevlex, lex) = (ideal.groebner_basis(), lex_ideal.groebner_basis());
    assert_eq!(lex, lex_ideal.try_groebner_basis(&lifting()).unwrap());
    for (own, other) in [(&grevlex, &lex), (&lex, &grevlex)] {
        let other = Ideal::from(other.clone()).with_order(own.ring().order().clone()).unwrap();
        let both = Ideal::new(own.ring(), own.iter().chain(other.generators()).cloned()).unwrap();
        assert_is(own, &reduced_basis(&both), &both);
    }
}

#[test]
fn a_lead_reduces_the_tails_of_its_own_round() {
    let basis = in_order("a,b,c\n7\na - b^3, b - c^3", Order::Lex).groebner_basis();
    assert_eq!(basis.to_string(), "a,b,c\n7\nb + 6*c^3,\na + 6*c^9");
    let basis = in_order("a,b,c\n7\na^3 + b^2, a^3 + b^2 + b - 1, c^3 + b*c", Order::Grevlex).groebner_basis();
    assert_eq!(basis.to_string(), "a,b,c\n7\nb + 6,\nc^3 + c,\na^3 + 1");
}

#[test]
fn exponents_widen_to_their_limit_and_then_fail() {
    let basis = in_order("a,b\n7\na - b^2147483647, a^2*b", Order::Lex).groebner_basis();
    assert_eq!(basis[0].to_string(), "b^4294967295");
    let beyond = in_order("a,b\n7\na - b^2147483648, a^2", Order::Lex);
    assert_eq!(beyond.try_groebner_basis(&Default::default()), Err(Error::ExponentOverflow));
}

#[test]
fn fractions_that_outgrow_a_word_are_not_wrapped() {
    for bits in [20, 31, 32, 62, 63, 64] {
        let text =
            format!("x,y\n0\nx^2 - 2^{bits}*y + 1/3, x*y + (2^{bits} - 1)/7*x - 2^{bits}, y^3/(2^{bits} + 1) - x*y");
        assert_agrees_with_the_oracle(&in_order(&text, Order::Grevlex));
        assert_agrees_with_the_oracle(&in_order(text.rsplit_once(',').unwrap().0, Order::Lex));
    }
}

#[test]
fn hundreds_of_variables_work() {
    let names: Vec<_> = (0..300).map(|i| format!("v{i}")).collect();
    let chain: Vec<_> = (1..300).map(|i| format!("v{} - v{i} - 1", i - 1)).collect();
    let text = format!("{}\n0\n{}, v0*v299 - 1", names.join(","), chain.join(","));
    for order in [Order::Grevlex, Order::Lex] {
        let basis = in_order(&text, order).groebner_basis();
        let printed: Vec<_> = basis.iter().map(ToString::to_string).collect();
        assert_eq!(printed.len(), 300);
        assert!(printed.contains(&"v299^2 + 299*v299 - 1".into()) && printed.contains(&"v0 - v299 - 299".into()));
    }
}
