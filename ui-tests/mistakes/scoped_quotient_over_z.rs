// A quotient is taken at run time over the integers.
use algebra::prelude::*;

ring!(R = Z[x]);

fn main() {
    let ideal = ideal!(R: #x^2 + 1);
    let cube = with_quotient!(ideal, |ring| ring.vars().map(|x| x.pow(3).lift()));
    assert_eq!(cube, [poly!(R: -#x)]);
}
