use algebra::prelude::*;

ring!(R = Gf<2, 3>[x, y]);

fn main() {
    assert_eq!(R::var(0).to_string(), "x");
}
