//! The `serde` form. `stored.json` is version 1, and must load in every release: add to it, and never change it.

use std::fmt::Debug;
use std::str::FromStr;

use algebra::dynamic;
use algebra::prelude::*;
use algebra::stored::RingName;
use algebra_tests::rings::Gf4;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json, to_value};

ring!(R = Q[x, y]);
ring!(K = Fp<7>[x, y], Lex);

fn fixture(name: &str) -> Value {
    serde_json::from_str::<Value>(include_str!("stored.json")).unwrap()[name].take()
}

fn changed(name: &str, pointer: &str, value: Value) -> Value {
    let mut record = fixture(name);
    *record.pointer_mut(pointer).unwrap() = value;
    record
}

/// The fixture's value, which must store as it was stored, and survive a format without field names.
#[track_caller]
fn load<T: Serialize + DeserializeOwned>(name: &str) -> T {
    let value: T = from_value(fixture(name)).unwrap();
    let value: T = postcard::from_bytes(&postcard::to_allocvec(&value).unwrap()).unwrap();
    assert_eq!(to_value(&value).unwrap(), fixture(name));
    value
}

#[track_caller]
fn assert_refused<T: DeserializeOwned + Debug>(record: Value, cause: &str) {
    let error = from_value::<T>(record).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_fixture_loads() {
    struct Heavy;
    impl WeightMatrix for Heavy {
        const ROWS: &'static [&'static [i32]] = &[&[1, 3]];
    }
    ring!(Parameters = Z[a]);
    ring!(Family = Parameters[x, y], Elim<1>);
    ring!(Skewed = Q[x, y], MatrixOrder<Heavy>);
    ring!(Blocks = Q[x, y, z], Block<1, Lex, Grlex>);
    field!(Large = Fp<2^89 - 1>);

    assert_eq!(load::<Z>("integer"), -Z::from(2).pow(100));
    assert_eq!(load::<Q>("fraction"), Q::new(-3, 4));
    assert_eq!(load::<Fp<7>>("residue"), Fp::from(3));
    let f: R = poly!(#x^2 - #y / 2);
    assert_eq!((load("homogenised"), load("polynomial")), (f.homogenise(), f));
    let ideal: Ideal<K> = ideal!(#x^2 - #y, #x * #y - 1, 0);
    assert_eq!(load::<Ideal<K>>("ideal").generators(), ideal.generators());
    assert_eq!(load::<GroebnerBasis<K>>("basis"), ideal.groebner_basis());
    let a: Parameters = poly!(#a);
    assert_eq!(load::<Family>("nested"), poly!((a + 1) * #x - #y^2));
    assert_eq!(load::<Skewed>("weighted"), poly!(#x^2 + #y));
    assert_eq!(load::<Blocks>("blocks"), poly!(#x + #y^2 + #z^2));
    assert_eq!(load::<Large>("large"), -Large::one());
}

#[test]
fn quotients_and_fields_are_stored_under_their_names() {
    ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));
    ring!(Hyperbola = Q[c, s] / (#c^2 - #s^2 - 1));
    ring!(Line = algebra::Gf < 2, 2 > [x], Lex);

    assert_eq!(load::<Circle>("circle"), poly!(#c^2));
    assert_refused::<Hyperbola>(fixture("circle"), "another ring");
    assert_eq!(load::<algebra::Fraction<R>>("function"), algebra::Fraction::new(poly!(#x + 1), poly!(#y)));
    assert_eq!(load::<Line>("galois"), "a^2*x + a".parse().unwrap());
}

#[test]
fn run_time_rings_share_the_form() {
    for name in ["polynomial", "weighted", "homogenised"] {
        assert_eq!(load::<dynamic::Poly>(name).to_string(), fixture(name)["polynomial"]);
    }
    assert_eq!(load::<dynamic::GroebnerBasis>("basis"), load::<dynamic::Ideal>("ideal").groebner_basis());
    assert_refused::<dynamic::Poly>(fixture("nested"), "over Q or a prime field");
    for (pointer, value, cause) in [
        ("/ring/coefficients", json!("Fp<6>"), "not prime"),
        ("/ring/coefficients", json!("Fp<0>"), "over Q or a prime field"),
        ("/ring/variables", json!(["x", "x"]), "twice"),
        ("/ring/order", json!("matrix:-1,1"), "not a monomial order"),
        ("/ring/order", json!("matrix:1,a"), "a weight"),
    ] {
        assert_refused::<dynamic::Poly>(changed("polynomial", pointer, value), cause);
    }
}

#[test]
fn another_ring_or_version_is_refused() {
    for (pointer, value, cause) in [
        ("/version", json!(2), "stored in version 2"),
        ("/ring/coefficients", json!("Z"), "its coefficients are `Z`, not `Q`"),
        ("/ring/variables", json!(["y", "x"]), "its variables are `y, x`, not `x, y`"),
        ("/ring/order", json!("lex"), "its order is `lex`, not `grevlex`"),
        ("/polynomial", json!("x + w"), "`w` is not a declared variable"),
        ("/polynomial", json!("x^4294967296"), "limit"),
    ] {
        assert_refused::<R>(changed("polynomial", pointer, value), cause);
    }
    assert_refused::<Ideal<R>>(changed("ideal", "/generators", json!([])), "another ring");
    assert_refused::<Fp<11>>(fixture("residue"), "not in Fp<11>");
    assert_refused::<Fp<7>>(fixture("integer"), "not in Fp<7>");
    assert_refused::<Q>(fixture("residue"), "not in Q");
    assert_refused::<Z>(fixture("fraction"), "not in Z");
    assert_refused::<Q>(json!("1/0"), "division by zero");
}

#[test]
fn a_short_record_cannot_ask_for_an_expansion() {
    ring!(Parameters = Z[a]);
    ring!(Family = Parameters[x, y], Elim<1>);
    let deep = format!("{}1{}", "{".repeat(100_000), "}".repeat(100_000));
    for text in [
        "9^9^9^9",
        "(x + 1)^99",
        "x^9^9",
        "x^(9)",
        "(x + 1)²",
        "(x + 1)*-(y + 1)",
        "(x)(y)",
        "1e9999",
        "{9^99}*x",
        &deep,
    ] {
        assert_refused::<R>(changed("polynomial", "/polynomial", json!(text)), "nothing to expand");
        assert_refused::<Family>(changed("nested", "/polynomial", json!(text)), "nothing to expand");
        assert_refused::<dynamic::Ideal>(changed("ideal", "/generators/1", json!(text)), "nothing to expand");
        assert_refused::<algebra::Fraction<R>>(changed("function", "/element", json!(text)), "nothing to expand");
        assert_refused::<Q>(json!(text), "nothing to expand");
    }
}

#[test]
fn a_list_has_one_limit_on_memory_for_storing_and_loading() {
    let names: Vec<String> = (0..20_000).map(|i| format!("x{i}")).collect();
    let mut record = changed("ideal", "/ring/variables", json!(names));
    record["generators"] = json!(vec![names[..1000].join("+"); 10]);
    assert_refused::<dynamic::Ideal>(record, "limit on the memory");

    let ring = dynamic::Ring::new(names, 7, dynamic::Order::Lex).unwrap();
    let zeros = dynamic::Ideal::new(&ring, vec![ring.parse("0").unwrap(); 10_000]).unwrap();
    assert!(to_value(zeros).unwrap_err().to_string().contains("limit on the memory"));

    let mut record = to_value(Ideal::<Unipol<Fp<7>>>::new([])).unwrap();
    record["generators"] = json!(vec!["x^4194304"; 1000]);
    assert_refused::<Ideal<Unipol<Fp<7>>>>(record, "limit on the memory");
}

#[test]
fn a_long_text_lends_no_memory_to_its_neighbour() {
    let ring = dynamic::Ring::new((0..20_000).map(|i| format!("x{i}")), 0, dynamic::Order::Lex).unwrap();
    let power = |exponent| (Monomial::new(&[&[exponent][..], &[0; 19_999]].concat()), Q::one());
    let (wide, long) = (ring.from_terms((0..7000).map(power)), ring.constant(Z::from(10).pow(300_000)));
    let ideal = dynamic::Ideal::new(&ring, [wide.unwrap(), long.unwrap()]).unwrap();
    assert!(to_value(ideal).unwrap_err().to_string().contains("limit on the memory"));
}

#[test]
fn an_order_has_a_limit_on_its_rows() {
    let order = format!("matrix:{}", "1,1;".repeat(1_000_000));
    assert_refused::<dynamic::Poly>(changed("polynomial", "/ring/order", json!(order)), "rows of weights");
    let ring = dynamic::Ring::new(["x"], 0, dynamic::Order::Matrix(vec![vec![1]; 66])).unwrap();
    assert!(to_value(ring.var("x").unwrap()).unwrap_err().to_string().contains("rows of weights"));
}

#[test]
fn towers_of_coefficients_load_as_they_were_stored() {
    fn survives<T: Serialize + DeserializeOwned + PartialEq + Debug + FromStr<Err: Debug>>(texts: &[&str]) {
        for text in texts {
            let value: T = text.parse().unwrap();
            assert_eq!(from_value::<T>(to_value(&value).unwrap()).unwrap(), value);
        }
    }
    field!(Root = Q[a] / (#a^2 - 2));
    field!(Functions = Root(s, x));
    ring!(Family = Functions[x, y]);
    survives::<Family>(&["-(a + 1)/(s*a - 1)*x^2 - a/s^2*y - 1/(s*{x})", "((a + 1)*s - 1/3)*x + {x}^2*y - (a - 1)*s"]);
    survives::<Functions>(&["0", "-(a + 1)/x", "(a - 1)*s/(s*x)^2", "-a/2/(s + a)"]);
    survives::<Unipol<Unipol<Gf4>>>(&["(a^2*{x} + 1)*x + a"]);

    let ring = dynamic::Ring::new(["x(y)", "y$", "e", "x_{1}"], 0, dynamic::Order::Grlex).unwrap();
    let f = ring.parse("(x(y) - 2*e + y$/3 + x_{1})^3").unwrap();
    assert_eq!(from_value::<dynamic::Poly>(to_value(&f).unwrap()).unwrap(), f);
}

#[test]
fn nothing_stored_is_taken_to_be_canonical() {
    assert_eq!(from_value::<Q>(json!("2/-4")).unwrap(), Q::new(-1, 2));
    assert_eq!(from_value::<Fp<7>>(json!("10 mod 7")).unwrap(), Fp::from(3));
    let untidy = changed("polynomial", "/polynomial", json!("1 + y + x + 0*x^2 - 1 + y"));
    assert_eq!(from_value::<R>(untidy).unwrap(), poly!(#x + 2 * #y));
}

#[test]
fn only_a_reduced_basis_loads_as_one() {
    for (proved, certainty) in [(true, Certainty::Proved), (false, Certainty::Probable)] {
        let mut record = changed("basis", "/proved", json!(proved));
        assert_eq!(from_value::<GroebnerBasis<K>>(record.clone()).unwrap().certainty(), certainty);
        for forged in [
            json!(["x*y - 1", "x^2 - y"]),
            json!(["x - y^2", "y^3 - 1"]),
            json!(["2*y^3 - 2", "x - y^2"]),
            json!(["y^3 - 1", "x - y^5"]),
            json!(["0", "x"]),
            json!(["1", "x"]),
            json!(["x", "x"]),
            json!(["y^2 - 2*y - 2", "x - y^4000000000"]),
        ] {
            record["basis"] = forged;
            assert_refused::<GroebnerBasis<K>>(record.clone(), "not a reduced Gröbner basis");
            assert_refused::<dynamic::GroebnerBasis>(record.clone(), "not a reduced Gröbner basis");
        }
    }
}

#[test]
fn coefficients_of_a_user_are_stored_as_their_text() {
    let f: Unipol<Gf4> = "a^2*x + a".parse().unwrap();
    let record = to_value(&f).unwrap();
    assert_eq!(record["ring"]["coefficients"], Gf4::ring_name());
    assert_eq!(record["polynomial"], "{a+1}*x + {a}");
    assert_eq!(from_value::<Unipol<Gf4>>(record).unwrap(), f);
}
