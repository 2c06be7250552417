//! Homomorphisms, and points and substitutions by name.

use algebra::bounds::Presented;
use algebra::prelude::*;
use algebra::{Error, Homomorphism, dynamic, eval, hom, subst};

ring!(P = Q[x, y]);
ring!(T = Q[t]);
ring!(V = Q[v[0..3], h]);
ring!(Circle = Q[c, s] / (#c^2 + #s^2 = 1));

#[test]
fn the_kernel_of_the_veronese_map_is_the_twisted_cubic() {
    ring!(Space = Q[z[0..4]], Lex);
    let map = hom!(Space -> P: #z[i] => #x^(3 - i) * #y^i for i in 0..4);
    assert!(map.kernel().equals(&algebra::matrix![#z[0], #z[1], #z[2]; #z[1], #z[2], #z[3]].minors(2)));
    assert!(map.preimage(&ideal!(#x)).equals(&ideal!(#z[i] for i in 0..3)));
    assert!(map.image(&ideal!(#z[0], #z[3])).equals(&ideal!(#x^3, #y^3)));
}

#[test]
fn a_ring_maps_to_itself_and_to_its_coefficients() {
    let fold = hom!(P -> P: #y => #x * #y, #x => #x + #y);
    assert!(fold.kernel().equals(&ideal!()));
    assert!(fold.preimage(&ideal!(#x - #y)).equals(&ideal!(#x^2 - 4 * #y)));
    assert!(hom!(P -> Q: #x => 1/2, #y => 3).kernel().equals(&ideal!(2 * #x - 1, #y - 3)));
    ring!(Whole = Z[n]);
    assert_eq!(hom!(Whole -> Fp<7>: #n => 3).apply(&poly!(#n^2 + 8)), Fp::from(3));
    field!(K = Q[r] / (#r^2 = 2));
    assert_eq!(hom!(P -> K: #x => #r, #y => 1 / #r).apply(&poly!(#x^2 + #x * #y)), poly!(3));
}

#[test]
fn composition_applies_the_first_map_first() {
    let (swap, curve) = (hom!(P -> P: #x => #y, #y => #x + 1), hom!(P -> T: #x => #t^2, #y => #t^3));
    assert_eq!(swap.then(&curve).to_string(), "x => t^3, y => t^2 + 1");
    // The second map moves the coefficients of the first.
    ring!(Over = T[u]);
    let (t, shift) = (poly!(T: #t), hom!(T -> T: #t => #t + 1));
    assert_eq!(hom!(Over -> T: #u => 2).then(&shift).apply(&poly!(t * #u)), poly!(2 * #t + 2));
}

#[test]
fn quotients_are_sources_and_targets() {
    let double = hom!(Circle -> Circle: #c => #c^2 - #s^2, #s => 2 * #c * #s);
    assert_eq!(double.then(&double).apply(&poly!(#c)), poly!(8 * #c^4 - 8 * #c^2 + 1));
    assert!(double.kernel().equals(&ideal!(#c^2 + #s^2 = 1)));
    let ellipse = hom!(P -> Circle: #x => 2 * #c, #y => #s);
    assert!(ellipse.kernel().equals(&ideal!(#x^2 + 4 * #y^2 = 4)));
    assert!(ellipse.image(&ideal!(#x)).equals(&ideal!(#c, #s^2 = 1)));
    let f = poly!(Circle: #c * #s + #c^2);
    assert_eq!(eval!(f, #c = 3/5, #s = 4/5), poly!(21 / 25));
    assert_eq!(subst!(f, #s = -#s), poly!(#c^2 - #c * #s));
    // Here a variable is not its own normal form.
    ring!(Diagonal = Q[a, b, d] / (#a = #b));
    assert_eq!(subst!(poly!(Diagonal: #a + #d), #d = 1), poly!(#b + 1));
}

#[test]
fn a_map_that_breaks_a_relation_or_lacks_an_image_is_an_error() {
    let error = Homomorphism::<Circle, T>::new([poly!(#t), poly!(1)]).unwrap_err();
    assert!(error.to_string().contains("`c^2 + s^2 - 1` goes to `t^2`"), "{error}");
    assert!(matches!(Homomorphism::<P, T>::new([poly!(#t)]), Err(Error::InvalidInput(_))));
}

#[test]
#[should_panic(expected = "break a relation")]
fn a_point_must_be_on_the_variety() {
    eval!(poly!(Circle: #c), #c = 1, #s = 1);
}

#[test]
fn points_and_substitutions_take_families_and_references() {
    let (f, point) = (poly!(V: sum((i + 1) * #v[i] for i in 0..3) * #h), [1, 10, 100]);
    assert_eq!(eval!(&f, #h = 2, #v[i] = point[i] for i in 0..3), Q::from(642));
    assert_eq!(eval!(&&f, v[2] = 1, v[0] = 0, v[1] = 0.5, h = 1,), Q::from(4));
    assert_eq!(subst!(f, #v[i] = #v[(i + 1) % 3] for i in 0..3), poly!((#v[1] + 2 * #v[2] + 3 * #v[0]) * #h));
    assert_eq!(subst!(f.diff(label!(h)), #v[1] = f), poly!(#v[0] + 2 * f + 3 * #v[2]));
}

#[test]
#[should_panic(expected = "the variable `v[2]` is given no value")]
fn computed_indices_cannot_leave_a_variable_out() {
    eval!(poly!(V: 1), #h = 2, #v[i] = 0 for i in 0..2);
}

#[test]
#[should_panic(expected = "the variable `v[0]` is given two values")]
fn computed_indices_cannot_give_a_variable_twice() {
    subst!(poly!(V: 1), #v[0] = 2, #v[i] = 0 for i in 0..2);
}

#[test]
fn maps_work_in_generic_code_and_in_macros() {
    ring!(Plane<C> = C[x, y]);
    ring!(Many<const N: usize> = Z[x[0..N]]);
    fn on_diagonal<C: CommutativeRing>(f: &Plane<C>, c: &C) -> C {
        eval!(subst!(f, #y = #x), #x = c, #y = 0)
    }
    fn at_ones<const N: usize>(f: &Many<N>) -> Z {
        eval!(f, #x[i] = 1 for i in 0..N)
    }
    fn at_two_one<R: HasArity<2> + Labelled<Labels: Has<label!(x)> + Has<label!(y)>>>(f: &R) -> R::Coeff {
        eval!(subst!(f, #x = #x + #y), #y = 1, #x = 1)
    }
    fn twice<R: Presented + CommutativeRing>(map: &Homomorphism<R, R>) -> Homomorphism<R, R> {
        map.then(map)
    }
    macro_rules! value {
        ($f:expr, $($name:ident: $value:expr),*) => { eval!($f, $(#$name = $value * 2),*) };
    }
    assert_eq!(on_diagonal(&poly!(#x * #y + 1), &Z::from(3)), Z::from(10));
    assert_eq!(at_ones::<3>(&poly!(sum(#x[i] for i in 0..3)^2)), Z::from(9));
    assert_eq!(at_two_one(&poly!(P: #x^3 - #y)), Q::from(7));
    assert_eq!(twice(&hom!(T -> T: #t => #t^2)).to_string(), "t => t^4");
    assert_eq!(value!(poly!(P: #x - #y), y: 1/4, x: 1 + 1), poly!(7 / 2));
    assert_eq!(eval!(poly!(Unipol<Q>: #x^2), #x = 3), Q::from(9));
}

#[test]
fn run_time_rings_have_the_same() -> Result<(), Error> {
    use dynamic::{Homomorphism, Ideal, Order, Ring};
    for characteristic in [0, 101] {
        let ring = |names: &[&str]| Ring::new(names.iter().copied(), characteristic, Order::Grevlex);
        let (plane, line, circle) = (ring(&["x", "y"])?, ring(&["t"])?, ring(&["c", "s"])?);
        let ideal = |ring: &Ring, text: &str| Ideal::new(ring, text.split(',').map(|f| ring.parse(f).unwrap()));
        let f = plane.parse("x^2 - y")?;
        assert_eq!(f.eval_at([("y", 1), ("x", 3)])?, Q::from(8));
        assert_eq!(f.subst_all([("x", plane.var("y")?), ("y", plane.var("x")?)])?, plane.parse("y^2 - x")?);
        assert_eq!(f.subst_all([("y", plane.one())])?, plane.parse("x^2 - 1")?);

        let cusp = Homomorphism::new(&plane, &line, [("y", line.parse("t^3")?), ("x", line.parse("t^2")?)])?;
        assert!(cusp.kernel().equals(&ideal(&plane, "x^3 - y^2")?)?);
        assert!(cusp.preimage(&ideal(&line, "t - 2")?)?.equals(&ideal(&plane, "x - 4, y - 8")?)?);
        assert!(cusp.image(&ideal(&plane, "x, y")?)?.equals(&ideal(&line, "t^2")?)?);

        let [free, round] = [ideal(&line, "0")?, ideal(&circle, "c^2 + s^2 - 1")?].map(|it| it.groebner_basis());
        let cosine = Homomorphism::between_quotients(&free, &round, [("t", circle.var("c")?)])?;
        assert_eq!(cusp.then(&cosine)?.apply(&plane.var("x")?)?, circle.parse("1 - s^2")?);
        assert!(cosine.preimage(&ideal(&circle, "s")?)?.equals(&ideal(&line, "t^2 - 1")?)?);

        let refusals = [
            (f.eval_at([("x", 1)]).err(), "`y` is given no value"),
            (f.eval_at([("x", 1), ("y", 1), ("x", 1)]).err(), "`x` is given two values"),
            (f.subst_all([("z", plane.one())]).err(), "no variable `z`"),
            (f.subst_all([("x", line.one())]).err(), "different rings"),
            (cusp.apply(&line.one()).err(), "different rings"),
            (cosine.then(&cusp).err(), "different rings"),
            (cusp.preimage(&ideal(&plane, "x")?).err(), "different rings"),
            (
                Homomorphism::between_quotients(&round, &free, [("c", line.one()), ("s", line.one())]).err(),
                "break a relation",
            ),
        ];
        for (error, words) in refusals {
            assert!(error.as_ref().is_some_and(|error| error.to_string().contains(words)), "{error:?} lacks {words}");
        }
    }
    Ok(())
}

#[test]
fn a_kernel_stops_when_it_is_cancelled() {
    let token = algebra::CancelToken::new();
    token.cancel();
    let cusp = hom!(P -> T: #x => #t^2, #y => #t^3);
    assert_eq!(cusp.try_kernel(&Options::new().cancel_token(&token)).err(), Some(Error::Cancelled));
}
