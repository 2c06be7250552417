//! Raw, Unicode and long names, and ranges of them.

use cas::prelude::*;

fn names<P: Polynomial>() -> String {
    (0..P::ARITY).map(P::variable_name).collect::<Vec<_>>().join(" ")
}

#[test]
fn raw_and_unicode_names_print_and_parse() {
    ring!(r#Größe = Q[r#type, r#x, θ, 変数, X, _u]);
    let f = poly!(Größe: #r#type * #x + #θ^2 - #変数 + #X * #_u);
    assert_eq!(f.to_string(), "type*x + θ^2 + X*_u - 変数");
    assert_eq!(f.diff(label!(θ)), poly!(2 * #θ));
    assert_eq!(f.to_string().parse(), Ok(f));
}

#[test]
fn long_names_differ_in_any_letter() {
    ring!(R = Q[twelve_chars, twelve_chars_, the_angle_between_the_first_and_the_second_arm_1,
        the_angle_between_the_first_and_the_second_arm_2]);
    let f = poly!(R: #twelve_chars * #twelve_chars_ * #the_angle_between_the_first_and_the_second_arm_2);
    let long: label!(the_angle_between_the_first_and_the_second_arm_2) =
        label!(the_angle_between_the_first_and_the_second_arm_2);
    assert_eq!(size_of_val(&long), 0);
    assert_eq!(long.to_string(), "the_angle_between_the_first_and_the_second_arm_2");
    assert_eq!(f.diff(long).diff(label!(twelve_chars_)).to_string(), "twelve_chars");
    assert!(f.diff(label!(the_angle_between_the_first_and_the_second_arm_1)).is_zero());
}

#[test]
fn ranges_count_as_in_rust() {
    ring!(R = Q[a0..a3, b9..=b11, c08..=c10, d,],);
    assert_eq!(names::<R>(), "a0 a1 a2 b9 b10 b11 c08 c09 c10 d");
}

#[test]
fn hundreds_of_variables_map_by_name() {
    ring!(Small = Q[x1..=x200]);
    ring!(Large = Q[t, x0..=x200], Lex);
    assert_eq!(poly!(Small: #x1 * #x200 - #x77).canonical_map::<Large>().to_string(), "x1*x200 - x77");
}
