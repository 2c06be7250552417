//! Comparing coordinates with each other.

use algebra::prelude::*;

use crate::solve;

#[test]
fn coordinates_of_any_systems_compare_exactly() {
    // Increasing numbers, each as the last coordinate x of several systems.
    let numbers: [&[&str]; 8] = [
        &["x\n0\n10^400*x + 1", "x,y\n0\ny^2 - 2, 2*10^400*x + y^2"],
        &["x\n0\nx", "x,y\n0\ny^2 - 2, x^2"],
        &["x\n0\n3*x - 1", "x,y\n0\ny^2 - 3, x*y^2 - 1"],
        &["x\n0\nx^2 - 2 + 1/10^200"],
        &["x\n0\nx^2 - 2", "x\n0\n(x^4 - 4)^2*(x - 1)", "x,y\n0\ny^4 - 2, x - y^2"],
        &["x\n0\n(x^2 - 2)*(x^2 - 2 - 1/10^200)"],
        // The square of the sum of the roots of 2 and 3 is 5 and twice the root of 6.
        &["x,y,z\n0\ny^2 - 2, z^2 - 3, x - y - z", "x,y\n0\ny^2 - 6, x^2 - 5 - 2*y"],
        &["x\n0\nx^2 - 2*10^700", "x,y\n0\ny^2 - 8, 2*x - 10^350*y"],
    ];
    let ranked = numbers.iter().zip(0..).flat_map(|(texts, rank)| texts.iter().map(move |text| (rank, text)));
    let reals: Vec<_> = ranked.map(|(rank, text)| (rank, solve(text).last().unwrap()["x"].clone())).collect();
    for (rank, a) in &reals {
        assert_eq!(a.is_negative(), *rank == 0);
        for (other, b) in &reals {
            assert_eq!(a.cmp(b), i32::cmp(rank, other), "{rank} against {other}");
        }
    }
}

#[test]
fn solutions_of_one_system_share_coordinates() {
    ring!(R = Q[x, y]);
    let ideal = ideal!(R: #x^2 - 2, #y^2 - 2);
    let (all, proved) =
        (ideal.real_solutions().unwrap(), ideal.try_real_solutions(&Options::new().prove(true)).unwrap());
    assert_eq!(all[..], proved[..]);
    assert_ne!(all[0], all[1]);
    assert_eq!(all.iter().map(|point| point[0] == point[1]).collect::<Vec<_>>(), [true, false, false, true]);
    assert_eq!(all.iter().flatten().collect::<std::collections::BTreeSet<_>>().len(), 2);
}
