//! A user's crate with strict lints, the previous edition, and the library under another name.

pub use cas::{ideal, label, poly, ring};

ring! {
    /// The coordinates of space.
    pub Space = cas::Q[x, y, z]
}

ring! {
    /// The plane over any coefficients.
    #[allow(dead_code)]
    pub Plane<C> = C[x, y], cas::order::Lex
}

ring!(#[cfg(any())] pub Space = Missing[x], Missing);
ring!(#[deprecated] #[doc = "Not in use."] pub Old = cas::Q[x]);
ring!(Unused = cas::Q[x]);

/// The label `x`, as this crate spells it.
pub const X: label!(x) = label!(x);

/// The sphere of some radius.
#[must_use]
pub fn sphere(radius: u32) -> Space {
    poly!(#x^2 + #y^2 + #z^2 - radius^2)
}

/// Declares a ring in the caller's crate, and a function that multiplies its variables.
#[macro_export]
macro_rules! ring_with_product {
    ($name:ident over $field:ty, $order:ty; $($variable:ident)*) => {
        $crate::ring!($name = $field[$($variable),*], $order);

        fn product() -> $name {
            $crate::poly!($name: 1 $(* #$variable)*)
        }
    };
}

/// Code in which the names that an expansion might lean on mean something else.
pub mod shadowed {
    macro_rules! impostors {
        ($($name:ident)*) => {$(
            /// Not the standard one.
            #[derive(Debug)]
            pub struct $name;
        )*};
    }
    impostors!(Vec Result Option Some Q Z L Default PhantomData Grevlex OrdPoly Label Has);

    mod core {}
    mod diagnostic {}
    mod algebra {}

    cas::field! {
        /// A field among the impostors.
        pub Root = cas::Q[a] / (#a^2 - 2)
    }

    cas::field! {
        /// Rational functions over a large prime.
        pub Functions = Large(t)
    }

    cas::field! {
        /// A field of two words.
        pub Large = Fp<2^89 - 1>
    }

    cas::ring! {
        /// A quotient among the impostors.
        pub Dual<L> = L[e] / (#e^2)
    }

    cas::ring! {
        /// A ring among the impostors.
        pub R = cas::Q[x, y]
    }

    /// The ideal `(1/2*x + 3, y)`.
    #[must_use]
    pub fn point() -> cas::Ideal<R> {
        let (labels, builder) = (1, 2);
        cas::ideal!(#x / 2 + labels + {builder}, #y)
    }
}
