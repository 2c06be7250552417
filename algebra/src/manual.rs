//! The manual. These modules hold only text, and exist only in the documentation.
//!
//! # Learn
//!
//! - [Tutorial](tutorial/index.html)
//! - [Rings and casts](macros/index.html)
//! - [Writing polynomials](expressions/index.html)
//! - [Ideals](ideals/index.html)
//! - [Solving](solving/index.html)
//! - [Glossary](glossary/index.html)
//!
//! # How to
//!
//! - [Components](components/index.html)
//! - [Modules](modules/index.html)
//! - [Maps](maps/index.html)
//! - [Matrices](matrices/index.html)
//! - [Quotient rings](quotients/index.html)
//! - [Fields](fields/index.html)
//! - [Run-time rings](run_time/index.html)
//! - [Floating point](floating_point/index.html)
//! - [Long runs](limits/index.html)
//! - [Checkpoints and clusters](clusters/index.html)
//! - [With other crates](ecosystem/index.html)
//! - [With arkworks](arkworks/index.html)
//! - [Extending](extending/index.html)
//! - [Testing](testing/index.html)
//!
//! # Reference
//!
//! - [The program](program/index.html)
//! - [Input](input/index.html)
//! - [Compile errors](compile_errors/index.html)
//! - [Algorithms](algorithms/index.html)
//! - [Certainty](certainty/index.html)
//! - [Names](names/index.html)
//! - [Performance](performance/index.html)
//!
//! # Internals
//!
//! - [Routes](routes/index.html)
//! - [Architecture](architecture/index.html)
//! - [References](references/index.html)

// The pages are written for any reader of Markdown, where `[x]` is no link.
#![allow(rustdoc::broken_intra_doc_links, rustdoc::invalid_rust_codeblocks)]

macro_rules! pages {
    ($($module:ident $file:tt)*) => {$(
        #[doc = algebra_macros::manual_page!($file)]
        pub mod $module {}
    )*};
}

pages! {
    algorithms "algorithms"
    architecture "architecture"
    arkworks "arkworks"
    certainty "certainty"
    clusters "clusters"
    compile_errors "compile-errors"
    components "components"
    ecosystem "ecosystem"
    expressions "expressions"
    extending "extending"
    fields "fields"
    floating_point "floating-point"
    glossary "glossary"
    ideals "ideals"
    input "input"
    limits "limits"
    macros "macros"
    maps "maps"
    matrices "matrices"
    modules "modules"
    names "names"
    performance "performance"
    program "program"
    quotients "quotients"
    references "references"
    routes "routes"
    run_time "run-time"
    solving "solving"
    testing "testing"
    tutorial "tutorial"
}
