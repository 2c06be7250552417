//! The tuned way to a basis in each kind of field, against Buchberger's algorithm in exact arithmetic and Singular.

use std::process::Command;

use algebra::dynamic::{Any, GroebnerBasis, Ideal, Order, Poly};
use algebra::prelude::{Buchberger, Certainty, Options};
use algebra::{Error, Kernel, Z};
use algebra_tests::property::{for_all, singular};
use proptest::prelude::any;

use crate::support::noise;

/// Each kernel at the ends of its range, and some fields past those ranges. The second text is an element.
const FINITE: &[(&str, &str)] = &[
    ("2", "1"),
    ("Fp<2^31 + 11>", "7^30"),
    ("Fp<2^64 - 59>", "7^30"),
    ("Fp<2^64 + 13>", "7^30"),
    ("Fp<2^256 - 189>", "7^99"),
    ("Fp<2^256 + 297>", "7^99"),
    ("Fp<2^576 - 789>", "7^222"),
    ("Fp<2^607 - 1>", "7^222"),
    ("Gf<2, 2>", "a"),
    ("Gf<2, 8>", "(a + 1)"),
    ("Gf<2, 2>[b]/(b^2 + b + a)", "b"),
    ("Gf<3, 2>", "(a + 1)"),
    ("Fp<2^31 - 1>[a]/(a^2 + 1)", "(a + 7)"),
    ("Gf<101, 8>", "(a + 7)"),
    ("Gf<2, 10>", "a"),
    ("Gf<3, 2>[b]/(b^2 - a - 1)", "(b + 1)"),
    ("Gf<2, 21>", "a"),
];

/// Fields with a generator each, and how Singular declares those that it has.
const INFINITE: &[(&str, &str, &str)] = &[
    ("Q[a]/(a^3 - a - 1)", "a", "(0,a),@;minpoly=a^3-a-1"),
    ("Q[a]/(3*a^4 + 1/2)", "a", "(0,a),@;minpoly=6*a^4+1"),
    // Few primes split these, so their factors have high degrees.
    ("Q[a]/(a^6 - a - 1)", "a", "(0,a),@;minpoly=a^6-a-1"),
    ("Q[a]/(a^11 - a - 1)", "a", ""),
    ("Q[a]/(a^2 - 2)[b]/(b^2 - a)", "b", ""),
    ("Q[a]/(a^2 - 2)[b]/(b^2 - 3)", "(a - 2*b)", ""),
    ("Q(t)", "t", "(0,t),@"),
    ("Q(t)", "1/(t - 3)", "(0,t),@"),
    ("Fp<17>(t)", "t", "(17,t),@"),
    ("Fp<101>(t)", "t", "(101,t),@"),
    ("Fp<2^31 - 1>(t)", "t", ""),
    ("Fp<2^127 - 1>(t)", "t", ""),
    ("Gf<32003, 2>(t)", "(a*t)", ""),
];

fn names(count: usize) -> Vec<String> {
    (0..count).map(|place| format!("x{place}")).collect()
}

fn system(field: &str, arity: usize, equations: &[String]) -> Ideal<Any> {
    format!("{}\n{field}\n{}", names(arity).join(","), equations.join(",")).parse().unwrap()
}

/// Quadrics in these linear forms, with a coefficient for each number of a sequence.
fn quadrics(forms: &[String], count: usize, seed: u64, coefficient: impl Fn(u64) -> String) -> Vec<String> {
    let mut noise = noise(seed);
    let mut quadric = || {
        let pairs = forms.iter().enumerate().flat_map(|(place, a)| forms[place..].iter().map(move |b| (a, b)));
        Vec::from_iter(pairs.map(|(a, b)| format!("({})*{a}*{b}", coefficient(noise.next().unwrap() >> 8)))).join("+")
    };
    (0..count).map(|_| quadric()).collect()
}

fn dense(field: &str, arity: usize, seed: u64, coefficient: impl Fn(u64) -> String) -> Ideal<Any> {
    system(field, arity, &quadrics(&[names(arity), vec!["1".into()]].concat(), arity, seed, coefficient))
}

fn powers_of(element: &str) -> impl Fn(u64) -> String {
    move |number| format!("({element})^{} + {}", number % 23, number % 5)
}

fn small_with(element: &str) -> impl Fn(u64) -> String {
    move |number| format!("{} + {}*{element}", number % 7, u64::from(number % 3 == 0))
}

fn exactly(ideal: &Ideal<Any>) -> GroebnerBasis<Any> {
    let basis = ideal.groebner_basis_with(Buchberger::default());
    assert_eq!(basis.certainty(), Certainty::Proved);
    basis
}

/// Injected values skip the try in exact arithmetic, so that small systems go by images too.
fn by_images() -> Options {
    Options::new().first_values([123_456_789])
}

