//! What Gröbner bases give: operations on ideals, their components, modules, arithmetic in quotients, and the solutions
//! of systems.

pub(crate) mod decompose;
pub(crate) mod modules;
pub(crate) mod operations;
pub(crate) mod quotient;
pub(crate) mod solve;
