//! Each refusal gives its place and its cause.

use algebra::prelude::*;

use crate::{assert_refused, system};

/// In a file, and through `FromStr` too unless it has a comment or a comma.
#[track_caller]
fn assert_refused_everywhere(body: &str, (line, column): (usize, usize), cause: &str) {
    ring!(R = Q[x, y, z]);
    assert_refused(system(body), (line, column), cause);
    if !body.contains(['#', ',']) {
        let error = body.parse::<R>().unwrap_err();
        assert!(
            (error.line() + 2, error.column()) == (line, column) && error.cause().contains(cause),
            "{body}: {error}"
        );
    }
}

#[test]
fn mistakes_in_polynomials() {
    for (body, place, cause) in [
        ("x + y\ny - z", (4, 1), "missing comma"),
        ("x^2 - 1\ny - z", (4, 1), "missing comma"),
        ("x^2 - 1 # one\n(y - z)", (4, 1), "missing comma"),
        ("x - 12\n34*y", (4, 1), "missing comma"),
        ("x^2 - 1 y^2 - 1", (3, 9), "missing comma"),
        ("x = 1\n-y = 2", (4, 4), "missing comma"),
        ("x y", (3, 3), "missing comma or operator"),
        ("x#y", (3, 2), "missing comma or operator"),
        ("x + xy", (3, 5), "for a product, write `x*y`"),
        ("y(2)", (3, 1), "for a product, write `y*(2)`"),
        ("x + Z", (3, 5), "`Z` is not a declared variable; the nearest is `z`"),
        ("x^-1", (3, 2), "negative exponent"),
        ("x⁻¹", (3, 2), "negative exponent"),
        ("x⁻", (3, 2), "not a whole number"),
        ("1/y", (3, 2), "division by a variable"),
        ("x/(y + 1)", (3, 2), "division by a variable"),
        ("2*(x = 1)", (3, 6), "inside brackets"),
        ("x =", (3, 4), "the text ends"),
        ("(x + 1]", (3, 7), "does not match"),
        ("[x, y", (3, 1), "never closed before the next comma"),
        ("x +,y", (3, 4), "expected a number"),
        ("x － 1", (3, 3), "looks like an ASCII sign"),
        ("2 \\cdot x", (3, 3), "LaTeX"),
        ("x % one", (3, 3), "a comment starts with `#`"),
        ("x;\ny, z", (3, 2), "or all by semicolons"),
        ("x <= 1", (3, 3), "only equations"),
        ("x != 1", (3, 3), "only equations"),
    ] {
        assert_refused_everywhere(body, place, cause);
    }
    assert_refused("x\n7\nx + 1/14", (3, 6), "divisible by the characteristic");
    assert_refused("x\n5\nx + 0.1", (3, 5), "divisible by the characteristic");
    assert_refused("alpha,beta,x1\n0\nbtea", (3, 1), "the nearest is `beta`");
    assert_refused("x2,x1\n0\nx₁", (3, 1), "the nearest is `x1`");
}

#[test]
fn spellings_with_two_readings() {
    for (body, place, cause) in [
        ("1/2x", (3, 4), "write `1/2*x`"),
        ("x/-2^2(y + 1)", (3, 7), "ambiguous"),
        ("0x1y", (3, 4), "no digit of the number"),
        ("x²3", (3, 3), "missing comma or operator"),
        ("x^3²", (3, 4), "power of a power"),
        ("x²^3", (3, 3), "power of a power"),
        ("x² ³", (3, 4), "power of a power"),
        ("0.(3)", (3, 3), "repeating decimal"),
        ("1.000.000", (3, 6), "missing comma or operator"),
        ("1 000", (3, 3), "missing comma or operator"),
        ("x[y]", (3, 2), "an index"),
        ("x - 1,5", (3, 6), "write a decimal with a point"),
        ("0,5*x + y", (3, 2), "write a decimal with a point"),
        ("x + 0,5*y", (3, 6), "write a decimal with a point"),
        ("x - 1,5 = 0", (3, 6), "write a decimal with a point"),
        ("x - 1,5*y = 0", (3, 6), "write a decimal with a point"),
        ("x = 1,5*y", (3, 6), "write a decimal with a point"),
        ("x - 1,5e-3", (3, 6), "write a decimal with a point"),
        ("x - 1,5*10^3", (3, 6), "write a decimal with a point"),
        ("x - 1,200.5", (3, 6), "write a decimal with a point"),
        ("2*1,5*x", (3, 4), "write a decimal with a point"),
        ("x - 1,000*y", (3, 6), "write a decimal with a point"),
    ] {
        assert_refused_everywhere(body, place, cause);
    }
    for (names, number) in [
        ("e", "5e-1"),
        ("e", "2e+3"),
        ("e", "2e3"),
        ("e3", "2e3"),
        ("E", "2.5E3"),
        ("e3x", "2e3x"),
        ("x10", "0x10"),
        ("b1", "0b1"),
        ("x1y", "0x1y"),
        ("e1(a),a", "2e1(a)"),
    ] {
        assert_refused(format!("{names}\n0\n1 + {number}"), (3, 5), "is ambiguous in a ring with the variable");
    }
}

