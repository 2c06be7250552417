//! Does a circuit fix its output? A proof system accepts any witness that meets the constraints, so a missing one lets a
//! prover claim a false result.
//!
//! The circuit tests whether `x` is zero, in rank-one constraints over the scalar field of BN254. The prover supplies
//! `inverse`, and `out` should be 1 for x = 0 and otherwise 0.

use algebra::Error;
use algebra::prelude::*;

field!(Fr = Fp<21888242871839275222246405745257275088548364400416034343698204186575808495617>);
// Two witnesses for one input.
ring!(R = Fr[x, inverse, out, other_inverse, other_out]);

/// The constraints on one witness, each a product of two linear forms that equals a third.
fn is_zero(inverse: &R, out: &R) -> Vec<R> {
    vec![poly!(#x * inverse - (1 - out)), poly!(#x * out)]
}

/// Two witnesses that meet the first `count` constraints.
fn two_witnesses(count: usize) -> Vec<R> {
    let (first, second) =
        (is_zero(&poly!(#inverse), &poly!(#out)), is_zero(&poly!(#other_inverse), &poly!(#other_out)));
    [&first[..count], &second[..count]].concat()
}

/// By the Nullstellensatz, the outputs then agree for every input, even in an extension of the field.
fn fixes_its_output(count: usize) -> Result<bool, Error> {
    Ideal::new(two_witnesses(count)).try_radical_contains(&poly!(#out - #other_out), &Options::new().prove(true))
}

/// The pairs of witnesses for x = 5 in which the first says "not zero" and the second says "zero".
fn forgeries(count: usize) -> Result<Solutions<R, Fr>, Error> {
    let claims: [R; 3] = [poly!(#x - 5), poly!(#out), poly!(#other_out - 1)];
    Ideal::new(two_witnesses(count).into_iter().chain(claims)).solutions()
}

fn main() -> Result<(), Error> {
    for (name, count) in [("the whole circuit", 2), ("without x * out = 0", 1)] {
        let constraints = Ideal::new(is_zero(&poly!(#inverse), &poly!(#out)).into_iter().take(count));
        println!("{name}: {constraints:-}");
        println!("  fixes its output: {}", fixes_its_output(count)?);
        for pair in forgeries(count)? {
            println!("  two witnesses: {pair:-}");
        }
    }
    Ok(())
}

/// If x is not zero, then x * out = 0 gives out = 0. If it is zero, the first constraint gives out = 1.
#[test]
fn the_whole_circuit_fixes_its_output() {
    assert!(fixes_its_output(2).unwrap() && forgeries(2).unwrap().is_empty());
}

/// With inverse = 0, the first constraint gives out = 1 for any input.
#[test]
fn without_a_constraint_there_is_a_second_witness() {
    assert!(!fixes_its_output(1).unwrap());
    let [pair] = &forgeries(1).unwrap()[..] else { panic!("there is one forgery") };
    assert_eq!(pair.coordinates(), [5.into(), Fr::from(1) / Fr::from(5), 0.into(), 0.into(), 1.into()]);
}
