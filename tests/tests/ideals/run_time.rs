//! Run-time rings give what typed rings give, and refuse to mix.

use algebra::dynamic::{self, Order, Poly, Ring};
use algebra_tests::property::for_all;

use super::*;

fn texts<T: ToString>(items: &[T]) -> Vec<String> {
    items.iter().map(T::to_string).collect()
}

fn agree<C: Field + Sample>(characteristic: u64) {
    ring!(ZX<C> = C[z, x], Grlex);
    let ring = Ring::new(["x", "y", "z"], characteristic, Order::Lex).unwrap();
    let subring = Ring::new(["z", "x"], characteristic, Order::Grlex).unwrap();
    let poly = |f: &LexSpace<C>| ring.parse(&f.to_string()).unwrap();
    let ideal = |own: &Ideal<LexSpace<C>>| dynamic::Ideal::new(&ring, own.generators().iter().map(poly)).unwrap();
    for_all(10, (ideals::<LexSpace<C>>(), ideals::<LexSpace<C>>()), |(a, b)| {
        let (first, second) = (ideal(&a), ideal(&b));
        for (ours, typed) in [
            (first.sum(&second), &a + &b),
            (first.product(&second), &a * &b),
            (Ok(first.pow(2)), a.pow(2)),
            (first.intersection(&second), a.intersection(&b)),
            (first.quotient(&second), a.quotient(&b)),
            (first.saturation(&second), a.saturation(&b)),
        ] {
            assert_eq!(ours.unwrap().generators(), ideal(&typed).generators());
        }
        assert_eq!(texts(first.eliminate(&subring).unwrap().generators()), texts(a.eliminate::<ZX<C>>().generators()));
        assert_eq!(
            (first.contains_ideal(&second), first.equals(&second)),
            (Ok(a.contains_ideal(&b)), Ok(a.equals(&b)))
        );
        assert_eq!(texts(&first.syzygies().concat()), texts(&a.syzygies().concat()));

        let (basis, typed) = (first.groebner_basis(), a.groebner_basis());
        assert_eq!((basis.dimension(), basis.degree()), (typed.dimension(), typed.degree()));
        assert_eq!(
            (basis.hilbert_series(), basis.standard_monomials()),
            (typed.hilbert_series(), typed.standard_monomials())
        );
        for f in typed.iter().take(1).chain(b.generators()) {
            let (own, g) = (poly(f), f * f + f.diff(0));
            assert_eq!(
                (first.contains(&own), first.radical_contains(&own)),
                (Ok(a.contains(f)), Ok(a.radical_contains(f)))
            );
            assert_eq!(first.cofactors(&own).unwrap().map(|all| texts(&all)), a.cofactors(f).map(|all| texts(&all)));
            let other = poly(&g);
            let ours = [own.gcd(&other), own.lcm(&other), own.resultant(&other, "y"), own.discriminant("z")];
            assert_eq!(ours, [f.gcd(&g), f.lcm(&g), f.resultant(&g, 1), f.discriminant(2)].map(|h| Ok(poly(&h))));
            assert_eq!(other.divide_exactly(&own), Ok(g.divide_exactly(f).as_ref().map(poly)));
        }
    });
}

#[test]
fn they_agree_with_typed_rings() {
    agree::<Q>(0);
    agree::<Fp<5>>(5);
}

#[test]
fn strangers_are_refused() {
    let ring = |names: [&str; 2], characteristic| Ring::new(names, characteristic, Order::Grevlex).unwrap();
    let (plane, other) = (ring(["x", "y"], 0), ring(["x", "w"], 0));
    let (ideal, empty) = (dynamic::Ideal::new(&plane, plane.vars()).unwrap(), dynamic::Ideal::new(&other, []).unwrap());
    let [x, w]: [Poly; 2] = [plane.vars().remove(0), other.vars().remove(1)];
    for (error, cause) in [
        (ideal.sum(&empty).err(), "different rings"),
        (ideal.intersection(&empty).err(), "different rings"),
        (ideal.equals(&empty).err(), "different rings"),
        (ideal.cofactors(&w).err(), "different rings"),
        (x.gcd(&w).err(), "different rings"),
        (x.discriminant("w").err(), "no variable `w`"),
        (ideal.eliminate(&other).err(), "no variable `w`"),
        (ideal.eliminate(&ring(["y", "x"], 7)).err(), "characteristic 0, and the subring has 7"),
    ] {
        assert!(error.as_ref().unwrap().to_string().contains(cause), "{error:?}");
    }
}
