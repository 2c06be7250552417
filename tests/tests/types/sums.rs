//! Sums, products, equations, and Rust values without braces.

use algebra::matrix;
use algebra::prelude::*;

ring!(R = Q[x[0..4], t]);

fn text(f: R) -> String {
    f.to_string()
}

#[test]
fn clauses_nest_as_rust_loops_do() {
    let mut expected = R::zero();
    for i in 0..4 {
        for j in (0..i).filter(|j| i != 2 && (i + j) % 2 == 1) {
            expected += R::var(i) * R::var(j).pow(i as u64) * (j as i64 + 1);
        }
    }
    assert_eq!(
        poly!(R: sum((j + 1) * #x[i] * #x[j]^i for i in 0..4 if i != 2 for j in 0..i if (i + j) % 2 == 1)),
        expected
    );
    assert_eq!(text(poly!(sum(sum(i for i in 0..=i) * #x[i] for i in 1..4))), "x[1] + 3*x[2] + 6*x[3]");
    let weights = [Some(Q::from(2)), None, Some(Q::from(5))];
    assert_eq!(
        text(poly!(sum(w * #x[i] for (i, w) in weights.iter().enumerate() if let Some(w) = w))),
        "2*x[0] + 5*x[2]"
    );
}

#[test]
fn empty_sums_and_products_are_the_units() {
    let n = 0;
    assert_eq!(text(poly!(sum(#x[i] for i in 0..n) + 5 * prod(#x[i] for i in 0..n))), "5");
    assert!(ideal!(R: #x[i] = 1 for i in 0..n).generators().is_empty());
}

#[test]
fn a_sum_is_an_operand_like_any_other() {
    assert_eq!(
        text(poly!(-sum(#x[i] for i in 0..2)^2 / prod(i for i in 1..=3))),
        "-1/6*x[0]^2 - 1/3*x[0]*x[1] - 1/6*x[1]^2"
    );
    assert_eq!(text(poly!(#t^sum(i^2 for i in 1..=3))), "t^14");
    assert_eq!(poly!(Z: prod(i for i in 1..=25)).to_string(), "15511210043330985984000000");
    // Euler's pentagonal number theorem, as far as it shows in a finite product.
    ring!(Series = Q[q] / (#q^13 = 0));
    assert_eq!(poly!(Series: prod(1 - #q^n for n in 1..13)).to_string(), "-q^12 + q^7 + q^5 - q^2 - q + 1");
}

#[test]
fn a_name_is_read_anew_in_each_scope() {
    let (i, sum, prod) = (100, 2, 3);
    assert_eq!(text(poly!(i + sum(i * #t for i in 1..3) + i * sum * prod)), "3*t + 700");
}

#[test]
fn a_long_sum_allocates_no_more_than_its_terms_need() {
    ring!(Line = Fp<32003>[t]);
    let bytes = |n: u32| {
        allocation_counter::measure(|| {
            assert_eq!(poly!(Line: sum((#t + 1) * #t^(2 * i) for i in 0..n)).term_count(), 2 * n as usize)
        })
        .bytes_total
    };
    // Copying the sum for each term would take sixteen times as much.
    assert!(bytes(8000) < 6 * bytes(2000));
}

#[test]
fn equations_are_differences() {
    let expected = "(x[0] - t - 1, x[1] - x[2], x[2] - x[3], t^2)";
    assert_eq!(ideal!(R: #x[0] = #t + 1, #x[i] == #x[i + 1] for i in 1..3, #t^2).to_string(), expected);
    assert_eq!(ideal!(R: [#x[0] = #t + 1; #x[1]=#x[2]; -#x[3]=-#x[2]; #t ** 2;]).to_string(), expected);
    let list = [poly!(R: #t), poly!(1)];
    assert_eq!(ideal!(R: f for f in &list, #x[0]).to_string(), "(t, 1, x[0])");
    field!(K = Q[r] / (#r^2 = 2));
    assert_eq!(poly!(K: #r^4), poly!(4));
}

#[test]
fn rust_values_need_no_braces() {
    struct Point {
        x: i32,
        pair: (u8, (u8, R)),
    }
    impl Point {
        const SCALE: i32 = 10;
        fn shifted(&self) -> R {
            poly!(#t - self.x * Self::SCALE)
        }
    }
    let (p, table) = (Point { x: 2, pair: (3, (4, poly!(#t))) }, [[1, 2], [3, 4]]);
    assert_eq!(text(poly!(p.x ^ 2 + p.pair.1.1 ^ p.pair.0 - table[1][0] * table.len())), "t^3 - 2");
    assert_eq!(
        text(poly!(p.shifted() * Q::from(2) + std::cmp::max::<i32>(1, 2) + poly!(R: #t).pow(2))),
        "t^2 + 2*t - 38"
    );
}

#[test]
fn a_users_macro_can_supply_the_parts_of_a_sum() {
    macro_rules! weighted {
        ($i:ident in $range:expr, $weight:expr, $list:expr) => {
            text(poly!(sum($weight * $list[$i] * #x[$i] for $i in $range if $weight * 2 > 3)))
        };
    }
    let list = [1, 10, 100];
    assert_eq!(weighted!(k in 0..3, k + 1, &list), "20*x[1] + 300*x[2]");
}

#[test]
fn a_users_macro_can_supply_types_and_operands_of_rust_code() {
    macro_rules! scaled {
        ($field:ty, $n:expr) => {
            poly!($field: { <$field>::from($n * 2) } + $field::from($n * 3) + $n.pow(2))
        };
    }
    assert_eq!(scaled!(Fp<101>, 1 + 2i32), Fp::from(6 + 9 + 9));
    ring!(Keywords = Q[for, sum]);
    assert_eq!(ideal!(Keywords: 2 * #for, #sum * #for^k for k in 1..2).to_string(), "(2*for, for*sum)");
}

#[test]
fn a_value_can_leave_the_function() {
    fn parsed(texts: &[&str]) -> Option<R> {
        Some(poly!(sum({ word.parse::<i32>().ok()? } * #t for word in texts)))
    }
    assert_eq!([parsed(&["1", "2"]), parsed(&["1", "two"])], [Some(poly!(3 * #t)), None]);
}

#[test]
#[allow(deprecated, unused_must_use, clippy::precedence)]
fn what_only_warns_keeps_its_rust_meaning() {
    let (radii, t) = ([5], 3);
    assert_eq!(text(poly!({ radii[0] ^ 2 } + { 1 / 2 } * #x[0] + { t / 2 } * #x[1] + t * #x[2])), "x[1] + 3*x[2] + 7");
    ring!(
        #[allow(deprecated)]
        Range = Q[a11..=a33]
    );
    assert_eq!(Range::ARITY, 23);
}

#[test]
#[deny(warnings)]
fn what_is_meant_gives_no_warning() {
    let (n, half, t, sizes) = (5, Q::from(1), poly!(R: #t), [1, 2, 3]);
    assert_eq!(text(poly!(t * #t^{ n / 2 } + { &half / 2 } + sizes[n / 2] + { poly!(R: #t^2) })), "t^3 + t^2 + 7/2");
    assert_eq!(text(poly!(t + 1)), "t + 1");
    let t = 3;
    assert_eq!(text(poly!(#t - t)), "t - 3");
    assert_eq!(poly!(Fp<7>: 1 / 6).to_string(), "6");
}

#[test]
fn a_matrix_is_written_row_by_row() {
    let rows = |m: algebra::Matrix<R>| Vec::from_iter(m.rows().map(|row| format!("{row:?}"))).join(" ");
    assert_eq!(rows(matrix![#t, 1/2, sum(#x[i] for i in 0..2); 0, -1, #t^2;]), "[t, 1/2, x[0] + x[1]] [0, -1, t^2]");
    assert_eq!([rows(matrix![[1, 2], [3, #t]]), rows(matrix![[[1, 2], [3, #t]]])], ["[1, 2] [3, t]"; 2]);
    assert_eq!([rows(matrix![1; 2]), rows(matrix![[1, 2]]), rows(matrix![])], ["[1] [2]", "[1, 2]", ""]);
    fn shear<C: CommutativeRing>(c: &C) -> algebra::Matrix<C> {
        matrix![1, c^2; 0, -1]
    }
    assert_eq!(shear(&Z::from(3)), matrix![1, 9; 0, -1]);
    ring!(Circle = Q[c, s] / (#c^2 + #s^2 = 1));
    assert!(matrix![Circle: #c, -#s; #s, #c].determinant().is_one());
}

#[test]
fn fields_and_orders_have_other_spellings() {
    ring!(A = Fp(7)[#x, #y], order = "lex");
    ring!(B = ZZ/7[x, y], order = deglex);
    ring!(C = GF(2^3)[x, y]);
    field!(D = GF(7)(t));
    assert_eq!(poly!(A: #y^2 + 8 * #x).to_string(), "x + y^2");
    assert_eq!(poly!(B: #y^2 + 8 * #x).to_string(), "y^2 + x");
    let _: (Gf<2, 3>, label!(#x)) = (poly!(C: 1).eval([Gf::one(), Gf::one()]), label!(x));
    assert_eq!(poly!(D: 8 / #t).to_string(), "1/t");
}

#[test]
fn operators_take_coefficients_and_divide_by_them() {
    let (f, half) = (poly!(R: #t + 1), poly!(Q: 1/2));
    assert_eq!([&f / 2, &half * &f, f.clone() * &half, &f / Z::from(2), &f / Q::from(2)].map(text), ["1/2*t + 1/2"; 5]);
    assert_eq!([&half - &f, -(&f - &half), Z::from(1) - &f - half.clone()].map(text), ["-t - 1/2"; 3]);
    let mut g = f.clone();
    g *= &half;
    g -= Z::from(1);
    g /= 3;
    assert_eq!(text(g), "1/6*t - 1/6");
    ring!(Dual = Fp<7>[e] / (#e^2));
    assert_eq!((Fp::from(3) * poly!(Dual: #e) / 2).to_string(), "5*e");
    let ring = algebra::dynamic::Ring::new(["t"], 7, algebra::dynamic::Order::Lex).unwrap();
    assert_eq!((&half * ring.var("t").unwrap() / 3 + Z::from(8)).to_string(), "6*t + 1");
}

#[test]
#[should_panic(expected = "division by zero")]
fn the_characteristic_does_not_divide() {
    let _ = algebra::dynamic::Ring::new(["t"], 7, algebra::dynamic::Order::Lex).unwrap().one() / 14;
}

#[test]
fn a_variable_can_stand_for_its_label() {
    let t = poly!(R: #t);
    assert_eq!(text(poly!(R: #x[0] * #t^2).diff(&t).diff(t)), "2*x[0]");
}

#[test]
#[should_panic(expected = "`2*t` is not a variable")]
fn another_polynomial_cannot() {
    poly!(R: #t).diff(poly!(R: 2 * #t));
}
