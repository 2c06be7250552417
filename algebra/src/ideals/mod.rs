//! What Gröbner bases give: operations on ideals, arithmetic in quotients, and the solutions of systems.

pub(crate) mod operations;
pub(crate) mod quotient;
pub(crate) mod solve;