/// `declaration` has `@` in place of the variables and the order.
fn by_singular(declaration: &str, ideal: &Ideal<Any>) -> Vec<Poly<Any>> {
    let (ring, generators) =
        (ideal.ring(), Vec::from_iter(ideal.generators().iter().map(|f| format!("{f}").replace('^', "**"))));
    let method = if declaration.contains("integer") { "std" } else { "slimgb" };
    let declaration = declaration.replace('@', &format!("({}),dp", ring.variables().join(",")));
    let script = format!(
        "ring r={declaration};short=0;option(redSB);ideal i={};print(string({method}(i)));quit;",
        generators.join(",")
    );
    let output = Command::new("Singular").args(["-q", "--no-rc", "-c", &script]).output().unwrap().stdout;
    let mut basis =
        Vec::from_iter(String::from_utf8(output).unwrap().split(',').map(|text| ring.parse(text).expect(text).monic()));
    // Over the integers modulo a prime, it leaves tails as they are.
    for place in 0..basis.len() {
        basis[place] = basis[place].remainder(&[&basis[..place], &basis[place + 1..]].concat()).unwrap();
    }
    basis
}

#[track_caller]
fn assert_same(ours: &GroebnerBasis<Any>, theirs: &[Poly<Any>]) {
    assert!(ours.len() == theirs.len() && ours.iter().all(|f| theirs.contains(f)), "{ours} against {theirs:?}");
}

#[test]
fn finite_fields_agree_with_exact_arithmetic_on_every_kernel() {
    for_all(1, any::<u64>(), |seed| {
        for &(field, element) in FINITE {
            let ideal = dense(field, 4, seed, powers_of(element));
            let expected = exactly(&ideal);
            let lex = ideal.with_order(Order::Lex).unwrap();
            for options in Kernel::available().map(|kernel| Options::new().kernel(kernel)) {
                assert_eq!(ideal.try_groebner_basis(&options).unwrap(), expected, "{field}");
                assert_eq!(ideal.learn_trace().try_apply(&ideal, &options).unwrap(), expected, "{field}");
            }
            // A Gröbner basis inside the ideal that leaves as many monomials generates it.
            let changed = lex.groebner_basis();
            assert_eq!(changed.degree(), expected.degree(), "{field}");
            assert!(
                changed.iter().all(|f| expected.contains(&f.canonical_map(ideal.ring()).unwrap()).unwrap()),
                "{field}"
            );
        }
    });
}

/// These matrices are large enough for random batches.
#[test]
fn a_planted_point_is_found_on_every_kernel() {
    for_all(1, any::<u64>(), |seed| {
        for &(field, element) in FINITE.iter().filter(|field| !["Fp<2^607 - 1>", "Gf<2, 21>"].contains(&field.0)) {
            let point = system(
                field,
                7,
                &Vec::from_iter(names(7).iter().zip(1..).map(|(x, i)| format!("{x} - ({element})^{i}"))),
            );
            let unit = ["1".into()];
            let free = system(field, 7, &quadrics(&[&names(7), &unit[..]].concat(), 9, seed, powers_of(element)));
            let through = |f: &Poly<Any>| f - f.remainder(point.generators()).unwrap();
            let ideal = Ideal::new(free.ring(), free.generators().iter().map(through)).unwrap();
            let proved = ideal.try_groebner_basis(&Options::new().prove(true)).unwrap();
            assert_eq!(proved.certainty(), Certainty::Proved);
            assert!(proved.iter().all(|f| f.remainder(point.generators()).unwrap().is_zero()), "{field}");
            if point.ring().characteristic() > Z::from(100) {
                assert_eq!(proved, exactly(&point), "{field}");
            }
            for kernel in Kernel::available() {
                assert_eq!(ideal.try_groebner_basis(&Options::new().kernel(kernel)).unwrap(), proved, "{field}");
            }
        }
    });
}

#[test]
fn finite_fields_agree_with_singular() {
    let Some(_) = singular() else { return };
    for_all(1, any::<u64>(), |seed| {
        for (field, element, declaration) in [
            ("2", "1", "2,@"),
            ("Fp<2^64 - 59>", "7^30", "(integer,18446744073709551557),@"),
            ("Fp<2^127 - 1>", "7^99", "(integer,170141183460469231731687303715884105727),@"),
            ("Gf<2, 8>", "(a + 1)", "(2,a),@;minpoly=a^8+a^4+a^3+a+1"),
            ("Fp<32003>[a]/(a^2 + 1)", "(a + 7)", "(32003,a),@;minpoly=a^2+1"),
            ("Fp<2>[a]/(a^10 + a^3 + 1)", "a", "(2,a),@;minpoly=a^10+a^3+1"),
        ] {
            let ideal = dense(field, 5, seed, powers_of(element));
            assert_same(&ideal.groebner_basis(), &by_singular(declaration, &ideal));
        }
    });
}

