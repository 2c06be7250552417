//! What the tests share.

pub mod families;
pub mod oracle;
pub mod property;
pub mod rings;

/// Every Rust example in the manual is a test. Those of `compile-errors.md` belong to `ui-tests`.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    mod readme {}
    #[doc = include_str!("../../docs/algorithms.md")]
    mod algorithms {}
    #[cfg(feature = "arkworks")]
    #[doc = include_str!("../../docs/arkworks.md")]
    mod arkworks {}
    #[doc = include_str!("../../docs/certainty.md")]
    mod certainty {}
    #[doc = include_str!("../../docs/components.md")]
    mod components {}
    #[doc = include_str!("../../docs/ecosystem.md")]
    mod ecosystem {}
    #[doc = include_str!("../../docs/input.md")]
    mod input {}
    #[doc = include_str!("../../docs/ideals.md")]
    mod ideals {}
    #[doc = include_str!("../../docs/limits.md")]
    mod limits {}
    #[doc = include_str!("../../docs/expressions.md")]
    mod expressions {}
    #[doc = include_str!("../../docs/extending.md")]
    mod extending {}
    #[doc = include_str!("../../docs/fields.md")]
    mod fields {}
    #[doc = include_str!("../../docs/floating-point.md")]
    mod floating_point {}
    #[doc = include_str!("../../docs/macros.md")]
    mod macros {}
    #[doc = include_str!("../../docs/maps.md")]
    mod maps {}
    #[doc = include_str!("../../docs/matrices.md")]
    mod matrices {}
    #[doc = include_str!("../../docs/modules.md")]
    mod modules {}
    #[doc = include_str!("../../docs/performance.md")]
    mod performance {}
    #[doc = include_str!("../../docs/quotients.md")]
    mod quotients {}
    #[doc = include_str!("../../docs/run-time.md")]
    mod run_time {}
    #[doc = include_str!("../../docs/solving.md")]
    mod solving {}
    #[doc = include_str!("../../docs/routes.md")]
    mod routes {}
    #[doc = include_str!("../../docs/testing.md")]
    mod testing {}
    #[doc = include_str!("../../docs/tutorial.md")]
    mod tutorial {}
}
