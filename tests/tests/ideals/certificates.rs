//! Cofactors and syzygies.

use std::iter::zip;

use algebra::singular::Call;
use algebra_tests::property::{for_all, singular};
use algebra_tests::rings::Gf4;
use proptest::collection::vec;

use super::*;

fn combine<P: Polynomial>(vector: &[P], ideal: &Ideal<P>) -> P {
    assert_eq!(vector.len(), ideal.generators().len());
    zip(vector, ideal.generators()).fold(P::zero(), |sum, (c, f)| sum + f.mul_ref(c))
}

#[test]
fn zeros_and_repeats_keep_their_places() {
    let ideal: Ideal<Space<Q>> = ideal!(0, 2 * #x * #y - 2, #x, #x);
    assert_eq!(combine(&ideal.cofactors(&poly!(1)).unwrap(), &ideal), poly!(1));
    let show =
        |ideal: Ideal<Space<Q>>| ideal.syzygies().into_iter().map(|v| Ideal::new(v).to_string()).collect::<Vec<_>>();
    assert_eq!(show(ideal!(0, #x, #x)), ["(1, 0, 0)", "(0, 1, -1)"]);
    assert_eq!(show(ideal!(#x * #z, #y * #z)), ["(-y, x)"]);
    assert!(show(ideal!(#x + 1)).is_empty() && show(Ideal::new([])).is_empty());
    let nothing = Ideal::<Space<Q>>::new([]);
    assert_eq!((nothing.cofactors(&poly!(0)), nothing.cofactors(&poly!(1))), (Some(vec![]), None));
}

fn multiply_out<P: Polynomial<Coeff: Field + Sample>>() {
    for_all(25, (ideals::<P>(), vec(Shape::new().polynomials::<P>(small(3)), 2)), |(ideal, others)| {
        let basis = ideal.groebner_basis_with(Buchberger::default());
        let members = basis.iter().take(2).map(|g| g.mul_ref(&others[0]) + basis.last().unwrap());
        for f in members.chain([others[1].clone()]) {
            let value = ideal.cofactors(&f).map(|cofactors| combine(&cofactors, &ideal));
            assert_eq!(value, basis.contains(&f).then_some(f));
        }
        for syzygy in ideal.syzygies() {
            assert!(combine(&syzygy, &ideal).is_zero() && syzygy.iter().any(|entry| !entry.is_zero()));
        }
    });
}

#[test]
fn certificates_multiply_out() {
    multiply_out::<Space<Q>>();
    multiply_out::<LexSpace<Fp<5>>>();
    multiply_out::<Space<Gf4>>();
}

/// The entries at one place of all syzygies form the quotient of the other generators' ideal by that one.
#[test]
fn no_syzygy_is_missing() {
    for_all(40, ideals::<LexSpace<Fp<5>>>(), |ideal| {
        let Some((first, rest)) = ideal.generators().split_first() else { return };
        let entries: Ideal<_> = ideal.syzygies().into_iter().map(|mut syzygy| syzygy.remove(0)).collect();
        assert!(entries.equals(&Ideal::new(rest.to_vec()).quotient(&Ideal::new([first.clone()]))));
    });
}

#[test]
fn syzygies_agree_with_singular() {
    fn agree<P: Polynomial<Coeff: Field + Sample>>() {
        let Some(singular) = singular() else { return };
        for_all(
            12,
            ideals::<P>().prop_filter("Singular has no empty list", |ideal| !ideal.generators().is_empty()),
            |ideal| {
                let (ours, theirs) = (Call::new("module").arg(&ideal.syzygies()[..]), Call::new("syz").arg(&ideal));
                let outside = |a: &Call<P>, b: &Call<P>| {
                    Call::new("size").arg(&Call::new("reduce").arg(a).arg(&Call::new("std").arg(b)))
                };
                let counts = Call::new("list").arg(&outside(&ours, &theirs)).arg(&outside(&theirs, &ours));
                assert_eq!(singular.eval::<(i64, i64), _>(&counts).unwrap(), (0, 0));
            },
        );
    }
    agree::<Space<Q>>();
    agree::<Space<Fp<2>>>();
    agree::<LexSpace<Large>>();
}

/// The products of tags are rows without tails, which replays over Q once mixed up with their neighbours.
#[test]
fn the_basis_of_cyclic_five_has_true_syzygies() {
    type P = OrdPoly<Q, Grevlex, 5>;
    let run = |start: usize, length: usize| (start..start + length).map(|place| P::var(place % 5)).product::<P>();
    let sums = (1..5).map(|length| (0..5).map(|start| run(start, length)).sum());
    let ideal = Ideal::from(Ideal::new(sums.chain([run(0, 5) - P::one()])).groebner_basis());
    let syzygies = ideal.syzygies();
    // The module has rank one less than the number of generators.
    assert!(syzygies.len() >= 19 && syzygies.iter().all(|syzygy| combine(syzygy, &ideal).is_zero()));
}
