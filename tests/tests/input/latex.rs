//! LaTeX.

use algebra::dynamic::{Order, Ring};
use algebra::prelude::*;
use algebra_tests::rings::Gf4;

#[test]
fn terms_have_fractions_and_braced_exponents() {
    ring!(R = Q[x, y]);
    assert_eq!(R::zero().to_latex(), "0");
    assert_eq!(poly!(R: -#x^12 * #y + 3 * #y - 2/3).to_latex(), r"-x^{12} y + 3 y - \frac{2}{3}");
    assert_eq!(poly!(R: -1/2 * #x).to_latex(), r"-\frac{1}{2} x");
}

#[test]
fn names_have_subscripts_and_greek_letters() {
    for (name, latex) in [
        ("x12", "x_{12}"),
        ("x_1", "x_{1}"),
        ("x_{1}", "x_{1}"),
        ("x₁", "x_{1}"),
        ("x(1)", "x_{1}"),
        ("a[1][2]", "a_{1,2}"),
        ("x1'", "x_{1}'"),
        ("lambda", r"\lambda"),
        ("Omega2", r"\Omega_{2}"),
        ("β_mu", r"\beta_{\mu}"),
        ("k_prod_1", r"k_{\mathit{prod},1}"),
        ("pie", r"\mathit{pie}"),
        ("_xx[1]", r"\mathit{\_xx}_{1}"),
        ("y$", r"\mathit{y\$}"),
        ("%1", r"\%_{1}"),
        ("x(a)", "x_{a}"),
        (r"\alpha", r"\alpha"),
        ("_", r"\mathit{\_}"),
    ] {
        let variable = Ring::new([name], 7, Order::Lex).unwrap().var(name).unwrap();
        assert_eq!(variable.pow(2).to_latex(), format!("{latex}^{{2}}"));
    }
}

#[test]
fn rational_functions_are_fractions() {
    ring!(Parameters = Q[a, b]);
    ring!(Family = algebra::Fraction<Parameters>[x]);
    let f: Family = "(a + 1)/b^2*x^2 - 2*a/(a*b + 1)*x".parse().unwrap();
    assert_eq!(f.to_latex(), r"\frac{a + 1}{b^{2}} x^{2} - \frac{2 a}{a b + 1} x");
}

#[test]
fn coefficients_that_are_sums_get_brackets() {
    ring!(Parameters = Q[alpha]);
    ring!(Family = Parameters[x]);
    let f: Family = "(alpha^2 - 1/2)*x^2 - alpha*x".parse().unwrap();
    assert_eq!(f.to_latex(), r"\left(\alpha^{2} - \frac{1}{2}\right) x^{2} - \alpha x");
    assert_eq!("a^2*X0".parse::<OrdPoly<Gf4, Lex, 1>>().unwrap().to_latex(), r"\left(a + 1\right) X_{0}");
}
