//! The fields under test, and what the tests of factors share.

use algebra::prelude::*;
use algebra::singular::{Call, Singular};
use proptest::collection::vec;
use proptest::strategy::Strategy;

field!(pub Aes = Fp<2>[a] / (#a^8 + #a^4 + #a^3 + #a + 1));
field!(pub Cubic = Q[a] / (#a^3 - #a - 1));
field!(pub Root2 = Q[a] / (#a^2 - 2));
field!(pub Root23 = Root2[b] / (#b^2 - 3));
field!(pub Qt = Q(t));
field!(pub Qst = Q(s, t));
field!(pub Curve = Fp<57896044618658097711785492504343953926634992332820282019728792003956564819949>);

pub fn product<C: CommutativeRing>(factors: &[(Unipol<C>, u32)]) -> Unipol<C> {
    factors.iter().map(|(factor, times)| factor.pow((*times).into())).product()
}

/// The factors of `f`, once they are seen to be distinct and monic, and to multiply back.
pub fn factors_of<C: Factorable>(f: &Unipol<C>) -> Vec<(Unipol<C>, u32)> {
    let found = f.factor().unwrap();
    let factors = found.factors();
    assert_eq!(product(factors) * found.unit(), *f);
    assert_eq!(found.unit().degree(), Some(0));
    assert!(factors.iter().all(|(factor, _)| factor.degree() > Some(0) && factor.monic() == *factor));
    assert!(factors.windows(2).all(|pair| pair[0].0 != pair[1].0 && pair[0].0.degree() <= pair[1].0.degree()));
    factors.to_vec()
}

/// Products of up to five powers, none of them zero.
pub fn products<C: CommutativeRing>(coefficient: impl Strategy<Value = C>) -> impl Strategy<Value = Unipol<C>> {
    let power =
        (vec(coefficient, 1..8), 1..5u32).prop_map(|(factor, times)| (Unipol::from_coefficients(factor), times));
    vec(power, 1..6).prop_map(|mut powers| {
        powers.retain(|power| !power.0.is_zero());
        product(&powers)
    })
}

/// Checks the other operations against the factors, and those against Singular's.
pub fn check_factors<C: Factorable>(f: &Unipol<C>, singular: Option<&Singular>) {
    let factors = factors_of(f);
    assert_eq!(f.is_irreducible(), matches!(factors[..], [(_, 1)]));
    let (linear, roots) = (factors.iter().filter(|power| power.0.degree() == Some(1)), f.roots().unwrap());
    assert_eq!(roots.len(), linear.count());
    assert!(roots.iter().all(|root| f.eval([root.clone()]).is_zero()));
    let with = |times| factors.iter().filter(|power| power.1 == times).map(|power| &power.0).product::<Unipol<C>>();
    let parts: Vec<_> = (1..=20 * 7).map(|times| (with(times), times)).filter(|part| !part.0.is_one()).collect();
    assert_eq!(f.squarefree_decomposition().unwrap().factors(), parts);
    if let Some(singular) = singular {
        let (theirs, counts): (Vec<Unipol<C>>, Vec<i64>) = singular.eval(&Call::new("factorize").arg(f)).unwrap();
        assert_eq!(theirs.len(), factors.len() + 1);
        assert!(theirs.iter().zip(counts).skip(1).all(|(g, times)| factors.contains(&(g.monic(), times as u32))));
    }
}

/// Numbers that look random.
pub fn noise(seed: u64) -> impl Iterator<Item = u64> {
    let step =
        |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407));
    std::iter::successors(Some(seed), step).skip(1).map(|state| state ^ state >> 32)
}
