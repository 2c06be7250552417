use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let [t] = Unipol::<Q>::vars();
    let image = poly!(R: #x * #y).lift_map([t.pow(2), t.pow(3), t]);
    assert_eq!(image.to_string(), "x^5");
}
