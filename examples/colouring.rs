//! Counts the colourings of the Petersen graph, and finds one. A colour is a root of unity.

use algebra::prelude::*;

// Modulo 7 there are two square roots and three cube roots of one.
ring!(R = Fp<7>[v[0..10]]);

/// A pentagon, a pentagram, and the spokes between them.
fn edges() -> impl Iterator<Item = (usize, usize)> {
    (0..5).flat_map(|i| [(i, (i + 1) % 5), (5 + i, 5 + (i + 2) % 5), (i, 5 + i)])
}

/// The ideal whose solutions are the proper colourings with two or three colours.
fn colourings(colours: u32) -> Ideal<R> {
    ideal!(
        #v[i]^colours = 1 for i in 0..10,
        // This is (a^n - b^n) / (a - b), so it vanishes when the two roots differ.
        sum(#v[a]^k * #v[b]^(colours - 1 - k) for k in 0..colours) = 0 for (a, b) in edges(),
    )
}

/// Gives each vertex in turn the first colour that leaves a solution.
fn three_colouring() -> [&'static str; 10] {
    let mut so_far = colourings(3);
    R::vars().map(|vertex| {
        let choices = [("red", 1), ("green", 2), ("blue", 4)];
        let mut attempts = choices.into_iter().map(|(name, root)| (name, &so_far + ideal!(R: vertex = root)));
        let (name, narrowed) = attempts.find(|(_, ideal)| !ideal.contains(&R::one())).expect("some colour is left");
        so_far = narrowed;
        name
    })
}

fn main() {
    for colours in [2, 3] {
        println!("With {colours} colours there are {} colourings.", colourings(colours).groebner_basis().degree());
    }
    println!("One of them: {}.", three_colouring().join(", "));
}

#[test]
fn the_counts_are_those_of_a_search() {
    for colours in [2u32, 3] {
        let colour = |code: u32, vertex: usize| code / colours.pow(vertex as u32) % colours;
        let proper = (0..colours.pow(10)).filter(|&code| edges().all(|(a, b)| colour(code, a) != colour(code, b)));
        assert_eq!(colourings(colours).groebner_basis().degree(), Z::from(proper.count()));
    }
    let found = three_colouring();
    assert!(edges().all(|(a, b)| found[a] != found[b]));
}