/// Some or all variables have their equation. Buchberger's algorithm takes those as it takes any generator.
#[test]
fn field_equations_change_no_basis() {
    for_all(24, (any::<u64>(), 3..8usize, 0..3usize, 1..6usize), |(seed, arity, free, count)| {
        let forms = [names(arity), vec!["1".into()]].concat();
        let mut equations = quadrics(&forms, count.max(free + 1), seed, |number| (number & 1).to_string());
        equations.extend(names(arity - free).iter().map(|x| format!("{x}^2 + {x}")));
        equations[0] += "+ x0^37*x1^3";
        let ideal = system("2", arity, &equations);
        for order in [Order::Grevlex, Order::Grlex, Order::Lex].into_iter().take(if free == 0 { 3 } else { 2 }) {
            let ideal = ideal.with_order(order).unwrap();
            assert_eq!(ideal.groebner_basis(), exactly(&ideal));
        }
    });
}

#[test]
fn boolean_solutions_are_those_that_a_search_finds() {
    const ARITY: usize = 12;
    let mut equations = quadrics(&[names(ARITY), vec!["1".into()]].concat(), 10, 1, |number| (number & 1).to_string());
    let plain = system("2", ARITY, &equations).into_basic().unwrap();
    let bits = |number: u64| Vec::from_iter((0..ARITY).rev().map(|place| number >> place & 1));
    let is_zero = |point: &Vec<u64>| plain.generators().iter().all(|f| f.eval(point) == Ok(0.into()));
    let expected = Vec::from_iter((0..1 << ARITY).map(bits).filter(is_zero));
    equations.extend(names(ARITY).iter().map(|x| format!("{x}^2 + {x}")));
    let found = system("2", ARITY, &equations).into_basic().unwrap().solutions().unwrap();
    assert!(!expected.is_empty());
    assert_eq!(Vec::from_iter(found.iter().map(|point| point.coordinates().to_vec())), expected);
}

#[test]
fn images_agree_with_exact_arithmetic_and_singular() {
    let has_singular = singular().is_some();
    for_all(2, any::<u64>(), |seed| {
        for &(field, element, declaration) in INFINITE {
            // Exact arithmetic with a parameter is too slow for more.
            let ideal = dense(field, if field.ends_with("(t)") { 2 } else { 3 }, seed, small_with(element));
            let (found, expected) = (ideal.try_groebner_basis(&by_images()).unwrap(), exactly(&ideal));
            assert_eq!((&found, found.certainty()), (&expected, Certainty::Probable), "{field}");
            assert_eq!(ideal.learn_trace().try_apply(&ideal, &by_images()).unwrap(), expected, "{field}");
            if has_singular && !declaration.is_empty() {
                let larger = dense(field, 3, seed, small_with(element));
                assert_same(&larger.try_groebner_basis(&by_images()).unwrap(), &by_singular(declaration, &larger));
            }
        }
    });
}

#[test]
fn several_parameters_other_orders_and_proofs_agree_with_exact_arithmetic() {
    for_all(2, any::<u64>(), |seed| {
        for (field, elements) in [
            ("Q(s, t, u)", ["s", "t*u", "1/(s + u)"]),
            ("Fp<32003>(s, t)", ["s^3", "t/s", "5"]),
            ("Q[a]/(a^2 + 1)(s, t)", ["a*s", "t", "a"]),
            ("Q[a]/(a^3 - 2)", ["a", "a^2", "1/(a + 5)"]),
            ("Q(s)(t)", ["s", "t", "3"]),
            ("Fp<2>(s, t)", ["s", "t", "s*t"]),
        ] {
            let coefficient =
                |number: u64| elements.get(number as usize % 6).map_or((number % 7).to_string(), |own| own.to_string());
            for order in [Order::Grevlex, Order::Lex] {
                let ideal = dense(field, 2, seed, coefficient).with_order(order).unwrap();
                let (expected, proved) = (exactly(&ideal), ideal.try_groebner_basis(&by_images().prove(true)).unwrap());
                assert_eq!(ideal.try_groebner_basis(&by_images()).unwrap(), expected, "{field}");
                assert_eq!((proved.certainty(), proved), (Certainty::Proved, expected), "{field}");
            }
        }
    });
}

