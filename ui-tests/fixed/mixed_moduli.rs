use algebra::prelude::*;

ring!(Plane<C> = C[x, y]);

fn main() {
    let f: Plane<Fp<7>> = poly!(4 * #x);
    let g: Plane<Fp<7>> = poly!(5 * #x);
    assert_eq!((f + g).to_string(), "2*x");
}
