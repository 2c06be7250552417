//! Integers as operands, determinants, and the small methods around parameters and floats.

use algebra::prelude::*;
use algebra::{Error, determinant, dynamic};

ring!(R = Q[x, y, r]);

#[test]
fn integers_stand_on_either_side() -> Result<(), Error> {
    let [x, y, _] = R::vars();
    assert_eq!((2 * &x - 1).pow(2) + (3 - &y) * 4, poly!(4*#x^2 - 4*#x - 4*#y + 13));
    assert_eq!((1 - Q::new(1, 3)) / 4 + 1 / Q::from(2), Q::new(2, 3));
    assert_eq!(Fp::<7>::from(3) * -5 + i64::MIN, Fp::from(5));
    let mut count = Z::from(5);
    count *= 3;
    count -= 1;
    count += 10;
    assert_eq!(count, Z::from(24));

    let ring = dynamic::Ring::new(["x"], 7, dynamic::Order::Lex)?;
    let x = ring.var("x")?;
    assert_eq!((9 * &x - 1).pow(2) + (3 - x), ring.parse("4*x^2 + 2*x + 4")?);
    Ok(())
}

#[test]
fn generic_and_run_time_rings_fold() -> Result<(), Error> {
    fn both<P: Polynomial>() -> P {
        (0..P::ARITY).map(P::var).sum::<P>() - (0..P::ARITY).map(P::var).product::<P>()
    }
    assert_eq!(both::<R>(), poly!(#x + #y + #r - #x * #y * #r));

    let ring = dynamic::Ring::new(["x", "y"], 0, dynamic::Order::Lex)?;
    assert_eq!(ring.sum(ring.vars())? - ring.product(ring.vars())?, ring.parse("x + y - x*y")?);
    assert_eq!([ring.sum([])?, ring.product([])?], [ring.parse("0")?, ring.parse("1")?]);
    let error = ring.sum(ring.with_order(dynamic::Order::Grlex)?.vars()).unwrap_err();
    assert_eq!(error.to_string(), "the polynomials are of different rings: their orders differ");
    Ok(())
}

#[test]
fn a_determinant_is_laplaces_expansion() {
    fn laplace(rows: &[Vec<Z>]) -> Z {
        let Some((first, rest)) = rows.split_first() else { return Z::one() };
        let minor = |column| rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect::<Vec<_>>();
        (0..first.len()).map(|column| (-1i64).pow(column as u32) * &first[column] * laplace(&minor(column))).sum()
    }
    for (size, modulus) in (0..7).flat_map(|size| [2, 3, 101].map(|modulus| (size, modulus))) {
        let entry =
            |i: i64, j: i64| Z::from((i * i * 37 + j * j * j * 11 + i * j * j * 5 + i + 1) % modulus - modulus / 2);
        let rows: Vec<Vec<Z>> = (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect();
        assert_eq!(determinant(&rows), laplace(&rows));
    }
    let vandermonde = R::vars().map(|v| [v.pow(0), v.pow(1), v.pow(2)]);
    assert_eq!(determinant(&vandermonde), poly!((#y - #x) * (#r - #x) * (#r - #y)));
}

#[test]
#[should_panic(expected = "the matrix is not square")]
fn a_determinant_needs_a_square() {
    determinant(&[[Z::one(), Z::one()]]);
}

#[test]
fn parameters_are_read_off_and_dropped() -> Result<(), Error> {
    ring!(Swapped = Q[y, x], Lex);
    let f: R = poly!(#r * #x^2 + #y * #x^2 + #x^3 - #r);
    assert_eq!([0, 1, 2].map(|power| f.coefficient_in(label!(x), power)), [poly!(-#r), poly!(0), poly!(#r + #y)]);
    assert_eq!(f.coefficient_in(label!(r), 0).restrict::<Swapped>().unwrap().to_string(), "y*x^2 + x^3");
    assert_eq!(f.clone().restrict::<Swapped>(), None);
    assert!(!f.is_constant() && f.coefficient_in(label!(x), 3).is_constant() && R::zero().is_constant());

    let system: dynamic::Ideal = format!("x, y, r\n0\n{f}").parse()?;
    let (ring, f) = (system.ring(), &system.generators()[0]);
    assert_eq!(f.coefficient_in("x", 2)?, ring.parse("y + r")?);
    assert_eq!(f.gradient()[1..], [ring.parse("x^2")?, ring.parse("x^2 - 1")?]);
    let wider = dynamic::Ring::new(["r", "t", "y", "x"], 0, dynamic::Order::Lex)?;
    assert_eq!(system.canonical_map(&wider)?.into_generators()[0].to_string(), "r*x^2 - r + y*x^2 + x^3");
    Ok(())
}

#[test]
fn fractions_meet_floats_and_decimals() {
    assert_eq!(poly!(R: #x^3 / 4 - #y * #r + 1).eval_f64([-2.0, 0.0, 1.5]), -1.0);
    for (value, places, text) in [
        (Q::new(12345, 7), 3, "1763.571"),
        (Q::new(-3, 200), 2, "-0.02"),
        (Q::new(9999, 1000), 2, "10.00"),
        (Q::new(5, 2), 0, "2"),
        (Q::new(2, 3), 0, "1"),
        (Q::new(4, 3), 0, "1"),
        (Q::zero(), 2, "0.00"),
    ] {
        assert_eq!(format!("{value:.places$}"), text);
    }
    assert_eq!(format!("{:+8.2}", Q::new(2, 3)), "   +0.67");
    assert_eq!(Q::try_from(f64::NAN).unwrap_err().to_string(), "NaN is not finite");
    assert_eq!([Z::from(-4).lcm(&Z::from(6)), Z::zero().lcm(&Z::from(6))], [Z::from(12), Z::zero()]);
}

#[test]
fn a_fraction_rounds_as_a_float_and_a_real_of_its_value_do() {
    for sixteenths in -40..40 {
        let fraction = Q::new(sixteenths, 16);
        let solutions = ideal!(R: 16 * #x - sixteenths, #y, #r).real_solutions().unwrap();
        let real = &solutions[0][label!(x)];
        for places in 0..5 {
            let text = format!("{:.places$}", f64::from(sixteenths) / 16.0);
            assert_eq!([format!("{fraction:.places$}"), format!("{real:.places$}")], [text.clone(), text]);
        }
    }
}
