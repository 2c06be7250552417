//! Finds the poses in which a robot arm with three joints loses a direction of motion.
//!
//! They are the zeros of the Jacobian's determinant, and each of its factors is one kind of pose.

use algebra::prelude::*;

// The cosine and sine of the shoulder's angle and of the forearm's, both from the horizontal; and the links' lengths.
ring!(R = Z[c, s, u, v, a, b]);

fn kinds() -> Result<Factorisation<R>, algebra::Error> {
    // The hand's distance from the axis of the base, and its height.
    let (reach, height): (R, R) = (poly!(#a * #c + #b * #u), poly!(#a * #s + #b * #v));
    let turn = |f: &R, cosine: usize| R::var(cosine) * f.diff(cosine + 1) - R::var(cosine + 1) * f.diff(cosine);
    // Turning the base moves the hand sideways, in proportion to its reach.
    let jacobian = [
        [reach.clone(), R::zero(), R::zero()],
        [R::zero(), turn(&reach, 0), turn(&reach, 2)],
        [R::zero(), turn(&height, 0), turn(&height, 2)],
    ];
    algebra::determinant(&jacobian).factor()
}

fn main() -> Result<(), algebra::Error> {
    println!("The determinant is {}.", kinds()?);
    Ok(())
}

#[test]
fn the_elbow_is_straight_or_the_hand_is_on_the_axis() {
    let expected: [R; 4] = [poly!(#a), poly!(#b), poly!(#s * #u - #c * #v), poly!(#a * #c + #b * #u)];
    assert_eq!(kinds().unwrap().factors(), expected.map(|factor| (factor, 1)));
}
