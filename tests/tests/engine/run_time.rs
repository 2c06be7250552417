//! Rings known only at run time, and system files.

use algebra::dynamic::{Ideal, Order, Ring};
use algebra::prelude::{Fp, Lex, Q, ideal, ring};
use algebra_tests::families::system;

use crate::P31;

#[test]
fn typed_and_run_time_rings_agree() {
    ring!(R = Q[x, y, z], Lex);
    ring!(K = Fp<7>[x, y, z], Lex);
    let printed = |characteristic: u64| {
        let ideal: Ideal = format!("x,y,z\n{characteristic}\nx^2 - y/2, x*y*z - 3, z^2 - x").parse().unwrap();
        ideal.with_order(Order::Lex).unwrap().groebner_basis().iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    let rational = ideal!(R: #x^2 - #y/2, #x * #y * #z - 3, #z^2 - #x).groebner_basis();
    let modular = ideal!(K: #x^2 - #y/2, #x * #y * #z - 3, #z^2 - #x).groebner_basis();
    assert_eq!(printed(0), ["z^7 - 3/2", "y - 2*z^4", "x - z^2"]);
    assert_eq!(printed(0), rational.iter().map(ToString::to_string).collect::<Vec<_>>());
    assert_eq!(printed(7), modular.iter().map(ToString::to_string).collect::<Vec<_>>());
}

#[test]
fn a_printed_basis_reads_back() {
    for ideal in [system("katsura", 6, 0), system("noon", 5, P31), "x\n0\n".parse().unwrap()] {
        let basis = ideal.groebner_basis();
        let read: Ideal = basis.to_string().parse().unwrap();
        assert!(read.generators().iter().filter(|f| !f.is_zero()).eq(basis.iter()));
        assert!(read.groebner_basis() == basis);
    }
}

#[test]
fn arithmetic_refuses_mixed_rings() {
    let ring = Ring::new(["x", "y"], 5, Order::Grevlex).unwrap();
    let [x, y] = &ring.vars()[..] else { panic!() };
    let difference = x.checked_sub(y).unwrap().checked_mul(&x.checked_add(y).unwrap()).unwrap();
    assert_eq!(difference.checked_pow(5).unwrap(), ring.parse("x^10 - y^10").unwrap());
    for (names, characteristic, order, part) in [
        (["x", "z"], 5, Order::Grevlex, "variables"),
        (["x", "y"], 0, Order::Grevlex, "characteristics"),
        (["x", "y"], 5, Order::Lex, "orders"),
    ] {
        let stranger = Ring::new(names, characteristic, order).unwrap().vars().remove(0);
        assert_eq!(
            x.checked_add(&stranger).unwrap_err().to_string(),
            format!("the polynomials are of different rings: their {part} differ")
        );
        assert!(Ideal::new(&ring, [stranger]).is_err());
    }
    assert!(ring.constant(Q::new(1, 10)).is_err());
}

#[test]
fn a_bad_ring_is_refused_with_the_cause() {
    let cause = |names: &[&str], p, order| Ring::new(names.to_vec(), p, order).unwrap_err().to_string();
    assert!(cause(&[], 0, Order::Lex).contains("at least one variable"));
    assert!(cause(&["x", "x"], 0, Order::Lex).contains("`x` is declared twice"));
    assert!(cause(&["x"], 1, Order::Lex).contains("1 is not prime"));
    assert!(cause(&["x", "y"], 0, Order::Elim(2)).contains("a variable in each block"));
    assert!(cause(&["x", "y"], 0, Order::Matrix(vec![vec![1, -1]])).contains("not a monomial order"));
    assert!(cause(&["x", "y"], 0, Order::Matrix(vec![vec![1]])).contains("one weight for each variable"));
}

#[test]
fn a_malformed_file_gets_its_line_column_and_cause() {
    for (text, line, column, cause) in [
        ("", 1, 1, "empty"),
        ("x,y", 1, 4, "characteristic"),
        ("x,,y\n0", 1, 3, "name is missing"),
        ("x, 2y\n0", 1, 4, "cannot name a variable"),
        ("x,y,x\n0\nx", 1, 5, "declared twice"),
        ("x\r\n15\r\nx", 2, 1, "15 is not prime"),
        ("x\n18446744073709551629\nx", 2, 1, "below 2^64"),
        ("x,y\n0\nx + 1\ny", 4, 1, "missing comma"),
        ("x,y\n0\nx,\n y*z", 4, 4, "`z` is not a declared variable"),
        ("x,y\n7\nx/14", 3, 2, "divisible by the characteristic"),
        ("x,y\n0\nx^-1", 3, 2, "negative exponent"),
        ("x,y\n0\nx+,y", 3, 3, "expected a number"),
    ] {
        let error = text.parse::<Ideal>().unwrap_err();
        assert_eq!((error.line(), error.column()), (line, column), "{error}");
        assert!(error.cause().contains(cause), "{error}");
    }
}
