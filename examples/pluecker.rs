//! Finds the relation among the six coordinates of a line in space, as the kernel of a map.
//!
//! A line is spanned by the two rows of a 2×4 matrix, and its Plücker coordinates are the 2×2 minors of that matrix.

use algebra::prelude::*;
use algebra::{Homomorphism, eval, hom, matrix};

ring!(Coordinates = Q[p[0..6]]);
ring!(Entries = Q[a[0..2, 0..4]]);

const PAIRS: [(usize, usize); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];

fn minors() -> Homomorphism<Coordinates, Entries> {
    let minor = |i, j| matrix![Entries: #a[0, i], #a[0, j]; #a[1, i], #a[1, j]].determinant();
    hom!(Coordinates -> Entries: #p[k] => minor(i, j) for (k, (i, j)) in PAIRS.into_iter().enumerate())
}

fn main() {
    let relations = minors().kernel();
    println!("The coordinates of every line satisfy {relations}.");
    for point in [[1, 2, 3, 1, 2, 1], [1, 0, 0, 0, 0, 1]] {
        let is_line = relations.generators().iter().all(|f| eval!(f, #p[k] = point[k] for k in 0..6).is_zero());
        println!("{point:?} {} a line.", if is_line { "is" } else { "is not" });
    }
}

#[test]
fn the_relation_is_kleins_quadric() {
    assert!(minors().kernel().equals(&ideal!(#p[0] * #p[5] - #p[1] * #p[4] + #p[2] * #p[3])));
}
