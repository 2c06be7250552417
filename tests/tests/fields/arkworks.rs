//! The fields of arkworks, beside the same fields from `field!`.

// The derive asks about a feature of the crate that uses it.
#![allow(unexpected_cfgs)]

use algebra::arkworks::Ark;
use algebra::dynamic;
use algebra::prelude::*;
use ark_ff::{Fp64, Fp256, MontBackend, MontConfig, PrimeField};
use serde_json::{from_value, to_value};

#[derive(MontConfig)]
#[modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617"]
#[generator = "5"]
struct Bn254;

#[derive(MontConfig)]
#[modulus = "18446744069414584321"]
#[generator = "7"]
struct Goldilocks;

field!(Fr = Fp<21888242871839275222246405745257275088548364400416034343698204186575808495617>);
ring!(Space<C> = C[x, y, z]);

fn system<C: Field>() -> Ideal<Space<C>> {
    ideal!(#x^3 - 7/3 * #y * #z + 1, #y^2 * #x - 5 * #z + 2, #z^2 + 11 * #x * #y - #y)
}

fn agrees<F: PrimeField, Ours: FiniteField + algebra::stored::RingName>() {
    let (theirs, ours) = (system::<Ark<F>>().groebner_basis(), system::<Ours>().groebner_basis());
    assert_eq!((theirs.to_string(), Ark::<F>::size()), (ours.to_string(), Ours::size()));
    assert_eq!(from_value::<Space<Ark<F>>>(to_value(&ours[0]).unwrap()).unwrap(), theirs[0]);
    let ring = dynamic::Ring::of::<Space<Ours>>().unwrap();
    assert_eq!(dynamic::Poly::from_typed(&ring, &theirs[0]).unwrap().to_typed(), Ok(ours[0].clone()));

    let (two, third) = (Ark(F::from(2u8)), Ark(F::ONE / F::from(3u8)));
    assert_eq!((Ark::from(-2), "1/3".parse(), format!("{:-}", -two)), (-two, Ok(third), "-2".into()));
    let f: Unipol<Ark<F>> = poly!((#x - two) * (3 * #x - 1));
    assert_eq!(Vec::from_iter(f.roots().unwrap().iter().map(|root| root.0)), [two.0, third.0]);
    assert_eq!((&f * two) / two, f);
}

#[test]
fn a_field_of_four_words() {
    agrees::<Fp256<MontBackend<Bn254, 4>>, Fr>();
}

#[test]
fn a_field_of_one_word() {
    agrees::<Fp64<MontBackend<Goldilocks, 1>>, Fp<18446744069414584321>>();
}
