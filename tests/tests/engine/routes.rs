//! The routes in orders that do not compare degrees first, on systems too large for the first quick try.

use algebra::dynamic::{Any, GroebnerBasis, Ideal, Order, Ring};
use algebra::prelude::{Buchberger, DegreeByDegree, F4, F5, HilbertDriven};
use algebra::{Certainty, Options};
use algebra_tests::families::{system, system_text};
use algebra_tests::property::for_all;
use proptest::collection::vec;

use crate::{P31, lifting};

const DEFINITIONS: &str = "u + 5*q^2*r*s + 3*r^2 + 5*p*q*w, v + 4*q*s*w + 2*q*s^2*w^2 + p^2*q*r*s,
    w + 5*p*q^3*s + 3*q^2*r*s + 4*q*r^3, 2*p*q + 2*s*w + 3*p*r - 1, 2*p^2*r + 3*q";

fn in_order(text: &str, order: Order) -> Ideal {
    text.parse::<Ideal>().unwrap().with_order(order).unwrap()
}

fn on_threads<T: Send>(count: usize, work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap().install(work)
}

#[test]
fn a_system_of_definitions_does_not_go_through_grevlex() {
    for (characteristic, order) in [(0, Order::Lex), (0, Order::Elim(4)), (32003, Order::Lex)] {
        let ideal = in_order(&format!("u,v,w,p,q,r,s\n{characteristic}\n{DEFINITIONS}"), order);
        let (expected, basis) = (ideal.groebner_basis_with(Buchberger::default()), ideal.groebner_basis());
        assert_eq!(basis[..], expected[..]);
        assert!(basis.statistics().route.is_some_and(|route| !route.starts_with("grevlex")));
        assert_eq!(ideal.groebner_basis_with(F5::default())[..], expected[..]);
    }
}

#[test]
fn a_curve_may_be_quickest_homogenised() {
    let text = "v,w,x,y,z\n0\n2*w^3 + 5*v*z + 6*w^2*x, 3*w*y^2 + 7 - 2*v*y*z, w^2*x*z^2 - 9 + 6*v*y*z, 6*z^2 + v - 10";
    let ideal = in_order(text, Order::Lex);
    let basis = ideal.groebner_basis();
    assert_eq!(basis[..], ideal.groebner_basis_with(Buchberger::default())[..]);
    assert_eq!(basis.statistics().route, Some("F4 on the homogenised system"));
}

/// By the minimal basis alone, the last tail takes a matrix of 100,000 columns.
#[test]
fn the_tails_of_a_curve_are_reduced_by_the_oldest_elements() {
    let text = "w,x,y,z\n32003\n5*x*y*z - 8*z + 2*y^2*z - 6*w*x, 9*w^2*y^2*z + 8*w*x*y*z^2 - 2*x*y - 5*y + 2,
        4*x*z - 9*w^2*x^2*y - 7*w*x^2*y - 5";
    let ideal = in_order(text, Order::Lex);
    let basis = ideal.groebner_basis();
    assert_eq!(basis[..], ideal.groebner_basis_with(Buchberger::default())[..]);
    assert!(basis.statistics().largest_matrix.1 < 20_000, "{:?}", basis.statistics());
}

/// By tails that are not reduced, the first variable would have degree 2^30 in the last.
#[test]
fn f4_reduces_a_chain_from_its_end() {
    let names = Vec::from_iter((0..=30).map(|i| format!("x{i}"))).join(",");
    let chain = |definition: &dyn Fn(u32) -> String| {
        let definitions = Vec::from_iter((0..30).rev().map(|i| format!("x{i} - {}", definition(i))));
        in_order(&format!("{names}\n32003\nx30^7 - 1, {}", definitions.join(",")), Order::Lex)
    };
    let basis = chain(&|i| format!("x{}^2", i + 1)).groebner_basis();
    assert_eq!(basis.statistics().route, Some("F4"));
    assert_eq!(basis[..], *chain(&|i| format!("x30^{}", (1 << (30 - i)) % 7)).generators());
}

#[test]
fn no_named_algorithm_stalls_on_a_basis() {
    let definitions = Vec::from_iter((1..=8).map(|i| format!("u{i} - s^{i} - 2*t^{i} - 3*r^{i} - s*t*r")));
    let ideal = in_order(&format!("u1,u2,u3,u4,u5,u6,u7,u8,r,s,t\n0\n{}", definitions.join(",")), Order::Lex);
    let expected = Vec::from_iter(ideal.generators().iter().rev().cloned());
    assert_eq!(ideal.groebner_basis()[..], expected);
    assert_eq!(ideal.groebner_basis_with(F4::default())[..], expected);
    assert_eq!(ideal.groebner_basis_with(F5::default())[..], expected);
    assert_eq!(ideal.groebner_basis_with(DegreeByDegree::default())[..], expected);
    assert_eq!(ideal.groebner_basis_with(HilbertDriven::default())[..], expected);
}

#[test]
fn the_winner_and_its_counts_do_not_depend_on_the_threads() {
    let definitions = in_order(&format!("u,v,w,p,q,r,s\n0\n{DEFINITIONS}"), Order::Lex);
    for ideal in [definitions, system("katsura", 8, P31).with_order(Order::Lex).unwrap()] {
        let [one, three] = [1, 3].map(|count| on_threads(count, || ideal.groebner_basis()));
        assert_eq!((&one[..], one.statistics()), (&three[..], three.statistics()));
    }
}

