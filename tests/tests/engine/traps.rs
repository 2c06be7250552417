//! Kinds of input on which engines have gone wrong.

use algebra::Error;
use algebra::dynamic::{Ideal, Order};

use crate::{assert_agrees_with_the_oracle, stored};

fn in_order(text: &str, order: Order) -> Ideal {
    text.parse::<Ideal>().unwrap().with_order(order).unwrap()
}

#[test]
fn every_stored_system_has_the_oracles_basis() {
    // Their lex bases are beyond a textbook algorithm.
    let grevlex_only = ["exponent-past-255", "paper-i3"];
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/systems")).unwrap();
    let names: Vec<_> =
        files.map(|file| file.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned()).collect();
    assert!(names.len() >= 39);
    for name in names {
        assert_agrees_with_the_oracle(&stored(&name));
        if !grevlex_only.contains(&name.as_str()) {
            assert_agrees_with_the_oracle(&stored(&name).with_order(Order::Lex).unwrap());
        }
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
