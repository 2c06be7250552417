//! A tour: find a receiver from its distances to three beacons, then solve a system with 1,024 solutions.

use std::time::Instant;

use algebra::prelude::*;

fn main() {
    locate_a_receiver();
    solve_katsura();
}

/// Three spheres meet in two points. A lex basis is triangular, so it shows them.
fn locate_a_receiver() {
    ring!(Space = Q[x, y, z], Lex);

    // Each beacon's position, and the square of its distance from the receiver.
    let beacons = [([0, 0, 0], 169), ([10, 0, 1], 186), ([0, 8, 2], 125)];
    let spheres = ideal!(Space: (#x - a)^2 + (#y - b)^2 + (#z - c)^2 = square for ([a, b, c], square) in beacons);

    let basis = spheres.groebner_basis();
    println!("The receiver lies on three spheres, that is, where these vanish:");
    for element in &basis {
        println!("    {element}");
    }

    let places = spheres.real_solutions().expect("three spheres in general position meet in two points");
    for place in &places {
        println!("It may be at {place:.3}");
    }
    let place = places.iter().find(|place| place[label!(z)] > Q::zero()).expect("one is above the ground");
    println!("Above the ground, it is at exactly {place}.\n");
    assert_eq!(place.to_string(), "x = 3, y = 4, z = 12");
}

/// Katsura's equations for a random Ising model, over a prime field of 31 bits.
fn solve_katsura() {
    const N: i32 = 10;
    ring!(K = Fp<1073741827>[u[0..=N as usize]]);

    let system: Ideal<K> = ideal!(
        sum(#u[i.abs()] for i in -N..=N) = 1,
        sum(#u[i.abs()] * #u[(m - i).abs()] for i in m - N..=N) = #u[m] for m in 0..N,
    );

    let start = Instant::now();
    let basis = system.groebner_basis();
    let elapsed = start.elapsed();

    let terms: usize = basis.iter().map(K::term_count).sum();
    println!("Katsura-{N}: a basis of {} polynomials with {terms} terms, in {elapsed:.0?}.", basis.len());
    let solutions = basis.degree();
    println!("It has {solutions} solutions, counted with multiplicity in an algebraic closure.");
    assert_eq!(solutions, Z::from(1 << N));
}
