use algebra::prelude::*;

ring!(R = Q[x, y]);
static F: std::sync::LazyLock<R> = std::sync::LazyLock::new(|| poly!(#x + 1));

fn main() {
    assert_eq!(F.to_string(), "x + 1");
}
