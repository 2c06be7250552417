//! Inside a user's `macro_rules!`.

use algebra_downstream::{ring_with_product, Space};
use cas::prelude::*;

#[test]
fn a_macro_of_another_crate_declares_a_ring() {
    ring_with_product!(T over Fp<5>, Lex; u v w);
    assert_eq!(product().to_string(), "u*v*w");
}

#[test]
fn fragments_keep_their_grouping() {
    macro_rules! combine {
        ($ring:ty, $factor:expr, $variable:ident, $power:literal) => {
            poly!($ring: $factor * #$variable^$power).diff(label!($variable)).to_string()
        };
    }
    let (n, weights) = (2, [5, 7]);
    assert_eq!(combine!(Space, n + 1, x, 2), "6*x");
    assert_eq!(combine!(Space, -1 / 4, y, 2), "-1/2*y");
    assert_eq!(combine!(Space, weights[1] + 1, z, 1), "8");
    assert_eq!(combine!(Space, (i32::pow(n, 3)), z, 1), "8");
}

#[test]
fn fragments_keep_their_grouping_in_a_prime() {
    macro_rules! fields {
        ($half:expr, $whole:ty) => {
            field!(Odd = Fp<$half * 2 - 1>);
            field!(Same = $whole);
        };
    }
    // Without its grouping, this would be the prime 5.
    fields!(2 + 2, Fp<7>);
    assert_eq!([-Odd::one(), -Same::one()], [Fp::<7>::from(6); 2]);
}

#[test]
fn a_caret_in_a_prime_is_a_power() {
    macro_rules! line {
        ($prime:expr) => {
            ring!(Fragment = Fp<$prime>[x]);
        };
    }
    line!(2 ^ 16 + 1);
    ring!(Direct = Unipol<Fp<2^16 + 1>> as [x]);
    field!(Functions = Fp<(2^16) + 1>(x));
    assert_eq!(
        [poly!(Fragment: -#x).to_string(), poly!(Direct: -#x).to_string(), poly!(Functions: -#x).to_string()],
        ["65536*x"; 3]
    );
}

#[test]
fn two_values_with_one_spelling_stay_apart() {
    macro_rules! with_own_n {
        ($other:ident) => {{
            let n = 2;
            poly!(Space: n * #x + $other * #y + n)
        }};
    }
    let n = 3;
    assert_eq!(with_own_n!(n).to_string(), "2*x + 3*y + 2");
}

macro_rules! declare {
    () => {
        ring!(Line = Q[x]);
        ring!(Dual = Q[x] / (#x^2));
    };
}
declare!();

mod nested {
    use super::*;
    declare!();

    #[test]
    fn one_macro_declares_rings_in_nested_scopes() {
        let outer: super::Line = poly!(#x^2);
        assert_eq!(poly!(Line: #x^2), outer.canonical_map());
        assert!(poly!(Dual: #x^2).is_zero() && poly!(super::Dual: #x^2).is_zero());
    }
}
