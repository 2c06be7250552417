//! Variables with indices.

use algebra::bounds::{HasFamily, HasIndex};
use algebra::dynamic;
use algebra::prelude::*;

ring!(R = Q[x[0..4], a[1..=2, 1..=3], t]);
ring!(Cyclic<const N: usize> = Q[x[0..N]]);

fn names<P: Polynomial>() -> String {
    Vec::from_iter((0..P::ARITY).map(P::variable_name)).join(" ")
}

#[test]
fn members_are_listed_with_the_last_index_fastest() {
    assert_eq!(names::<R>(), "x[0] x[1] x[2] x[3] a[1,1] a[1,2] a[1,3] a[2,1] a[2,2] a[2,3] t");
    ring!(Cube = Q[s, c[0..2][5..=5, 2000..2002], u1..=u2]);
    assert_eq!(names::<Cube>(), "s c[0,5,2000] c[0,5,2001] c[1,5,2000] c[1,5,2001] u1 u2");
    assert_eq!([Cube::var(3), Cube::var(6)], [poly!(#c[1, 5, 2000]), poly!(#u2)]);
}

#[test]
fn literal_and_computed_indices_name_the_same_variables() {
    for (position, (i, j)) in (4..).zip([(1u8, 1i64), (1, 2), (1, 3), (2, 1), (2, 2), (2, 3)]) {
        assert_eq!(
            [poly!(#a[i, j]), poly!(#a[i][&j]), R::var(label!(a[i, Z::from(j)]))],
            [(); 3].map(|()| R::var(position))
        );
    }
    let j = 3;
    assert_eq!(
        [poly!(#a[2, 3]), poly!(#a[2][3]), poly!(#a[2, j]), R::var(label!(a[2, j]))],
        [(); 4].map(|()| R::var(9))
    );
    assert_eq!(poly!(R: #t), R::var(10));
    assert_eq!(format!("{} {:?}", label!(x[2]), label!(a[1, 2])), "x[2] a[1,2]");
}

#[test]
#[should_panic(expected = "the index 4 is outside the family `a[1..=2, 1..=3]`")]
fn a_computed_index_does_not_run_into_the_next_row() {
    let j = 4;
    poly!(R: #a[1, j]);
}

#[test]
#[should_panic(expected = "the index -1 is outside the family `x[0..3]`")]
fn a_negative_index_does_not_wrap() {
    let i = 0;
    poly!(Cyclic<3>: #x[i - 1]);
}

#[test]
fn bounds_may_be_constants_and_parameters() {
    const ROWS: usize = 2;
    ring!(Grid<C> = C[h, m[0..ROWS, ROWS..=ROWS + 1], t], Elim<1>);
    assert_eq!(names::<Grid<Z>>(), "h m[0,2] m[0,3] m[1,2] m[1,3] t");
    assert_eq!(poly!(Grid<Z>: #m[1, 2] * #t), Grid::var(3) * Grid::var(5));
    ring!(FromOne<C, const N: usize> = C[y[1..=N]], Lex);
    assert_eq!(names::<FromOne<Q, 3>>(), "y[1] y[2] y[3]");
    assert_eq!(poly!(FromOne<Q, 3>: #y[3]^2 + #y[1]).to_string(), "y[1] + y[3]^2");
    ring!(Wide = Q[x[0..1024]]);
    assert_eq!(poly!(Wide: sum(#x[i] for i in 0..1024) - #x[1023]).term_count(), 1023);
}

#[test]
fn casts_match_members_by_their_indices() {
    ring!(Part = Q[t, a[2..3, 2..4], x[1..3]]);
    let f = poly!(Part: #t + 2 * #a[2, 2] + 3 * #a[2, 3] + 4 * #x[1] + 5 * #x[2]);
    let wide: R = f.clone().canonical_map();
    assert_eq!(wide.to_string(), "4*x[1] + 5*x[2] + 2*a[2,2] + 3*a[2,3] + t");
    assert_eq!(wide.restrict::<Part>(), Some(f));
    assert_eq!(poly!(Cyclic<2>: #x[1]).canonical_map::<Cyclic<5>>().canonical_map::<Cyclic<6>>(), poly!(#x[1]));
    let curve = ideal!(R: #x[i] = #t^(i + 1) for i in 0..2);
    assert_eq!(curve.eliminate::<Cyclic<2>>().to_string(), "(x[0]^2 - x[1])");
}

#[test]
fn text_and_storage_know_the_indices() {
    let f = poly!(R: #a[1, 2]^2 * #x[3] - #t);
    assert_eq!(f.to_string(), "x[3]*a[1,2]^2 - t");
    assert_eq!(f.to_latex(), "x_{3} a_{1,2}^{2} - t");
    for text in ["x[3]*a[1,2]^2 - t", "#a[1, 2]^2 * #x[3] - #t", "x[3]a[1 ,2]² = t"] {
        assert_eq!(text.parse::<R>().unwrap(), f);
    }
    assert!("a[3,1]".parse::<R>().unwrap_err().cause().contains("`a[3,1]` is not a declared variable"));
    let stored = serde_json::to_string(&f).unwrap();
    assert_eq!(serde_json::from_str::<R>(&stored).unwrap(), f);
    assert_eq!(serde_json::from_str::<dynamic::Poly>(&stored).unwrap().to_string(), f.to_string());
}

#[test]
fn system_files_have_names_with_several_indices() {
    let system: dynamic::Ideal = "a[1,1], a[1, 2],\n b[0,0,7]\n0\na[1,1] - 1,a[1,2]*b[0, 0, 7]".parse().unwrap();
    assert_eq!(system.ring().variables(), ["a[1,1]", "a[1,2]", "b[0,0,7]"]);
    assert_eq!(system.generators()[1].diff("a[1, 2]").unwrap().to_string(), "b[0,0,7]");
    assert_eq!(system.to_string().parse::<dynamic::Ideal>().unwrap().generators(), system.generators());
    assert!(dynamic::Ring::new(["a[1,2]", "a[1, 2]"], 0, dynamic::Order::Lex).is_err());
}

#[test]
fn quotients_and_fields_have_families() {
    ring!(Boolean<const N: usize> = Fp<2>[b[0..N]] / (#b[i]^2 = #b[i] for i in 0..N));
    assert_eq!(
        poly!(Boolean<3>: prod(#b[i] + #b[0] for i in 1..3)^5).to_string(),
        "b[0]*b[1] + b[0]*b[2] + b[1]*b[2] + b[0]"
    );
    assert_eq!([Boolean::<2>::groebner_basis().len(), Boolean::<4>::groebner_basis().len()], [2, 4]);
    field!(K = Q(p[0..2]));
    ring!(Over = K[y[0..2, 0..1]]);
    let c = poly!(K: sum(1 / #p[i] for i in 0..2));
    assert_eq!(c, poly!((#p[0] + #p[1]) / (#p[0] * #p[1])));
    let f = poly!(Over: c * #y[1, 0]);
    assert_eq!(f.to_string().parse::<Over>().unwrap(), f);
}

#[test]
fn generic_code_asks_for_a_family_or_a_member() {
    fn row<
        P: Polynomial + Labelled<Labels: HasFamily<label!(a), 2> + HasIndex<label!(a), 0, 2> + Has<label!(x[1])>>,
    >() -> P {
        poly!(P: sum(#a[2, j] for j in 1..=2) * #x[1]).diff(label!(x[1]))
    }
    fn row_of<P: Polynomial + Labelled<Labels: HasFamily<label!(a), 2>>>(i: usize) -> P {
        poly!(sum(#a[i, j] for j in 1..=2))
    }
    assert_eq!([row::<R>().to_string(), row_of::<R>(2).to_string()], ["a[2,1] + a[2,2]"; 2]);
}

#[test]
fn a_users_macro_can_supply_names_ranges_and_indices() {
    macro_rules! doubled {
        ($name:ident, $length:expr, $range:expr, $index:expr) => {{
            ring!(Own = Q[$name[0..$length], y[$range]]);
            poly!(Own: #$name[$index * 2] + sum(#y[k] for k in $range)).to_string()
        }};
    }
    assert_eq!(doubled!(z, 3 + 4, 1..3, 1 + 2), "z[6] + y[1] + y[2]");
    assert_eq!(doubled!(z, 3, 1..=1, 1), "z[2] + y[1]");
}
