//! No token sequence makes a macro panic, and each slip gets its own message.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use quote::quote;

use crate::tokens::{Library, with_library};
use crate::{field, mention, poly, ring};

const WORDS: &str = r#"# #x #y #r#type x y R Q Lex r#fn _ as pub self crate const θ a0 a9 a00 x4294967296 + - * / ^ , : :: ; = .
    .. ..= < > & ! ? $ @ 0 1 2 1. 0.25 1e-3 1e999999999999999999999 1e100000 0e5 0xff 0b1 1_000 2x 2u8 1f64 4294967296
    170141183460469231731687303715884105728 "x" 'x' b"x" c"x" 'a a_name_of_more_than_twelve_letters sum prod for in if => -> == **
    18446744073709551615 N GF Z 7Z order vec sqrt"#;

const VALID: [&str; 22] = [
    "R = GF(2^3)[x[0..4], a[1..=2][1..=M + 1], t, a11..=a33] / (#x[i]^2 = #a[1, i] for i in 1..3), order = lex",
    "Cyclic<const N: usize> = Z/7[x[0..N]]",
    "K = Q(t[0..2], s)",
    "R: sum(w[i]^2 * #x[i] for i in 0..4 if i != 1) - #a[2, 1] * p.x / 14",
    "prod(sum(#x[(i + j) % N] for j in 0..k) for (i, k) in v.iter().zip(1..)) ** K::<A, B>::n(1, 2)",
    "[#x = 1 for i in 0..n; {a ^ 2} == {1 / 2} * {n / 2}]",
    "P -> T<Q>: #x[i] => #t^i for i in 0..4, #y => 1, z[0] => f",
    "f.g(), #x = 1/2, #a[1, 2] = v[0]",
    "P: #x, 1; 1, #y;",
    "[[1, 2], [3, n]]",
    "a[1, i + 1]",
    "pub K = Q[a] / (#a^2 - n)",
    "K = Fp<7>(s, t)",
    "F = Fp<2^(3 * 30 - 1) - 1>",
    "#[doc = \"A ring.\"] pub(crate) R = Q[x, y, a0..=a9, b1..b3], Block<1, Lex, Lex>",
    "Plane<C, const P: u64> = Fp<P>[x, y]",
    "pub(super) T<C: Field> = C[x, y] / (#x^2 - n, #y / 2), Lex",
    "Line = Unipol<Fp<2^16 + 1>> as [t]",
    "R: 1/2 * #x + f^2 - {n + 1} * #z^(k + 1)",
    "-#x^2^3 * (0.25 - (#y)), 1e-3 / n,",
    "(2 - 3)^127 * 99999999999999999999 / (4 * 5)",
    "theta",
];

fn streams() -> impl Strategy<Value = TokenStream> {
    let words = select(WORDS.split_whitespace().collect::<Vec<_>>());
    let delimiters = [Delimiter::Parenthesis, Delimiter::Brace, Delimiter::Bracket, Delimiter::None];
    words.prop_map(|word| word.parse::<TokenStream>().unwrap()).prop_recursive(4, 24, 6, move |inner| {
        let sequence = prop::collection::vec(inner, 0..7).prop_map(TokenStream::from_iter);
        let group = (select(delimiters.to_vec()), sequence.clone());
        prop_oneof![sequence, group.prop_map(|(delimiter, inner)| TokenTree::from(Group::new(delimiter, inner)).into())]
    })
}

/// Replaces a few tokens, inside a group if the place falls on one.
fn damage(stream: TokenStream, places: &[Index], removed: usize, inserted: TokenStream) -> TokenStream {
    let mut tokens: Vec<_> = stream.into_iter().collect();
    let place = places[0].index(tokens.len() + 1);
    match tokens.get(place) {
        Some(TokenTree::Group(group)) if places.len() > 1 => {
            tokens[place] =
                Group::new(group.delimiter(), damage(group.stream(), &places[1..], removed, inserted)).into();
        }
        _ => drop(tokens.splice(place..tokens.len().min(place + removed), inserted)),
    }
    tokens.into_iter().collect()
}

