//! Where Singular alone would wrap a number or shorten a vector, the answer is right or there is an error.

use algebra::prelude::*;
use algebra::singular::{Call, Singular, SingularError};
use algebra_tests::property::singular;

ring!(R = Q[w, x, y, z], Lex);

fn of_basis(function: &str, ideal: Ideal<R>) -> Call<R> {
    Call::new(function).arg(&Call::new("std").arg(&ideal))
}

fn reduced(f: R, ideal: Ideal<R>) -> Call<R> {
    Call::new("reduce").arg(&f).arg(&Call::new("std").arg(&ideal))
}

#[test]
fn exponents_grow_past_16_bits_from_small_input() {
    let Some(singular) = singular() else { return };
    let call = reduced(poly!(#w^41), ideal!(#w - #x^41, #x - #y^41));
    assert_eq!(singular.eval::<R, _>(&call).unwrap(), poly!(#y^68921));
}

#[test]
fn exponents_past_32_bits_are_errors() {
    let Some(singular) = singular() else { return };
    let call = reduced(poly!(#w^70000), ideal!(#w - #x^70000));
    assert!(matches!(singular.eval::<R, _>(&call), Err(SingularError::UnexpectedReply(_))));
    let error = singular.eval::<Vec<i64>, R>(&Call::new("leadexp").arg(&call)).unwrap_err();
    assert!(error.to_string().contains("an exponent passes"), "{error}");
}

#[test]
fn a_function_that_forgets_the_bound_gets_no_large_exponent() {
    let quotient = |power: u32| Call::new("quotient").arg(&ideal!(R: #w * #x^power)).arg(&ideal!(R: #w));
    let error = Singular::new().program("").eval::<Vec<R>, R>(&quotient(70000)).unwrap_err();
    assert!(matches!(error, SingularError::Unsupported(what) if what.contains("exponent")), "{error}");
    let Some(singular) = singular() else { return };
    assert_eq!(singular.eval::<Vec<R>, R>(&quotient(32767)).unwrap(), [poly!(#x^32767)]);
}

#[test]
fn multiplicities_pass_32_bits() {
    let Some(singular) = singular() else { return };
    let count = |function, ideal| singular.eval::<Z, R>(&of_basis(function, ideal)).unwrap();
    let cube = |n: u32| ideal!(R: #w^n, #x^n, #y^n, #z^n);
    for function in ["vdim", "mult"] {
        for side in [3, 300, 70000] {
            assert_eq!(count(function, cube(side)), Z::from(side).pow(4));
        }
        let mut without_corner = cube(300);
        without_corner.push(poly!((#w * #x * #y * #z)^100));
        assert_eq!(count(function, without_corner), Z::from(300i64.pow(4) - 200i64.pow(4)));
    }
    assert_eq!(count("mult", ideal!(#w^2000, #x^2000, #y^2000)), Z::from(8_000_000_000i64));
    assert_eq!(count("mult", ideal!((#w * #x)^2000000000)), Z::from(4_000_000_000i64));
    assert_eq!((count("vdim", ideal!(#w)), count("vdim", ideal!(1))), (Z::from(-1), Z::from(0)));
}

#[test]
fn degrees_pass_32_bits() {
    let Some(singular) = singular() else { return };
    let degree = |call: Call<R>| singular.eval::<i64, R>(&call).unwrap();
    let f: R = poly!((#w * #x)^2147483647 * #y^5 + #z);
    assert_eq!(degree(Call::new("deg").arg(&f)), (1 << 32) + 3);
    assert_eq!(degree(Call::new("deg").arg(&Ideal::new([poly!(#z), f]))), (1 << 32) + 3);
    let weights = Call::new("intvec").arg(&1).arg(&70000).arg(&1).arg(&1);
    assert_eq!(degree(Call::new("deg").arg(&poly!(R: #w + #x^70000)).arg(&weights)), 4_900_000_000);
    assert_eq!(degree(Call::new("deg").arg(&R::zero())), -1);
}

/// Singular 4.3 answers with an `intvec`, and 4.4 with a `bigintvec`. Both end it with an entry that is no coefficient.
#[test]
fn hilbert_series_are_read_and_do_not_wrap() {
    let Some(singular) = singular() else { return };
    let series = |which: i32, ideal| singular.eval::<Vec<i64>, R>(&of_basis("hilb", ideal).arg(&which));
    assert_eq!(series(1, ideal!(#w^2, #x^2)).unwrap(), [1, 0, -2, 0, 1, 0]);
    assert_eq!(series(2, ideal!(#w^2, #x^2)).unwrap(), [1, 2, 1, 0]);
    match series(2, ideal!(#w^2000, #x^2000, #y^2000, #z^2000)) {
        Ok(coefficients) => assert_eq!(coefficients.iter().sum::<i64>(), 2000i64.pow(4)),
        Err(error) => assert!(error.to_string().contains("overflow"), "{error}"),
    }
}

#[test]
fn vectors_keep_their_last_zeros() {
    let Some(singular) = singular() else { return };
    let vector = |call: Call<R>| singular.eval::<Vec<R>, R>(&call).unwrap();
    let ([w, x, ..], zero) = (R::vars(), R::zero);
    let module = [vec![zero(), x.clone(), zero()]];
    assert_eq!(singular.eval::<Vec<Vec<R>>, R>(&Call::new("std").arg(&module[..])).unwrap(), module);
    assert_eq!(vector(Call::new("module").arg(&module[..]).item(1)), module[0]);
    let reduce = Call::new("reduce").arg(&[w.clone(), x, zero()][..]).arg(&Call::new("std").arg(&module[..]));
    assert_eq!(vector(reduce), [w, zero(), zero()]);
    let syzygy = vector(Call::new("syz").arg(&ideal!(R: #w, #w, #x)).item(1));
    assert_eq!(Vec::from_iter(syzygy.iter().map(R::monic)), [R::one(), R::one(), zero()]);
}
