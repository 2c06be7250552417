//! `algebra factor`.

use crate::run;

#[test]
fn prints_a_product_a_line() {
    let input = "x, y\n0\n3*(x^2 + y)*(y - x)^2, 0, -7, x^2/2 - 2*y^2, x^2 + y^2";
    let lines = "3*(x - y)^2*(x^2 + y)\n0\n-7\n1/2*(x - 2*y)*(x + 2*y)\n(x^2 + y^2)\n";
    assert_eq!(run(&["factor", "-"], input), (0, lines.into(), String::new()));
    assert_eq!(run(&["factor", "-"], "x, y\n2\nx^3*y + x*y^3").1, "x*(x + y)^2*y\n");
}