/// Runs every macro, and counts those that accept the input.
fn acceptances(input: &TokenStream) -> usize {
    let run = |expand: fn(&Library, TokenStream) -> TokenStream| with_library(quote!(algebra { #input }), expand);
    let declarations = [ring::expand, field::expand, mention::expand_label].map(run);
    let lists = [poly::expand_polynomial, poly::expand_ideal, poly::expand_matrix].map(run);
    let outputs = [declarations, lists, [poly::expand_hom, poly::expand_eval, poly::expand_subst].map(run)].concat();
    assert!(outputs.iter().all(|output| !output.is_empty()));
    outputs.iter().filter(|output| !output.to_string().contains("compile_error")).count()
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_token_stream_panics(input in streams()) {
        acceptances(&input);
    }

    #[test]
    fn no_damage_to_valid_input_panics(
        valid in select(VALID.to_vec()),
        places in prop::collection::vec(any::<Index>(), 1..4),
        removed in 0..3usize,
        inserted in streams(),
    ) {
        acceptances(&damage(valid.parse().unwrap(), &places, removed, inserted));
    }
}

#[test]
fn the_undamaged_inputs_are_accepted() {
    for valid in VALID {
        assert!(acceptances(&valid.parse().unwrap()) > 0, "{valid}");
    }
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| (0..depth).fold(quote!(1), |inner, _| quote!((#inner)));
    assert_eq!(acceptances(&nested(256)), 3);
    assert_eq!(acceptances(&nested(257)), 0);
}

#[test]
fn each_slip_is_named() {
    let (polynomial, ring) = (poly::expand_polynomial as fn(&Library, TokenStream) -> TokenStream, ring::expand);
    for (expand, input, words) in [
        (polynomial, "", "zero is `poly!(0)`"),
        (polynomial, "#x, #y", "use `ideal!`"),
        (polynomial, "#x +", "stops short"),
        (polynomial, "2x", "write `2 * #x`"),
        (polynomial, "pow(#x, 2)", "written with `^`"),
        (polynomial, "#x = 1", "write the difference"),
        (polynomial, "#x, + 1", "remove it"),
        (polynomial, "#x + 1: R", "a ring goes first"),
        (polynomial, "R #x", "`R: #x`"),
        (polynomial, "Q[x]: #x", "declare the ring first"),
        (polynomial, "#x[]", "expected an index"),
        (polynomial, "#x[-1]", "cannot be negative"),
        (polynomial, "#x[#i]", "remove the `#`"),
        (polynomial, "#x[0..2]", "one integer"),
        (polynomial, "{#x + 1}^2", "group with"),
        (polynomial, "sin(#x)", "not a polynomial"),
        (polynomial, "product(#x for i in v)", "goes in `sum(..)` or `prod(..)`"),
        (polynomial, "sum(#x for i = 0..2)", "expected `in`"),
        (polynomial, "2 ^ sum(#x for i in v)", "cannot hold a variable"),
        (poly::expand_ideal, "#x for i in v, j in v", "its own `for`"),
        (poly::expand_ideal, "#x = 1 && #y = 2", "joined by commas"),
        (poly::expand_ideal, "vec![#x]", "without `vec!`"),
        (poly::expand_matrix, "1, 2;; 3, 4", "this row is empty"),
        (poly::expand_hom, "#x => 1", "the two rings"),
        (poly::expand_subst, "f, #x[0] = 1, x[0] = 2", "`x[0]` is given two values"),
        (polynomial, "1 / (2 - 2)", "division by zero"),
        (polynomial, "1 / 0.0", "division by zero"),
        (polynomial, "#x ^ (1 - 2)", "cannot be negative"),
        (polynomial, "#x ^ 0.5", "whole number"),
        (polynomial, "#x ^ (n / 2)", "whole number"),
        (polynomial, "2 ^ #x", "cannot hold a variable"),
        (polynomial, "#x ^ 2 ^ 32", "too large"),
        (polynomial, "#x ^ 9 ^ 9 ^ 9", "too large"),
        (polynomial, "0.5f64", "remove the suffix"),
        (polynomial, "1e100001", "limit of 100000"),
        (ring, "R = Q[a0..=a3, a2]", "`a2` is declared twice"),
        (ring, "R = Q[x, r#x]", "`x` is declared twice"),
        (ring, "R = Q[a, b, a·b]", "a product is written with `*`"),
        (ring, "R = Unipol<Fp<{2^16 + 1}>> as [x]", "as XOR"),
        (field::expand, "K = Fp<{2^16 + 1}>(t)", "as XOR"),
        (ring, "R = Fp<2^16 - 1>[x]", "65535 is not prime"),
        (ring, "R = Fp<2^255 - 19>[x]", "a field of its own"),
        (ring, "R = Fp<18446744073709551629>[x]", "a field of its own"),
        (ring, "R = Q[a0..b3]", "differ only in their number"),
        (ring, "R = Q[a3..a3]", "holds no variable"),
        (ring, "R = Q[a..z]", "needs a number"),
        (ring, "R = Q[x y]", "commas between"),
        (ring, "R = Q[x] / (#x^2, #y)", "`R` has no variable `y`"),
        (ring, "R = Q[x] / ideal", "needs `with_quotient!`"),
        (ring, "R = Q[x] / (R: #x)", "remove this name"),
        (ring, "R = Q[x, x[0..2]]", "`x` is declared twice"),
        (ring, "R = Q[x[0..33, 0..32]]", "at most 1024"),
        (ring, "R = Q[x[2..2]]", "holds no index"),
        (ring, "R = Q[x[0..2^3]]", "as XOR"),
        (ring, "R = Q[x(1..5)]", "`x[1..=5]`"),
        (ring, "R = Q[x1..5]", "`x1..=x5`"),
        (ring, "R<N> = Q[x[0..N]]", "as a constant"),
        (ring, "R<const N: usize> = Q[x[0..=N]]", "the number of all"),
        (ring, "R = R[x]", "its own coefficients"),
        (ring, "R = GF(6)[x]", "no field has 6 elements"),
        (ring, "R = Z/8[x]", "modulo it are not a field"),
        (ring, "R = Q[x], wp(1)", "expected an order"),
        (ring, "R = Q[x], Lex / (#x)", "before the order"),
        (ring, "R<'a> = Q[x]", "remove this lifetime"),
        (ring, "R = Q[t][x]", "inner ring first"),
        (ring, "R = Unipol<Q> as [t], Lex", "its own order"),
        (field::expand, "K<C> = C(t)", "has no parameters"),
        (field::expand, "K = Q[a] / (#b^2 - 2)", "`K` has no variable `b`"),
        (field::expand, "K = Q[a] / (#a^2 - 2, #a)", "one modulus"),
        (field::expand, "K = Q[a] / ()", "one modulus"),
    ] {
        let tokens: TokenStream = input.parse().unwrap();
        let output = with_library(quote!(algebra { #tokens }), expand).to_string();
        assert!(output.contains(words), "`{input}` gives {output}");
    }
}
