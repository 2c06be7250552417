//! What other systems print.

use algebra::prelude::*;

use crate::{assert_refused, polynomials, system};

#[test]
fn every_way_to_list_two_polynomials() {
    for body in [
        "[x^2 - 3*y, y - 5]",
        "{x^2 - 3 y, -5 + y}",
        "(x**2 - 3*y, y - 5,)",
        "<x^2 - 3*y, y - 5>",
        "ideal(x^2 - 3*y, y - 5);",
        "x^2 - 3*y; y - 5;",
        "x^2 == 3*y && y == 5",
        "F := [x^2 = 3*y, # one [\n y = 5]:",
        "z = [x^2 - 3*y, y - 5]",
        "ideal i = x^2 - 3*y, // one\n y - 5; // two",
        "poly f = x^2 - 3*y;\npoly g = y - 5;",
        "f1 := x^2 - 3*y;\nf2 := y - 5;",
        "i[1]=x^2-3*y\ni[2]=y-5",
        "Out[12]= {x^2 - 3 y == 0, y == 5}",
        "o3 = ideal (x^2 - 3*y, y - 5)\n\no3 : Ideal of R",
        "matrix {{x^2-3*y, y-5}}",
        "I := ideal<R | x^2 - 3*y, y - 5>;",
        "Ideal of Polynomial ring of rank 3 over Rational Field\nVariables: x, y, z\nBasis:\n[\n x^2 - 3*y,\n y - 5\n]",
        "I = R.ideal([x^2 - 3*y, y - 5])",
        "Ideal (x^2 - 3*y, y - 5) of Multivariate Polynomial Ring in x, y, z over Rational Field",
        "[Eq(x**2, 3*y), Eq(y, 5)]",
        "GroebnerBasis([x**2 - 3*y, y - 5], x, y, domain='ZZ', order='lex')",
        "[Poly(x**2 - 3*y, x, y, domain='ZZ'), Poly(y - 5, x, y, domain='ZZ')]",
        "Matrix([[x**2 - 3*y], [y - 5]])",
        "2-element Vector{QQMPolyRingElem}:\n x^2 - 3*y\n -5 + y",
        "QQMPolyRingElem[x^2 - 3*y, y - 5]",
        "ideal(R, [x^2 - 3*y, y - 5])",
        " 2\n -3.0E+00*y + x**2;\n y - 5;\nTITLE : a test",
        "2 3\nx^2 - 3*y;\ny - 5;",
    ] {
        assert_eq!(polynomials(system(body)), "x^2 - 3*y, y - 5", "{body}");
    }
}

#[test]
fn numbers_and_broken_lines_read_in_files_and_alone() {
    ring!(R = Q[x, y, z]);
    for (text, expected) in [
        ("Rational(-1, 4)*x + Integer(2)", "-1/4*x + 2"),
        ("x/Rational(2,3)^2 + S(1)/2", "9/4*x + 1/2"),
        ("(1//3)*x^2 - 1//2*y + z^2//4", "1/3*x^2 + 1/4*z^2 - 1/2*y"),
        ("x - \\\n3*y", "x - 3*y"),
        ("12\\\r\n    34*x*\\\n*2", "1234*x^2"),
        ("Eq(x, 1);", "x - 1"),
        ("y = (x + 1);", "-x + y - 1"),
    ] {
        assert_eq!(polynomials(system(text)), expected);
        assert_eq!(text.parse::<R>().unwrap().to_string(), expected);
    }
    assert_eq!(polynomials(system("[x, # a path ends in \\\n y]")), "x, y");
    assert_eq!([polynomials(system("[]")), polynomials(system("ideal(1);"))], ["", "1"]);
}

#[test]
fn names_may_have_several_indices() {
    for name in ["p[1,2]", "p(1,2)", "p_(1,2)", "p_{1,2}", "p(1)(2)", "p[1][2]"] {
        assert_eq!(polynomials(format!("{name}, q\n0\n[{}^2, q]", name.replace(',', ", "))), format!("{name}^2, q"));
    }
}

#[test]
fn msolve_keeps_its_header_in_comments() {
    let printed = "#Reduced Groebner basis data\n#---\n#field characteristic: 7\n#variable order:       x, y\n\
                   #monomial order:       graded reverse lexicographical\n#---\n[1*y^1+8,\n1*x^2+3*x^1]:\n";
    assert_eq!(polynomials(printed), "y + 1, x^2 + 3*x");
}

#[test]
fn what_was_read_before_keeps_its_meaning() {
    for (body, expected) in [("z = [x + 1]", "-x + z - 1"), ("z = [x + 1];", "-x + z - 1"), ("2\n-x", "-x + 2")] {
        assert_eq!(polynomials(system(body)), expected);
    }
    assert_eq!(polynomials("Eq, x\n0\n[Eq(x + 1), x]"), "Eq*x + Eq, x");
}

#[test]
fn two_meanings_are_refused_with_the_fix() {
    for (body, place, cause) in [
        ("x2-3y,y2-5", (3, 1), "for a power, write `x^2`"),
        ("[x, x2yz10]", (3, 5), "write `x^2*y*z^10`"),
        ("x^2 - 3*sqrt(5)", (3, 9), "the field `Q[a]/(a^2 - 5)`"),
        ("{x - Sqrt[2], y}", (3, 6), "the field `Q[a]/(a^2 - 2)`"),
        ("x - sqrt(y)", (3, 5), "a variable `r` of its own"),
        ("x - 5^(1/2)", (3, 6), "adjoin it to the field"),
        ("x + 2*I", (3, 7), "`Q[I]/(I^2 + 1)`"),
        // A misspelt variable is no assignment.
        ("w = (x + 1);", (3, 1), "`w` is not a declared"),
        ("w = x + 1; y", (3, 1), "`w` is not a declared"),
        ("n := 3; f := x;", (3, 1), "`n` is not a declared"),
        ("x := y + 1;", (3, 3), "`name := polynomial`"),
        ("x - 1,5*y; z", (3, 10), "or all by semicolons"),
        ("x - 1 // 3", (3, 8), "expected a number"),
        ("x/2//3", (3, 5), "expected a number"),
        ("3\n-x;\ny;", (4, 3), "or all by semicolons"),
        ("{x\n y, z}", (4, 2), "missing comma"),
        ("[x y, z]", (3, 4), "missing comma"),
        // Nothing may be cut in two or dropped.
        ("1-element Vector{Num}:\n x\n -y", (3, 3), "`element` is not a declared"),
        ("Ideal (x) of Multivariate Ring\ny", (3, 1), "`Ideal` is not a declared"),
        ("o1 = {x}\no1 : List\ny", (3, 1), "`o1` is not a declared"),
        ("2*Eq(x, y)", (3, 3), "`Eq` is not a declared"),
        ("F = [x, 1\\\n2,\n y + w]", (5, 6), "`w` is not a declared"),
    ] {
        assert_refused(system(body), place, cause);
    }
}
