//! Inverse kinematics: every pose in which a planar arm of three links puts its hand at a given place and heading.
//!
//! An angle is its cosine and sine, tied by c² + s² = 1, which makes the equations polynomial. The answer is exact, so
//! a target at the very edge of the arm's reach has one pose, and not zero or two by the luck of rounding.

use algebra::Error;
use algebra::prelude::*;

// The directions of the upper arm and of the forearm.
ring!(R = Q[c1, s1, c2, s2]);

const LINKS: [i32; 3] = [4, 3, 1];

/// The angles at the shoulder and the elbow, in degrees, for a hand at (x, y) that points along the x axis.
fn poses(x: &Q, y: &Q) -> Result<Vec<[f64; 2]>, Error> {
    let [upper, fore, hand] = LINKS;
    let arm: Ideal<R> = ideal!(
        upper * #c1 + fore * #c2 + hand = x,
        upper * #s1 + fore * #s2 = y,
        #c1^2 + #s1^2 = 1,
        #c2^2 + #s2^2 = 1,
    );
    let angles = |pose: &Solution<R, Real>| {
        let shoulder = pose[label!(s1)].to_f64().atan2(pose[label!(c1)].to_f64());
        let forearm = pose[label!(s2)].to_f64().atan2(pose[label!(c2)].to_f64());
        [shoulder, forearm - shoulder].map(f64::to_degrees)
    };
    Ok(arm.real_solutions()?.iter().map(angles).collect())
}

fn main() -> Result<(), Error> {
    for (x, y) in [(5, 3), (6, 1), (8, 0), (9, 0)] {
        println!("hand at ({x}, {y}): shoulder and elbow at {:.2?}", poses(&x.into(), &y.into())?);
    }
    Ok(())
}

#[test]
fn the_poses_are_those_of_the_law_of_cosines() {
    let (x, y) = (5f64, 1f64);
    let elbow = ((x * x + y * y - 25.0) / 24.0).acos();
    let expected =
        [-elbow, elbow].map(|elbow| [y.atan2(x) - (3.0 * elbow.sin()).atan2(4.0 + 3.0 * elbow.cos()), elbow]);
    let found = poses(&6.into(), &1.into()).unwrap();
    assert_eq!(found.len(), 2);
    for (found, expected) in found.as_flattened().iter().zip(expected.as_flattened()) {
        assert!((found - expected.to_degrees()).abs() < 1e-9, "{found} is not {}", expected.to_degrees());
    }
    assert_eq!(poses(&8.into(), &0.into()).unwrap(), [[0.0, 0.0]]);
    assert!(poses(&8.into(), &Q::new(1, Z::from(10).pow(40))).unwrap().is_empty());
}
