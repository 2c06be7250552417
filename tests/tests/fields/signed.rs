//! Residues with signs, under the format `{:-}`.

use algebra::dynamic::{Order, Ring};
use algebra::prelude::*;

use crate::support::Curve;

#[test]
fn residues_lie_between_the_halves_of_the_prime() {
    assert_eq!(Vec::from_iter(Fp::<5>::elements().map(|a| format!("{a:-}"))), ["0", "1", "2", "-2", "-1"]);
    assert_eq!(format!("{:-} {:-4}|", Fp::<2>::from(1), Curve::from(-1)), "1 -1  |");
    let f: Unipol<Curve> = poly!(-#x^3 + 2 * #x^2 - 3 * #x - 1);
    assert_eq!(format!("{f:-}"), "-x^3 + 2*x^2 - 3*x - 1");
    assert_eq!(format!("{f:-}").parse(), Ok(f.clone()));
    assert!(!f.to_string().contains('-'));
    assert_eq!(format!("{:-}", Ideal::new([f])), "(-x^3 + 2*x^2 - 3*x - 1)");
}

#[test]
fn exponents_and_names_keep_their_digits() {
    for (field, text) in [
        ("7", "-x6^6*@6 + 3*x6^5 - 3"),
        ("2", "x6 + 1"),
        ("Q", "-x6 + 6/5"),
        ("Fp<7>(t)", "-t^6/(t^6 - 2)*x6 + (-t - 1)*@6 - 1/t"),
        ("Fp<7>[i]/(i^2 + 1)", "-i*x6 + (-2*i + 3)"),
    ] {
        assert_eq!(format!("{:-}", Ring::over(["x6", "@6"], field, Order::Lex).unwrap().parse(text).unwrap()), text);
    }
}
