//! Proves Euler's theorem on triangles, with a certificate that multiplication alone can check: the centroid lies a
//! third of the way from the circumcentre O to the orthocentre H.

use algebra::prelude::*;

// The corners are A = (0, 0), B = (u, 0) and C = (v, w).
ring!(R = Q[hx, hy, ox, oy, u, v, w]);

fn hypotheses() -> Ideal<R> {
    ideal!(
        #ox^2 + #oy^2 = (#ox - #u)^2 + #oy^2,        // OA = OB
        #ox^2 + #oy^2 = (#ox - #v)^2 + (#oy - #w)^2, // OA = OC
        (#hx - #v) * #u = 0,                         // CH is perpendicular to AB
        (#hx - #u) * #v + #hy * #w = 0,              // BH is perpendicular to AC
    )
}

/// The coordinates of H + 2O - (A + B + C), which should vanish.
fn claims() -> [R; 2] {
    [poly!(#hx + 2 * #ox - #u - #v), poly!(#hy + 2 * #oy - #w)]
}

fn main() {
    let hypotheses = hypotheses();
    for claim in claims() {
        // The claim fails for flat triangles, so it is multiplied by twice the area.
        assert!(!hypotheses.radical_contains(&claim));
        let cofactors = hypotheses.cofactors(&poly!(#u * #w * claim)).expect("the theorem holds");
        println!("u*w * ({claim}) is the sum of");
        let mut sum = R::zero();
        for (cofactor, hypothesis) in cofactors.iter().zip(hypotheses.generators()) {
            println!("    ({cofactor}) * ({hypothesis})");
            sum += cofactor * hypothesis;
        }
        assert_eq!(sum, poly!(#u * #w * claim));
    }
    println!("So wherever the hypotheses hold and the area is not zero, H + 2O = A + B + C.");
}

#[test]
fn the_certificates_multiply_out_and_a_false_claim_has_none() {
    main();
    // The centroid is not halfway.
    assert_eq!(hypotheses().cofactors(&poly!(#u * #w * (3 * #hy + 3 * #oy - 2 * #w))), None);
    // In the right triangle with legs 4 and 2, H is the corner A, and O is the middle of the hypotenuse.
    let in_right_triangle = |f: &R| algebra::eval!(f, #u = 4, #v = 0, #w = 2, #hx = 0, #hy = 0, #ox = 2, #oy = 1);
    assert!(hypotheses().generators().iter().chain(&claims()).all(|f| in_right_triangle(f).is_zero()));
}
