//! A sort that can be stopped.

use std::cmp::Ordering;

use super::Options;
use crate::control::error::Result;

/// So many items sort in some milliseconds.
const AT_ONCE: usize = 1 << 15;

/// Sorts unstably, with a look at the limits after each linear pass.
pub fn sort_within<T>(items: &mut [T], compare: &impl Fn(&T, &T) -> Ordering, options: &Options) -> Result<()> {
    if items.len() <= AT_ONCE {
        items.sort_unstable_by(compare);
        return Ok(());
    }
    options.check()?;
    let (lesser, _, greater) = items.select_nth_unstable_by(items.len() / 2, compare);
    sort_within(lesser, compare, options)?;
    sort_within(greater, compare, options)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{CancelToken, Error};

    #[test]
    fn a_long_list_is_sorted_unless_the_sort_is_cancelled() {
        let mut items: Vec<u64> = (0..100_003).map(|item| item * 7919 % 100_003).collect();
        let token = CancelToken::new();
        let options = Options::new().cancel_token(&token);
        sort_within(&mut items, &u64::cmp, &options).unwrap();
        assert!(items.iter().copied().eq(0..100_003));
        let cancelling = |a: &u64, b: &u64| {
            token.cancel();
            b.cmp(a)
        };
        assert_eq!(sort_within(&mut items, &cancelling, &options), Err(Error::Cancelled));
    }
}
