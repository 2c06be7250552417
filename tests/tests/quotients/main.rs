//! Quotient rings, declared and scoped, and radicals.

mod declared;
mod finite;
mod first_use;
mod laws;
mod radical;
mod scoped;

use algebra::prelude::*;

ring!(Plane = Q[x, y]);
ring!(Circle = Q[c, s] / (#c^2 + #s^2 - 1));
ring!(Roots = Q[x, y] / (#x^2 - 2, #y^2 - 3));
ring!(Dual<C> = C[e] / (#e^2));
ring!(Nothing = Q[x, y] / (#x * #y - 1, #x));
// It has units, idempotents and nilpotents, and only 3^6 elements.
ring!(Mixed = Fp<3>[x, y] / (#x^3 - #x^2, #y^2 - #x), Lex);
