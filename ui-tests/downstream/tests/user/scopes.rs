//! Rings in modules, functions and other crates.

use algebra_downstream::{shadowed, sphere, Plane, Space, X};
use cas::prelude::*;

ring!(R = Q[x, y]);

#[test]
fn labels_and_rings_cross_crates() {
    ring!(Larger = Q[t, z, y, x]);
    assert_eq!(sphere(2).diff(X), poly!(2 * #x));
    assert_eq!(poly!(R: #x^2).diff(X).canonical_map::<Space>(), poly!(2 * #x));
    assert_eq!(sphere(1).canonical_map::<Larger>().to_string(), "z^2 + y^2 + x^2 - 1");
    assert_eq!(poly!(Plane<Fp<2>>: (#x + #y^2)^2).to_string(), "x^2 + y^4");
}

#[test]
fn a_users_own_names_do_no_harm() {
    assert_eq!(shadowed::point().to_string(), "(1/2*x + 3, y)");
    assert_eq!(poly!(shadowed::Root: #a^3).to_string(), "2*a");
    assert_eq!(poly!(shadowed::Dual<shadowed::Functions>: (#e + 1)^3).to_string(), "3*e + 1");
}

#[test]
fn a_function_shadows_a_ring_and_uses_its_own_aliases() {
    type Field = Fp<3>;
    ring!(R = Field[x, y]);
    assert_eq!(poly!(R: 4 * #x).to_string(), "x");
}

#[test]
fn a_ring_takes_constants_and_orders_as_parameters() {
    ring!(Modular<const P: u64, O> = Fp<P>[x, y], O);
    ring!(Line<C: Field> = Unipol<C> as [t]);
    assert_eq!(poly!(Modular<5, Lex>: #y^2 - #x).to_string(), "4*x + y^2");
    assert_eq!(poly!(Line<Q>: #t / 2).to_string(), "1/2*t");
}

#[test]
fn users_implement_their_traits_for_rings() {
    trait Dimension {
        const DIMENSION: usize;
    }
    impl Dimension for Space {
        const DIMENSION: usize = 3;
    }
    impl<C> Dimension for Plane<C> {
        const DIMENSION: usize = 2;
    }
    assert_eq!((Space::DIMENSION, Plane::<Z>::DIMENSION), (Space::ARITY, Plane::<Z>::ARITY));
}

mod inner {
    use super::*;

    ring!(pub(super) R = Q[x, y]);
}

#[test]
fn a_ring_shadows_its_like_from_a_glob_import() {
    assert_ne!(std::any::TypeId::of::<R>(), std::any::TypeId::of::<inner::R>());
    assert_eq!(poly!(inner::R: #x).canonical_map::<R>(), poly!(#x));
}
