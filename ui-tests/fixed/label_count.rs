use algebra::prelude::*;

ring!(Line = Unipol<Q> as [t]);

fn main() {
    let f: Line = poly!(#t^2);
    assert_eq!(f.to_string(), "t^2");
}
