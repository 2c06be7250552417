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
    mixed_rings: "cannot add", "is in `R`", "in `S`", "canonical_map";
    mixed_orders: "cannot add", "Lex", "Grevlex";
    mixed_moduli: "cannot add", "Fp<7>", "Fp<11>";
    mixed_quotients: "cannot add", "Quotient<Circle>", "Quotient<Parabola>";
    quotient_and_cover: "cannot add", "Quotient<Circle>", "Plane>", "`project`";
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
    roots_over_z: "cannot be factored";
    missing_hash: "cannot find value `x`";
    missing_times: "a product needs `*`";
    glued_variables: "`R` has no variable `xy`", "write `#x * #y`";
    near_miss: "`R` has no variable `thta`", "spelt as it is there";
    hash_on_value: "`R` has no variable `radius`", "write it without `#`";
    exclusive_range: "`R` has no variable `x3`", "write `..=x3`";
    index_outside: "`R` has no variable `x[4]`: the family is `x[0..4]`";
    index_beside_computed: "no variable `a[0, _]`", "`a[1..=2, _]`";
    index_outside_constant: "the family is `x[0..3]`";
    label_outside: "the family is `x[0..4]`";
    index_count: "no family `a` with one index";
    index_without_family: "no family `x` with one index", "declare it as in";
    family_without_index: "no variable `x`", "needs its index";
    index_in_round_brackets: "write `#x[1]`";
    float_index: "cannot be an index";
    family_not_nested: "`S` has no variable `x[3]`";
    family_without_range: "write `x[0..4]`";
    empty_family: "holds no variable";
    parameter_beside_variable: "a generic parameter must be";
    sum_without_clause: "needs a `for` clause";
    clause_without_sum: "needs a sum or a product";
    comma_between_clauses: "with no comma";
    colon_range: "a range with `..`";
    equation_in_poly: "write the difference";
    chained_equation: "a second `=`";
    inequality: "equations only";
    ring_before_comma: "write `poly!(R: ...)`";
    ring_at_end: "write `poly!(R: ...)`";
    decimal_comma: "a decimal with a point";
    square_root: "a root is not a polynomial";
    call_without_braces: "a call goes in braces";
    no_ring: "name the ring first";
    no_ring_beside_operator: "name the ring first";
    no_ring_in_iterator: "name the ring first";
    ideal_as_element: "has the type `Ideal<R>`";
    polynomial_in_const: "needs_a_let_or_a_lazy_lock";
    ring_as_value: "without `let`";
    foreign_order: "cannot find type `DegRevLex`", "`Grevlex`";
    foreign_field: "cannot find type `QQ`", "`Q`";
    foreign_constructor: "the variables go in square brackets";
    characteristic_as_field: "`Q` for characteristic 0";
    parameters_in_ring: "field!(K = Q(t))";
    prime_power_modulus: "`Gf<2, 3>`";
    power_outside: "is Rust's XOR", "x.pow(2)";
    float_outside: "a float cannot be a coefficient";
    usize_outside: "an `i64` or a `Z`", "write `Z::from(n)`";
    division_outside: "cannot divide a polynomial", "divide_exactly";
    compare_with_zero: "mismatched types";
    eval_with_integers: "mismatched types";
    map_leaves_out: "the variable `y` of `P` is given no value";
    map_twice: "`x` is given two values";
    map_unknown: "`P` has no variable `z`";
    map_unknown_image: "`T` has no variable `x`";
    map_other_field: "is not an algebra over";
    point_leaves_out: "the variable `y` of `R` is given no value";
    point_leaves_out_member: "some of the 2 variables of the family `x`";
    point_with_variable: "use `subst!`";
    point_without_names: "expected a variable and its value";
    ragged_matrix: "row 2 has 1 entry, but row 1 has 2";
    evaluator_over_prime: "floating";
    ideal_from_poly: "is written with `ideal!`";
    integer_on_the_left: "write `Z::from(n)`";
    xor_in_braces: "`^` is XOR";
    xor_in_clause: "`^` is XOR";
    fraction_in_braces: "`1/2` is 0";
    quotient_in_braces: "Rust's integer division";
    integer_hides_variable: "for the variable write `#x`";
    characteristic_divides: "a multiple of the characteristic";
    range_as_matrix: "write `a[1..=3, 1..=3]`";
}
