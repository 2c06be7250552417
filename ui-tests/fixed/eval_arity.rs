use algebra::prelude::*;

ring!(R = Q[x, y, z]);

fn main() {
    let f: R = poly!(#x + #y * #z);
    let value = f.eval([Q::from(1), Q::from(2), Q::from(3)]);
    assert_eq!(value.to_string(), "7");
}
