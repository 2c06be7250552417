use algebra::prelude::*;

ring!(R<const N: usize> = Q[x[0..N]]);

fn main() {
    assert_eq!(R::<2>::ARITY, 2);
}