#[test]
fn a_hash_never_hides_part_of_a_polynomial() {
    for (body, place, cause) in [
        ("#x is the first\nx + y", (3, 4), "`#x` is the variable, so a comment needs a space"),
        ("#x^2 + #w\n#y - 1", (3, 8), "`w` is not a declared variable"),
        ("x + #w,\ny", (3, 5), "`w` is not a declared variable"),
        ("#w - 1,\n#x", (3, 1), "`w` is not a declared variable"),
        ("y,\n#w * #x", (4, 1), "`w` is not a declared variable"),
    ] {
        assert_refused(system(body), place, cause);
    }
}

#[test]
fn mistakes_in_the_header() {
    for (file, place, cause) in [
        ("", (1, 1), "the file is empty"),
        ("\u{feff} \r\n", (1, 1), "the file is empty"),
        ("# x\n", (1, 1), "empty but for comments"),
        ("x, y, x\n0\nx", (1, 7), "variable `x` is declared twice"),
        ("x,,y\n0\nx", (1, 3), "name is missing"),
        (",\n0\nx", (1, 1), "name is missing"),
        ("x^2 - 1,\ny", (1, 1), "a file starts with its variables"),
        ("variables x, y\n0\nx", (1, 11), "a missing comma between variables"),
        ("variables: x y\n0\nx", (1, 1), "a file starts with its variables"),
        ("Q[x,y]\n0\nx", (1, 1), "a file starts with its variables"),
        ("x;y\n0\nx", (1, 1), "with commas and no quotes"),
        ("\"x\",\"y\"\n0\nx", (1, 1), "with commas and no quotes"),
        ("x#1,x#2\n0\nx#1-1,x#2-2", (1, 2), "a name cannot hold a `#`"),
        ("x1, …, x9\n0\nx1", (1, 5), "cannot name a variable"),
        ("x, 2x\n0\nx", (1, 4), "cannot name a variable"),
        ("x, x²\n0\nx", (1, 4), "cannot name a variable"),
        ("x,y", (1, 4), "the characteristic must follow"),
        ("x,y\nx + y", (2, 1), "expected the characteristic"),
        ("x\n-7\nx", (2, 1), "expected the characteristic"),
        ("x\n91\nx", (2, 1), "91 is not prime"),
        ("x\n1\nx", (2, 1), "1 is not prime"),
        // This is 2^64 + 13, a prime that would wrap to the prime 13.
        ("x\n18446744073709551629\nx", (2, 1), "below 2^64"),
    ] {
        assert_refused(file, place, cause);
    }
}

#[test]
fn one_polynomial_has_no_comments_and_no_list() {
    ring!(Parameters = Q[e]);
    ring!(R = Parameters[x]);
    for (text, cause) in [
        ("x # one", "only a file has comments"),
        ("x + #w", "`w` is not a declared variable"),
        ("1,5x", "a decimal is written `1.5`"),
        ("5e-1", "ambiguous"),
    ] {
        assert!(text.parse::<R>().unwrap_err().cause().contains(cause), "{text}");
    }
    assert_eq!("NaN".parse::<Q>().unwrap_err().cause(), "`NaN` is not a number");
    assert_eq!("1/0".parse::<Q>().unwrap_err().cause(), "division by zero");
    assert!("1 = 2".parse::<Q>().unwrap_err().cause().contains("an equation"));
}

#[test]
fn the_excerpt_is_the_neighbourhood_of_the_fault() {
    let file = system(&format!("{}w{}", "x + ".repeat(100), " - y".repeat(100)));
    let error = file.parse::<algebra::dynamic::Ideal>().unwrap_err();
    assert_eq!((error.column(), error.excerpt()), (401, "x + x + x + x + x + w - y - y - y - y -"));
}