#[test]
fn threads_that_share_a_matrix_find_the_same_basis() {
    for ideal in [system("reimer", 6, 32003), system("eco", 11, P31), system("noon", 8, P31)] {
        let [one, three]: [GroebnerBasis; 2] = [1, 3].map(|count| on_threads(count, || ideal.groebner_basis()));
        assert_eq!((&one[..], one.statistics()), (&three[..], three.statistics()));
    }
}

#[test]
fn the_sparse_change_of_order_agrees_with_f4_in_lex() {
    let text = system_text("quadrics", 6, 7).unwrap();
    for field in ["257", "32003", "18446744069414584321", "Fp<2^127 - 1>"] {
        let ideal: Ideal<Any> = text.replacen("\n7\n", &format!("\n{field}\n"), 1).parse().unwrap();
        let ideal = ideal.with_order(Order::Lex).unwrap();
        let basis = ideal.try_groebner_basis(&Options::new().prove(true)).unwrap();
        assert_eq!(basis[..], ideal.groebner_basis_with(F4::default())[..], "{field}");
        assert_eq!(basis.certainty(), Certainty::Proved);
    }
}

/// The systems are triangular, and have over 400 solutions, of which several share each value of z.
#[test]
fn the_sparse_change_of_order_needs_no_shape_position() {
    let systems = [
        ("x^2 - y*z^70 - 3, y^2 - z^61 + z^7 + 1, z^101 - z^77 + 2*z + 5", u64::MAX - 58),
        ("x - y*z^19 - y^2, (y - z^14 - z)^2*(y + 1), (z^70 - z^3 + 1)^2", 32003),
        ("(x - y)*(z^3 + z + 1)^40, (x - y)*(x - z^16 - z), y^2 - z^23 - z^2 - 1, (z^3 + z + 1)^40*(z^9 + z + 1)", P31),
    ];
    for (system, characteristic) in systems.into_iter().flat_map(|(system, p)| [(system, 2), (system, p)]) {
        let ideal = in_order(&format!("x,y,z\n{characteristic}\n{system}"), Order::Lex);
        let expected = ideal.groebner_basis_with(Buchberger::default());
        let graded = ideal.with_order(Order::Grevlex).unwrap().groebner_basis();
        let found =
            Ideal::new(graded.ring(), graded.to_vec()).unwrap().with_order(Order::Lex).unwrap().groebner_basis();
        assert_eq!(found[..], expected[..], "{system} modulo {characteristic}");
        assert_eq!(found.statistics().route, Some("grevlex, then a change of order"));
    }
}

#[test]
fn eliminating_a_parameter_gives_the_resultant() {
    let form =
        |seed: i64| Vec::from_iter((0..=9).map(|i| format!("({})*t^{i}", (seed + i).pow(3) % 101 - 50))).join("+");
    let text = format!("t,x,y\n0\nx*({0}) = {1}, y*({0}) = {2}", form(2), form(17), form(40));
    let (ideal, plane): (Ideal, _) = (text.parse().unwrap(), Ring::new(["x", "y"], 0, Order::Grevlex).unwrap());
    let [f, g] = ideal.generators() else { panic!() };
    let expected = [plane.parse(&f.resultant(g, "t").unwrap().to_string()).unwrap().monic()];
    // 101 and 103 are far too small to lift from, and a coefficient may vanish there.
    for options in [Options::new(), lifting(), Options::new().first_primes([101, 103])] {
        assert_eq!(ideal.try_eliminate(&plane, &options).unwrap().generators(), expected);
    }
}

#[test]
fn toric_ideals_agree_with_buchberger() {
    for_all(60, (vec((1..7, 0..5, 0..4), 2..6), proptest::sample::select(vec![0, 7])), |(terms, characteristic)| {
        let names = Vec::from_iter((0..=terms.len()).map(|i| format!("x{i}")));
        let map = Vec::from_iter(terms.iter().zip(&names).map(|((c, a, b), x)| format!("3*{x} = {c}*s^{a}*t^{b}")));
        let ideal = in_order(&format!("s,t,{}\n{characteristic}\n{}", names.join(","), map.join(",")), Order::Elim(2));
        let subring = Ring::new(&names, characteristic, Order::Grevlex).unwrap();
        let basis = ideal.groebner_basis_with(Buchberger::default());
        let expected = Vec::from_iter(basis.iter().filter_map(|g| subring.parse(&g.to_string()).ok()));
        assert_eq!(ideal.eliminate(&subring).unwrap().generators(), expected);
    });
}

#[test]
fn saturating_by_a_monomial_leaves_the_twisted_cubic() {
    let ideal: Ideal = "a,b,c,d\n0\na*c - b^2, b*d - c^2".parse().unwrap();
    let (cubic, divisor): (Ideal, Ideal) =
        ("a,b,c,d\n0\nc^2 - b*d, b*c - a*d, b^2 - a*c".parse().unwrap(), "a,b,c,d\n0\n5*a*b^2".parse().unwrap());
    assert_eq!(ideal.saturation(&divisor).unwrap().generators(), cubic.generators());
}