/// The generators are a basis in grevlex, so only the change of order can take a chance.
#[test]
fn a_change_of_order_goes_by_images_without_being_asked() {
    let with = |field, value: &str| {
        let equation = |i: usize| format!("x{i}^2 + {value}*x{} + {}*x{} + {i}", (i + 1) % 4, i + 2, (i + 2) % 4);
        system(field, 4, &[0, 1, 2, 3].map(equation)).with_order(Order::Lex).unwrap()
    };
    let (generic, special) = (with("Q(t)", "t").groebner_basis(), with("0", "7").groebner_basis());
    assert_eq!(generic.certainty(), Certainty::Probable);
    let at_seven = |f: &Poly<Any>| special.ring().parse(&f.to_string().replace('t', "7")).unwrap();
    assert_eq!(Vec::from_iter(generic.iter().map(at_seven)), special[..]);
}

/// The answer has eight terms, of which a dense method would need millions.
#[test]
fn sparse_fractions_in_many_parameters_are_found() {
    let equations = ["(p[0]^9*p[3] + p[5])*x0 - p[1]*p[7]^20*x1".into(), "x1 - p[2]*p[4]*p[6]^11".into()];
    let ideal = system("Q(p[0..8])", 2, &equations);
    assert_eq!(ideal.try_groebner_basis(&by_images()).unwrap(), exactly(&ideal));
}

#[test]
fn unlucky_primes_and_points_change_no_basis() {
    // For t = 5, or modulo 1009, or where a = 3, the first equation loses its square, and the second pair coincides.
    for (field, nought) in
        [("Q(t)", "(t - 5)"), ("Q(t)", "1009"), ("Fp<32003>(t)", "(t - 5)"), ("Q[t]/(t^2 - 1018)", "(t - 3)")]
    {
        for equations in [
            ["x0^2 - x1".into(), format!("(1 + {nought})*x0^2 - x0 - x1")],
            ["x0^2 + t*x1 - 1".into(), format!("x0^2 + t*x1 + {nought}*x0*x1 - 1")],
            [format!("{nought}*x0^2 + x1"), format!("x1^2 - x0/{nought} + t")],
        ] {
            let ideal = system(field, 2, &equations);
            for options in [
                Options::new().first_values([5]),
                Options::new().first_values([5; 40]),
                Options::new().first_values([17, 1, 1, 5, 5, 0, 5, 6, 5]),
                Options::new().first_primes([1009]),
                Options::new().first_primes([2, 3, 5, 509, 1009, 7, 11]),
                Options::new().first_primes([(1 << 61) - 1, 1009]).first_values([5]),
            ] {
                assert_eq!(ideal.try_groebner_basis(&options).unwrap(), exactly(&ideal), "{ideal} with {options:?}");
            }
        }
    }
    let coinciding = system("Q(t)", 2, &["x0 + t*x1".into(), "x0 + 5*x1".into()]);
    assert!(
        coinciding.try_groebner_basis(&Options::new().first_values([5])).unwrap().statistics().rejected_candidates > 0
    );
}

#[test]
fn the_basis_specialises_wherever_the_exceptional_polynomial_is_not_zero() {
    for_all(12, any::<u64>(), |seed| {
        let coefficient =
            |number: u64| ["0", "0", "0", "1", "-1", "@", "(@ - 1)", "2*@"][number as usize % 8].to_string();
        let equations = quadrics(&[names(2), vec!["1".into()]].concat(), 2, seed, coefficient);
        let with =
            |field, value: &str| system(field, 2, &Vec::from_iter(equations.iter().map(|f| f.replace('@', value))));
        let ideal = with("Q(t)", "t");
        let (basis, exceptional) = (ideal.groebner_basis(), ideal.exceptional_polynomial().unwrap());
        for value in ["(-2)", "(-1)", "0", "(1/2)", "1", "2"] {
            let special = with("0", value);
            let at = |f: &Poly<Any>| special.ring().parse(&f.to_string().replace('t', value)).unwrap();
            if !at(&exceptional).is_zero() {
                assert_eq!(Vec::from_iter(basis.iter().map(at)), exactly(&special)[..]);
            }
        }
    });
    let hidden = system("Q(t)", 1, &["x0".into(), "x0 + t - 4".into()]);
    assert_eq!(hidden.exceptional_polynomial(), Ok(hidden.ring().parse("t - 4").unwrap()));
    assert!(matches!(system("0", 1, &[]).exceptional_polynomial(), Err(Error::InvalidInput(_))));
}

#[test]
fn images_stop_at_their_limits() {
    for (field, element) in [("Q(s, t, u, v)", "(s*t + u^2*v + 1)"), ("Q[a]/(a^5 - a - 1)", "a")] {
        let ideal = dense(field, 7, 0, small_with(element));
        let options = Options::new().timeout(std::time::Duration::from_millis(300));
        assert_eq!(ideal.try_groebner_basis(&options), Err(Error::TimedOut));
        assert_eq!(ideal.try_groebner_basis(&Options::new().memory_limit(200_000)), Err(Error::OutOfMemory));
    }
}
