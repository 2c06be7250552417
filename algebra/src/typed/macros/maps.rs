//! The macros that give values to variables by name.

/// A [`Homomorphism`](crate::Homomorphism), from the image of each variable. The images are written as in
/// [`poly!`](crate::poly), and a `for` clause gives those of a family.
///
/// ```
/// use algebra::{hom, prelude::*};
/// ring!(P = Q[x[1..=3], h]);
/// ring!(T = Q[t]);
///
/// let curve = hom!(P -> T: #x[i] => #t^i for i in 1..=3, #h => 1);
/// assert_eq!(curve.to_string(), "x[1] => t, x[2] => t^2, x[3] => t^3, h => 1");
/// ```
///
/// A variable that is left out, given twice or unknown does not compile.
///
/// # Panics
/// If computed indices leave a variable out or give one twice, or if a relation of a quotient does not go to zero.
/// [`Homomorphism::new`](crate::Homomorphism::new) returns an error instead.
#[macro_export]
macro_rules! hom {
    ($($map:tt)*) => {
        $crate::__private::hom! { $crate { $($map)* } }
    };
}

/// The value of a polynomial at a point whose coordinates are given by name. They are coefficients, and are written as in
/// [`poly!`](crate::poly). The polynomial is borrowed.
///
/// ```
/// use algebra::{eval, prelude::*};
/// ring!(P = Q[x, y]);
///
/// let f = poly!(P: #x^2 - #y);
/// assert_eq!(eval!(f, #y = 1/2, #x = 3), poly!(Q: 17/2));
/// ```
///
/// A variable that is left out, given twice or unknown does not compile.
///
/// # Panics
/// As [`hom!`](crate::hom) does. So in a quotient ring, the point must satisfy the relations.
#[macro_export]
macro_rules! eval {
    ($($point:tt)*) => {
        $crate::__private::eval! { $crate { $($point)* } }
    };
}

/// A polynomial with others in place of some variables, all at once. A variable that is left out stays. The polynomial
/// is borrowed.
///
/// ```
/// use algebra::{prelude::*, subst};
/// ring!(P = Q[x, y, z]);
///
/// let f = poly!(P: #x^2 - #y + #z);
/// assert_eq!(subst!(f, #x = #y, #y = #x), poly!(#y^2 - #x + #z));
/// ```
///
/// A variable that is given twice or unknown does not compile.
///
/// # Panics
/// If computed indices give a variable twice, or if the substitution breaks a relation of a quotient ring.
#[macro_export]
macro_rules! subst {
    ($($substitution:tt)*) => {
        $crate::__private::subst! { $crate { $($substitution)* } }
    };
}
