use algebra::prelude::*;

ring!(R = Q[x]);

fn main() {
    let [one, other] = [2, 3].map(|n| ideal!(R: #x^2 - n));
    let sum = with_quotient!(one, |first| {
        let f = first.project(&poly!(#x^3));
        with_quotient!(other, |second| (second.one() + second.project(&f.lift())).lift())
    });
    assert_eq!(sum.to_string(), "2*x + 1");
}
