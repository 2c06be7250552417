//! Every case, with the words that its one error must hold on any toolchain.

pub struct Case {
    pub name: &'static str,
    pub key_words: &'static [&'static str],
}

/// Lists the cases, and makes a test of each corrected twin.
macro_rules! cases {
    ($($name:ident: $($words:literal),+;)*) => {
        pub const CASES: &[Case] = &[$(Case { name: stringify!($name), key_words: &[$($words),+] }),*];

        $(mod $name {
            include!(concat!("../../fixed/", stringify!($name), ".rs"));

            #[test]
            fn the_corrected_twin_runs() {
                main();
            }
        })*
    };
}

cases! {
    unknown_variable: "`R` has no variable `w`";
    unknown_variable_inferred: "`R` has no variable `theta`";
    unknown_label: "`R` has no variable `Label<'w'>`";
    no_labels: "have no labels";
    variable_twice: "variable `x` is declared twice";
    empty_ring: "needs at least one variable";
    too_many_variables: "at most 1024 variables";
    rings_not_nested: "`S` has no variable `y`";
    ideal_not_nested: "`S` has no variable `z`";
    eliminate_to_stranger: "`R` has no variable `w`";
    inject_too_small: "arity 3", "arity 2";
    inject_offset_too_far: "arity 1", "arity 5", "offset 5";
    inject_at_end_too_small: "arity 4", "arity 3";
    convert_arity: "arity 1", "arity 2";
    cast_coefficients: "coefficients from", "Z`", "Fp<7>`";
    eval_arity: "size of 3", "size of 2";
    lift_map_arity: "size of 3", "size of 2";
    vars_arity: "2 elements", "has 3";
    generic_arity: "arity 3, not 2";
    label_count: "1 variable", "2 labels";
    mixed_rings: "cannot add", "R>", "S>";
    mixed_orders: "cannot add", "Lex", "Grevlex";
    mixed_moduli: "cannot add", "Fp<7>", "Fp<11>";
    mixed_quotients: "cannot add", "Quotient<Circle>", "Quotient<Parabola>";
    quotient_and_cover: "cannot add", "Quotient<Circle>", "Plane>";
    mixed_scoped_quotients: "cannot add", "first", "second";
    escaping_residue: "lifetime may not live long enough";
    unknown_variable_in_relation: "`Circle` has no variable `t`";
    quotient_over_z: "Z` is not a field", "a quotient ring needs";
    scoped_quotient_over_z: "is not an ideal over a field";
    foreign_value: "is not an integer, a coefficient or an element of", "S>";
    float_value: "`f64` is not an integer, a coefficient";
    fraction_over_z: "Z` is not a field";
    groebner_over_z: "Z` is not a field";
    solving_over_z: "Z` is not the field of rationals";
    composite_modulus: "6 is not prime";
    inexact_coefficients: "`f64` is not a commutative ring";
    not_a_monomial_order: "`Revlex` is not a monomial order";
    blocks_misfit: "blocks of the order do not fit";
    weights_misfit: "one weight for each variable";
    negative_exponent: "exponent cannot be negative";
    polynomial_exponent: "cannot be an exponent";
    division_by_variable: "only a constant can divide";
    division_by_zero: "division by zero";
    composite_large_modulus: "is not prime";
    xor_in_modulus: "as XOR";
    field_over_composite: "6 is not prime";
    field_over_z: "Z` cannot be factored";
    factor_over_z: "cannot be factored";
    missing_hash: "cannot find value `x`";
    missing_times: "a product needs `*`";
    missing_braces: "goes in braces";
}
