//! Systems large enough for batches, random combinations, threads and changes of order.

use algebra::dynamic::{GroebnerBasis, Ideal, Order};
use algebra::prelude::{Buchberger, F4};
use algebra::{Certainty, Kernel, Options};
use algebra_tests::families::{system, system_text};

use crate::{P31, P64, assert_agrees_with_the_oracle};

fn on_threads(threads: usize, ideal: &Ideal, options: &Options) -> GroebnerBasis {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    pool.install(|| ideal.try_groebner_basis(options)).unwrap()
}

/// Without its last equation a system has a curve of solutions, and goes by the Hilbert series rather than FGLM.
fn curve(family: &str, n: usize, characteristic: u64) -> Ideal {
    system_text(family, n, characteristic).unwrap().rsplit_once(",\n").unwrap().0.parse().unwrap()
}

#[test]
fn small_members_have_the_oracles_basis() {
    for (family, n) in [("katsura", 4), ("cyclic", 4), ("eco", 5), ("noon", 3), ("reimer", 3), ("chandra", 3)] {
        for characteristic in [0, 65521, P64] {
            assert_agrees_with_the_oracle(&system(family, n, characteristic));
        }
    }
}

#[test]
fn random_combinations_find_what_buchberger_does() {
    let members = [("eco", 8, 3), ("eco", 9, 2), ("cyclic", 6, 65521), ("eco", 8, P31), ("eco", 8, P64)];
    let mut by_chance = 0;
    for (family, n, characteristic) in members {
        let ideal = system(family, n, characteristic);
        let (basis, expected) = (ideal.groebner_basis(), ideal.groebner_basis_with(Buchberger::default()));
        by_chance += usize::from(basis.certainty() == Certainty::Probable);
        assert!(basis == expected, "{family}-{n} modulo {characteristic}");
        let proved = ideal.try_groebner_basis(&Options::new().prove(true)).unwrap();
        assert!(proved == expected && proved.certainty() == Certainty::Proved);
    }
    assert!(by_chance >= 4, "the systems are too small for this test");
}

#[test]
fn threads_kernels_and_seeds_give_one_result() {
    for ideal in [system("katsura", 9, P31), system("cyclic", 7, 65521), system("noon", 6, 0), system("katsura", 7, 0)]
    {
        let first = on_threads(1, &ideal, &Options::new().kernel(Kernel::Portable));
        for (kernel, threads) in Kernel::available().flat_map(|kernel| [(kernel, 1), (kernel, 2), (kernel, 5)]) {
            let basis = on_threads(threads, &ideal, &Options::new().kernel(kernel));
            assert!(basis == first, "{kernel:?} on {threads} threads");
            assert_eq!((basis.statistics(), basis.certainty()), (first.statistics(), first.certainty()));
        }
        assert!(on_threads(2, &ideal, &Options::new().seed(7)) == first);
    }
}

#[test]
fn a_lex_basis_shows_the_known_number_of_solutions() {
    for (family, n, characteristic, solutions) in
        [("katsura", 8, P31, 256), ("katsura", 5, 0, 32), ("eco", 9, P64, 128)]
    {
        let ideal = system(family, n, characteristic);
        let lex = ideal.with_order(Order::Lex).unwrap().groebner_basis();
        assert_eq!((lex.len(), lex[0].total_degree()), (ideal.ring().variables().len(), Some(solutions)));
    }
}

#[test]
fn a_curve_of_high_degree_has_its_lex_basis() {
    // Reducing all the tails of this basis in one matrix would take gigabytes.
    let lex = curve("quadrics", 5, P31).with_order(Order::Lex).unwrap().groebner_basis();
    // By Bézout's theorem the curve has degree 16, and so has its projection to the plane.
    assert_eq!(lex[0].total_degree(), Some(16));
    assert!(lex[0].terms().all(|term| term.0.exponents()[..3] == [0; 3]));
}

#[test]
fn a_change_of_order_gives_what_f4_finds_directly() {
    let cases = [
        (system("cyclic", 6, P31), Order::Lex),
        (system("cyclic", 6, 0), Order::Elim(3)),
        (system("katsura", 6, P64), Order::Elim(4)),
        (system("noon", 4, 65521), Order::Lex),
        (curve("quadrics", 4, P31), Order::Lex),
        (curve("noon", 4, 0), Order::Lex),
        (curve("katsura", 6, 65521), Order::Elim(4)),
    ];
    let mut skipped = 0;
    for (ideal, order) in cases {
        let ideal = ideal.with_order(order).unwrap();
        let basis = ideal.groebner_basis();
        skipped += basis.statistics().pairs_skipped_by_hilbert;
        assert!(basis == ideal.groebner_basis_with(F4::default()), "{ideal}");
    }
    assert!(skipped > 0);
}
