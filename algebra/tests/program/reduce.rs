//! `algebra reduce`.

use crate::run;

const PARABOLA: &str = "x,y\n0\nx = y^2";

#[test]
fn it_prints_a_normal_form_on_each_line() {
    assert_eq!(run(&["reduce", "-", "y^3", "x - y^2", "-y^2"], PARABOLA), (0, "x*y\n0\n-x\n".into(), String::new()));
    assert_eq!(run(&["reduce", "-", "-2*x*y", "--order", "lex"], PARABOLA).1, "-2*y^3\n");
}

#[test]
fn a_bad_polynomial_is_named() {
    let (code, out, error) = run(&["reduce", "-", "x", "x + w"], PARABOLA);
    assert!(code == 2 && out.is_empty() && error.contains("polynomial 2") && error.contains("`w`"), "{error}");
}
