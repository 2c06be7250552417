//! Spellings of a polynomial, in `FromStr` and in files alike.

use algebra::prelude::*;

use crate::{assert_refused, polynomials, system};

ring!(R = Q[x, y, z]);

#[test]
fn each_spelling_has_its_usual_value() {
    for (text, value) in [
        ("x**2 - y**3", "-y^3 + x^2"),
        ("(x + 1)*[y - (z)]", "x*y - x*z + y - z"),
        ("x/2 + (y - 1)/3", "1/2*x + 1/3*y - 1/3"),
        ("0.5*x + 5e-1*y + .25*z + 1.5E+2", "1/2*x + 1/2*y + 1/4*z + 150"),
        ("0xff*x + 0X1E*y - 0b101*z^0x2 + 0o17", "-5*z^2 + 255*x + 30*y + 15"),
        ("0x + 0y + 1", "1"),
        ("5e−1*x", "1/2*x"),
        ("x*x + 2*x^2 - y + y", "3*x^2"),
        ("3x - 0.5y + 2e3z", "3*x - 1/2*y + 2000*z"),
        ("2x^2y", "2*x^2*y"),
        ("2^3x", "8*x"),
        ("-3x^2", "-3*x^2"),
        ("y*-3x", "-3*x*y"),
        ("3(x + 1)(x - 1)y", "3*x^2*y - 3*y"),
        ("x(y + 1)^2", "x*y^2 + 2*x*y + x"),
        ("(1/2)x + 1/2*3y", "1/2*x + 3/2*y"),
        ("x^2 + y^2 = 1 - z", "x^2 + y^2 + z - 1"),
        ("x == -y", "x + y"),
        ("x² − 3·y × z", "x^2 - 3*y*z"),
        ("x·y⋅z – 1", "x*y*z - 1"),
        ("-x¹⁰y² + (x + 1)²/2² ", "-x^10*y^2 + 1/4*x^2 + 1/2*x + 1/4"),
        ("x^{12}y", "x^12*y"),
        ("5 * #x^2 * #y - #z", "5*x^2*y - z"),
        ("\u{feff}x\u{a0}+\ty\u{202f}-\u{200b}\r\n1,", "x + y - 1"),
    ] {
        assert_eq!(text.parse::<R>().map(|f| f.to_string()).as_deref(), Ok(value), "{text}");
        assert_eq!(polynomials(system(text)), value, "{text}");
        let untidy = format!("\u{feff}# Gröbner\r\n x ,\ty,\u{a0}z,\r\n\r\n0\r{text}, # again\r\n\t{text}");
        let saved = Vec::from_iter(untidy.encode_utf16().flat_map(u16::to_be_bytes));
        assert_eq!(polynomials(saved), format!("{value}, {value}"), "{text}");
    }
}

#[track_caller]
fn assert_names_a_variable(name: &str) {
    let value = format!("3*{name}^2 - {name}*x + {name}");
    assert_eq!(polynomials(format!("x0,\n{name}, x\n0\n3{name}² - (x*{name}) + #{name}")), value);
    assert_eq!(polynomials(format!("{name}, x\n0\n{value}")), value);
}

#[test]
fn msolves_names_are_read_where_they_are_declared() {
    for name in r"y$ @x $1 %1 x.a x[a] x(a) x[1]a x{1} x_{a_1} x:1 x! x'a \alpha ∂x x<1>".split(' ') {
        assert_names_a_variable(name);
    }
    assert_eq!(polynomials("x(y),x,y\n0\nx(y) + x*(y), y(x), x(y + 1)"), "x*y + x(y), x*y, x*y + x");
    assert_refused("y$,y\n0\ny$$", (3, 2), "no meaning");
}

#[test]
fn names_carry_indices_and_primes() {
    for name in ["_xx[1]", "x[1][20]", "x(1)", "x(1)(2)", "x.1", "x_{1}", "x₁", "x'", "α", "é2"] {
        assert_names_a_variable(name);
    }
    assert_eq!(polynomials("x[1],x[2]\n0\nx[1]x[2]²"), "x[1]*x[2]^2");
}

#[test]
fn a_variable_named_e_is_read_where_it_is_no_power_of_ten() {
    assert_eq!(polynomials("e,x\n0\n5e - 1, 5*e-1, 2e-x, 5E-1, 2e^3"), "5*e - 1, 5*e - 1, 2*e - x, 1/2, 2*e^3");
}

#[test]
fn numbers_of_every_kind_are_written_in_hex() {
    field!(Large = Fp<2^89 - 1>);
    assert_eq!("-0x10000000000000000".parse(), Ok(-Z::from(2).pow(64)));
    assert!(["0x", "0x1g", "0x-1", "0b2"].iter().all(|text| text.parse::<Z>().is_err()));
    assert_eq!(["0x1/0x10".parse(), Ok(poly!(0x1 / 0x10))], [Ok(Q::new(1, 16)), Ok(Q::new(1, 16))]);
    assert_eq!(["0x10".parse(), Ok(poly!(0x10))], [Ok(Fp::<7>::from(2)), Ok(Fp::from(2))]);
    // This is 2^89 + 1.
    let two = Large::one() + Large::one();
    assert_eq!("0x20000000000000000000001".parse(), Ok(two));
    assert_eq!(poly!(Large: 0x20000000000000000000001 * two / 2), two);
    assert_eq!(polynomials("x10\n0\nx10 + 0x010"), "x10 + 16");
}

#[test]
fn decimals_are_exact_modulo_a_prime() {
    assert_eq!(polynomials("x\n7\n0.5x + 1e2"), "4*x + 2");
    assert_eq!(polynomials("x\n5\n0.5x"), "3*x");
}

#[test]
fn powers_agree_with_repeated_products() {
    let f: R = poly!(#x + 2 * #y - #z + 1);
    assert_eq!("(x + 2y - z + 1)^37".parse(), Ok((0..37).fold(R::one(), |power, _| power * &f)));
    assert_eq!(polynomials("x,y\n2\n(x + y + 1)^1073741824"), "x^1073741824 + y^1073741824 + 1");
}
