// A generic length is not the number of all the variables.
use algebra::prelude::*;

ring!(R<const N: usize> = Q[x[0..N], t]);

fn main() {
    assert_eq!(R::<2>::ARITY, 2);
}
